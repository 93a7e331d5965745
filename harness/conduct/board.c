#include "harness/conduct/board.h"

void board_await(struct board *board, size_t place, uint64_t peers, struct answer answer)
{
    struct slot *slot = &board->slots[place];
    board->pending += (size_t)__builtin_popcountll(peers & ~slot->awaited);
    slot->awaited |= peers;
    slot->answer = answer;
    slot->lost = 0;
}

void board_note(struct board *board, size_t peer, const struct route *route)
{
    struct slot *slot = &board->slots[route->place->index];
    const struct answer *answer = &slot->answer;
    uint64_t bit = PEER_BIT(peer);
    bool marks_count = route->place->kind == PLACE_ROUTE, answers;
    if (route->withdrawn) {
        answers = answer->withdrawal && slot->holding & bit;
        slot->lost |= answers ? slot->awaited & bit : 0;
        slot->holding &= ~bit;
    } else if (marks_count && (!route->marked || route->marker.round != board->round)) {
        slot->unmarked |= route->marked ? 0 : bit;
        return;
    } else {
        answers =
            answer->announcement && (!marks_count || (route->marker.mark >= answer->first_mark &&
                                                      route->marker.mark <= answer->last_mark));
        board->withdraws_first |= answers && slot->lost & bit;
        slot->holding |= bit;
        slot->lost &= ~bit;
    }
    if (answers && slot->awaited & bit) {
        uint64_t done = marks_count || route->withdrawn ? bit : slot->awaited;
        slot->awaited &= ~done;
        board->pending -= (size_t)__builtin_popcountll(done);
        board->answered++;
    }
}

void board_clear(struct board *board)
{
    for (size_t index = 0; board->pending && index < board->slot_count; index++)
        board->slots[index].awaited = 0;
    board->pending = board->answered = 0;
}

void board_forget_peer(struct board *board, size_t peer)
{
    for (size_t index = 0; index < board->slot_count; index++)
        board->slots[index].holding &= ~PEER_BIT(peer);
}
