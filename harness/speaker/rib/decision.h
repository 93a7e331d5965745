/* The decision process: RFC 4271 §9.1 and RFC 4456 §9, with multipath among external routes. */
#ifndef HARNESS_SPEAKER_RIB_DECISION_H
#define HARNESS_SPEAKER_RIB_DECISION_H

#include "harness/speaker/quirks/quirk.h"
#include "harness/speaker/rib/table.h"

/* The routes in use for a destination, the best first. */
struct chosen_routes {
    size_t count;
    const struct rib_route *routes[NEIGHBOR_LIMIT];
};

void rib_choose(const struct destination *destination, bool multipath, const struct quirks *quirks,
                struct chosen_routes *chosen);

bool chosen_includes(const struct chosen_routes *chosen, const struct neighbor *from);

/* Whether every one of them leads to an egress that handles entropy labels. */
bool chosen_entropy_capable(const struct chosen_routes *chosen);

#endif
