/* Many small allocations that end together. A zeroed arena is empty. */
#ifndef GEN_SUPPORT_ARENA_H
#define GEN_SUPPORT_ARENA_H

#include "gen/support/error.h"

#include <stddef.h>

struct arena {
    struct arena_block *newest;
    size_t total; /* bytes handed out, for callers that enforce a limit */
};

/* Zeroed, and aligned for any type. */
void *arena_allocate(struct arena *arena, size_t count, size_t size)
    __attribute__((returns_nonnull));
/* NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a type */
#define ARENA_NEW(arena, type, count) ((type *)arena_allocate(arena, count, sizeof(type[1])))

/* A copy with a NUL after it. */
void *arena_copy(struct arena *arena, const void *data, size_t size);
char *arena_format(struct arena *arena, const char *format, ...) PRINTF_LIKE(2);
void arena_free(struct arena *arena);

#endif
