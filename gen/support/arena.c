#include "gen/support/arena.h"

#include "gen/support/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_UNITS = 4096 };

struct arena_block {
    struct arena_block *older;
    size_t used, capacity; /* in units */
    max_align_t units[];
};

void *arena_allocate(struct arena *arena, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 2 / size)
        return memory_checked(NULL);
    size_t units = (count * size + sizeof(max_align_t) - 1) / sizeof(max_align_t);
    struct arena_block *block = arena->newest;
    if (!block || block->capacity - block->used < units) {
        size_t capacity = units > BLOCK_UNITS ? units : BLOCK_UNITS;
        block = memory_zeroed(1, sizeof *block + capacity * sizeof(max_align_t));
        block->capacity = capacity;
        block->older = arena->newest;
        arena->newest = block;
    }
    block->used += units;
    arena->total += units * sizeof(max_align_t);
    return &block->units[block->used - units];
}

void *arena_copy(struct arena *arena, const void *data, size_t size)
{
    void *copy = arena_allocate(arena, size + 1, 1);
    if (size)
        memcpy(copy, data, size);
    return copy;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    text = memory_checked(length < 0 ? NULL : text);
    char *copy = arena_copy(arena, text, (size_t)length);
    free(text);
    return copy;
}

void arena_free(struct arena *arena)
{
    while (arena->newest) {
        struct arena_block *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
    arena->total = 0;
}
