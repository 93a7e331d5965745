#include "harness/speaker/routing/aggregate.h"

#include "harness/speaker/speaker.h"

#include <stdlib.h>

enum { ORIGIN_IGP = 0, LONGEST_NLRI = 32 };

static void set_local_route(struct speaker *speaker, const struct local_route *route,
                            struct rib_path *path)
{
    uint8_t storage[LONGEST_NLRI];
    struct writer key = WRITER_ON(storage);
    nlri_write(&key, route->family, NLRI_WITHDRAWN, &(struct nlri){.prefix = route->prefix});
    speaker_set_route(speaker, (struct rib_key){route->family, writer_bytes(&key)}, NULL, path, 0);
}

static void begin_local_attributes(struct attribute_set *set)
{
    attribute_set_load(set, (struct bytes){0});
    attribute_set_put_number(set, FLAG_TRANSITIVE, ATTRIBUTE_ORIGIN, 1, ORIGIN_IGP);
    attribute_set_put(set, FLAG_TRANSITIVE, ATTRIBUTE_AS_PATH, (struct bytes){0});
}

void local_routes_start(struct speaker *speaker)
{
    const struct speaker_config *config = &speaker->config;
    speaker->aggregates =
        memory_zeroed(config->aggregates.list.count + 1, sizeof *speaker->aggregates);
    begin_local_attributes(&speaker->set);
    /* The speaker is the egress of what it originates, and handles entropy labels. */
    struct rib_path *path =
        rib_path_new(&(struct rib_path){.entropy_capable = true}, &speaker->set);
    for (size_t index = 0; index < config->originated.list.count; index++)
        set_local_route(speaker, &config->originated.list.items[index], path);
    rib_path_release(path);
}

static void replace_path(struct rib_path **held, struct rib_path *path)
{
    struct rib_path *old = *held;
    *held = path ? rib_path_hold(path) : NULL;
    rib_path_release(old);
}

static void note_contributor(struct aggregate *aggregate, struct rib_path *path)
{
    replace_path(&aggregate->latest, path);
    if (rib_path_find(path, ATTRIBUTE_NHC).value.size)
        replace_path(&aggregate->exemplar, path);
}

void aggregates_count(struct speaker *speaker, struct destination *destination,
                      const struct chosen_routes *chosen)
{
    const struct local_routes *configured = &speaker->config.aggregates;
    struct rib_key key = destination_key(destination);
    struct nlri nlri;
    if (!configured->list.count || !nlri_read(&key.nlri, key.family, NLRI_WITHDRAWN, &nlri))
        return;
    bool contributes = chosen->count && !chosen->routes[0]->path->aggregate;
    bool entropy = contributes && chosen_entropy_capable(chosen);
    for (size_t index = 0; index < configured->list.count; index++) {
        const struct local_route *range = &configured->list.items[index];
        if (range->family != key.family || nlri.prefix.length <= range->prefix.length ||
            !prefix_contains(&range->prefix, &nlri.prefix))
            continue;
        struct aggregate *aggregate = &speaker->aggregates[index];
        aggregate->contributors = aggregate->contributors + contributes - destination->contributes;
        aggregate->entropy_capable =
            aggregate->entropy_capable + entropy - destination->contributes_entropy;
        aggregate->changed = true;
        if (contributes)
            note_contributor(aggregate, chosen->routes[0]->path);
    }
    destination->contributes = contributes;
    destination->contributes_entropy = entropy;
}

static bool is_entropy_capable(const struct scene *scene, const struct aggregate *aggregate)
{
    if (aggregate->installed && aggregate->installed->entropy_capable &&
        quirk(scene, AGGREGATE_NOT_REVISED))
        return true;
    if (quirk(scene, ELC_FROM_ANY))
        return aggregate->entropy_capable > 0;
    if (quirk(scene, ELC_FROM_BEST))
        return aggregate->latest->entropy_capable;
    return aggregate->entropy_capable == aggregate->contributors;
}

/* Some faults let a contributor's NHC into the aggregate's. */
static bool inherits_nhc(const struct speaker *speaker)
{
    return speaker->quirks.has[PASSES_STALE] || speaker->quirks.has[COPIES_TLV];
}

static struct rib_path *aggregate_path(struct speaker *speaker, const struct aggregate *aggregate,
                                       bool entropy_capable)
{
    struct attribute_set *set = &speaker->set;
    begin_local_attributes(set);
    attribute_set_put(set, FLAG_TRANSITIVE, ATTRIBUTE_ATOMIC_AGGREGATE, (struct bytes){0});
    size_t start = set->room.size;
    write_u32(&set->room, speaker->config.asn);
    write_u32(&set->room, speaker->config.router_id);
    attribute_set_put(set, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_AGGREGATOR,
                      attribute_set_written(set, start));
    if (aggregate->exemplar && inherits_nhc(speaker))
        attribute_set_put(set, FLAGS_OPTIONAL_TRANSITIVE, ATTRIBUTE_NHC,
                          rib_path_find(aggregate->exemplar, ATTRIBUTE_NHC).value);
    return rib_path_new(&(struct rib_path){.aggregate = true, .entropy_capable = entropy_capable},
                        set);
}

static void forget_paths(struct aggregate *aggregate)
{
    replace_path(&aggregate->latest, NULL);
    replace_path(&aggregate->exemplar, NULL);
    replace_path(&aggregate->installed, NULL);
}

static void settle(struct speaker *speaker, const struct local_route *range,
                   struct aggregate *aggregate)
{
    struct scene scene = speaker_scene(speaker, range->family);
    scene.aggregate = true;
    if (aggregate->contributors) {
        bool entropy_capable = is_entropy_capable(&scene, aggregate);
        if (aggregate->installed && !inherits_nhc(speaker) &&
            aggregate->installed->entropy_capable == entropy_capable)
            return;
        rib_path_release(aggregate->installed);
        aggregate->installed = aggregate_path(speaker, aggregate, entropy_capable);
    } else {
        forget_paths(aggregate);
    }
    set_local_route(speaker, range, aggregate->installed);
}

void aggregates_settle(struct speaker *speaker)
{
    for (size_t index = 0; index < speaker->config.aggregates.list.count; index++) {
        struct aggregate *aggregate = &speaker->aggregates[index];
        if (aggregate->changed)
            settle(speaker, &speaker->config.aggregates.list.items[index], aggregate);
        aggregate->changed = false;
    }
}

void aggregates_free(struct speaker *speaker)
{
    for (size_t index = 0; speaker->aggregates && index < speaker->config.aggregates.list.count;
         index++)
        forget_paths(&speaker->aggregates[index]);
    free(speaker->aggregates);
}
