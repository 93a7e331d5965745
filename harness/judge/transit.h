/* What a device did with an optional transitive attribute that it does not know: RFC 4271 §5. */
#ifndef HARNESS_JUDGE_TRANSIT_H
#define HARNESS_JUDGE_TRANSIT_H

#include "gen/bgp/attribute.h"

enum transit_fate {
    TRANSIT_RIGHT,
    TRANSIT_ALTERED,
    TRANSIT_PARTIAL_CLEARED,
    TRANSIT_PARTIAL_UNSET
};

/* Either may be absent. */
enum transit_fate transit_fate(const struct attribute *given, const struct attribute *passed_on);

#endif
