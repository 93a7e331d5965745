/* The axes that turn one written case into many. */
#ifndef GEN_SUITE_AXES_H
#define GEN_SUITE_AXES_H

#include "gen/support/memory.h"
#include "gen/yaml/value.h"

enum { AXIS_LIMIT = 8, COMBINATION_LIMIT = 10000 };

/* One value for each axis: `values` is a mapping from the axes' names. */
struct combination {
    struct node values;
    const char *labels[AXIS_LIMIT]; /* for the id */
};

struct combinations {
    struct combination *items;
    size_t count, capacity;
};

/* The one combination of no axes. */
struct combinations combinations_unit(void);

/* Multiplies `combinations` by a mapping of axes, or by a list of such mappings and of names from
 * `sets`, whose combinations add up. An axis has values, ranges such as 0..7, or named values. */
MUST_CHECK bool combinations_multiply(struct arena *arena, struct combinations *combinations,
                                      const struct node *axes, const struct node *sets,
                                      struct error *error);

/* The tree with "$axis" and "$axis.key" replaced; in a list, a list is spliced in. NULL on an
 * error. */
const struct node *combination_apply(struct arena *arena, const struct combination *combination,
                                     const struct node *tree, struct error *error);

/* A list of numbers and ranges, each below 64, as a set. */
MUST_CHECK bool node_index_set(const struct node *list, unsigned count, uint64_t *set,
                               struct error *error);

#endif
