/* Before any case: does each session come up with its families, and which plain routes get where?
 */
#ifndef HARNESS_CONDUCT_BED_CHECK_H
#define HARNESS_CONDUCT_BED_CHECK_H

#include "harness/conduct/conductor.h"

/* Fills in the conductor's observers, and adds a problem for whatever must be fixed. */
void bed_check(struct conductor *conductor);

#endif
