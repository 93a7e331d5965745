#include "gen/output/disorder.h"

#include "gen/support/random.h"

static bool happens(struct disorder *disorder, unsigned percent)
{
    return percent && random_below(&disorder->random, 100) < percent;
}

static struct bytes take_segment(struct disorder *disorder, struct bytes *bytes, size_t mss)
{
    struct bytes segment = bytes_head(*bytes, mss);
    if (segment.size > 1 && happens(disorder, disorder->split))
        segment.size = 1 + random_below(&disorder->random, (uint32_t)segment.size - 1);
    return read_skip(bytes, segment.size) ? segment : (struct bytes){0};
}

void disorder_send(struct disorder *disorder, struct conversation *conversation, enum tcp_side side,
                   int64_t time, struct bytes bytes)
{
    while (bytes.size) {
        struct bytes segment = take_segment(disorder, &bytes, conversation->mss), overtaker = {0};
        if (happens(disorder, disorder->reorder))
            overtaker = take_segment(disorder, &bytes, conversation->mss);
        if (overtaker.size)
            conversation_send_ahead(conversation, side, time, segment.size, overtaker);
        conversation_send_ahead(conversation, side, time, 0, segment);
        if (happens(disorder, disorder->duplicate))
            conversation_send_ahead(conversation, side, time, 0, segment);
        conversation_advance(conversation, side, time, segment.size + overtaker.size);
    }
}
