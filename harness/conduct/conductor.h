/* The peers' sessions during a run, and waiting on them. docs/method.md gives the time-outs. */
#ifndef HARNESS_CONDUCT_CONDUCTOR_H
#define HARNESS_CONDUCT_CONDUCTOR_H

#include "harness/conduct/board.h"
#include "harness/conduct/taps.h"
#include "harness/plan/reach.h"
#include "harness/session/loop.h"
#include "harness/session/session.h"

/* It must stay where it is opened. Each uint64_t is a set of peers. */
struct conductor {
    const struct plan *plan;
    const struct bed *bed;
    bool restartable; /* the runner restarts the device when asked */

    struct loop loop;
    struct session sessions[PEER_LIMIT];
    struct terms terms[PEER_LIMIT];
    struct error refusals[PEER_LIMIT]; /* the NOTIFICATION that kept a session from coming up */
    struct board board;
    struct taps taps;
    uint64_t *observers; /* by entry: whom each probe reached */

    uint64_t wanted;  /* the sessions that should be up */
    uint64_t dropped; /* those that have ended since all were last up */
    bool complained;  /* the device ended one with an UPDATE error */
    bool backs_off;   /* for longer than a restart takes */
    uint64_t active;  /* those that have had an UPDATE since the last wait began */
    uint64_t silent;  /* those that missed a route that others got, and have had no UPDATE since */
    uint64_t unexplained;             /* those that have ended, with no case to blame */
    struct error endings[PEER_LIMIT]; /* why each established session last ended */
    bool given_up;
    int64_t slowest;        /* the longest wait for an answer so far, in milliseconds */
    int64_t slowest_lately; /* the same, since the last conductor_wait() began */
    json_t *problems, *notes;
};

enum wait_end { WAIT_ANSWERED, WAIT_TIMED_OUT, WAIT_BROKEN, WAIT_STOPPED };

void conductor_open(struct conductor *conductor, const struct plan *plan, bool restartable);

/* Ends the sessions, and reports those that were silent or unexplained. Taps, problems and notes
 * stay, until conductor_free(). */
void conductor_close(struct conductor *conductor);
void conductor_free(struct conductor *conductor);

/* Brings up these sessions. One that stays down becomes a problem, and is not tried again. */
void conductor_connect(struct conductor *conductor, uint64_t peers);
void conductor_disconnect(struct conductor *conductor, uint64_t peers);

/* After sessions have dropped: brings them back, restarting the device if need be. */
void conductor_recover(struct conductor *conductor);

/* Drops every session, for a device that has stopped answering. */
void conductor_reset_all(struct conductor *conductor);

/* Until the board has every answer, or has had none for `patience` milliseconds, which grows with
 * the time scale and with the device's delays. */
enum wait_end conductor_wait(struct conductor *conductor, int64_t patience);

/* The same, for second answers to the UPDATEs of the last wait, so only the delays of that count.
 */
enum wait_end conductor_linger(struct conductor *conductor, int64_t patience);

/* Lets the sessions act for a moment, whatever happens. */
void conductor_pause(struct conductor *conductor, int64_t milliseconds);

/* Whether the run must end: on a signal, or because it has been given up. */
bool conductor_stopping(const struct conductor *conductor);

/* One problem for a set of peers, which may be empty. */
void conductor_problem(struct conductor *conductor, uint64_t peers, const char *text);
void conductor_give_up(struct conductor *conductor, const char *why);

void conductor_progress(const char *phase, size_t done, size_t total);

#endif
