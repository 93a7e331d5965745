#include "gen/output/conversation.h"

#include <netinet/tcp.h>

enum { IPV4_MSS = 1460, IPV6_MSS = 1440, ACKNOWLEDGE_EVERY = 16384 };

static enum tcp_side other(enum tcp_side side)
{
    return side == TCP_CLIENT ? TCP_SERVER : TCP_CLIENT;
}

static void emit(struct conversation *conversation, enum tcp_side side, int64_t time, uint8_t flags,
                 size_t ahead, struct bytes payload)
{
    enum tcp_side receiver = other(side);
    conversation->acknowledged[receiver] = conversation->next[receiver];
    frames_add(conversation->frames,
               &(struct tcp_segment){
                   .time = time,
                   .from = &conversation->ends[side],
                   .to = &conversation->ends[receiver],
                   .sequence = conversation->next[side] + (uint32_t)ahead,
                   .acknowledged = flags & TH_ACK ? conversation->next[receiver] : 0,
                   .flags = flags,
                   .mss = flags & TH_SYN ? conversation->mss : 0,
                   .payload = payload,
               });
}

static void emit_control(struct conversation *conversation, enum tcp_side side, int64_t time,
                         uint8_t flags)
{
    emit(conversation, side, time, flags, 0, (struct bytes){0});
    if (flags & (TH_SYN | TH_FIN))
        conversation->next[side]++;
}

void conversation_open(struct conversation *conversation, int64_t time)
{
    const uint32_t spread = 0x9e3779b1;
    if (!conversation->mss)
        conversation->mss =
            conversation->ends[TCP_CLIENT].address.size == IPV4_SIZE ? IPV4_MSS : IPV6_MSS;
    /* Initial numbers differ between connections, and are the same on every run. */
    conversation->next[TCP_CLIENT] = ((uint32_t)frames_count(conversation->frames) + 1) * spread;
    conversation->next[TCP_SERVER] = conversation->next[TCP_CLIENT] * spread;
    emit_control(conversation, TCP_CLIENT, time, TH_SYN);
    emit_control(conversation, TCP_SERVER, time, TH_SYN | TH_ACK);
    emit_control(conversation, TCP_CLIENT, time, TH_ACK);
}

void conversation_send_ahead(struct conversation *conversation, enum tcp_side side, int64_t time,
                             size_t ahead, struct bytes segment)
{
    emit(conversation, side, time, TH_ACK | TH_PUSH, ahead, segment);
}

void conversation_advance(struct conversation *conversation, enum tcp_side side, int64_t time,
                          size_t size)
{
    conversation->next[side] += (uint32_t)size;
    if (conversation->next[side] - conversation->acknowledged[side] >= ACKNOWLEDGE_EVERY)
        emit_control(conversation, other(side), time, TH_ACK);
}

void conversation_send(struct conversation *conversation, enum tcp_side side, int64_t time,
                       struct bytes bytes)
{
    for (struct bytes segment = bytes_head(bytes, conversation->mss);
         segment.size && read_skip(&bytes, segment.size);
         segment = bytes_head(bytes, conversation->mss)) {
        conversation_send_ahead(conversation, side, time, 0, segment);
        conversation_advance(conversation, side, time, segment.size);
    }
}

void conversation_close(struct conversation *conversation, enum tcp_side side, int64_t time)
{
    emit_control(conversation, side, time, TH_FIN | TH_ACK);
    emit_control(conversation, other(side), time, TH_FIN | TH_ACK);
    emit_control(conversation, side, time, TH_ACK);
}
