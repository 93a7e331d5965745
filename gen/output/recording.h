/* BGP messages in a file of any format, or as frames on an interface. Times are made up, so the
 * same messages give the same bytes. The first failure is kept for recording_close(). */
#ifndef GEN_OUTPUT_RECORDING_H
#define GEN_OUTPUT_RECORDING_H

#include "gen/bed/bed.h"
#include "gen/output/disorder.h"
#include "gen/support/json.h"

enum recording_format {
    FORMAT_HEX,
    FORMAT_RAW,
    FORMAT_PCAP,
    FORMAT_MRT,
    FORMAT_JSON,
    FORMAT_COUNT
};

struct recording_options {
    enum recording_format format;
    const char *path, *interface; /* one of them; an interface is for FORMAT_PCAP */
    struct disorder disorder;
    uint16_t mss; /* 0 for the usual */
};

/* Reads "format", then "output" or "interface", and "split", "reorder", "duplicate", "mss" and
 * "seed" where they are given. */
MUST_CHECK bool recording_options_parse(json_t *request, struct recording_options *options,
                                        struct error *error);

/* The session that messages are sent on. */
struct peering {
    struct address sender, receiver;
    struct open sender_open, receiver_open;
};

/* From the peer to a device that offers whatever the peer does. */
struct peering peering_of(const struct bed *bed, const struct peer *peer);

struct recording;

/* NULL on failure. */
struct recording *recording_open(const struct recording_options *options, struct error *error);

/* One message; in a capture, a new segment starts at each of the rising `cuts`. A capture opens a
 * session for each sender's address. Hex is a line, and JSON is left to the caller. */
void recording_message(struct recording *recording, const struct peering *peering,
                       struct bytes message, const size_t *cuts, size_t cut_count);

/* Any number of whole messages, which share segments in a capture. */
void recording_messages(struct recording *recording, const struct peering *peering,
                        struct bytes messages);

/* For FORMAT_HEX and FORMAT_JSON. The second takes over `value`. */
void recording_text(struct recording *recording, const char *text);
void recording_json(struct recording *recording, json_t *value);

bool recording_ok(const struct recording *recording);

/* Frees it. The file is kept only if it is `whole` and nothing failed; else this is false. */
bool recording_close(struct recording *recording, bool whole, struct error *error);

#endif
