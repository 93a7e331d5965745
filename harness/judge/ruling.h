/* The verdict on a rule, from those on its selected cases. */
#ifndef HARNESS_JUDGE_RULING_H
#define HARNESS_JUDGE_RULING_H

#include "harness/judge/outcome.h"

struct ruling {
    enum verdict verdict;
    struct phrase reason;
    size_t counts[VERDICT_COUNT];
    size_t excused; /* inconclusive cases that do not lower it */
    bool reported;  /* it is selected, or a selected case is charged to it */
};

struct ruling rule_on(const struct plan *plan, const struct outcome *outcomes,
                      const struct rule *rule);

#endif
