#include "gen/bgp/message.h"

#include "gen/support/memory.h"

static const uint8_t marker[MESSAGE_MARKER_SIZE] = {0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff,
                                                    0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff};

enum framing message_read(struct bytes *stream, size_t limit, struct message *message)
{
    struct bytes rest = *stream, found;
    if (!read_view(&rest, sizeof marker, &found))
        return FRAMING_INCOMPLETE;
    if (!bytes_equal(found, (struct bytes){marker, sizeof marker}))
        return FRAMING_BAD_MARKER;
    if (!read_u16(&rest, &message->length) || !read_u8(&rest, &message->type))
        return FRAMING_INCOMPLETE;
    if (message->length < MESSAGE_HEADER_SIZE || message->length > limit)
        return FRAMING_BAD_LENGTH;
    if (!read_view(&rest, message->length - (size_t)MESSAGE_HEADER_SIZE, &message->body))
        return FRAMING_INCOMPLETE;
    message->whole = bytes_head(*stream, message->length);
    *stream = rest;
    return FRAMING_WHOLE;
}

size_t message_begin(struct writer *writer, enum message_type type)
{
    size_t start = writer->size;
    write_bytes(writer, (struct bytes){marker, sizeof marker});
    write_u16(writer, 0);
    write_u8(writer, (uint8_t)type);
    return start;
}

void message_end(struct writer *writer, size_t start)
{
    write_patch(writer, start + MESSAGE_MARKER_SIZE, 2, writer->size - start);
}

const char *message_type_name(uint8_t type)
{
    static const char *const names[] = {NULL,           "OPEN",      "UPDATE",
                                        "NOTIFICATION", "KEEPALIVE", "ROUTE-REFRESH"};
    return type < COUNT_OF(names) ? names[type] : NULL;
}
