/* Allocation that cannot fail. Inputs are bounded before they are stored, so running out of memory
 * is the one condition that ends a program on the spot, with a message and exit status 2. */
#ifndef GEN_SUPPORT_MEMORY_H
#define GEN_SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Passes on what a library allocated, unless that is NULL. */
void *memory_checked(void *allocation) __attribute__((returns_nonnull));

void *memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));

/* Returns `items`, moved if need be, with room for `wanted` of them. New room is not zeroed. */
void *memory_reserve(void *items, size_t *capacity, size_t wanted, size_t size)
    __attribute__((returns_nonnull));

/* A growing array. Zeroed, it is empty; free(list.items) ends it. Appending moves the items. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        size_t count, capacity;                                                                    \
    }

#define LIST_APPEND(list, item)                                                                    \
    do {                                                                                           \
        (list).items = memory_reserve((list).items, &(list).capacity, (list).count + 1,            \
                                      sizeof(__typeof__(*(list).items)[1]));                       \
        (list).items[(list).count] = (item);                                                       \
        (list).count++;                                                                            \
    } while (0)

#endif
