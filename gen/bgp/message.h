/* The header that frames every BGP message: RFC 4271 §4.1, RFC 8654. */
#ifndef GEN_BGP_MESSAGE_H
#define GEN_BGP_MESSAGE_H

#include "gen/wire/writer.h"

enum {
    BGP_PORT = 179,
    MESSAGE_MARKER_SIZE = 16,
    MESSAGE_HEADER_SIZE = 19,
    MESSAGE_CLASSIC_LIMIT = 4096,
    MESSAGE_EXTENDED_LIMIT = 65535
};

enum message_type {
    MESSAGE_OPEN = 1,
    MESSAGE_UPDATE,
    MESSAGE_NOTIFICATION,
    MESSAGE_KEEPALIVE,
    MESSAGE_ROUTE_REFRESH
};

struct message {
    uint8_t type;
    uint16_t length; /* as the header states it */
    struct bytes whole, body;
};

enum framing { FRAMING_WHOLE, FRAMING_INCOMPLETE, FRAMING_BAD_MARKER, FRAMING_BAD_LENGTH };

/* Takes one message of at most `limit` bytes off the front of a stream, if it is whole. */
MUST_CHECK enum framing message_read(struct bytes *stream, size_t limit, struct message *message);

/* Writes a header, and returns what message_end() needs once the body has been written. */
size_t message_begin(struct writer *writer, enum message_type type);
void message_end(struct writer *writer, size_t start);

/* NULL for an unknown type. */
const char *message_type_name(uint8_t type);

#endif
