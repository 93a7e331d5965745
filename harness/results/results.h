/* results.json, but for what only the runner knows: reports/results.schema.json. */
#ifndef HARNESS_RESULTS_RESULTS_H
#define HARNESS_RESULTS_RESULTS_H

#include "harness/judge/transcript.h"

enum { RESULTS_FORMAT = 1 };

/* Judges the transcript. The run is stated to be complete, and its capture to have no source. */
json_t *results_json(const struct transcript *transcript);

#endif
