#include "harness/load/playlist.h"

#include "gen/bgp/update_write.h"
#include "harness/feed/feed.h"
#include "harness/load/adoption.h"

#include <stdlib.h>

/* What the attributes and routes of an UPDATE may take. The rest is for its header and next hop,
 * and for what the device adds on the way. */
enum { PAYLOAD_LIMIT = MESSAGE_CLASSIC_LIMIT - 192, LONGEST_NLRI = 28 };

static const char *const reasons[OMISSION_COUNT] = {
    [OMITTED_FAMILY] = "UPDATEs of a family that this load cannot carry",
    [OMITTED_UNREADABLE] = "malformed UPDATEs",
    [OMITTED_TOO_LONG] = "UPDATEs whose attributes are too long",
    [OMITTED_PROBE] = "routes to a prefix with which the bed is checked",
    [OMITTED_LOSS] = "unreadable parts of the file"};

struct route_key {
    uint8_t family, distinguisher[ROUTE_DISTINGUISHER_SIZE];
    struct prefix prefix;
};

struct route_entry {
    struct table_entry entry;
    uint32_t number;
};

struct reading {
    struct playlist *playlist;
    struct lanes *lanes;
    const struct lane *by_family[FAMILY_COUNT];
    unsigned families_tried;
    struct error no_lane; /* why the last family that was tried has none */
    bool too_large;
};

static struct route_key key_of(enum family family, const struct nlri *nlri)
{
    struct route_key key = {(uint8_t)family, .prefix = nlri->prefix};
    memcpy(key.distinguisher, nlri->distinguisher, sizeof key.distinguisher);
    return key;
}

bool playlist_find(struct playlist *playlist, enum family family, const struct nlri *nlri,
                   uint64_t *route)
{
    struct route_key key = key_of(family, nlri);
    const struct route_entry *found = table_find(&playlist->routes, TABLE_KEY(key));
    *route = found ? found->number : 0;
    return found;
}

static void add_route(struct playlist *playlist, enum family family, const struct nlri *nlri)
{
    uint64_t route;
    if (!playlist_find(playlist, family, nlri, &route)) {
        struct route_key key = key_of(family, nlri);
        struct route_entry *entry = table_add(&playlist->routes, TABLE_KEY(key), sizeof *entry);
        route = entry->number = (uint32_t)playlist->prefixes.count;
        LIST_APPEND(playlist->prefixes, nlri->prefix);
    }
    LIST_APPEND(playlist->route_numbers, (uint32_t)route);
}

static const struct lane *lane_for(struct reading *reading, enum family family)
{
    if (!family_in(family, FAMILIES_UNICAST | FAMILIES_LABELED | FAMILIES_VPN))
        return NULL;
    if (!family_in(family, reading->families_tried))
        reading->by_family[family] = lanes_add(reading->lanes, family, false, &reading->no_lane);
    reading->families_tried |= FAMILY_BIT(family);
    return reading->by_family[family];
}

/* Takes as many routes off the list as fit beside the attributes, which a withdrawal lacks. */
static void add_update(struct reading *reading, const struct lane *lane, struct bytes *list,
                       unsigned options, struct bytes attributes)
{
    struct playlist *playlist = reading->playlist;
    struct playlist_update update = {.offset = (uint32_t)playlist->bytes.count,
                                     .first_route = (uint32_t)playlist->route_numbers.count,
                                     .lane = (uint8_t)(lane - reading->lanes->items),
                                     .announces = attributes.size};
    uint8_t storage[PAYLOAD_LIMIT];
    struct writer routes = WRITER_ON(storage);
    for (struct nlri nlri; attributes.size + routes.size + LONGEST_NLRI <= PAYLOAD_LIMIT &&
                           nlri_read(list, lane->family, options, &nlri);) {
        if (lanes_is_probe(&nlri.prefix)) {
            playlist->omitted[OMITTED_PROBE]++;
            continue;
        }
        nlri_write(&routes, lane->family, update.announces ? 0 : NLRI_WITHDRAWN, &nlri);
        add_route(playlist, lane->family, &nlri);
        update.route_count++;
    }
    if (!update.route_count)
        return;
    struct update_parts parts = {
        lane->family, {.first = lane->as_sender.next_hop}, .attributes = attributes};
    *(update.announces ? &parts.announced : &parts.withdrawn) = writer_bytes(&routes);
    playlist->bytes.items = memory_reserve(playlist->bytes.items, &playlist->bytes.capacity,
                                           update.offset + MESSAGE_CLASSIC_LIMIT, 1);
    struct writer message =
        writer_over(&playlist->bytes.items[update.offset], MESSAGE_CLASSIC_LIMIT);
    update_write(&message, &parts);
    update.size = (uint16_t)message.size;
    playlist->bytes.count += message.size;
    LIST_APPEND(playlist->updates, update);
    reading->too_large = playlist->bytes.count > PLAYLIST_SIZE_LIMIT ||
                         playlist->prefixes.count > PLAYLIST_ROUTE_LIMIT;
}

/* `attributes` is NULL for a withdrawal. */
static void add_list(struct reading *reading, const struct sighting *sighting,
                     struct route_list list, const struct bytes *attributes)
{
    uint64_t *omitted = reading->playlist->omitted;
    if (!list.nlri.size || reading->too_large)
        return;
    const struct lane *lane = lane_for(reading, list.family);
    unsigned options;
    if (!lane || !sighting_nlri_options(sighting, &list, &options)) {
        omitted[lane ? OMITTED_UNREADABLE : OMITTED_FAMILY]++;
        return;
    }
    while (list.nlri.size) {
        uint8_t storage[PAYLOAD_LIMIT - LONGEST_NLRI];
        struct writer path = WRITER_ON(storage);
        bool readable =
            !attributes ||
            adoption_write(&path, &(struct adoption){reading->lanes, lane, sighting, list.next_hop,
                                                     *attributes,
                                                     (uint32_t)reading->playlist->updates.count});
        if (!readable || !writer_ok(&path)) {
            omitted[readable ? OMITTED_TOO_LONG : OMITTED_UNREADABLE]++;
            return;
        }
        add_update(reading, lane, &list.nlri, options, writer_bytes(&path));
    }
}

static void on_update(void *context, const struct sighting *sighting, const struct message *message)
{
    struct reading *reading = context;
    struct update update;
    if (!update_parse(message->body, &update) || update.overrun.size) {
        reading->playlist->omitted[OMITTED_UNREADABLE]++;
        return;
    }
    for (size_t kind = 0; kind < LIST_KINDS; kind++)
        add_list(reading, sighting, update.withdrawn[kind], NULL);
    for (size_t kind = 0; kind < LIST_KINDS; kind++)
        add_list(reading, sighting, update.announced[kind], &update.attributes);
}

static void on_entry(void *context, const struct sighting *sighting, const struct route_list *route,
                     struct bytes attributes)
{
    add_list(context, sighting, *route, &attributes);
}

static void on_loss(void *context, const struct capture_place *place,
                    const struct capture_loss *loss)
{
    (void)place;
    (void)loss;
    ((struct reading *)context)->playlist->omitted[OMITTED_LOSS]++;
}

bool playlist_read(struct playlist *playlist, const char *path, struct lanes *lanes,
                   struct error *error)
{
    struct reading reading = {playlist, lanes, .no_lane = {""}};
    const struct feed_handlers handlers = {&reading, on_update, on_entry, on_loss};
    struct feed_totals totals;
    struct input *input = input_open(path, error);
    bool read = input && feed_read(input, &handlers, &totals, error);
    if (input)
        input_close(input);
    if (!read)
        return FAIL(error, "%s: %s", path, error->text);
    if (reading.too_large)
        return FAIL(error, "%s: a replay holds at most %d routes and %d MiB of UPDATEs", path,
                    PLAYLIST_ROUTE_LIMIT, PLAYLIST_SIZE_LIMIT >> 20);
    if (playlist->updates.count)
        return true;
    error_format(error, "%s has no unicast, labeled or VPN route that can be replayed", path);
    for (size_t kind = 0; kind < OMISSION_COUNT; kind++)
        if (playlist->omitted[kind])
            error_format(error, "%s; it has %s", error->text, reasons[kind]);
    return *reading.no_lane.text && FAIL(error, "%s; %s", error->text, reading.no_lane.text);
}

struct bytes playlist_message(const struct playlist *playlist, uint64_t update)
{
    const struct playlist_update *found = &playlist->updates.items[update];
    return (struct bytes){&playlist->bytes.items[found->offset], found->size};
}

json_t *playlist_omissions(const struct playlist *playlist)
{
    json_t *omissions = json_build("{}");
    for (size_t kind = 0; kind < OMISSION_COUNT; kind++)
        if (playlist->omitted[kind])
            json_put(omissions, reasons[kind], json_integer((json_int_t)playlist->omitted[kind]));
    return omissions;
}

void playlist_free(struct playlist *playlist)
{
    free(playlist->updates.items);
    free(playlist->bytes.items);
    free(playlist->route_numbers.items);
    free(playlist->prefixes.items);
    table_free(&playlist->routes);
}
