#include "gen/mnh/mnh.h"
#include "gen/testing/testing.h"

static const char smallest[] =
    "01 c0000201  01 01 0014  01 0001  01 0000 01 000b  01 0001 0006  01 04 c6336401";

static struct mnh_element only_child(const struct mnh_element *parent, enum mnh_level level)
{
    struct bytes body = parent->body;
    struct mnh_element child;
    CU_ASSERT_EQUAL(mnh_child_level(parent), level);
    REQUIRE(mnh_read(&body, level, &child));
    CU_ASSERT_EQUAL(body.size, 0);
    return child;
}

TEST(writes_the_smallest_attribute)
{
    uint8_t storage[64];
    struct writer writer = WRITER_ON(storage);
    struct address endpoint = address_from_number(0xc6336401);
    mnh_write_single(&writer, 0xc0000201, &endpoint);
    CU_ASSERT(writer_ok(&writer));
    ASSERT_BYTES(writer_bytes(&writer), smallest);
}

TEST(reads_every_level)
{
    struct bytes value = hex("41 c0000201 00 02 0015 01 0001 00 0102 04 000c 07 0003 0007"
                             "04 0004 0000002e");
    struct mnh_element attribute;
    REQUIRE(mnh_read(&value, MNH_ATTRIBUTE, &attribute));
    CU_ASSERT(mnh_version(&attribute) == 1 && attribute.router_id == 0xc0000201);
    struct mnh_element tlv = only_child(&attribute, MNH_TLV);
    CU_ASSERT(tlv.flags == 0 && tlv.type == MNH_BACKUP);
    struct mnh_element nfi = only_child(&tlv, MNH_NFI);
    CU_ASSERT(nfi.flags == MNH_MANDATORY && nfi.count == 1);
    struct mnh_element instruction = only_child(&nfi, MNH_INSTRUCTION);
    CU_ASSERT(instruction.preference == 0x0102 && instruction.type == 4);
    struct mnh_element argument = only_child(&instruction, MNH_ARGUMENT);
    CU_ASSERT_EQUAL(argument.flags, MNH_MANDATORY | MNH_CUMULATIVE | MNH_EGRESS);
    struct mnh_element encapsulation = only_child(&argument, MNH_ENCAPSULATION);
    ASSERT_TEXT(mnh_type_name(encapsulation.level, encapsulation.type), "DSCP");
    ASSERT_BYTES(encapsulation.body, "0000002e");
    CU_ASSERT_EQUAL(mnh_child_level(&encapsulation), MNH_OPAQUE);
}

TEST(any_field_can_be_false)
{
    uint8_t storage[16];
    struct writer writer = WRITER_ON(storage);
    struct length_field length =
        mnh_begin(&writer, &(struct mnh_element){MNH_TLV, 0xfe, .type = 9});
    mnh_end(&writer, mnh_begin(&writer, &(struct mnh_element){MNH_NFI, .count = 0xffff}));
    write_patch(&writer, length.at, length.width, 0x1234);
    CU_ASSERT(writer_ok(&writer));
    ASSERT_BYTES(writer_bytes(&writer), "fe 09 1234 00 ffff");
}

TEST(only_the_bare_header_survives_truncation)
{
    struct bytes whole = hex(smallest);
    for (size_t size = 0; size <= whole.size; size++)
        CU_ASSERT_EQUAL(mnh_well_framed(bytes_head(whole, size)), size == 5 || size == whole.size);
}

TEST(counts_and_inner_lengths_must_add_up)
{
    CU_ASSERT_FALSE(mnh_well_framed(hex("01 c0000201 01 01 0009 01 0002 01 0000 01 0000")));
    CU_ASSERT_FALSE(mnh_well_framed(hex("01 c0000201 01 01 0000")));
    CU_ASSERT_FALSE(mnh_well_framed(
        hex("01 c0000201 01 01 0014 01 0001 01 0000 01 000b 01 0001 0006 01 05 c6336401")));
    CU_ASSERT(mnh_well_framed(
        hex("01 c0000201 01 01 0014 01 0001 01 0000 01 000b 01 0009 0006 01 05 c6336401")));
}

TEST(text_names_router_and_endpoints)
{
    ASSERT_TEXT(mnh_text(hex(smallest)).text, "MNH{192.0.2.1; 198.51.100.1}");
    ASSERT_TEXT(mnh_text(hex("01 c0000201 01")).text, "MNH{192.0.2.1; malformed}");
    ASSERT_TEXT(mnh_text(hex("81 c0000201")).text, "MNH{version 2}");
    ASSERT_TEXT(mnh_text(hex("01c0")).text, "MNH{malformed header 01c0}");
}
