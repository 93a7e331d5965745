/* The speaker's own routes: those that it originates, and its aggregates. */
#ifndef HARNESS_SPEAKER_ROUTING_AGGREGATE_H
#define HARNESS_SPEAKER_ROUTING_AGGREGATE_H

#include "harness/speaker/rib/decision.h"

struct speaker;

/* Contributors are counted, not listed, so that their number does not slow a change down. */
struct aggregate {
    size_t contributors, entropy_capable;
    struct rib_path *latest;    /* contributor; only faults look at it */
    struct rib_path *exemplar;  /* the latest that had an NHC; likewise */
    struct rib_path *installed; /* NULL while there is no contributor */
    bool changed;
};

void local_routes_start(struct speaker *speaker);

/* Notes that the routes in use for a destination have changed. */
void aggregates_count(struct speaker *speaker, struct destination *destination,
                      const struct chosen_routes *chosen);

/* Installs, revises or removes the aggregates whose contributors have changed. */
void aggregates_settle(struct speaker *speaker);

void aggregates_free(struct speaker *speaker);

#endif
