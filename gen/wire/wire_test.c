#include "gen/testing/testing.h"
#include "gen/wire/hex.h"

TEST(numbers_are_read_big_endian)
{
    struct bytes from = hex("01 0203 040506 0708090a 0b0c0d0e0f101112");
    uint8_t one;
    uint16_t two;
    uint32_t three, four;
    uint64_t eight;
    REQUIRE(read_u8(&from, &one) && read_u16(&from, &two) && read_number(&from, 3, &three) &&
            read_u32(&from, &four) && read_u64(&from, &eight));
    CU_ASSERT(one == 1 && two == 0x0203 && three == 0x040506 && four == 0x0708090a);
    CU_ASSERT(eight == 0x0b0c0d0e0f101112 && from.size == 0);
}

TEST(a_read_that_fails_moves_nothing)
{
    struct bytes from = hex("0002 aa"), child;
    uint32_t number;
    CU_ASSERT_FALSE(read_u32(&from, &number));
    CU_ASSERT_FALSE(read_counted(&from, 2, &child));
    CU_ASSERT_FALSE(read_skip(&from, SIZE_MAX));
    ASSERT_BYTES(from, "0002 aa");
}

TEST(a_child_view_fences_what_is_nested)
{
    struct bytes whole = hex("02 02aa bbcc"), from = whole, child, grandchild;
    REQUIRE(read_counted(&from, 1, &child));
    CU_ASSERT_FALSE(read_counted(&child, 1, &grandchild));
    CU_ASSERT_EQUAL(bytes_offset(whole, child), 1);
    ASSERT_BYTES(from, "bbcc");
}

TEST(nested_lengths_are_filled_in_afterwards)
{
    uint8_t storage[16];
    struct writer writer = WRITER_ON(storage);
    struct length_field outer = write_length_begin(&writer, 2);
    write_counted(&writer, 1, hex("aabb"));
    write_fill(&writer, 0xcc, 2);
    write_u64(&writer, 0x0102030405060708);
    write_length_end(&writer, outer);
    CU_ASSERT(writer_ok(&writer));
    ASSERT_BYTES(writer_bytes(&writer), "000d 02aabb cccc 0102030405060708");
}

TEST(a_writer_that_was_overfilled_stays_failed)
{
    uint8_t storage[3];
    struct writer writer = WRITER_ON(storage);
    write_u16(&writer, 0x0102);
    write_u16(&writer, 0x0304);
    write_u8(&writer, 5);
    CU_ASSERT_FALSE(writer_ok(&writer));
    ASSERT_BYTES(writer_bytes(&writer), "0102");
}

TEST(a_length_must_fit_its_field)
{
    for (size_t size = UINT8_MAX; size <= UINT8_MAX + 1; size++) {
        uint8_t storage[300];
        struct writer writer = WRITER_ON(storage);
        struct length_field length = write_length_begin(&writer, 1);
        write_fill(&writer, 0, size);
        write_length_end(&writer, length);
        CU_ASSERT_EQUAL(writer_ok(&writer), size == UINT8_MAX);
    }
}

TEST(a_patch_stays_within_what_was_written)
{
    uint8_t storage[16];
    struct writer narrow = WRITER_ON(storage);
    write_fill(&narrow, 0, 8);
    struct writer wide = narrow;
    write_patch(&narrow, 7, 2, 1);
    write_patch_u64(&wide, 1, 1);
    CU_ASSERT(!writer_ok(&narrow) && !writer_ok(&wide));
    ASSERT_BYTES(writer_bytes(&narrow), "0000000000000000");
}

TEST(hex_is_whole_pairs_of_digits)
{
    static const char *const bad[] = {"a", "a b", "0x01", "zz", "01020304"};
    uint8_t storage[3];
    struct writer writer = WRITER_ON(storage);
    CU_ASSERT(hex_parse(" aB\tCd\n09 ", &writer));
    CU_ASSERT(writer.size == 3 && storage[0] == 0xab && storage[1] == 0xcd && storage[2] == 9);
    for (size_t index = 0; index < sizeof bad / sizeof *bad; index++) {
        writer = WRITER_ON(storage);
        CU_ASSERT_FALSE(hex_parse(bad[index], &writer));
    }
}

TEST(long_hex_is_shortened_for_people)
{
    const uint8_t zeros[25] = {0xab};
    ASSERT_TEXT(hex_phrase((struct bytes){zeros, 2}).text, "ab00");
    ASSERT_TEXT(hex_phrase((struct bytes){zeros, 25}).text, "ab00000000000000...(25 bytes)");
}
