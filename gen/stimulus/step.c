#include "gen/stimulus/step.h"

#include "gen/stimulus/messages.h"
#include "gen/suite/axes.h"

static const char *const send_keys[] = {"nhc",         "mnh",       "attributes", "stray_next_hop",
                                        "from",        "via",       "announce",   "withdraw",
                                        "order",       "size",      "segments",   "copies",
                                        "same_marker", "origin_as", NULL};
static const char *const order_names[] = {"usual", "nhc-first", "reversed", NULL};

bool send_keys_known(const struct node *send, struct error *error)
{
    return node_keys_known(send, send_keys, error);
}

typedef bool composer(struct composition *composition, const struct node *node,
                      struct writer *writer);

static bool compose_each(struct composition *composition, const struct node *list,
                         composer *compose, struct writer *writer)
{
    for (size_t index = 0; index < node_length(list); index++)
        if (!compose(composition, node_item(list, index), writer))
            return false;
    return true;
}

static bool compose_stray_next_hop(struct composition *composition, const struct node *node,
                                   struct writer *writer)
{
    struct next_hop next_hop;
    if (!compose_next_hop(composition, node, &next_hop))
        return false;
    attribute_write(writer, FLAG_TRANSITIVE, ATTRIBUTE_NEXT_HOP, address_bytes(&next_hop.first));
    return true;
}

/* One whose length overruns the others is taken as far as it goes. */
static struct attribute first_at(struct bytes attributes, size_t start, size_t end)
{
    struct attribute attribute = {0};
    struct bytes rest = bytes_head(attributes, end);
    if (!read_skip(&rest, start) || !rest.size || attribute_read(&rest, &attribute))
        return attribute;
    attribute.whole = rest;
    if (read_skip(&rest, attribute.flags & FLAG_EXTENDED_LENGTH ? 4 : 3))
        attribute.value = rest;
    return attribute;
}

static bool compose_attributes(struct composition *composition, const struct node *send)
{
    static const struct {
        const char *key;
        composer *compose;
    } kinds[] = {{"stray_next_hop", compose_stray_next_hop},
                 {"attributes", compose_attribute},
                 {"nhc", compose_nhc},
                 {"mnh", compose_mnh}};
    struct step *step = composition->step;
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    struct writer writer = WRITER_ON(storage);
    size_t ends[COUNT_OF(kinds)];
    for (size_t index = 0; index < COUNT_OF(kinds); index++) {
        if (!compose_each(composition, node_get(send, kinds[index].key), kinds[index].compose,
                          &writer))
            return false;
        ends[index] = writer.size;
    }
    bool fits = writer_ok(&writer);
    step->attributes =
        (struct bytes){arena_copy(composition->arena, storage, writer.size), writer.size};
    step->another = first_at(step->attributes, ends[0], ends[1]);
    step->nhc = first_at(step->attributes, ends[1], ends[2]);
    step->mnh = first_at(step->attributes, ends[2], ends[3]);

    writer = WRITER_ON(storage);
    step_write(&writer, composition->script, step, 0, !roles[step->sender->peer->role].no_as4);
    step->size = writer.size;
    return (fits && writer_ok(&writer)) ||
           FAIL_AT(composition->error, send, "this does not make a message of up to %d bytes",
                   MESSAGE_EXTENDED_LIMIT);
}

/* A first try with one byte of padding shows how much more is needed. */
static bool compose_to_size(struct composition *composition, const struct node *send)
{
    const struct node *wanted = node_get(send, "size");
    uint32_t size = 0;
    composition->padding = wanted != NULL;
    if (!compose_attributes(composition, send))
        return false;
    if (!wanted)
        return true;
    if (!node_number(wanted, (uint32_t)composition->step->size, MESSAGE_EXTENDED_LIMIT, &size,
                     composition->error))
        return false;
    composition->padding += size - composition->step->size;
    return compose_attributes(composition, send) &&
           (composition->step->size == size ||
            FAIL_AT(composition->error, wanted, "'size' needs an NHC with one 'padding' TLV"));
}

/* "each-byte", or offsets; one that starts with '-' counts from the end. */
static bool read_segments(struct composition *composition, const struct node *list)
{
    enum { SEGMENT_LIMIT = 256 };
    struct step *step = composition->step;
    bool each_byte = node_is(list, "each-byte");
    step->cut_count = each_byte ? step->size - 1 : node_length(list);
    if (step->cut_count > SEGMENT_LIMIT)
        return FAIL_AT(composition->error, list, "a message is cut into at most %d segments",
                       SEGMENT_LIMIT);
    size_t *cuts = ARENA_NEW(composition->arena, size_t, step->cut_count + 1);
    for (size_t index = 0; index < step->cut_count; index++) {
        uint32_t offset = (uint32_t)(index ? cuts[index - 1] : 0) + 1;
        if (!each_byte) {
            struct node digits = *node_item(list, index);
            bool from_end = digits.text[0] == '-';
            digits.text += from_end;
            if (!node_number(&digits, from_end ? 1 : offset,
                             (uint32_t)step->size - (from_end ? offset : 1), &offset,
                             composition->error))
                return false;
            offset = from_end ? (uint32_t)step->size - offset : offset;
        }
        cuts[index] = offset;
    }
    step->cuts = cuts;
    return true;
}

static bool read_delivery(struct composition *composition, const struct node *send)
{
    enum { COPY_LIMIT = 100 };
    struct error *error = composition->error;
    struct step *step = composition->step;
    unsigned count = (unsigned)composition->script->prefix_count, order = ORDER_USUAL;
    uint32_t copies = 1, origin_asn = 0;
    bool same_marker = false;
    if (!node_index_set(node_get(send, "withdraw"), count, &step->withdrawn, error))
        return false;
    step->announced = (UINT64_MAX >> (CASE_PREFIX_LIMIT - count)) & ~step->withdrawn;
    if (!node_index_set(node_get(send, "announce"), count, &step->announced, error) ||
        !node_word(node_get(send, "order"), "order", order_names, &order, error) ||
        !node_number(node_get(send, "copies"), 1, COPY_LIMIT, &copies, error) ||
        !node_number(node_get(send, "origin_as"), 1, UINT16_MAX, &origin_asn, error) ||
        !node_flag(node_get(send, "same_marker"), &same_marker, error))
        return false;
    if (step->announced & step->withdrawn || !(step->announced | step->withdrawn))
        return FAIL_AT(error, send, "a step announces or withdraws prefixes, and none both ways");
    if (same_marker && (step == composition->script->steps || step[-1].stage != step->stage ||
                        step[-1].announced & step->announced))
        return FAIL_AT(error, send,
                       "'same_marker' needs a step just before, sent together with this one and "
                       "for other prefixes");
    step->order = order;
    step->copies = copies;
    step->origin_asn = (uint16_t)origin_asn;
    step->mark = same_marker ? step[-1].mark : step->serial;
    return true;
}

bool step_read(struct composition *composition, const struct node *node)
{
    const struct node *send = node_get(node, "send"), *expect = node_get(node, "expect");
    struct step *step = composition->step;
    if (!read_delivery(composition, send) || !compose_to_size(composition, send) ||
        !read_segments(composition, node_get(send, "segments")))
        return false;
    step->expectation_count = node_length(expect);
    struct expectation *expectations =
        ARENA_NEW(composition->arena, struct expectation, step->expectation_count + 1);
    step->expectations = expectations;
    for (size_t index = 0; index < step->expectation_count; index++)
        if (!expectation_read(composition, node_item(expect, index), &expectations[index]))
            return false;
    return true;
}
