#include "harness/speaker/rib/as_path.h"

#include "gen/bgp/attribute.h"
#include "gen/bgp/open.h"

enum { NARROW = 2, WIDE = 4 };

struct segment {
    uint8_t type, count;
    struct bytes numbers;
};

static bool segment_read(struct bytes *path, size_t width, struct segment *segment)
{
    struct bytes rest = *path;
    if (!read_u8(&rest, &segment->type) || !read_u8(&rest, &segment->count) ||
        !read_view(&rest, segment->count * width, &segment->numbers))
        return false;
    *path = rest;
    return true;
}

static void segment_write(struct writer *writer, struct segment segment, size_t from, size_t to)
{
    uint32_t asn;
    write_u8(writer, segment.type);
    write_u8(writer, segment.count);
    for (size_t index = 0; index < segment.count && read_number(&segment.numbers, from, &asn);
         index++)
        write_number(writer, to, to == NARROW && asn > UINT16_MAX ? AS_TRANS : asn);
}

static size_t segment_length(const struct segment *segment)
{
    return segment->type == AS_SET ? 1 : segment->count;
}

bool as_path_well_formed(struct bytes path, size_t width)
{
    for (struct segment segment; segment_read(&path, width, &segment);)
        if (!segment.count || (segment.type != AS_SET && segment.type != AS_SEQUENCE))
            return false;
    return path.size == 0;
}

size_t as_path_length(struct bytes path, size_t width)
{
    size_t length = 0;
    for (struct segment segment; segment_read(&path, width, &segment);)
        length += segment_length(&segment);
    return length;
}

static bool has_number_between(struct bytes path, uint32_t least, uint32_t most)
{
    for (struct segment segment; segment_read(&path, WIDE, &segment);)
        for (uint32_t asn; read_u32(&segment.numbers, &asn);)
            if (asn >= least && asn <= most)
                return true;
    return false;
}

bool as_path_contains(struct bytes path, uint32_t asn)
{
    return has_number_between(path, asn, asn);
}

bool as_path_is_wide(struct bytes path)
{
    return has_number_between(path, UINT16_MAX + 1, UINT32_MAX);
}

uint32_t as_path_first(struct bytes path)
{
    struct segment segment;
    uint32_t asn;
    return segment_read(&path, WIDE, &segment) && segment.type == AS_SEQUENCE &&
                   read_u32(&segment.numbers, &asn)
               ? asn
               : 0;
}

void as_path_widen(struct writer *writer, struct bytes narrow, struct bytes as4_path)
{
    size_t wanted = as_path_length(narrow, NARROW);
    if (!as_path_well_formed(as4_path, WIDE) || as_path_length(as4_path, WIDE) > wanted)
        as4_path = (struct bytes){0};
    wanted -= as_path_length(as4_path, WIDE);
    for (struct segment segment; wanted && segment_read(&narrow, NARROW, &segment);) {
        if (segment_length(&segment) > wanted)
            segment.count = (uint8_t)wanted;
        segment_write(writer, segment, NARROW, WIDE);
        wanted -= segment_length(&segment);
    }
    write_bytes(writer, as4_path);
}

void as_path_narrow(struct writer *writer, struct bytes path)
{
    for (struct segment segment; segment_read(&path, WIDE, &segment);)
        segment_write(writer, segment, WIDE, NARROW);
}

void as_path_prepend(struct writer *writer, uint32_t asn, struct bytes path)
{
    struct bytes rest = path;
    struct segment first;
    if (!segment_read(&rest, WIDE, &first) || first.type != AS_SEQUENCE ||
        first.count == UINT8_MAX) {
        first = (struct segment){0};
        rest = path;
    }
    write_u8(writer, AS_SEQUENCE);
    write_number(writer, 1, first.count + 1U);
    write_u32(writer, asn);
    write_bytes(writer, first.numbers);
    write_bytes(writer, rest);
}
