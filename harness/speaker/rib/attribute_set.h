/* The attributes of one route while they are worked on: one of each type, in rising order. Values
 * are views, of a message, of a stored path or of the set's own room. It is too big for a stack. */
#ifndef HARNESS_SPEAKER_RIB_ATTRIBUTE_SET_H
#define HARNESS_SPEAKER_RIB_ATTRIBUTE_SET_H

#include "gen/bgp/attribute.h"
#include "gen/bgp/message.h"

enum { ATTRIBUTE_ROOM = 8 * MESSAGE_EXTENDED_LIMIT };

struct attribute_set {
    size_t count;
    struct attribute items[UINT8_MAX + 1];
    struct writer room;
    uint8_t storage[ATTRIBUTE_ROOM];
};

/* Empties the set, then takes the first attribute of each type from `block`. */
void attribute_set_load(struct attribute_set *set, struct bytes block);

/* NULL if there is none. The pointer lasts until the set changes. */
struct attribute *attribute_set_find(struct attribute_set *set, uint8_t type);

/* Removes one and gives it, or an absent attribute. */
struct attribute attribute_set_take(struct attribute_set *set, uint8_t type);

/* These add or replace. */
void attribute_set_put(struct attribute_set *set, uint8_t flags, uint8_t type, struct bytes value);
void attribute_set_put_number(struct attribute_set *set, uint8_t flags, uint8_t type, size_t width,
                              uint32_t number);

/* What has been written to the room since its size was `start`. */
struct bytes attribute_set_written(const struct attribute_set *set, size_t start);

/* Fails the writer if the room overflowed. */
void attribute_set_write(const struct attribute_set *set, bool backwards, struct writer *writer);

#endif
