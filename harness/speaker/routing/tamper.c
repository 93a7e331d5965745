#include "harness/speaker/routing/tamper.h"

#include "gen/nhc/characteristic.h"
#include "harness/speaker/nhc/send.h"

#include <stdlib.h>

struct entry {
    struct tlv tlv;
    int64_t rank; /* while sorting */
};

/* An NHC taken apart. New values go in the set's room. */
struct draft {
    const struct scene *scene;
    const struct chosen_routes *chosen;
    struct attribute_set *set;
    LIST(struct entry) entries;
};

static void append(struct draft *draft, struct tlv tlv)
{
    LIST_APPEND(draft->entries, ((struct entry){.tlv = tlv}));
}

static bool draft_has(const struct draft *draft, uint16_t code)
{
    for (size_t index = 0; index < draft->entries.count; index++)
        if (draft->entries.items[index].tlv.code == code)
            return true;
    return false;
}

static int by_rank(const void *one, const void *other)
{
    int64_t left = ((const struct entry *)one)->rank, right = ((const struct entry *)other)->rank;
    return (left > right) - (left < right);
}

/* Stable. Rising, unless `wrong` is a quirk with the habit REORDERS. */
static void sort(struct draft *draft, const struct quirk *wrong)
{
    for (size_t index = 0; index < draft->entries.count; index++) {
        struct entry *entry = &draft->entries.items[index];
        int64_t key = entry->tlv.code;
        if (wrong && (wrong->detail == ORDER_FALLING || key == (int64_t)wrong->detail))
            key = -key;
        entry->rank = key * MESSAGE_EXTENDED_LIMIT + (int64_t)index;
    }
    if (draft->entries.count)
        qsort(draft->entries.items, draft->entries.count, sizeof *draft->entries.items, by_rank);
}

static struct bytes altered(struct attribute_set *set, struct bytes value)
{
    size_t start = set->room.size;
    struct bytes kept;
    uint8_t last;
    if (value.size && read_view(&value, value.size - 1, &kept) && read_u8(&value, &last)) {
        write_bytes(&set->room, kept);
        write_u8(&set->room, last ^ 1U);
    }
    return attribute_set_written(set, start);
}

static void take_apart(struct draft *draft, struct bytes tlvs)
{
    for (struct tlv_place place = {0}; tlv_place_next(tlvs, &place);) {
        struct tlv tlv = place.tlv;
        if (quirk_at(draft->scene, ALTERS_TLV, &place))
            tlv.value = altered(draft->set, tlv.value);
        if (!quirk_at(draft->scene, WITHHOLDS_TLV, &place))
            append(draft, tlv);
        if (quirk_at(draft->scene, REPEATS_TLV, &place))
            append(draft, tlv);
    }
}

/* The speaker's own TLV of this code, with whatever is wrong with it. */
static struct tlv own_tlv(const struct draft *draft, uint16_t code)
{
    struct writer *room = &draft->set->room;
    size_t start = room->size;
    const struct quirk *wrong =
        quirk_find(draft->scene, code == CODE_BGPID ? WRONG_BGPID : WRONG_NNHN);
    if (code == CODE_BGPID && wrong)
        write_wrong_bgpid(draft->scene, wrong->detail, room);
    else if (code == CODE_BGPID)
        speaker_write_bgpid(draft->scene, room);
    else if (code == CODE_NNHN && wrong)
        write_wrong_nnhn(draft->scene, draft->chosen, wrong->detail, room);
    else if (code == CODE_NNHN)
        speaker_write_nnhn(draft->scene, draft->chosen, room);
    return (struct tlv){code, attribute_set_written(draft->set, start)};
}

static void add_own(struct draft *draft, uint16_t code)
{
    if (!draft_has(draft, code) && !code_listed(&draft->scene->to->drop_out, code))
        append(draft, own_tlv(draft, code));
}

static void copy_received(struct draft *draft)
{
    const struct scene *scene = draft->scene;
    struct nhc received;
    if (!scene->quirks->has[COPIES_TLV] || !nhc_parse(scene->nhc.value, &received))
        return;
    for (struct tlv_place place = {0}; tlv_place_next(received.tlvs, &place);)
        if (quirk_at(scene, COPIES_TLV, &place) && !tlv_among(place.before, &place.tlv) &&
            !code_listed(&scene->to->drop_out, place.tlv.code))
            append(draft, place.tlv);
}

/* Additions keep to every rule but the one in question: they are sorted in, and bring a BGPID. */
static void add_tlvs(struct draft *draft)
{
    const struct scene *scene = draft->scene;
    size_t before = draft->entries.count;
    copy_received(draft);
    if (quirk(scene, ADDS_ELC))
        add_own(draft, CODE_ELCV3);
    if (scene->from && quirk(scene, ADDS_NNHN))
        add_own(draft, CODE_NNHN);
    if (quirk(scene, ADDS_BGPID) || (draft->entries.count > before && scene->new_next_hop &&
                                     next_hop_is_link_local_only(&scene->next_hop)))
        add_own(draft, CODE_BGPID);
    if (draft->entries.count > before && scene->new_next_hop)
        sort(draft, NULL);
}

static void edit(struct draft *draft, struct bytes tlvs)
{
    const struct scene *scene = draft->scene;
    take_apart(draft, tlvs);
    for (size_t index = 0; index < draft->entries.count; index++) {
        struct tlv *tlv = &draft->entries.items[index].tlv;
        if ((tlv->code == CODE_BGPID && quirk(scene, WRONG_BGPID)) ||
            (tlv->code == CODE_NNHN && scene->from && quirk(scene, WRONG_NNHN)))
            *tlv = own_tlv(draft, tlv->code);
    }
    add_tlvs(draft);
    if (quirk(scene, SORTS) || quirk(scene, REORDERS))
        sort(draft, quirk_find(scene, REORDERS));
}

/* `header` is empty where the conforming logic sent no NHC. */
static struct bytes put_together(const struct draft *draft, struct bytes header)
{
    const struct scene *scene = draft->scene;
    struct writer *room = &draft->set->room;
    size_t start = room->size;
    const struct quirk *wrong = quirk_find(scene, WRONG_HEADER);
    struct next_hop next_hop =
        wrong ? wrong_header(scene, draft->chosen->routes[0]->path, wrong->detail)
              : scene->next_hop;
    bool global_only = quirk(scene, HEADER_GLOBAL_ONLY);
    if (global_only)
        next_hop = (struct next_hop){.first = *next_hop_address(&next_hop)};
    if (wrong || global_only || !header.size)
        nhc_write_header(room, scene->family, &next_hop);
    else
        write_bytes(room, header);
    if (quirk(scene, WRONG_AFI))
        write_patch(room, start, 2, __builtin_bswap16(family_afi(scene->family)));
    for (size_t index = 0; index < draft->entries.count; index++)
        tlv_write(room, &draft->entries.items[index].tlv);
    if (quirk(scene, ADDS_SPARE_BYTE))
        write_u8(room, 0);
    return attribute_set_written(draft->set, start);
}

/* Leaves the attribute absent if nothing is left to send. */
static void rewrite(struct draft *draft, struct attribute *attribute)
{
    struct nhc nhc = {0};
    if (attribute_present(attribute) && (!nhc_parse(attribute->value, &nhc) || !nhc.tlvs.size))
        return;
    edit(draft, nhc.tlvs);
    if (draft->entries.count || quirk(draft->scene, SENDS_EMPTY)) {
        attribute->value = put_together(
            draft, bytes_head(attribute->value, attribute->value.size - nhc.tlvs.size));
        attribute->whole = attribute->value;
    } else {
        *attribute = (struct attribute){0};
    }
}

void tamper_with_nhc(struct scene *scene, const struct chosen_routes *chosen,
                     struct attribute_set *set)
{
    struct attribute nhc = attribute_set_take(set, ATTRIBUTE_NHC);
    scene->sending_nhc = attribute_present(&nhc);
    uint64_t flags = scene->sending_nhc ? nhc.flags : FLAGS_OPTIONAL_TRANSITIVE;
    struct draft draft = {.scene = scene, .chosen = chosen, .set = set};
    rewrite(&draft, &nhc);
    free(draft.entries.items);
    if (!attribute_present(&nhc) || quirk(scene, STRIPS))
        return;
    if (quirk(scene, TRUNCATES))
        nhc.value = bytes_head(nhc.value, nhc.value.size & UINT8_MAX);
    flags = (flags | quirk_detail(scene, SETS_FLAGS)) & ~quirk_detail(scene, CLEARS_FLAGS);
    attribute_set_put(set, (uint8_t)flags, ATTRIBUTE_NHC, nhc.value);
}
