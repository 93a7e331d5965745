#include "gen/bulk/stream.h"

#include "gen/bgp/update_write.h"
#include "gen/support/memory.h"
#include "gen/support/random.h"

#include <stdlib.h>

enum { WORD = sizeof(uint64_t), LEAST_DECK_SIZE = 4096, GENERATION_SHIFT = 48 };

static uint64_t tracer_of(const struct bulk_stream *stream, uint64_t serial, unsigned generation)
{
    return stream->key ^ serial ^ (uint64_t)generation << GENERATION_SHIFT;
}

bool bulk_trace(const struct bulk_stream *stream, uint64_t tracer, uint64_t *update,
                unsigned *generation)
{
    *generation = (unsigned)((tracer ^ stream->key) >> GENERATION_SHIFT);
    *update = tracer ^ tracer_of(stream, 0, *generation);
    return *update < stream->spec.distinct;
}

size_t bulk_route_count(const struct bulk_stream *stream, uint64_t update)
{
    uint64_t left = stream->spec.routes - update * stream->spec.per_update;
    return left < stream->spec.per_update ? (size_t)left : stream->spec.per_update;
}

/* A `step` of 0 repeats one route, for a template. */
static void write_routes(struct writer *writer, const struct bulk_spec *spec, uint64_t first,
                         size_t count, size_t step, unsigned options)
{
    for (size_t index = 0; index < count; index++) {
        struct nlri nlri = bulk_route(spec, first + index * step);
        nlri_write(writer, spec->family, options, &nlri);
    }
}

static void build_update(const struct bulk_stream *stream, struct bulk_update update,
                         uint64_t first, size_t count, size_t step, struct writer *writer)
{
    uint8_t storage[MESSAGE_CLASSIC_LIMIT];
    struct writer routes = WRITER_ON(storage);
    write_routes(&routes, &stream->spec, first, count, step, 0);
    writer->failed |= !writer_ok(&routes);
    update.family = stream->spec.family;
    update.nlri = writer_bytes(&routes);
    shape_write(writer, &stream->sender, &update);
}

static uint64_t word_at(struct bytes message, size_t at)
{
    uint64_t word;
    return read_skip(&message, at) && read_u64(&message, &word) ? word : 0;
}

/* The template is built with a tracer that no other part of its NHC can be mistaken for. */
static bool build_template(struct bulk_stream *stream, enum bulk_shape shape)
{
    const uint64_t placeholder = 0xe1e2e3e4e5e6e7e8;
    struct bulk_template *template = &stream->templates[shape];
    struct writer writer = WRITER_ON(template->message);
    build_update(stream, (struct bulk_update){shape, .tracer = placeholder}, 0,
                 stream->spec.per_update, 0, &writer);
    struct bytes whole = writer_bytes(&writer), body = whole;
    struct update update;
    if (!writer_ok(&writer) || !read_skip(&body, MESSAGE_HEADER_SIZE) ||
        !update_parse(body, &update))
        return false;
    struct bytes nlri = update.announced[LIST_CLASSIC].nlri;
    if (!nlri.size)
        nlri = update.announced[LIST_MULTIPROTOCOL].nlri;
    stream->nlri_size = nlri.size / stream->spec.per_update;
    stream->later_prefix = word_at(whole, bytes_offset(whole, nlri) + nlri.size - WORD);
    template->size = whole.size;
    template->next_hop = shape_next_hop(&stream->sender, shape);
    template->first_prefix_at = bytes_offset(whole, nlri) + stream->nlri_size - WORD;
    template->nhc = attribute_find(update.attributes, ATTRIBUTE_NHC);
    size_t start = bytes_offset(whole, template->nhc.value);
    for (size_t at = start + template->nhc.value.size - WORD; at > start; at--) {
        if (word_at(whole, at) != placeholder)
            continue;
        template->first_tracer_at = at;
        if (!template->last_tracer_at)
            template->last_tracer_at = at;
    }
    template->first_prefix = word_at(whole, template->first_prefix_at);
    return true;
}

/* Each hand has exactly the weights of the mix, in an order of its own. */
static void deal(struct bulk_stream *stream, size_t hand_size, uint64_t *random)
{
    size_t turns[KIND_COUNT] = {0};
    for (size_t start = 0; start < stream->deck_size; start += hand_size) {
        uint8_t *hand = &stream->deck[start];
        uint32_t dealt = 0;
        for (enum bulk_kind kind = 0; kind < KIND_COUNT; kind++)
            for (uint32_t left = stream->spec.weights[kind]; left; left--, dealt++) {
                uint32_t place = random_below(random, dealt + 1);
                hand[dealt] = hand[place];
                hand[place] = (uint8_t)kind_shape(kind, turns[kind]++);
            }
    }
}

struct bulk_stream *bulk_stream_new(const struct bulk_spec *spec, const struct bulk_sender *sender,
                                    struct error *error)
{
    size_t hand_size = 0;
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        hand_size += spec->weights[kind];
    size_t deck_size = (LEAST_DECK_SIZE + hand_size - 1) / hand_size * hand_size;
    struct bulk_stream *stream = memory_zeroed(1, sizeof *stream + deck_size);
    uint64_t random = spec->seed;
    stream->spec = *spec;
    stream->sender = *sender;
    stream->key = random_next(&random);
    stream->prefix_shift = (8U - spec->prefix_length % 8U) % 8U;
    stream->deck_size = deck_size;
    deal(stream, hand_size, &random);
    for (enum bulk_shape shape = 0; shape < SHAPE_COUNT; shape++) {
        if (!spec->weights[shape_kind(shape)] || build_template(stream, shape))
            continue;
        error_format(error, "%u prefixes do not fit an UPDATE of %d bytes", spec->per_update,
                     MESSAGE_CLASSIC_LIMIT);
        free(stream);
        return NULL;
    }
    return stream;
}

void bulk_stream_use_link_local(struct bulk_stream *stream, enum bulk_shape shape)
{
    for (size_t card = 0; card < stream->deck_size; card++)
        if (stream->deck[card] >= SHAPE_LINK_LOCAL)
            stream->deck[card] = (uint8_t)shape;
}

/* A patch of 8 bytes may reach back over what stands before a short prefix, and so they go from
 * the end of the message to its start. The tracer, which can be there too, goes last. */
static inline void write_patched(const struct bulk_stream *stream,
                                 const struct bulk_template *template, uint64_t update,
                                 uint64_t tracer, struct writer *writer)
{
    size_t start = writer->size, count = stream->spec.per_update;
    uint64_t first = update * count;
    write_bytes(writer, (struct bytes){template->message, template->size});
    size_t prefix_at = start + template->first_prefix_at;
    for (size_t index = count - 1; index; index--)
        write_patch_u64(writer, prefix_at + index * stream->nlri_size,
                        stream->later_prefix | (first + index) << stream->prefix_shift);
    write_patch_u64(writer, prefix_at, template->first_prefix | first << stream->prefix_shift);
    write_patch_u64(writer, start + template->first_tracer_at, tracer);
    write_patch_u64(writer, start + template->last_tracer_at, tracer);
}

uint64_t bulk_write(const struct bulk_stream *stream, uint64_t first, uint64_t end,
                    unsigned generation, struct writer *writer)
{
    const struct bulk_spec *spec = &stream->spec;
    uint64_t full_updates = spec->routes / spec->per_update;
    uint64_t update = first, serial = first % spec->distinct;
    size_t card = first % stream->deck_size;
    /* A copy that the compiler can keep in registers across the stores of bytes. */
    struct writer local = *writer;
    for (; update < end; update++) {
        enum bulk_shape shape = stream->deck[card];
        const struct bulk_template *template = &stream->templates[shape];
        if (template->size > local.capacity - local.size)
            break;
        uint64_t tracer = tracer_of(stream, serial, generation);
        if (update >= full_updates) {
            *writer = local;
            build_update(stream, (struct bulk_update){shape, .tracer = tracer},
                         update * spec->per_update, bulk_route_count(stream, update), 1, writer);
            return update + 1;
        }
        write_patched(stream, template, update, tracer, &local);
        card = card + 1 < stream->deck_size ? card + 1 : 0;
        serial = serial + 1 < spec->distinct ? serial + 1 : 0;
    }
    *writer = local;
    return update;
}

void bulk_write_withdrawal(const struct bulk_stream *stream, uint64_t update, struct writer *writer)
{
    const struct bulk_spec *spec = &stream->spec;
    uint8_t storage[MESSAGE_CLASSIC_LIMIT];
    struct writer routes = WRITER_ON(storage);
    write_routes(&routes, spec, update * spec->per_update, bulk_route_count(stream, update), 1,
                 NLRI_WITHDRAWN);
    writer->failed |= !writer_ok(&routes);
    update_write(writer,
                 &(struct update_parts){
                     spec->family, shape_next_hop(&stream->sender, bulk_shape_of(stream, update)),
                     .withdrawn = writer_bytes(&routes)});
}

struct attribute bulk_nhc(const struct bulk_stream *stream, uint64_t update, unsigned generation,
                          struct writer *storage)
{
    const struct bulk_template *template = &stream->templates[bulk_shape_of(stream, update)];
    uint64_t tracer = tracer_of(stream, update % stream->spec.distinct, generation);
    size_t start =
        bytes_offset((struct bytes){template->message, template->size}, template->nhc.whole);
    writer_truncate(storage, 0);
    write_bytes(storage, template->nhc.whole);
    write_patch_u64(storage, template->first_tracer_at - start, tracer);
    write_patch_u64(storage, template->last_tracer_at - start, tracer);
    struct bytes written = writer_bytes(storage);
    struct attribute nhc;
    return attribute_read(&written, &nhc) ? nhc : (struct attribute){0};
}
