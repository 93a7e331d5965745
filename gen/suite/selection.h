/* The rules and cases that a list of globs picks. */
#ifndef GEN_SUITE_SELECTION_H
#define GEN_SUITE_SELECTION_H

#include "gen/suite/suite.h"

/* Indexed as in the suite, in whose arena they live. */
struct selection {
    bool *rules, *cases;
};

/* A glob may match a rule, RULE/CASE or a whole id; none at all picks everything. One that matches
 * nothing is an error. */
MUST_CHECK bool selection_make(struct suite *suite, const json_t *globs,
                               struct selection *selection, struct error *error);

#endif
