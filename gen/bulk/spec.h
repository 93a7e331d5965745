/* What a stream of bulk traffic holds: docs/traffic.md. */
#ifndef GEN_BULK_SPEC_H
#define GEN_BULK_SPEC_H

#include "gen/bgp/nlri.h"
#include "gen/support/json.h"

enum bulk_kind {
    KIND_CORRECT,
    KIND_MALFORMED,
    KIND_REORDERED,
    KIND_DUPLICATED,
    KIND_LINK_LOCAL,
    KIND_COUNT
};
extern const char *const bulk_kind_names[KIND_COUNT + 1];

enum { BULK_WEIGHT_LIMIT = 1000000 };
#define BULK_ROUTE_LIMIT 1000000000000

struct bulk_spec {
    uint64_t routes, seed;
    uint64_t distinct;            /* how many NHC values there are before they repeat */
    uint32_t per_update;          /* prefixes */
    uint32_t weights[KIND_COUNT]; /* in lowest terms */
    enum family family;
    struct prefix range;
    uint8_t prefix_length;
};

/* Reads "routes", and "mix", "per_update", "range", "prefix_length", "distinct", "seed" and
 * "family" where they are given. Without the last, the family is the range's or else `usual`. */
MUST_CHECK bool bulk_spec_parse(json_t *request, enum family usual, struct bulk_spec *spec,
                                struct error *error);

/* With every default filled in. */
json_t *bulk_spec_json(const struct bulk_spec *spec);

static inline uint64_t bulk_updates(const struct bulk_spec *spec)
{
    return (spec->routes + spec->per_update - 1) / spec->per_update;
}

/* Routes are numbered from 0 in rising order of prefix. */
struct nlri bulk_route(const struct bulk_spec *spec, uint64_t route);

/* The reverse. False for a prefix that is not in the stream. */
MUST_CHECK bool bulk_locate(const struct bulk_spec *spec, const struct prefix *prefix,
                            uint64_t *route);

#endif
