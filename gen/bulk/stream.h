/* A stream of distinct UPDATEs, each a function of its number. An UPDATE is a copy of its shape's
 * template with the prefixes and the tracer patched, so nothing is stored for it. A `generation`
 * above 0 gives the same routes with other tracers. */
#ifndef GEN_BULK_STREAM_H
#define GEN_BULK_STREAM_H

#include "gen/bgp/message.h"
#include "gen/bgp/update.h"
#include "gen/bulk/shape.h"

/* Offsets are those of the 8 bytes to patch. */
struct bulk_template {
    uint8_t message[MESSAGE_CLASSIC_LIMIT];
    size_t size;
    size_t first_prefix_at, first_tracer_at, last_tracer_at;
    uint64_t first_prefix; /* the 8 bytes that end with the prefix of route 0 */
    struct next_hop next_hop;
    struct attribute nhc; /* a view of `message` */
};

struct bulk_stream {
    struct bulk_spec spec;
    struct bulk_sender sender;
    uint64_t key;
    size_t nlri_size;
    uint64_t later_prefix; /* as first_prefix, for the other routes of an UPDATE */
    unsigned prefix_shift;
    struct bulk_template templates[SHAPE_COUNT];
    size_t deck_size;
    uint8_t deck[]; /* the shapes of the UPDATEs, over and over */
};

enum { BULK_GENERATION_LIMIT = 65535 };

/* NULL if an UPDATE would be too long. free() ends it. */
struct bulk_stream *bulk_stream_new(const struct bulk_spec *spec, const struct bulk_sender *sender,
                                    struct error *error);

/* Gives every link-local UPDATE this one of their shapes. */
void bulk_stream_use_link_local(struct bulk_stream *stream, enum bulk_shape shape);

static inline enum bulk_shape bulk_shape_of(const struct bulk_stream *stream, uint64_t update)
{
    return stream->deck[update % stream->deck_size];
}

/* How many routes the UPDATE has; only the last may have fewer than the others. */
size_t bulk_route_count(const struct bulk_stream *stream, uint64_t update);

/* Writes UPDATEs from `first` on while they fit, and none from `end` on. Gives the next. */
uint64_t bulk_write(const struct bulk_stream *stream, uint64_t first, uint64_t end,
                    unsigned generation, struct writer *writer);

void bulk_write_withdrawal(const struct bulk_stream *stream, uint64_t update,
                           struct writer *writer);

/* The UPDATE's NHC, as a view of what it writes to `storage`. */
struct attribute bulk_nhc(const struct bulk_stream *stream, uint64_t update, unsigned generation,
                          struct writer *storage);

/* Which UPDATE has this tracer (the first, if NHCs repeat), and when. False if none ever does. */
MUST_CHECK bool bulk_trace(const struct bulk_stream *stream, uint64_t tracer, uint64_t *update,
                           unsigned *generation);

#endif
