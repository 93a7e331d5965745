#include "harness/judge/transit.h"

enum transit_fate transit_fate(const struct attribute *given, const struct attribute *passed_on)
{
    if (!attribute_present(given) && !attribute_present(passed_on))
        return TRANSIT_RIGHT;
    if (!attribute_present(given) || !attribute_present(passed_on) ||
        !bytes_equal(given->value, passed_on->value) || !attribute_optional_transitive(passed_on))
        return TRANSIT_ALTERED;
    if (passed_on->flags & FLAG_PARTIAL)
        return TRANSIT_RIGHT;
    return given->flags & FLAG_PARTIAL ? TRANSIT_PARTIAL_CLEARED : TRANSIT_PARTIAL_UNSET;
}
