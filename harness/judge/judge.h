/* The verdict on every case: a pure function of the plan and the transcript. */
#ifndef HARNESS_JUDGE_JUDGE_H
#define HARNESS_JUDGE_JUDGE_H

#include "harness/judge/outcome.h"

/* One for each case of the plan, in its order. The caller frees the array. */
struct outcome *judge_cases(const struct transcript *transcript);

#endif
