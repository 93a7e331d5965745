#include "gen/support/arena.h"
#include "gen/support/json.h"
#include "gen/support/memory.h"
#include "gen/support/random.h"
#include "gen/support/words.h"
#include "gen/testing/testing.h"

#include <stdalign.h>
#include <stdlib.h>

static const char *const vocabulary[] = {"link-local", "link", "correct", NULL};

TEST(a_word_is_found_whole_in_any_case)
{
    CU_ASSERT_EQUAL(words_find(vocabulary, "LINK_Local"), 0);
    CU_ASSERT_EQUAL(words_find(vocabulary, "link"), 1);
    CU_ASSERT(words_find(vocabulary, "lin") == -1 && words_find(vocabulary, "") == -1);
}

TEST(advice_lists_the_words_only_if_none_is_near)
{
    ASSERT_TEXT(words_advice(vocabulary, "corect").text, "did you mean 'correct'?");
    ASSERT_CONTAINS(words_advice(vocabulary, "zzz").text, "Valid: link-local, link, correct");
    ASSERT_CONTAINS(words_advice(vocabulary, phrase_of("%300s", "").text).text, "Valid: ");
}

TEST(a_long_phrase_is_cut_between_characters)
{
    for (int shift = 0; shift < 3; shift++) {
        struct phrase phrase = phrase_of("%*s", shift, "");
        for (size_t count = 0; count < sizeof phrase.text; count++)
            phrase_add(&phrase, "\xe2\x82\xac");
        json_t *valid = json_string(phrase.text);
        CU_ASSERT_PTR_NOT_NULL(valid);
        json_decref(valid);
        ASSERT_TEXT(&phrase.text[sizeof phrase.text - sizeof "..."], "...");
    }
}

TEST(an_error_can_be_wrapped_in_itself)
{
    struct error error = {"cause"};
    CU_ASSERT_FALSE(FAIL(&error, "file: %s!", error.text));
    ASSERT_TEXT(error.text, "file: cause!");
}

TEST(text_that_is_not_utf8_still_becomes_json)
{
    json_t *text = json_text("caf\xe9");
    ASSERT_TEXT(json_string_value(text), "caf?");
    json_decref(text);
    CU_ASSERT(json_is_null(json_text(NULL)));
}

TEST(an_arena_gives_zeroed_aligned_pieces_of_any_size)
{
    struct arena arena = {0};
    const char *first = arena_format(&arena, "%s %d", "kept", 1);
    for (size_t size = 1; size < 1000000; size *= 3) {
        uint8_t *piece = arena_allocate(&arena, size, 1);
        CU_ASSERT((uintptr_t)piece % alignof(max_align_t) == 0 && !piece[0] && !piece[size - 1]);
        memset(piece, 0xff, size);
    }
    ASSERT_TEXT(first, "kept 1");
    ASSERT_TEXT(arena_copy(&arena, "abc", 2), "ab");
    arena_free(&arena);
    CU_ASSERT_EQUAL(arena.total, 0);
}

TEST(a_list_keeps_its_items_as_it_grows)
{
    LIST(size_t) list = {0};
    bool kept = true;
    for (size_t index = 0; index < 1000; index++)
        LIST_APPEND(list, index);
    for (size_t index = 0; index < list.count; index++)
        kept &= list.items[index] == index;
    CU_ASSERT(kept && list.count == 1000);
    free(list.items);
}

/* Generated traffic is the same everywhere only as long as these are. */
TEST(seeded_numbers_are_those_of_splitmix64)
{
    uint64_t state = 0;
    CU_ASSERT_EQUAL(random_next(&state), 0xe220a8397b1dcdaf);
    CU_ASSERT_EQUAL(random_next(&state), 0x6e789e6aa1b965f4);
}
