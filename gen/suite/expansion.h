/* From cases as they are written to one case for each combination of their axes. */
#ifndef GEN_SUITE_EXPANSION_H
#define GEN_SUITE_EXPANSION_H

#include "gen/suite/suite.h"

/* The test prefixes and the markers have room for this many. */
enum { SUITE_PREFIX_LIMIT = 14000, SUITE_STEP_LIMIT = 60000, SUITE_COMBINATION_LIMIT = 100000 };

/* What all the files say, together. */
struct written {
    LIST(const struct node *) cases, path_names, path_axes;
};

/* Adds the cases to a suite that has its rules. A control gets a twin on each path that a case
 * needs it on, whether or not its own axes include that path. */
MUST_CHECK bool written_expand(const struct written *written, struct suite *suite,
                               struct error *error);

#endif
