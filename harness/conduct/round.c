#include "harness/conduct/round.h"

#include "gen/stimulus/messages.h"

#include <stdlib.h>

/* Milliseconds without any answer. A probe may rightly go unanswered; a step may not. */
enum { FIRST_PATIENCE = 10000, PROBE_PATIENCE = 2000, STEP_PATIENCE = 5000 };
enum { RETURN_PATIENCE = 1000 }; /* for a route that has just been withdrawn */

struct player {
    const struct entry *entry;
    uint64_t observers;
    bool halted; /* it lost a route that a later step needs */
};

struct round {
    struct conductor *conductor;
    struct player *players;
    size_t count;
};

static struct session *session_of(struct conductor *conductor, const struct sender *sender)
{
    return &conductor->sessions[peer_index(conductor->bed, sender->peer)];
}

static void deliver(struct conductor *conductor, const struct sender *sender,
                    const struct writer *message, const struct step *step)
{
    struct session *session = session_of(conductor, sender);
    if (!writer_ok(message))
        conductor_give_up(conductor, "an UPDATE does not fit a message");
    else if (session->state == SESSION_ESTABLISHED)
        session_send_cut(session, writer_bytes(message), step ? step->cuts : NULL,
                         step ? step->cut_count : 0);
}

static struct slot *slot_of(const struct round *round, const struct player *player, size_t position)
{
    return &round->conductor->board.slots[player->entry->first_place + position];
}

static void await(const struct round *round, const struct player *player, size_t position,
                  uint64_t peers, struct answer answer)
{
    board_await(&round->conductor->board, player->entry->first_place + position, peers, answer);
}

static void announce_plain(const struct round *round, uint16_t mark)
{
    struct conductor *conductor = round->conductor;
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    board_clear(&conductor->board);
    for (const struct player *player = round->players; player < &round->players[round->count];
         player++) {
        const struct script *script = player->entry->script;
        for (const struct sender *sender = script->senders;
             sender < &script->senders[script->sender_count]; sender++) {
            struct writer message = WRITER_ON(storage);
            plain_write(&message, script, sender, (struct marker){conductor->board.round, mark},
                        session_as4(session_of(conductor, sender)));
            deliver(conductor, sender, &message, NULL);
            for (uint64_t prefixes = sender->prefixes; prefixes; prefixes &= prefixes - 1)
                await(round, player, (size_t)__builtin_ctzll(prefixes), player->observers,
                      (struct answer){true, false, mark, mark});
        }
    }
}

static void withdraw(const struct round *round)
{
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    board_clear(&round->conductor->board);
    for (const struct player *player = round->players; player < &round->players[round->count];
         player++) {
        const struct script *script = player->entry->script;
        for (const struct sender *sender = script->senders;
             sender < &script->senders[script->sender_count]; sender++) {
            struct writer message = WRITER_ON(storage);
            withdrawal_write(&message, script, sender);
            deliver(round->conductor, sender, &message, NULL);
        }
        for (size_t position = 0; position < entry_place_count(player->entry); position++)
            await(round, player, position,
                  player->observers & slot_of(round, player, position)->holding,
                  (struct answer){.withdrawal = true});
    }
}

/* Of a contested prefix, whichever path wins has a mark of this stage. */
static void await_stage(const struct round *round, const struct player *player, unsigned stage,
                        uint64_t peers)
{
    const struct conductor *conductor = round->conductor;
    const struct script *script = player->entry->script;
    const struct step *first = script->steps;
    while (first->stage < stage)
        first++;
    for (size_t position = 0; position < script->prefix_count; position++) {
        const struct step *last = script_last_step(script, stage, position);
        if (last && last->announced & PREFIX_BIT(position))
            await(round, player, position,
                  peers & peers_with_room(conductor->bed, conductor->terms, last),
                  (struct answer){true, true,
                                  (script->contested & PREFIX_BIT(position) ? first : last)->mark,
                                  last->mark});
        else if (last)
            await(round, player, position, peers & slot_of(round, player, position)->holding,
                  (struct answer){.withdrawal = true});
    }
}

static bool lost_a_route(const struct round *round, const struct player *player, unsigned stage)
{
    const struct script *script = player->entry->script;
    for (size_t position = 0; position < script->prefix_count; position++) {
        const struct step *step = script_last_step(script, stage, position);
        if (step && step->announced & PREFIX_BIT(position) && step_route_fate(step) == ROUTE_KEPT &&
            slot_of(round, player, position)->lost)
            return true;
    }
    return false;
}

/* False if no script has such a stage. */
static bool send_stage(const struct round *round, unsigned stage)
{
    struct conductor *conductor = round->conductor;
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    bool any = false;
    board_clear(&conductor->board);
    for (struct player *player = round->players; player < &round->players[round->count]; player++) {
        const struct script *script = player->entry->script;
        player->halted |= lost_a_route(round, player, stage - 1);
        if (player->halted || stage > script->stage_count)
            continue;
        for (const struct step *step = script->steps; step < &script->steps[script->step_count];
             step++)
            for (unsigned copy = 0; step->stage == stage && copy < step->copies; copy++) {
                struct writer message = WRITER_ON(storage);
                step_write(&message, script, step, conductor->board.round,
                           session_as4(session_of(conductor, step->sender)));
                deliver(conductor, step->sender, &message, step);
            }
        await_stage(round, player, stage, player->observers);
        any = true;
    }
    return any;
}

/* A device may withdraw a route and announce its replacement later. The next UPDATE would overtake
 * that, and leave the withdrawal looking like the answer. */
static enum wait_end await_returns(const struct round *round, unsigned stage)
{
    struct board *board = &round->conductor->board;
    board_clear(board);
    for (const struct player *player = round->players; player < &round->players[round->count];
         player++)
        for (size_t position = 0; !player->halted && position < player->entry->script->prefix_count;
             position++) {
            const struct step *step = script_last_step(player->entry->script, stage, position);
            struct slot *slot = slot_of(round, player, position);
            uint64_t lost = slot->lost;
            if (!lost || !step || !(step->announced & PREFIX_BIT(position)) ||
                (step_route_fate(step) != ROUTE_KEPT && !board->withdraws_first))
                continue;
            await(round, player, position, lost, slot->answer);
            slot->lost = lost;
        }
    enum wait_end end = conductor_linger(round->conductor, RETURN_PATIENCE);
    return end == WAIT_TIMED_OUT ? WAIT_ANSWERED : end;
}

/* The waits are set first, since a session gets the table the moment it is up. */
static enum wait_end let_late_peers_join(const struct round *round, uint64_t late)
{
    struct conductor *conductor = round->conductor;
    uint64_t callers = 0;
    board_clear(&conductor->board);
    for (size_t index = 0; index < round->count; index++)
        for (uint64_t peers = late; round->players[index].entry->script->late && peers;
             peers &= peers - 1)
            if (family_in(round->players[index].entry->script->family,
                          conductor->bed->peers[__builtin_ctzll(peers)].families))
                callers |= peers & -peers;
    if (!callers)
        return WAIT_ANSWERED;
    conductor_connect(conductor, callers);
    for (struct player *player = round->players; player < &round->players[round->count]; player++) {
        const struct script *script = player->entry->script;
        if (!script->late || player->halted)
            continue;
        uint64_t joined = script_audience(conductor->bed, conductor->terms, script) & late;
        await_stage(round, player, script->stage_count,
                    joined & ~slot_of(round, player, 0)->holding);
        player->observers |= joined;
    }
    return conductor_wait(conductor, STEP_PATIENCE);
}

static uint64_t own_route_observers(const struct round *round, const struct place *place)
{
    const struct conductor *conductor = round->conductor;
    if (place->kind == PLACE_ORIGINATED)
        return script_audience(conductor->bed, conductor->terms,
                               &(struct script){.family = place->family});
    for (size_t index = 0; index < round->count; index++)
        if (round->players[index].entry == place->entry)
            return round->players[index].observers;
    return 0;
}

/* Waits until some peer has each route of the kind, which the device makes itself. */
static enum wait_end await_own_routes(const struct round *round, enum place_kind kind)
{
    struct board *board = &round->conductor->board;
    const struct place *places = round->conductor->plan->places.items;
    board_clear(board);
    for (size_t index = 0; index < board->slot_count; index++)
        if (places[index].kind == kind && !board->slots[index].holding)
            board_await(board, index, own_route_observers(round, &places[index]),
                        (struct answer){.announcement = true});
    return conductor_wait(round->conductor, PROBE_PATIENCE);
}

static bool unanswered(const struct conductor *conductor, enum wait_end end)
{
    return end == WAIT_TIMED_OUT && !conductor->board.answered;
}

static enum round_end cut_short(struct conductor *conductor, enum wait_end end,
                                enum round_end if_broken)
{
    if (unanswered(conductor, end)) {
        conductor_reset_all(conductor);
        return ROUND_STALLED;
    }
    return end == WAIT_BROKEN ? if_broken : end == WAIT_STOPPED ? ROUND_STOPPED : ROUND_WHOLE;
}

static enum round_end play(const struct round *round, uint64_t late)
{
    struct conductor *conductor = round->conductor;
    announce_plain(round, MARK_PLAIN);
    enum round_end early =
        cut_short(conductor, conductor_wait(conductor, STEP_PATIENCE), ROUND_BROKEN_EARLY);
    if (early != ROUND_WHOLE)
        return early;
    for (struct player *player = round->players; player < &round->players[round->count]; player++) {
        const struct slot *slot = slot_of(round, player, 0);
        conductor->silent |= slot->holding ? slot->awaited & ~conductor->active : 0;
        player->observers &= slot->holding;
    }

    enum wait_end end = WAIT_ANSWERED;
    for (unsigned stage = 1;
         end <= WAIT_TIMED_OUT && !unanswered(conductor, end) && send_stage(round, stage);
         stage++) {
        end = conductor_wait(conductor, STEP_PATIENCE);
        if (end <= WAIT_TIMED_OUT && !unanswered(conductor, end))
            end = await_returns(round, stage);
    }
    if (end <= WAIT_TIMED_OUT)
        end = await_own_routes(round, PLACE_AGGREGATE);
    if (end <= WAIT_TIMED_OUT)
        end = let_late_peers_join(round, late);
    if (end <= WAIT_TIMED_OUT) {
        announce_plain(round, MARK_FENCE);
        end = conductor_wait(conductor, STEP_PATIENCE);
    }
    return cut_short(conductor, end, ROUND_BROKEN);
}

static struct round begin(struct conductor *conductor, struct batch batch)
{
    struct round round = {conductor, memory_zeroed(batch.count + 1, sizeof(struct player)),
                          batch.count};
    conductor->board.round++;
    for (size_t index = 0; index < batch.count; index++) {
        struct player *player = &round.players[index];
        const struct script *script = batch.entries[index]->script;
        *player = (struct player){batch.entries[index],
                                  script_audience(conductor->bed, conductor->terms, script), false};
        for (size_t sender = 0; script->test_case && sender < script->sender_count; sender++)
            player->observers &=
                conductor
                    ->observers[plan_probe(conductor->plan, &script->senders[sender].path)->index];
        for (size_t position = 0; position < script->prefix_count; position++)
            *slot_of(&round, player, position) = (struct slot){0};
    }
    return round;
}

static enum round_end finish(struct round *round, enum round_end end)
{
    withdraw(round);
    if (end == ROUND_WHOLE && conductor_wait(round->conductor, PROBE_PATIENCE) == WAIT_BROKEN)
        end = ROUND_BROKEN;
    board_clear(&round->conductor->board);
    conductor_pause(round->conductor, 0);
    free(round->players);
    return end;
}

enum round_end round_of_cases(struct conductor *conductor, struct batch batch)
{
    uint64_t late = peers_in_roles(conductor->bed, ROLE_BIT(ROLE_LATE));
    struct round round = begin(conductor, batch);
    enum round_end end = finish(&round, play(&round, late));
    conductor_disconnect(conductor, late);
    return end;
}

enum round_end round_of_probes(struct conductor *conductor, struct batch batch)
{
    struct round round = begin(conductor, batch);
    announce_plain(&round, MARK_PLAIN);
    enum wait_end end = conductor_wait(conductor, PROBE_PATIENCE);
    if (unanswered(conductor, end) && conductor->board.round == 1)
        end = conductor_wait(conductor, FIRST_PATIENCE - PROBE_PATIENCE) == WAIT_BROKEN
                  ? WAIT_BROKEN
                  : conductor_wait(conductor, PROBE_PATIENCE);
    if (end == WAIT_ANSWERED && conductor->board.round == 1)
        end = await_own_routes(&round, PLACE_ORIGINATED);
    for (const struct player *player = round.players;
         end <= WAIT_TIMED_OUT && player < &round.players[round.count]; player++)
        conductor->observers[player->entry->index] =
            player->observers & slot_of(&round, player, 0)->holding;
    enum round_end probed = end == WAIT_BROKEN    ? ROUND_BROKEN
                            : end == WAIT_STOPPED ? ROUND_STOPPED
                                                  : ROUND_WHOLE;
    if (finish(&round, probed) != probed)
        conductor_recover(conductor);
    return probed;
}
