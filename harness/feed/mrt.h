/* MRT files: RFC 6396, and RFC 8050 for add-path. */
#ifndef HARNESS_FEED_MRT_H
#define HARNESS_FEED_MRT_H
#include "harness/feed/state.h"

enum { MRT_HEADER_SIZE = 12 };

/* MRT has no magic number: this goes by the first record's type and length. */
bool mrt_recognised(struct bytes start);

void mrt_feed(struct feed *feed, struct input *input);

#endif
