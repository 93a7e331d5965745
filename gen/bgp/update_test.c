#include "gen/bgp/message.h"
#include "gen/bgp/update_write.h"
#include "gen/testing/testing.h"

#define MARKER "ffffffffffffffffffffffffffffffff"
#define IPV6_NEXT_HOP "20010db8000000000000000000000002"

static uint8_t storage[MESSAGE_CLASSIC_LIMIT];

static struct bytes written(const struct update_parts *parts)
{
    struct writer writer = WRITER_ON(storage);
    update_write(&writer, parts);
    CU_ASSERT(writer_ok(&writer));
    return writer_bytes(&writer);
}

static struct next_hop next_hop(const char *field)
{
    struct next_hop parsed;
    REQUIRE(next_hop_parse(hex(field), &parsed));
    return parsed;
}

TEST(ipv4_unicast_uses_the_fields_of_the_message)
{
    struct update_parts parts = {FAMILY_IPV4_UNICAST, next_hop("c0000202"), hex("18 c61201"),
                                 hex("18 c61202"), .attributes = hex("40010100 400200 c02700")};
    ASSERT_BYTES(written(&parts), MARKER "0030 02  0004 18c61202  0011 40010100 400200"
                                         "400304c0000202 c02700  18c61201");
}

TEST(an_ipv6_next_hop_moves_ipv4_routes_into_mp_reach_which_comes_first)
{
    struct update_parts parts = {FAMILY_IPV4_UNICAST, next_hop(IPV6_NEXT_HOP), hex("18 c61201"),
                                 hex("18 c61202"), .attributes = hex("40010100")};
    ASSERT_BYTES(written(&parts), MARKER "0041 02 0000 002a  800e19 0001 01 10" IPV6_NEXT_HOP
                                         "00 18c61201  800f07 0001 01 18c61202  40010100");
}

static struct bytes path(struct origin_path origin)
{
    struct writer writer = WRITER_ON(storage);
    origin_path_write(&writer, &origin);
    return writer_bytes(&writer);
}

TEST(a_path_suits_its_session)
{
    ASSERT_BYTES(
        path((struct origin_path){0, true, FAMILY_IPV4_VPN, 0xfbf00001, 0xfbf00002, 0}),
        "40010100 400200 400504 00000064 c00808 fbf00001 fbf00002 c01008 0002fde800000001");
    ASSERT_BYTES(path((struct origin_path){65550, .as4 = true}), "40010100 400206 0201 0001000e");
    ASSERT_BYTES(path((struct origin_path){65550, .as4 = true, .origin_asn = 64496}),
                 "40010100 40020a 0202 0001000e 0000fbf0");
    ASSERT_BYTES(path((struct origin_path){65535, .as4 = false}), "40010100 400204 0201 ffff");
    ASSERT_BYTES(path((struct origin_path){65536, .as4 = false}),
                 "40010100 400204 0201 5ba0  c01106 0201 00010000");
}

TEST(extended_length_starts_at_256_bytes)
{
    const uint8_t zeros[256] = {0};
    struct writer writer = WRITER_ON(storage);
    attribute_write(&writer, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_NHC, (struct bytes){zeros, 255});
    ASSERT_BYTES(bytes_head(writer_bytes(&writer), 3), "c0 27 ff");
    writer = WRITER_ON(storage);
    attribute_write(&writer, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_NHC, (struct bytes){zeros, 256});
    ASSERT_BYTES(bytes_head(writer_bytes(&writer), 4), "d0 27 0100");
}

TEST(the_first_of_two_attributes_counts)
{
    struct update update;
    REQUIRE(
        update_parse(hex("0000 0016 400304c0000202 400304c0000203 c02701aa c02701bb 00"), &update));
    ASSERT_BYTES(update.announced[LIST_CLASSIC].next_hop, "c0000202");
    ASSERT_BYTES(attribute_find(update.attributes, ATTRIBUTE_NHC).value, "aa");
}

TEST(an_attribute_that_overruns_the_block_leaves_the_routes_readable)
{
    struct update update;
    REQUIRE(update_parse(hex("0000 0008 40010100 c02702aa 18c61201"), &update));
    ASSERT_BYTES(update.attributes, "40010100");
    ASSERT_BYTES(update.overrun, "c02702aa");
    ASSERT_BYTES(update.announced[LIST_CLASSIC].nlri, "18c61201");
}

TEST(what_must_reset_a_session_is_refused)
{
    struct update update;
    CU_ASSERT_FALSE(update_parse(hex("0003 0000"), &update));
    CU_ASSERT_FALSE(update_parse(hex("0000 0005 40010100"), &update));
    CU_ASSERT_FALSE(update_parse(hex("0000 000c 800f03000201 800f03000201"), &update));
    CU_ASSERT_FALSE(update_parse(hex("0000 000b 800e08 0001 01 04 c0000202"), &update));
}

static struct bytes random_routes(struct writer *writer, enum family family, unsigned options,
                                  uint64_t *random)
{
    for (uint32_t count = testing_random(random, 30); count; count--) {
        struct prefix prefix = {{family_address_size(family), {10, (uint8_t)count}}, 16};
        prefix.length += (uint8_t)testing_random(random, 8U * prefix.address.size - 15);
        struct nlri nlri = origin_nlri(&prefix);
        nlri_write(writer, family, options, &nlri);
    }
    return writer_bytes(writer);
}

static void check_parts(const struct update *update, size_t kind, const struct update_parts *parts)
{
    const struct route_list *announced = &update->announced[kind];
    struct next_hop read;
    CU_ASSERT(bytes_equal(announced->nlri, parts->announced));
    CU_ASSERT(bytes_equal(update->withdrawn[kind].nlri, parts->withdrawn));
    CU_ASSERT(!update->overrun.size && !update->announced[!kind].nlri.size);
    CU_ASSERT(bytes_equal(attribute_find(update->attributes, ATTRIBUTE_NHC).whole,
                          attribute_find(parts->attributes, ATTRIBUTE_NHC).whole));
    if (parts->announced.size)
        CU_ASSERT(announced->family == parts->family &&
                  next_hop_parse(announced->next_hop, &read) &&
                  memcmp(&read, &parts->next_hop, sizeof read) == 0);
}

/* No length but the message's covers the last field, so only the header shows a cut there. */
TEST(random_updates_parse_back_and_no_truncation_is_taken)
{
    static const char *const next_hops[] = {"c0000202", IPV6_NEXT_HOP, IPV6_NEXT_HOP IPV6_NEXT_HOP};
    static const uint8_t nhc[600] = {1, 2, 3};
    uint64_t random = 7606;
    for (unsigned round = 0; round < 400; round++) {
        uint8_t buffers[3][1024];
        struct writer announced = WRITER_ON(buffers[0]), withdrawn = WRITER_ON(buffers[1]),
                      attributes = WRITER_ON(buffers[2]);
        struct update_parts parts = {testing_random(&random, FAMILY_COUNT),
                                     next_hop(next_hops[round % 3]), .multiprotocol = round & 1};
        parts.announced = random_routes(&announced, parts.family, 0, &random);
        parts.withdrawn = random_routes(&withdrawn, parts.family, NLRI_WITHDRAWN, &random);
        origin_path_write(&attributes, &(struct origin_path){round << 8, round & 2, parts.family,
                                                             round, round % 5, 0});
        attribute_write(&attributes, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_NHC,
                        (struct bytes){nhc, testing_random(&random, sizeof nhc)});
        parts.attributes = writer_bytes(&attributes);

        struct bytes whole = written(&parts), stream = whole;
        struct message message, partial;
        struct update update;
        REQUIRE(message_read(&stream, MESSAGE_CLASSIC_LIMIT, &message) == FRAMING_WHOLE &&
                !stream.size && update_parse(message.body, &update));
        bool classic = parts.family == FAMILY_IPV4_UNICAST && round % 6 == 0;
        check_parts(&update, classic ? LIST_CLASSIC : LIST_MULTIPROTOCOL, &parts);
        bool taken = false;
        for (size_t cut = 0; cut < whole.size; cut++) {
            stream = bytes_head(whole, cut);
            taken |= message_read(&stream, MESSAGE_CLASSIC_LIMIT, &partial) != FRAMING_INCOMPLETE;
        }
        for (size_t cut = 0; cut < message.body.size - (classic ? parts.announced.size : 0); cut++)
            taken |= update_parse(bytes_head(message.body, cut), &update);
        CU_ASSERT_FALSE(taken);
    }
}
