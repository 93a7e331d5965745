/* TCP segments as Ethernet frames, built by libnet: into a pcap file, which needs no privileges,
 * or onto an interface. The first failure is kept, later frames are dropped, and frames_close()
 * reports it. Hardware addresses are made from the IP addresses. */
#ifndef GEN_OUTPUT_FRAMES_H
#define GEN_OUTPUT_FRAMES_H

#include "gen/bgp/address.h"

struct tcp_endpoint {
    struct address address;
    uint16_t port;
};

struct tcp_segment {
    int64_t time; /* microseconds since 1970 */
    const struct tcp_endpoint *from, *to;
    uint32_t sequence, acknowledged;
    uint8_t flags; /* TH_SYN and so on */
    uint16_t mss;  /* announced in an option, unless 0 */
    struct bytes payload;
};

/* What the 16-bit length of an IP packet leaves for the payload. */
enum { SEGMENT_PAYLOAD_LIMIT = 65535 - 60 };

struct frames;

/* `path` is as for destination_open(). Both give NULL on failure. */
struct frames *frames_to_file(const char *path, struct error *error);
struct frames *frames_to_interface(const char *name, struct error *error);

void frames_add(struct frames *frames, const struct tcp_segment *segment);

/* How many there are so far, which is the number of the last one. */
uint64_t frames_count(const struct frames *frames);
bool frames_ok(const struct frames *frames);

/* Frees it. The file is kept only if it is `whole` and nothing failed; else this is false. */
bool frames_close(struct frames *frames, bool whole, struct error *error);

#endif
