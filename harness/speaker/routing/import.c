#include "harness/speaker/routing/import.h"

#include "harness/speaker/nhc/multinexthop.h"
#include "harness/speaker/nhc/receive.h"
#include "harness/speaker/routing/standard.h"

enum { UPDATE_UNKNOWN_WELL_KNOWN = 2, LONGEST_NLRI = 32 };

/* Gives every route of the list the path, or withdraws it if there is none. */
static uint8_t apply(struct speaker *speaker, const struct scene *scene, struct bytes routes,
                     unsigned options, struct rib_path *path)
{
    for (size_t position = 0; routes.size; position++) {
        struct bytes before = routes;
        struct nlri nlri;
        if (!nlri_read(&routes, scene->family, options, &nlri))
            return UPDATE_BAD_NETWORK;
        uint8_t storage[LONGEST_NLRI];
        struct rib_key key = {scene->family, bytes_head(before, before.size - routes.size)};
        if (!family_in(scene->family, FAMILIES_FLOWSPEC)) {
            struct writer canonical = WRITER_ON(storage);
            nlri_write(&canonical, scene->family, NLRI_WITHDRAWN, &nlri);
            key.nlri = writer_bytes(&canonical);
        }
        struct rib_path *spoiled = path ? spoil_route(speaker, scene, key, position, path) : NULL;
        speaker_set_route(speaker, key, scene->from, spoiled ? spoiled : path, nlri.label);
        rib_path_release(spoiled);
    }
    return 0;
}

/* RFC 4271 §6.3 and RFC 8950. */
static bool next_hop_is_usable(const struct scene *scene)
{
    const struct neighbor *from = scene->from;
    const struct address *address = next_hop_address(&scene->next_hop);
    if (family_in(scene->family, FAMILIES_FLOWSPEC))
        return true;
    if (address->size != family_address_size(scene->family) &&
        (address->size != IPV6_SIZE ||
         !family_in(scene->family, from->session.config.open.ipv6_next_hops)))
        return false;
    return !address_is_unspecified(address) && !address_equal(address, &from->ipv4) &&
           !address_equal(address, &from->ipv6) && !address_equal(address, &from->link_local);
}

/* Sets `path`, unless the routes are to be treated as withdrawn. */
static uint8_t make_path(struct speaker *speaker, struct scene *scene, struct rib_path **path)
{
    struct attribute_set *set = &speaker->set;
    struct rib_path model = {.from = scene->from, .next_hop = scene->next_hop};
    attribute_set_load(set, scene->update->attributes);
    scene->nhc = attribute_find(scene->update->attributes, ATTRIBUTE_NHC);
    spoil_duplicates(scene, set);
    enum import_outcome outcome = standard_attributes_import(scene, set);
    if (outcome == IMPORT_UNKNOWN_WELL_KNOWN)
        return UPDATE_UNKNOWN_WELL_KNOWN;
    if (scene_supports(scene, CLAIM_NHC))
        model.entropy_capable = speaker_receive_nhc(scene, set);
    crash_if_told(scene);
    if (quirk(scene, RESETS))
        return UPDATE_MALFORMED_LIST;
    bool usable = outcome == IMPORT_ACCEPTED && next_hop_is_usable(scene) &&
                  (!scene->update->overrun.size || quirk(scene, IGNORES_OVERRUN)) &&
                  (!scene_supports(scene, CLAIM_MNH) || speaker_receive_mnh(scene, set));
    if (usable && !quirk(scene, LOSES_ROUTE))
        *path = rib_path_new(&model, set);
    return 0;
}

static uint8_t announce(struct speaker *speaker, struct scene *scene, const struct route_list *list,
                        bool multiprotocol)
{
    if (!family_in(list->family, FAMILIES_FLOWSPEC) &&
        !next_hop_parse(list->next_hop, &scene->next_hop) && multiprotocol)
        return UPDATE_OPTIONAL_ERROR; /* RFC 7606 §7.11 */
    struct rib_path *path = NULL;
    uint8_t error = make_path(speaker, scene, &path);
    if (!error)
        error = apply(speaker, scene, list->nlri, 0, path);
    rib_path_release(path);
    return error;
}

uint8_t speaker_import(struct speaker *speaker, const struct neighbor *from, struct bytes body)
{
    struct update update;
    if (!update_parse(body, &update))
        return UPDATE_MALFORMED_LIST;
    const struct route_list *lists[] = {
        &update.withdrawn[LIST_CLASSIC], &update.withdrawn[LIST_MULTIPROTOCOL],
        &update.announced[LIST_CLASSIC], &update.announced[LIST_MULTIPROTOCOL]};
    /* RFC 7606 §5.2: the overrun may hide an MP_REACH_NLRI, whose routes cannot be withdrawn. */
    if (update.overrun.size && !lists[2]->nlri.size && !lists[3]->nlri.size)
        return UPDATE_MALFORMED_LIST;
    uint8_t error = 0;
    for (size_t index = 0; index < COUNT_OF(lists) && !error; index++) {
        const struct route_list *list = lists[index];
        if (!list->nlri.size || !family_in(list->family, session_families(&from->session)))
            continue;
        struct scene scene = speaker_scene(speaker, list->family);
        scene.from = from;
        scene.update = &update;
        error = index < LIST_KINDS ? apply(speaker, &scene, list->nlri, NLRI_WITHDRAWN, NULL)
                                   : announce(speaker, &scene, list,
                                              list == &update.announced[LIST_MULTIPROTOCOL]);
    }
    return error;
}
