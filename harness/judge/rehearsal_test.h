/* A run without a device: the test says what each observer gets, and the judge reads the
 * transcript. The peers are client-in, client-out and client-self, with IPv4 unicast. */
#ifndef HARNESS_JUDGE_REHEARSAL_TEST_H
#define HARNESS_JUDGE_REHEARSAL_TEST_H

#include "harness/judge/ruling.h"

enum reaction {
    REACT_CORRECTLY, /* passes on a usable NHC where the next hop stays, and no other */
    REACT_PASS_ALL,  /* where the next hop stays */
    REACT_STRIP,
    REACT_WITHDRAW,
    REACT_NEVER,
    REACT_OVERRUN, /* passes on every NHC, in an attribute that runs past the others */
    REACT_WITH_FIRST_CASES_NHC
};

struct rehearsal {
    struct plan plan;
    struct transcript *transcript;
    struct connection connections[3];
    unsigned round;
    uint64_t frame, shuffle; /* unless 0, the seed by which each stage's answers are shuffled */
    struct outcome *outcomes;
};

/* The sessions are up, and the probes have come through. */
struct rehearsal *rehearsal_begin(const char *suite);

/* A whole round of the cases whose id contains `part`. */
void rehearsal_round(struct rehearsal *rehearsal, const char *part, enum reaction reaction);

/* One that ends after the steps, when `code` is 0 by a close and else by that NOTIFICATION. */
void rehearsal_broken_round(struct rehearsal *rehearsal, const char *part, bool by_harness,
                            uint8_t code);

/* Of the first case whose id contains `part`. */
const struct outcome *rehearsal_outcome(struct rehearsal *rehearsal, const char *part);
enum verdict rehearsal_ruling(struct rehearsal *rehearsal, const char *rule);
void rehearsal_end(struct rehearsal *rehearsal);

#endif
