#include "gen/bgp/notification.h"

#include "gen/support/memory.h"

static const struct {
    const char *name;
    const char *subcodes[12];
} codes[] = {
    [NOTIFY_HEADER] = {"message header error",
                       {NULL, "not synchronized", "bad message length", "bad message type"}},
    [NOTIFY_OPEN] = {"OPEN message error",
                     {NULL, "unsupported version", "bad peer AS", "bad BGP Identifier",
                      "unsupported optional parameter", NULL, "unacceptable hold time",
                      "unsupported capability", [11] = "role mismatch"}},
    [NOTIFY_UPDATE] = {"UPDATE message error",
                       {NULL, "malformed attribute list", "unrecognized well-known attribute",
                        "missing well-known attribute", "attribute flags error",
                        "attribute length error", "invalid ORIGIN", NULL, "invalid NEXT_HOP",
                        "optional attribute error", "invalid network field", "malformed AS_PATH"}},
    [NOTIFY_HOLD_TIMER] = {"hold timer expired", {NULL}},
    [NOTIFY_STATE_MACHINE] = {"state machine error", {NULL}},
    [NOTIFY_CEASE] = {"cease",
                      {NULL, "too many prefixes", "administrative shutdown", "peer de-configured",
                       "administrative reset", "connection rejected", "configuration change",
                       "connection collision", "out of resources"}},
};

bool notification_parse(struct bytes body, struct notification *notification)
{
    if (!read_u8(&body, &notification->code) || !read_u8(&body, &notification->subcode))
        return false;
    notification->data = body;
    return true;
}

void notification_write(struct writer *writer, const struct notification *notification)
{
    size_t start = message_begin(writer, MESSAGE_NOTIFICATION);
    write_u8(writer, notification->code);
    write_u8(writer, notification->subcode);
    write_bytes(writer, notification->data);
    message_end(writer, start);
}

struct phrase notification_text(const struct notification *notification)
{
    uint8_t code = notification->code, subcode = notification->subcode;
    struct phrase phrase = phrase_of("NOTIFICATION %u/%u", code, subcode);
    if (code >= COUNT_OF(codes) || !codes[code].name)
        return phrase;
    const char *detail =
        subcode < COUNT_OF(codes[code].subcodes) ? codes[code].subcodes[subcode] : NULL;
    phrase_add(&phrase, " (%s%s%s)", codes[code].name, detail ? ": " : "", detail ? detail : "");
    return phrase;
}
