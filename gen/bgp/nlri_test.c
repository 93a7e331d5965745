#include "gen/bgp/update_write.h"
#include "gen/support/memory.h"
#include "gen/testing/testing.h"

TEST(each_family_has_the_bytes_of_its_rfc)
{
    static const struct {
        enum family family;
        unsigned options;
        const char *prefix, *bytes;
    } routes[] = {
        {FAMILY_IPV4_UNICAST, 0, "0.0.0.0/0", "00"},
        {FAMILY_IPV4_UNICAST, 0, "198.18.1.128/25", "19 c6120180"},
        {FAMILY_IPV4_UNICAST, NLRI_ADD_PATH, "198.18.0.0/15", "00000000 0f c612"},
        {FAMILY_IPV6_UNICAST, 0, "2001:db8:1::/48", "30 20010db80001"},
        {FAMILY_IPV4_LABELED, 0, "198.18.1.0/24", "30 003e81 c61201"},
        {FAMILY_IPV4_LABELED, NLRI_WITHDRAWN, "198.18.1.0/24", "30 800000 c61201"},
        {FAMILY_IPV6_VPN, 0, "2001:db8::/32", "78 003e81 0000fde800000001 20010db8"},
        {FAMILY_IPV4_FLOWSPEC, 0, "192.0.2.0/24", "05 01 18 c00002"},
        {FAMILY_IPV6_FLOWSPEC, 0, "2001:db8::/32", "07 01 20 00 20010db8"},
    };
    for (size_t index = 0; index < COUNT_OF(routes); index++) {
        uint8_t storage[32];
        struct writer writer = WRITER_ON(storage);
        struct prefix prefix;
        REQUIRE(prefix_parse(routes[index].prefix, &prefix));
        struct nlri nlri = origin_nlri(&prefix);
        nlri_write(&writer, routes[index].family, routes[index].options, &nlri);
        ASSERT_BYTES(writer_bytes(&writer), routes[index].bytes);
        struct bytes field = hex(routes[index].bytes);
        REQUIRE(nlri_read(&field, routes[index].family, routes[index].options, &nlri));
        CU_ASSERT(prefix_equal(&nlri.prefix, &prefix) && !field.size);
    }
}

static struct phrase read_one(const char *bytes, enum family family, unsigned options)
{
    struct bytes field = hex(bytes);
    struct nlri nlri;
    return nlri_read(&field, family, options, &nlri) ? prefix_text(&nlri.prefix)
                                                     : phrase_of("refused");
}

TEST(bits_after_the_length_are_irrelevant)
{
    ASSERT_TEXT(read_one("11 c612ff", FAMILY_IPV4_UNICAST, 0).text, "198.18.128.0/17");
}

TEST(a_length_must_suit_the_family)
{
    ASSERT_TEXT(read_one("21 c612010000", FAMILY_IPV4_UNICAST, 0).text, "refused");
    ASSERT_TEXT(read_one("17 003e81", FAMILY_IPV4_LABELED, 0).text, "refused");
    ASSERT_TEXT(read_one("50 003e81 0000fde8000000", FAMILY_IPV4_VPN, 0).text, "refused");
    ASSERT_TEXT(read_one("00", FAMILY_OTHER, 0).text, "refused");
}

TEST(labels_run_to_the_bottom_of_the_stack_only_if_asked)
{
    const enum family family = FAMILY_IPV4_LABELED;
    ASSERT_TEXT(read_one("38 003e80 003e91 0a", family, NLRI_LABEL_STACK).text, "10.0.0.0/8");
    ASSERT_TEXT(read_one("30 003e80 c61202", family, 0).text, "198.18.2.0/24");
    ASSERT_TEXT(read_one("30 003e80 c61202", family, NLRI_LABEL_STACK).text, "refused");
    ASSERT_TEXT(read_one("30 800000 c61202", family, NLRI_LABEL_STACK | NLRI_WITHDRAWN).text,
                "198.18.2.0/24");
}

TEST(a_flowspec_rule_is_known_by_its_destination)
{
    /* RFC 8955 §4.3.1, also with the long form of its length. */
    const enum family family = FAMILY_IPV4_FLOWSPEC;
    ASSERT_TEXT(read_one("0b 0118c00002 038106 048119", family, 0).text, "192.0.2.0/24");
    ASSERT_TEXT(read_one("f00b 0118c00002 038106 048119", family, 0).text, "192.0.2.0/24");
    ASSERT_TEXT(read_one("03 038106", family, 0).text, "none/0");
}

TEST(random_routes_parse_back_and_no_truncation_is_taken)
{
    uint64_t random = 4760;
    for (unsigned round = 0; round < 5000; round++) {
        enum family family = testing_random(&random, FAMILY_COUNT);
        unsigned options = testing_random(&random, 8) & ~(unsigned)NLRI_WITHDRAWN;
        struct nlri built = {.prefix.address.size = family_address_size(family)}, read;
        for (size_t index = 0; index < built.prefix.address.size; index++)
            built.prefix.address.octets[index] = (uint8_t)testing_random(&random, 256);
        built.prefix.length = (uint8_t)testing_random(&random, 8U * built.prefix.address.size + 1);
        prefix_mask(&built.prefix);
        built.label = family_has_labels(family) ? testing_random(&random, 1 << 20) : 0;
        built.path_id = options & NLRI_ADD_PATH ? testing_random(&random, UINT32_MAX) : 0;
        built.distinguisher[7] = family_in(family, FAMILIES_VPN) ? (uint8_t)round : 0;
        uint8_t storage[40];
        struct writer writer = WRITER_ON(storage);
        nlri_write(&writer, family, options, &built);
        struct bytes field = writer_bytes(&writer);
        REQUIRE(nlri_read(&field, family, options, &read) && !field.size);
        CU_ASSERT(prefix_equal(&read.prefix, &built.prefix) && read.label == built.label &&
                  read.path_id == built.path_id && read.distinguisher[7] == built.distinguisher[7]);
        for (size_t cut = 0; cut < writer.size; cut++) {
            field = bytes_head(writer_bytes(&writer), cut);
            CU_ASSERT(!nlri_read(&field, family, options, &read) && field.size == cut);
        }
    }
}
