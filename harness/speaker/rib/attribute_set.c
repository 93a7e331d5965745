#include "harness/speaker/rib/attribute_set.h"

/* Where the type is, or belongs. Attributes mostly come in order, so this looks from the end. */
static size_t place_of(const struct attribute_set *set, uint8_t type)
{
    size_t place = set->count;
    while (place && set->items[place - 1].type >= type)
        place--;
    return place;
}

struct attribute *attribute_set_find(struct attribute_set *set, uint8_t type)
{
    size_t place = place_of(set, type);
    return place < set->count && set->items[place].type == type ? &set->items[place] : NULL;
}

void attribute_set_put(struct attribute_set *set, uint8_t flags, uint8_t type, struct bytes value)
{
    /* An attribute that is not on the wire yet needs some `whole` to count as present. */
    static const uint8_t unwritten[1];
    size_t place = place_of(set, type);
    if (place == set->count || set->items[place].type != type)
        for (size_t index = set->count++; index > place; index--)
            set->items[index] = set->items[index - 1];
    set->items[place] = (struct attribute){flags, type, value, {unwritten, sizeof unwritten}};
}

void attribute_set_load(struct attribute_set *set, struct bytes block)
{
    enum { KEPT_FLAGS = FLAGS_OPTIONAL_TRANSITIVE | FLAG_PARTIAL };
    set->count = 0;
    set->room = WRITER_ON(set->storage);
    for (struct attribute attribute; attribute_read(&block, &attribute);)
        if (!attribute_set_find(set, attribute.type))
            attribute_set_put(set, attribute.flags & KEPT_FLAGS, attribute.type, attribute.value);
}

struct attribute attribute_set_take(struct attribute_set *set, uint8_t type)
{
    struct attribute *found = attribute_set_find(set, type);
    if (!found)
        return (struct attribute){0};
    struct attribute taken = *found;
    for (set->count--; found < &set->items[set->count]; found++)
        found[0] = found[1];
    return taken;
}

void attribute_set_put_number(struct attribute_set *set, uint8_t flags, uint8_t type, size_t width,
                              uint32_t number)
{
    size_t start = set->room.size;
    write_number(&set->room, width, number);
    attribute_set_put(set, flags, type, attribute_set_written(set, start));
}

struct bytes attribute_set_written(const struct attribute_set *set, size_t start)
{
    struct bytes written = writer_bytes(&set->room);
    return read_skip(&written, start) ? written : (struct bytes){0};
}

void attribute_set_write(const struct attribute_set *set, bool backwards, struct writer *writer)
{
    writer->failed |= !writer_ok(&set->room);
    for (size_t index = 0; index < set->count; index++) {
        const struct attribute *item = &set->items[backwards ? set->count - 1 - index : index];
        attribute_write(writer, item->flags, item->type, item->value);
    }
}
