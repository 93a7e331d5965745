#include "gen/support/memory.h"

#include <stdio.h>
#include <stdlib.h>

void *memory_checked(void *allocation)
{
    if (!allocation) {
        (void)fputs("out of memory\n", stderr);
        exit(2);
    }
    return allocation;
}

void *memory_zeroed(size_t count, size_t size)
{
    return memory_checked(calloc(count ? count : 1, size ? size : 1));
}

void *memory_reserve(void *items, size_t *capacity, size_t wanted, size_t size)
{
    if (items && wanted <= *capacity)
        return items;
    size_t doubled = *capacity ? *capacity * 2 : 8;
    *capacity = wanted > doubled ? wanted : doubled;
    return memory_checked(reallocarray(items, *capacity, size));
}
