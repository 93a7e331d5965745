/* NOTIFICATION: RFC 4271 §4.5, with the subcodes of RFC 4486 and RFC 6608. */
#ifndef GEN_BGP_NOTIFICATION_H
#define GEN_BGP_NOTIFICATION_H

#include "gen/bgp/message.h"
#include "gen/support/phrase.h"

enum notification_code {
    NOTIFY_HEADER = 1,
    NOTIFY_OPEN,
    NOTIFY_UPDATE,
    NOTIFY_HOLD_TIMER,
    NOTIFY_STATE_MACHINE,
    NOTIFY_CEASE
};
enum { HEADER_NOT_SYNCHRONIZED = 1, HEADER_BAD_LENGTH, HEADER_BAD_TYPE };
enum {
    OPEN_UNSPECIFIC,
    OPEN_BAD_VERSION,
    OPEN_BAD_PEER_AS,
    OPEN_BAD_IDENTIFIER,
    OPEN_BAD_PARAMETER,
    OPEN_BAD_HOLD_TIME = 6
};
enum {
    UPDATE_MALFORMED_LIST = 1,
    UPDATE_FLAGS_ERROR = 4,
    UPDATE_LENGTH_ERROR = 5,
    UPDATE_OPTIONAL_ERROR = 9,
    UPDATE_BAD_NETWORK = 10
};
enum { CEASE_SHUTDOWN = 2, CEASE_RESET = 4 };

struct notification {
    uint8_t code, subcode;
    struct bytes data;
};

MUST_CHECK bool notification_parse(struct bytes body, struct notification *notification);
void notification_write(struct writer *writer, const struct notification *notification);

/* "NOTIFICATION 3/1 (UPDATE message error: malformed attribute list)" */
struct phrase notification_text(const struct notification *notification);

#endif
