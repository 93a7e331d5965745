/* One TCP connection as a capture would show it. Any number of them may share one `frames`
 * (frames.h). Times are microseconds since 1970. */
#ifndef GEN_OUTPUT_CONVERSATION_H
#define GEN_OUTPUT_CONVERSATION_H

#include "gen/output/frames.h"

enum tcp_side { TCP_CLIENT, TCP_SERVER };

/* Zero it and fill in the first three members. */
struct conversation {
    struct frames *frames;
    struct tcp_endpoint ends[2]; /* by side; both IPv4 or both IPv6 */
    uint16_t mss;                /* 0 for what fits a 1,500-byte packet */

    uint32_t next[2], acknowledged[2]; /* sequence numbers of each side's bytes */
};

/* The handshake. The same conversation may be opened again, and gets new sequence numbers. */
void conversation_open(struct conversation *conversation, int64_t time);

/* Cut at the MSS. The other side acknowledges often enough to keep its window open. */
void conversation_send(struct conversation *conversation, enum tcp_side side, int64_t time,
                       struct bytes bytes);

/* For segments out of order: one that starts `ahead` bytes after what has been sent, and does not
 * count as sent. Once all up to some point is there, conversation_advance() to it. */
void conversation_send_ahead(struct conversation *conversation, enum tcp_side side, int64_t time,
                             size_t ahead, struct bytes segment);
void conversation_advance(struct conversation *conversation, enum tcp_side side, int64_t time,
                          size_t size);

/* A FIN from `side`, then one from the other. */
void conversation_close(struct conversation *conversation, enum tcp_side side, int64_t time);

#endif
