#include "gen/support/memory.h"
#include "gen/testing/testing.h"
#include "gen/yaml/value.h"

static struct arena arena;
static struct error error;

/* The document lasts until the next one. */
static const struct node *parse_bytes(struct bytes text)
{
    arena_free(&arena);
    error = (struct error){""};
    return document_parse(&arena, "f.yaml", text, &error);
}

static const struct node *parse(const char *text)
{
    return parse_bytes((struct bytes){(const uint8_t *)text, strlen(text)});
}

static const char *text_of(const struct node *mapping, const char *key)
{
    const struct node *node = node_get(mapping, key);
    return node ? node->text : NULL;
}

TEST(every_way_of_saving_a_file_reads_the_same)
{
    /* "a: é" in UTF-8 and UTF-16, with and without a mark, and with CRLF. */
    static const char *const files[] = {
        "613a20c3a9",       "efbbbf 613a20c3a9 0d0a",         "fffe 61003a002000e900 0d000a00",
        "61003a002000e900", "feff 0061003a002000e9 000d000a", "0061003a002000e9"};
    for (size_t index = 0; index < COUNT_OF(files); index++)
        ASSERT_TEXT(text_of(parse_bytes(hex(files[index])), "a"), "\xc3\xa9");
}

TEST(a_scalar_stays_as_it_was_typed)
{
    const struct node *root = parse("# note\n\nName: no\nversion: 10.10\nnone: ~\ntilde: '~'\n");
    ASSERT_TEXT(text_of(root, "name"), "no");
    ASSERT_TEXT(text_of(root, "version"), "10.10");
    ASSERT_TEXT(text_of(root, "tilde"), "~");
    CU_ASSERT_PTR_NULL(node_get(root, "none"));
}

TEST(a_merge_gives_way_to_the_mapping_s_own_keys)
{
    const struct node *merged = node_get(parse("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}"), "b");
    ASSERT_TEXT(text_of(merged, "x"), "1");
    ASSERT_TEXT(text_of(merged, "y"), "3");
}

TEST(a_mistake_is_named_with_its_line)
{
    static const char *const mistakes[][2] = {
        {"a:\n\tb: 1", "f.yaml:2: a tab is used for indentation"},
        {"a:\xc2\xa0x\nb: 2",
         "f.yaml:2: mapping values are not allowed in this context; line 1 has a no-break space"},
        {"a: 1\nb: 2\na: 3", "f.yaml:3: the key 'a' is repeated; the first is on line 1"},
        {"a: 1\nb: caf\xe9\n\n\n", "f.yaml:2: "},
        {"a: 1\n---\nb: 2", "f.yaml:3: a second document"},
        {"a: 1\nb: *nowhere", "f.yaml:2: "},
        {"a: 1\nb: !secret", "f.yaml:2: quote a text that starts with '!'"},
        {"a: !two words", "f.yaml:1: quote a text that starts with '!'"},
        {"a: !list [1]", "f.yaml:1: quote a text that starts with '!'"},
        {"a: &secret\nb: 1", "f.yaml:1: the anchor '&secret' has no value"},
        {"a: &a [*a]", "f.yaml:1: "},
        {"a: \"x\\0y\"", "f.yaml:1: a text holds a NUL"},
    };
    for (size_t index = 0; index < COUNT_OF(mistakes); index++) {
        CU_ASSERT_PTR_NULL(parse(mistakes[index][0]));
        ASSERT_CONTAINS(error.text, mistakes[index][1]);
    }
}

TEST(nesting_and_aliases_have_limits)
{
    struct phrase deep = {0}, swelling = phrase_of("- &0 [x,x]\n");
    for (unsigned depth = 0; depth < 2 * YAML_DEPTH_LIMIT; depth++)
        phrase_add(&deep, "[");
    CU_ASSERT_PTR_NULL(parse(deep.text));
    ASSERT_CONTAINS(error.text, "nested deeper than the limit");
    for (unsigned level = 0; level < 21; level++)
        phrase_add(&swelling, "- &%u [*%u,*%u]\n", level + 1, level, level);
    CU_ASSERT_PTR_NULL(parse(swelling.text));
    ASSERT_CONTAINS(error.text, "aliases included");
}

TEST(keys_are_held_to_a_vocabulary)
{
    static const char *const keys[] = {"name", "router_id", NULL};
    CU_ASSERT(node_keys_known(parse("NAME: x\nrouter-id: y"), keys, &error));
    CU_ASSERT_FALSE(node_keys_known(parse("name: x\nroutr_id: y"), keys, &error));
    ASSERT_TEXT(error.text, "f.yaml:2: unknown key 'routr_id'; did you mean 'router_id'?");
    CU_ASSERT_FALSE(node_requires(parse("name: x\nrouter_id:"), &error, "name", "router_id", NULL));
    ASSERT_CONTAINS(error.text, "'router_id' is missing");
}

TEST(as_numbers_are_plain_or_dotted)
{
    static const struct {
        const char *text;
        uint32_t asn; /* 0 if it is refused */
    } numbers[] = {{"65000", 65000}, {"1.10", 65546},   {"AS010", 10},  {"65535.65535", UINT32_MAX},
                   {"0", 0},         {"4294967296", 0}, {"1.65536", 0}, {"1.", 0},
                   {"-1", 0},        {"[1]", 0}};
    for (size_t index = 0; index < COUNT_OF(numbers); index++) {
        uint32_t asn = 0;
        CU_ASSERT_EQUAL(node_asn(parse(numbers[index].text), &asn, &error), numbers[index].asn > 0);
        CU_ASSERT_EQUAL(asn, numbers[index].asn);
    }
}

TEST(values_are_checked_and_absent_ones_keep_their_default)
{
    uint32_t number = 7;
    bool flag = false;
    struct address address;
    CU_ASSERT(node_number(NULL, 0, 1, &number, &error) && number == 7);
    CU_ASSERT(node_number(parse("0xFF"), 1, 255, &number, &error) && number == 255);
    CU_ASSERT_FALSE(node_number(parse("256"), 1, 255, &number, &error));
    CU_ASSERT(node_flag(parse("Yes"), &flag, &error) && flag);
    CU_ASSERT(node_flag(parse("OFF"), &flag, &error) && !flag);
    CU_ASSERT_FALSE(node_address(parse("192.0.2.1/24"), 0, &address, &error));
    ASSERT_CONTAINS(error.text, "leave out the prefix length");
    CU_ASSERT_FALSE(node_address(parse("192.0.2.1"), IPV6_SIZE, &address, &error));
    CU_ASSERT_FALSE(node_format_known(parse("format: 2"), 1, &error));
    ASSERT_CONTAINS(error.text, "needs a newer nhcspec");
}

TEST(one_word_is_a_list_of_itself)
{
    static const char *const words[] = {"a", "b", "c", NULL};
    unsigned set = 0;
    CU_ASSERT(node_word_set(parse("[C, a]"), "letter", words, &set, &error) && set == 5);
    CU_ASSERT(node_word_set(parse("b"), "letter", words, &set, &error) && set == 2);
}
