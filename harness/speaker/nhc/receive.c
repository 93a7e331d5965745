#include "harness/speaker/nhc/receive.h"

#include "gen/nhc/bgpid.h"
#include "gen/nhc/characteristic.h"

/* `skipped` masks bits of the last 8 bytes, and is 0 but for a fault. */
static bool equal_but_for(struct bytes one, struct bytes other, uint64_t skipped)
{
    if (one.size != other.size)
        return false;
    for (uint8_t left, right; read_u8(&one, &left) && read_u8(&other, &right);) {
        uint64_t ignored = one.size < sizeof skipped ? skipped >> 8 * one.size : 0;
        if ((left ^ right) & ~ignored & UINT8_MAX)
            return false;
    }
    return true;
}

/* The semantic match: on the global parts or, where there are none, the link-local ones. */
static bool header_names_next_hop(const struct scene *scene, const struct nhc *nhc)
{
    struct next_hop header;
    if (!next_hop_parse(nhc->next_hop, &header))
        return false;
    struct bytes named = address_bytes(next_hop_address(&header));
    struct bytes actual = address_bytes(next_hop_address(&scene->next_hop));
    return equal_but_for(named, actual, quirk_detail(scene, SKIPS_ADDRESS_BITS));
}

static enum reception check_bgpid(const struct scene *scene, const struct nhc *nhc)
{
    const struct open *open = &scene->from->session.remote;
    struct tlv first;
    if (!tlv_find(nhc->tlvs, CODE_BGPID, &first) || code_listed(&scene->from->drop_in, CODE_BGPID))
        return RECEIVED_NO_BGPID;
    if (!bgpid_well_formed(first.value))
        return RECEIVED_BAD_BGPID;
    uint8_t storage[BGPID_SIZE];
    struct writer expected = WRITER_ON(storage);
    bgpid_write(&expected, &(struct bgpid){open->identifier, open->asn});
    return equal_but_for(first.value, writer_bytes(&expected),
                         quirk_detail(scene, SKIPS_BGPID_BITS))
               ? RECEIVED_VALID
               : RECEIVED_OTHER_BGPID;
}

/* Records a reason to discard the NHC, and says whether the speaker acts on it. */
static bool objects(struct scene *scene, enum reception reason)
{
    scene->reception = reason;
    return reason != RECEIVED_VALID && !quirk(scene, OVERLOOKS);
}

static bool is_usable(struct scene *scene, struct nhc *nhc)
{
    bool well_formed = nhc_parse(scene->nhc.value, nhc);
    if ((scene->nhc.flags & FLAGS_OPTIONAL_TRANSITIVE) != FLAGS_OPTIONAL_TRANSITIVE &&
        objects(scene, RECEIVED_BAD_FLAGS))
        return false;
    if (!well_formed && objects(scene, RECEIVED_MALFORMED))
        return false;
    if (family_in(scene->family, FAMILIES_FLOWSPEC))
        return !objects(scene, RECEIVED_NO_NEXT_HOP);
    if (!header_names_next_hop(scene, nhc) && objects(scene, RECEIVED_MISMATCH))
        return false;
    if (next_hop_is_link_local_only(&scene->next_hop) && objects(scene, check_bgpid(scene, nhc)))
        return false;
    scene->reception = RECEIVED_VALID;
    return true;
}

/* What became of the first instance of each supported code. */
struct first_instances {
    bool seen[CODE_BGPID + 1], kept[CODE_BGPID + 1];
};

/* A later instance goes when the first does: the next router would take it for the first. */
static bool is_kept(const struct scene *scene, const struct tlv *tlv,
                    struct first_instances *firsts)
{
    if (code_listed(&scene->from->drop_in, tlv->code))
        return false;
    if (!scene_supports_code(scene, tlv->code))
        return true;
    bool sound =
        tlv_well_formed(tlv) && (tlv->code != CODE_ELCV3 || family_has_labels(scene->family));
    if (!firsts->seen[tlv->code]) {
        firsts->seen[tlv->code] = true;
        firsts->kept[tlv->code] = sound;
    }
    return sound && firsts->kept[tlv->code];
}

/* Stores the NHC without the TLVs that must go. True if it has a valid ELCv3. */
static bool store(const struct scene *scene, const struct nhc *nhc, struct attribute_set *set)
{
    struct first_instances firsts = {0};
    size_t start = set->room.size, count = 0;
    write_bytes(&set->room, bytes_head(scene->nhc.value, scene->nhc.value.size - nhc->tlvs.size));
    for (struct tlv_place place = {0};
         tlv_place_next(nhc->tlvs, &place) && !quirk_at(scene, STOPS_AT_TLV, &place);) {
        bool kept = is_kept(scene, &place.tlv, &firsts);
        if (kept ? !quirk_at(scene, REMOVES_TLV, &place) : quirk_at(scene, KEEPS_TLV, &place)) {
            tlv_write(&set->room, &place.tlv);
            count++;
        }
    }
    if (count || quirk(scene, KEEPS_EMPTY))
        attribute_set_put(set, FLAGS_OPTIONAL_TRANSITIVE | (scene->nhc.flags & FLAG_PARTIAL),
                          ATTRIBUTE_NHC, attribute_set_written(set, start));
    return firsts.kept[CODE_ELCV3];
}

bool speaker_receive_nhc(struct scene *scene, struct attribute_set *set)
{
    struct nhc nhc;
    bool entropy_capable = false;
    attribute_set_take(set, ATTRIBUTE_NHC);
    if (attribute_present(&scene->nhc) && is_usable(scene, &nhc) && !quirk(scene, DISCARDS))
        entropy_capable = store(scene, &nhc, set);
    if (quirk(scene, KEEPS_VERBATIM))
        attribute_set_put(set, FLAGS_OPTIONAL_TRANSITIVE | (scene->nhc.flags & FLAG_PARTIAL),
                          ATTRIBUTE_NHC, scene->nhc.value);
    return entropy_capable ? !quirk(scene, FORGETS_ELC) : quirk(scene, ASSUMES_ELC);
}
