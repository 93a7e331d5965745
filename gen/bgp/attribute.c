#include "gen/bgp/attribute.h"

struct attribute attribute_find(struct bytes block, uint8_t type)
{
    struct attribute attribute;
    while (attribute_read(&block, &attribute))
        if (attribute.type == type)
            return attribute;
    return (struct attribute){0};
}

struct length_field attribute_begin(struct writer *writer, uint8_t flags, uint8_t type)
{
    write_u8(writer, flags);
    write_u8(writer, type);
    return write_length_begin(writer, flags & FLAG_EXTENDED_LENGTH ? 2 : 1);
}

void attribute_write(struct writer *writer, uint8_t flags, uint8_t type, struct bytes value)
{
    if (value.size > UINT8_MAX)
        flags |= FLAG_EXTENDED_LENGTH;
    struct length_field length = attribute_begin(writer, flags, type);
    write_bytes(writer, value);
    write_length_end(writer, length);
}
