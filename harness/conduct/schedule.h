/* The order in which cases run, and the search for the one that ends a session. */
#ifndef HARNESS_CONDUCT_SCHEDULE_H
#define HARNESS_CONDUCT_SCHEDULE_H

#include "harness/conduct/conductor.h"

/* Runs every case that the checked bed allows. */
void schedule_run(struct conductor *conductor);

#endif
