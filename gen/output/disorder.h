/* Sending through a conversation as a poor network would, for those who test decoders and taps.
 * Every byte still arrives. */
#ifndef GEN_OUTPUT_DISORDER_H
#define GEN_OUTPUT_DISORDER_H

#include "gen/output/conversation.h"

/* Each is the percentage of segments that it happens to. Zeroed, nothing does. */
struct disorder {
    unsigned split, reorder, duplicate;
    uint64_t random; /* the seed */
};

void disorder_send(struct disorder *disorder, struct conversation *conversation, enum tcp_side side,
                   int64_t time, struct bytes bytes);

#endif
