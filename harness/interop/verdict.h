/* The cases of a trial as interop.json has them: reports/interop.schema.json. */
#ifndef HARNESS_INTEROP_VERDICT_H
#define HARNESS_INTEROP_VERDICT_H

#include "harness/interop/trace.h"

json_t *verdict_cases_json(const struct trial *trial, const struct trace *trace);

#endif
