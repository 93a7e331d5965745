/* plan.json: the bed, the selection and the suites' text, so that a run can be judged again on any
 * machine. It holds no key. */
#ifndef HARNESS_PLAN_PLAN_FILE_H
#define HARNESS_PLAN_PLAN_FILE_H

#include "harness/plan/plan.h"

enum { PLAN_FORMAT = 1 };

MUST_CHECK bool plan_save(const struct plan *plan, const char *path, struct error *error);

/* Free the plan even if this fails. */
MUST_CHECK bool plan_load(struct plan *plan, const char *path, struct error *error);

#endif
