#include "harness/conduct/conductor.h"

#include "gen/bgp/notification.h"
#include "harness/events/events.h"
#include "harness/session/clock.h"

#include <stdlib.h>

/* Milliseconds, before the time scale. */
enum {
    FIRST_CONTACT = 15000,
    BACK_OFF_ON_A_BENCH = 45000,
    BACK_OFF_IN_THE_LAB = 1500,
    LAST_WORDS = 20
};
enum { TRANSCRIPT_LIMIT_MB = 256 };

static size_t index_of(const struct session *session)
{
    const struct conductor *conductor = session->config.owner;
    return (size_t)(session - conductor->sessions);
}

static void on_established(struct session *session)
{
    struct conductor *conductor = session->config.owner;
    conductor->terms[index_of(session)] = terms_agreed(&session->config.open, &session->remote);
    conductor->refusals[index_of(session)].text[0] = '\0';
}

static void note_route(void *session, const struct route *route)
{
    struct conductor *conductor = ((struct session *)session)->config.owner;
    board_note(&conductor->board, index_of(session), route);
}

/* The judge reports an UPDATE that cannot be read. A reset would hide the other cases' answers. */
static void on_update(struct session *session, const struct message *message)
{
    struct conductor *conductor = session->config.owner;
    conductor->silent &= ~PEER_BIT(index_of(session));
    conductor->active |= PEER_BIT(index_of(session));
    (void)routes_each(conductor->plan, message->body, note_route, session);
}

static void on_closed(struct session *session, bool was_established)
{
    struct conductor *conductor = session->config.owner;
    size_t index = index_of(session);
    taps_add(&conductor->taps, index, false, (struct bytes){0});
    if (!was_established) {
        if (strstr(session->trouble.text, "NOTIFICATION ") && !conductor->refusals[index].text[0])
            conductor->refusals[index] = session->trouble;
        return;
    }
    board_forget_peer(&conductor->board, index);
    conductor->dropped |= conductor->wanted & PEER_BIT(index);
    conductor->unexplained |= conductor->wanted & PEER_BIT(index);
    conductor->endings[index] = session->trouble;
}

static void on_tap(struct session *session, bool sent, struct bytes bytes)
{
    struct conductor *conductor = session->config.owner;
    if (taps_size(&conductor->taps) >> 20 >= TRANSCRIPT_LIMIT_MB) {
        if (!conductor->given_up)
            conductor_give_up(conductor,
                              phrase_of("the device sent over %d MB, far more than the cases "
                                        "call for, and most of it to %s",
                                        TRANSCRIPT_LIMIT_MB,
                                        conductor->bed->peers[taps_busiest(&conductor->taps)].name)
                                  .text);
        return;
    }
    taps_add(&conductor->taps, index_of(session), sent, bytes);
    struct message message;
    struct notification notification;
    if (!sent && message_read(&bytes, MESSAGE_EXTENDED_LIMIT, &message) == FRAMING_WHOLE &&
        message.type == MESSAGE_NOTIFICATION && notification_parse(message.body, &notification) &&
        notification.code == NOTIFY_UPDATE)
        conductor->complained = true;
}

/* Names all but the first. */
static struct phrase so_too(const struct conductor *conductor, uint64_t peers)
{
    enum { MOST_NAMED = 5 };
    struct phrase others = {0};
    peers &= peers - 1;
    for (unsigned named = 0; peers && named < MOST_NAMED; peers &= peers - 1, named++)
        phrase_add(&others, "%s%s", named ? ", " : " (so too ",
                   conductor->bed->peers[__builtin_ctzll(peers)].name);
    if (peers)
        phrase_add(&others, " and %d more", __builtin_popcountll(peers));
    if (others.text[0])
        phrase_add(&others, ")");
    return others;
}

void conductor_problem(struct conductor *conductor, uint64_t peers, const char *text)
{
    const struct peer *first = peers ? &conductor->bed->peers[__builtin_ctzll(peers)] : NULL;
    struct error whole;
    error_format(&whole, "%s%s", text, so_too(conductor, peers).text);
    json_push(conductor->problems, json_build("{ss? so}", "peer", first ? first->name : NULL,
                                              "text", json_text(whole.text)));
}

void conductor_give_up(struct conductor *conductor, const char *why)
{
    if (!conductor->given_up)
        conductor_problem(conductor, 0, phrase_of("the run was given up: %s", why).text);
    conductor->given_up = true;
}

bool conductor_stopping(const struct conductor *conductor)
{
    return conductor->given_up || loop_stop_requested();
}

void conductor_progress(const char *phase, size_t done, size_t total)
{
    struct error unheard; /* a runner that has gone sends a signal too */
    (void)event_progress(phase, done, total, NULL, &unheard);
}

void conductor_open(struct conductor *conductor, const struct plan *plan, bool restartable)
{
    *conductor = (struct conductor){
        .plan = plan,
        .bed = &plan->profile.bed,
        .restartable = restartable,
        .board = {.slots = memory_zeroed(plan->places.count + 1, sizeof(struct slot)),
                  .slot_count = plan->places.count},
        .observers = memory_zeroed(plan->entry_count + 1, sizeof(uint64_t)),
        .problems = json_build("[]"),
        .notes = json_build("[]"),
    };
    for (size_t index = 0; index < conductor->bed->peer_count; index++) {
        struct session_config *config = &conductor->sessions[index].config;
        *config = peer_session_config(conductor->bed, &conductor->bed->peers[index]);
        config->events = (struct session_events){on_established, on_update, on_closed, on_tap};
        config->owner = conductor;
    }
}

static int64_t scaled(const struct conductor *conductor, int64_t milliseconds)
{
    return (int64_t)((double)milliseconds * conductor->plan->profile.time_scale);
}

static void turn(struct conductor *conductor, int64_t wake_at)
{
    struct error error;
    if (!loop_turn(&conductor->loop, wake_at, &error))
        conductor_give_up(conductor, error.text);
}

void conductor_pause(struct conductor *conductor, int64_t milliseconds)
{
    int64_t end = clock_milliseconds() + milliseconds;
    do
        turn(conductor, end);
    while (clock_milliseconds() < end);
}

static uint64_t down(const struct conductor *conductor)
{
    uint64_t peers = 0;
    for (size_t index = 0; index < conductor->bed->peer_count; index++)
        peers |= conductor->sessions[index].state == SESSION_ESTABLISHED ? 0 : PEER_BIT(index);
    return peers & conductor->wanted;
}

static bool await_sessions(struct conductor *conductor, int64_t milliseconds)
{
    int64_t end = clock_milliseconds() + scaled(conductor, milliseconds);
    while (down(conductor) && !conductor_stopping(conductor) && clock_milliseconds() < end)
        turn(conductor, end);
    return !down(conductor) || conductor_stopping(conductor);
}

void conductor_disconnect(struct conductor *conductor, uint64_t peers)
{
    conductor->wanted &= ~peers;
    conductor->dropped &= ~peers;
    conductor->silent &= ~peers;
    for (; peers; peers &= peers - 1) {
        session_stop(&conductor->sessions[__builtin_ctzll(peers)]);
        conductor->terms[__builtin_ctzll(peers)].up = false;
    }
}

/* A device that has refused an OPEN may then turn away TCP, which says less. */
static const char *trouble_of(const struct conductor *conductor, uint64_t peers)
{
    size_t first = (size_t)__builtin_ctzll(peers);
    const struct error *refusal = &conductor->refusals[first];
    return refusal->text[0] ? refusal->text : conductor->sessions[first].trouble.text;
}

static const char *ending_of(const struct conductor *conductor, uint64_t peers)
{
    return conductor->endings[__builtin_ctzll(peers)].text;
}

/* The first of the peers, and those with the same text. `text_of` gives that of a set's first. */
static uint64_t like_the_first(const struct conductor *conductor, uint64_t peers,
                               const char *(*text_of)(const struct conductor *, uint64_t))
{
    uint64_t alike = 0;
    for (uint64_t rest = peers; rest; rest &= rest - 1)
        if (strcmp(text_of(conductor, rest), text_of(conductor, peers)) == 0)
            alike |= rest & -rest;
    return alike;
}

/* Peers with the same trouble share a problem. */
static void abandon_those_down(struct conductor *conductor, const char *what)
{
    for (uint64_t rest; (rest = down(conductor));) {
        const char *trouble = trouble_of(conductor, rest);
        uint64_t alike = like_the_first(conductor, rest, trouble_of);
        conductor_problem(conductor, alike, phrase_of("%s: %s", what, trouble).text);
        conductor_disconnect(conductor, alike);
    }
    conductor->given_up |= __builtin_popcountll(conductor->wanted) < 2;
}

void conductor_connect(struct conductor *conductor, uint64_t peers)
{
    for (; peers; peers &= peers - 1) {
        struct session *session = &conductor->sessions[__builtin_ctzll(peers)];
        struct error error;
        bool added = false;
        for (size_t index = 0; index < conductor->loop.sessions.count; index++)
            added |= conductor->loop.sessions.items[index] == session;
        if (!added && !loop_add(&conductor->loop, session, &error)) {
            conductor_problem(conductor, peers & -peers, error.text);
            continue;
        }
        session_start(session);
        conductor->wanted |= peers & -peers;
    }
    if (!await_sessions(conductor, FIRST_CONTACT) || !conductor->wanted)
        abandon_those_down(conductor, "no session");
}

static void restart_device(struct conductor *conductor)
{
    struct error error;
    if (!event_restart(&error))
        conductor_give_up(conductor, "the device could not be restarted");
    conductor_pause(conductor, 0);
}

void conductor_recover(struct conductor *conductor)
{
    bool all_gone = conductor->dropped == conductor->wanted;
    bool hopeless = all_gone || conductor->backs_off;
    bool back = await_sessions(conductor, !conductor->restartable ? BACK_OFF_ON_A_BENCH
                                          : hopeless              ? LAST_WORDS
                                                                  : BACK_OFF_IN_THE_LAB);
    if (!back && conductor->restartable) {
        conductor->backs_off |= !all_gone;
        restart_device(conductor);
        back = await_sessions(conductor, FIRST_CONTACT);
    }
    if (!back)
        abandon_those_down(conductor, "the session did not come back");
    conductor->dropped = 0;
    conductor->complained = false;
}

void conductor_reset_all(struct conductor *conductor)
{
    for (uint64_t peers = conductor->wanted; peers; peers &= peers - 1)
        session_reset(&conductor->sessions[__builtin_ctzll(peers)],
                      &(struct notification){.code = NOTIFY_CEASE, .subcode = CEASE_RESET});
}

/* `delay` is the longest gap between answers that is known, and grows with those seen here. */
static enum wait_end wait_with(struct conductor *conductor, int64_t patience, int64_t *delay)
{
    enum { DELAY_FACTOR = 3 };
    struct board *board = &conductor->board;
    int64_t heard_at = clock_milliseconds();
    enum wait_end end = WAIT_ANSWERED;
    conductor->active = 0;
    for (turn(conductor, 0); end == WAIT_ANSWERED && (board->pending || conductor->dropped);) {
        int64_t allowed = scaled(conductor, patience), learned = DELAY_FACTOR * *delay;
        int64_t deadline = heard_at + (allowed > learned ? allowed : learned);
        size_t answered = board->answered;
        if (conductor->dropped) {
            conductor_pause(conductor, LAST_WORDS);
            end = WAIT_BROKEN;
        } else if (conductor_stopping(conductor)) {
            end = WAIT_STOPPED;
        } else {
            turn(conductor, deadline);
        }
        int64_t now = clock_milliseconds();
        if (board->answered > answered) {
            int64_t gap = now - heard_at;
            *delay = gap > *delay ? gap : *delay;
            conductor->slowest_lately =
                gap > conductor->slowest_lately ? gap : conductor->slowest_lately;
            heard_at = now;
        } else if (end == WAIT_ANSWERED && now >= deadline && board->pending &&
                   !conductor->dropped) {
            end = WAIT_TIMED_OUT;
        }
    }
    return end;
}

enum wait_end conductor_wait(struct conductor *conductor, int64_t patience)
{
    conductor->slowest_lately = 0;
    return wait_with(conductor, patience, &conductor->slowest);
}

enum wait_end conductor_linger(struct conductor *conductor, int64_t patience)
{
    return wait_with(conductor, patience, &conductor->slowest_lately);
}

static void report_loose_ends(struct conductor *conductor)
{
    if (conductor->silent)
        conductor_problem(conductor, conductor->silent,
                          "the device fell silent toward it in the middle of the run");
    for (uint64_t rest; (rest = conductor->unexplained & conductor->wanted);) {
        size_t first = (size_t)__builtin_ctzll(rest);
        uint64_t alike = like_the_first(conductor, rest, ending_of);
        struct error note;
        error_format(&note, "The session of %s ended, with no case to blame: %s%s.",
                     conductor->bed->peers[first].name, conductor->endings[first].text,
                     so_too(conductor, alike).text);
        json_push(conductor->notes, json_text(note.text));
        conductor->unexplained &= ~alike;
    }
}

void conductor_close(struct conductor *conductor)
{
    enum { LONGEST_FLUSH = 1000 };
    report_loose_ends(conductor);
    int64_t end = clock_milliseconds() + LONGEST_FLUSH;
    for (size_t index = 0; index < conductor->bed->peer_count; index++)
        while (session_backlog(&conductor->sessions[index]) && clock_milliseconds() < end)
            conductor_pause(conductor, 1);
    conductor->wanted = 0;
    loop_free(&conductor->loop);
}

void conductor_free(struct conductor *conductor)
{
    free(conductor->board.slots);
    free(conductor->observers);
    taps_free(&conductor->taps);
    json_decref(conductor->problems);
    json_decref(conductor->notes);
}
