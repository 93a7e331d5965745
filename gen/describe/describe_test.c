#include "gen/describe/describe.h"
#include "gen/support/memory.h"
#include "gen/testing/testing.h"

#include <stdlib.h>

#define MARKER "ffffffffffffffffffffffffffffffff"

static const char *const samples[] = {
    MARKER
    "005b 02 0000 0044 800e1b 000204 10 20010db8000000000000000000000002 00 28 003e81 2001"
    "40010100 400206 0201 0001000e c02716 000204 04 c0000202 0001 0000 0003 0006 000000000000",
    MARKER "002d 01 04 5ba0 005a cb007102 10 02 0e 0104 00010001 4104 0001000e 0600",
    MARKER "0015 03 0301" MARKER "0013 04" MARKER "0017 05 0002 00 01",
    "80ff1d 01 c0000201 01 01 0014 01 0001 01 0000 01 000b 01 0001 0006 01 04 c6336401",
};

static const char *text_of(const json_t *field, const char *key)
{
    return json_string_value(json_object_get(field, key));
}

static void outline(const json_t *fields, FILE *stream)
{
    for (size_t index = 0; index < json_array_size(fields); index++) {
        const json_t *field = json_array_get(fields, index);
        const char *problem = text_of(field, "problem");
        CU_ASSERT(fprintf(stream, "%s=%s%s%s;", text_of(field, "name"), text_of(field, "value"),
                          problem ? "!" : "", problem ? problem : "") > 0);
        outline(json_object_get(field, "fields"), stream);
    }
}

/* Every field as "name=value!problem;". It lasts until the next call. */
static const char *described(struct bytes bytes)
{
    static char text[8192];
    FILE *stream = memory_checked(fmemopen(text, sizeof text, "w"));
    json_t *fields = describe(bytes, &(struct describe_options){.mnh_code = 255});
    outline(fields, stream);
    json_decref(fields);
    CU_ASSERT_EQUAL(fclose(stream), 0);
    return text;
}

TEST(an_update)
{
    const char *text = described(hex(samples[0]));
    ASSERT_CONTAINS(text, "Next hop=2001:db8::2;Reserved=0;Route=2001::/16, label 1000;");
    ASSERT_CONTAINS(text, "Segment type=2 (sequence);Segment length=1;AS=65550;");
    ASSERT_CONTAINS(text, "Flags=0xc0 (optional, transitive);Type=39 (NHC);Length=22;");
    ASSERT_CONTAINS(text, "Characteristic=ELCv3;Code=1 (ELCv3);Length=0;");
    ASSERT_CONTAINS(text, "!BGPID cannot have a length of 6;");
}

TEST(the_other_messages)
{
    ASSERT_CONTAINS(described(hex(samples[1])),
                    "Capability=4-byte AS numbers;Code=65 (4-byte AS numbers);Length=4;AS=65550;");
    const char *text = described(hex(samples[2]));
    ASSERT_CONTAINS(text, "NOTIFICATION 3/1 (UPDATE message error: malformed attribute list)");
    ASSERT_CONTAINS(text, "Message=KEEPALIVE;");
    ASSERT_CONTAINS(text, "Subtype=0;SAFI=1 (ipv6-unicast);");
}

TEST(every_level_of_mnh)
{
    ASSERT_CONTAINS(described(hex(samples[3])),
                    "Router ID=192.0.2.1;MNH TLV=primary path;Flags=0x01 (mandatory);"
                    "Type=1 (primary path);Length=20;Forwarding information=;"
                    "Flags=0x01 (mandatory);Count=1;Instruction=forward;Flags=0x01 (mandatory);"
                    "Preference=0;Action=1 (forward);Length=11;Argument=endpoint;"
                    "Flags=0x01 (mandatory);Type=1 (endpoint);Length=6;Endpoint=IPv4 address;"
                    "Type=1 (IPv4 address);Length=4;Address=198.51.100.1;");
    ASSERT_CONTAINS(described(hex("80ff0c 01 c0000201 01 01 0003 01 0002")),
                    "!counts 2 instructions, but holds 0;");
}

TEST(guesses_what_it_is_given)
{
    ASSERT_CONTAINS(described(hex("00010104c0000202 0003 0008 cb007102 0000fde8")),
                    "BGP Identifier=203.0.113.2;AS=65000;");
    ASSERT_CONTAINS(described(hex("45c00027ff" MARKER "001304")), "Before the message=5 bytes");
    ASSERT_CONTAINS(described(hex("400206 0202 fde8 fde9")), "AS=65000;AS=65001;");
    ASSERT_CONTAINS(described(hex("0000 0000 00000007 18c61203")), "Route=198.18.3.0/24, path 7;");
    ASSERT_CONTAINS(described(hex("800f12 000180 70 800000 0000fde800000001 c61203")),
                    "Withdrawn route=198.18.3.0/24, RD 65000:1;");
}

TEST(faults_of_attributes)
{
    ASSERT_CONTAINS(described(hex("402700")), "!NHC is optional transitive;");
    ASSERT_CONTAINS(described(hex("c01c00 c01c00")), "!repeats an attribute of type 28;");
    ASSERT_CONTAINS(described(hex("400305 c000020200")), "Spare=00!1 byte left over;");
}

TEST(any_truncation_is_a_problem)
{
    struct bytes open = hex(samples[1]), mnh = hex(samples[3]);
    CU_ASSERT_PTR_NULL(strchr(described(open), '!'));
    CU_ASSERT_PTR_NULL(strchr(described(mnh), '!'));
    for (size_t size = 1; size < open.size; size++)
        ASSERT_CONTAINS(described(bytes_head(open, size)), "!");
    for (size_t size = 1; size < mnh.size; size++)
        ASSERT_CONTAINS(described(bytes_head(mnh, size)), "!");
}

/* Where the fields end, if they follow one another from `at` with no gap at any depth; else -1. */
static json_int_t tiled_end(const json_t *fields, json_int_t at)
{
    for (size_t index = 0; index < json_array_size(fields); index++) {
        const json_t *field = json_array_get(fields, index);
        const json_t *inner = json_object_get(field, "fields");
        json_int_t end = at + json_integer_value(json_object_get(field, "length"));
        if (json_integer_value(json_object_get(field, "offset")) != at ||
            (inner && tiled_end(inner, at) != end))
            return -1;
        at = end;
    }
    return at;
}

TEST(every_byte_has_one_field_whatever_the_damage)
{
    uint64_t seed = 39;
    for (unsigned round = 0; round < 2000; round++) {
        struct bytes sample = hex(samples[round % COUNT_OF(samples)]);
        uint8_t damaged[128];
        size_t size = sample.size - (round % 3 ? 0 : testing_random(&seed, (uint32_t)sample.size));
        REQUIRE(read_copy(&sample, damaged, size));
        for (unsigned count = 0; count < 2; count++)
            damaged[testing_random(&seed, (uint32_t)size)] = (uint8_t)testing_random(&seed, 40);
        json_t *fields =
            describe((struct bytes){damaged, size}, &(struct describe_options){.mnh_code = 255});
        CU_ASSERT_EQUAL(tiled_end(fields, 0), (json_int_t)size);
        json_decref(fields);
    }
}
