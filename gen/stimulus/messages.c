#include "gen/stimulus/messages.h"

#include "gen/bgp/nlri.h"
#include "gen/bgp/update_write.h"

enum { LONGEST_NLRI = 32 };

static void write_routes(struct writer *writer, const struct script *script, uint64_t prefixes,
                         unsigned options)
{
    for (; prefixes; prefixes &= prefixes - 1) {
        struct nlri nlri = origin_nlri(&script->prefixes[__builtin_ctzll(prefixes)]);
        nlri_write(writer, script->family, options, &nlri);
    }
}

static void write_reversed(struct writer *writer, struct bytes attributes)
{
    struct attribute first;
    if (!attribute_read(&attributes, &first))
        return;
    write_reversed(writer, attributes);
    write_bytes(writer, first.whole);
}

/* Rewrites the attributes of the message at `start`, which keeps its size. */
static void reorder(struct writer *writer, size_t start, const struct step *step)
{
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    struct writer ordered = WRITER_ON(storage);
    struct bytes message = writer_bytes(writer), withdrawn, block;
    if (!read_skip(&message, start + MESSAGE_HEADER_SIZE) ||
        !read_counted(&message, 2, &withdrawn) || !read_counted(&message, 2, &block))
        return;
    if (step->order == ORDER_REVERSED) {
        write_reversed(&ordered, block);
    } else {
        write_bytes(&ordered, step->attributes);
        write_bytes(&ordered, bytes_head(block, block.size - step->attributes.size));
    }
    struct writer in_place =
        writer_over(writer->data + bytes_offset(writer_bytes(writer), block), block.size);
    write_bytes(&in_place, writer_bytes(&ordered));
    writer->failed |= in_place.size != block.size;
}

/* Plain routes share a marker, so a device may pack those of several cases into one UPDATE. Where
 * what it builds depends on a prefix's paths, which of them it packs would decide the verdict. */
static uint32_t own_community(const struct script *script, const struct step *step)
{
    enum { DOCUMENTATION_AS = 64496 };
    return script->contested && step->mark < MARK_FIRST_STEP
               ? (uint32_t)DOCUMENTATION_AS << 16 | script->steps[0].serial
               : 0;
}

void step_write(struct writer *writer, const struct script *script, const struct step *step,
                unsigned round, bool as4)
{
    uint8_t announced_storage[CASE_PREFIX_LIMIT * LONGEST_NLRI],
        withdrawn_storage[sizeof announced_storage];
    uint8_t attribute_storage[MESSAGE_EXTENDED_LIMIT];
    struct writer announced = WRITER_ON(announced_storage),
                  withdrawn = WRITER_ON(withdrawn_storage),
                  attributes = WRITER_ON(attribute_storage);
    const struct sender *sender = step->sender;
    write_routes(&announced, script, step->announced, 0);
    write_routes(&withdrawn, script, step->withdrawn, NLRI_WITHDRAWN);
    if (step->announced)
        origin_path_write(
            &attributes,
            &(struct origin_path){.asn = peer_is_internal(sender->peer) ? 0 : sender->peer->asn,
                                  .as4 = as4,
                                  .origin_asn = step->origin_asn,
                                  .family = script->family,
                                  .community = marker_community((struct marker){round, step->mark}),
                                  .second_community = own_community(script, step)});
    write_bytes(&attributes, step->attributes);
    size_t start = writer->size;
    update_write(writer, &(struct update_parts){.family = script->family,
                                                .next_hop = sender->next_hop,
                                                .announced = writer_bytes(&announced),
                                                .withdrawn = writer_bytes(&withdrawn),
                                                .attributes = writer_bytes(&attributes),
                                                .multiprotocol = sender->path.via == VIA_MP_REACH});
    writer->failed |= !writer_ok(&announced) || !writer_ok(&withdrawn) || !writer_ok(&attributes);
    if (step->order != ORDER_USUAL && writer_ok(writer))
        reorder(writer, start, step);
}

void plain_write(struct writer *writer, const struct script *script, const struct sender *sender,
                 struct marker marker, bool as4)
{
    step_write(writer, script,
               &(struct step){.sender = sender, .announced = sender->prefixes, .mark = marker.mark},
               marker.round, as4);
}

void withdrawal_write(struct writer *writer, const struct script *script,
                      const struct sender *sender)
{
    /* Some devices take IPv4 unicast routes in MP_REACH_NLRI, but not in MP_UNREACH_NLRI. */
    const struct sender usual = {.peer = sender->peer};
    step_write(writer, script, &(struct step){.sender = &usual, .withdrawn = sender->prefixes}, 0,
               true);
}
