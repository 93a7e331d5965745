#include "harness/speaker/nhc/send.h"

#include "gen/nhc/bgpid.h"
#include "gen/nhc/characteristic.h"

static bool may_send(const struct scene *scene, uint16_t code)
{
    return !code_listed(&scene->to->drop_out, code) || quirk(scene, IGNORES_DROP_OUT);
}

static void pass_on(const struct scene *scene, struct attribute_set *set)
{
    struct nhc nhc;
    if (!scene->to->drop_out.codes.count || !nhc_parse(scene->nhc.value, &nhc))
        return;
    size_t start = set->room.size;
    write_bytes(&set->room, bytes_head(scene->nhc.value, scene->nhc.value.size - nhc.tlvs.size));
    size_t header_end = set->room.size;
    for (struct tlv tlv; tlv_read(&nhc.tlvs, &tlv);)
        if (may_send(scene, tlv.code))
            tlv_write(&set->room, &tlv);
    if (set->room.size > header_end || quirk(scene, KEEPS_EMPTY))
        attribute_set_put(set, scene->nhc.flags, ATTRIBUTE_NHC, attribute_set_written(set, start));
    else
        attribute_set_take(set, ATTRIBUTE_NHC);
}

void speaker_write_bgpid(const struct scene *scene, struct writer *writer)
{
    const struct open *open = &scene->to->session.config.open;
    bgpid_write(writer, &(struct bgpid){open->identifier, open->asn});
}

void speaker_write_nnhn(const struct scene *scene, const struct chosen_routes *chosen,
                        struct writer *writer)
{
    write_u32(writer, scene->config->router_id);
    for (uint32_t written = 0;;) {
        uint32_t next = 0; /* the lowest identifier above `written`; no peer has 0 */
        for (size_t index = 0; index < chosen->count; index++) {
            uint32_t identifier = chosen->routes[index]->path->from->session.remote.identifier;
            if (identifier > written && (!next || identifier < next))
                next = identifier;
        }
        if (!next)
            return;
        write_u32(writer, next);
        written = next;
    }
}

static bool is_entropy_capable(const struct scene *scene, const struct chosen_routes *chosen)
{
    size_t trusted = quirk(scene, ELC_FROM_ANY) ? chosen->count : quirk(scene, ELC_FROM_BEST);
    for (size_t index = 0; index < trusted; index++)
        if (chosen->routes[index]->path->entropy_capable)
            return true;
    return chosen_entropy_capable(chosen);
}

static struct length_field begin_tlv(struct writer *writer, uint16_t code)
{
    write_u16(writer, code);
    return write_length_begin(writer, 2);
}

/* A BGPID only vouches for the other TLVs, so alone it is no reason for an NHC, except on a route
 * that the speaker originates (§2.2.1). */
static void build(const struct scene *scene, const struct chosen_routes *chosen,
                  struct attribute_set *set)
{
    bool originated = !scene->from && !scene->aggregate;
    bool elc = family_has_labels(scene->family) && scene_supports(scene, CLAIM_ELCV3) &&
               is_entropy_capable(scene, chosen) && may_send(scene, CODE_ELCV3);
    bool nnhn = scene->multipath && scene->config->nnhn && scene_supports(scene, CLAIM_NNHN) &&
                may_send(scene, CODE_NNHN);
    bool bgpid = next_hop_is_link_local_only(&scene->next_hop);
    attribute_set_take(set, ATTRIBUTE_NHC);
    if ((!elc && !nnhn && !(bgpid && originated)) || (bgpid && !may_send(scene, CODE_BGPID)) ||
        (scene->from && !scene_supports(scene, CLAIM_REBUILD)))
        return;
    struct writer *room = &set->room;
    size_t start = room->size;
    nhc_write_header(room, scene->family, &scene->next_hop);
    if (elc)
        tlv_write(room, &(struct tlv){.code = CODE_ELCV3});
    if (nnhn) {
        struct length_field length = begin_tlv(room, CODE_NNHN);
        speaker_write_nnhn(scene, chosen, room);
        write_length_end(room, length);
    }
    if (bgpid) {
        struct length_field length = begin_tlv(room, CODE_BGPID);
        speaker_write_bgpid(scene, room);
        write_length_end(room, length);
    }
    attribute_set_put(set, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_NHC,
                      attribute_set_written(set, start));
}

void speaker_send_nhc(const struct scene *scene, const struct chosen_routes *chosen,
                      struct attribute_set *set)
{
    if (scene->new_next_hop && !quirk(scene, PASSES_STALE))
        build(scene, chosen, set);
    else
        pass_on(scene, set);
}
