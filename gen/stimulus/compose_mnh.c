/* A step's MultiNexthop attribute. Whatever a case leaves out is that of one primary path, with M
 * set at every level, that forwards to the route's next hop. */
#include "gen/mnh/mnh.h"
#include "gen/stimulus/composition.h"

/* Each level's keys begin with the one that holds its children. */
static const char *const *const level_keys[] = {
    [MNH_ATTRIBUTE] = (const char *const[]){"tlv", "bits", "router_id", "value", "flags", "keep",
                                            "cut", "append", "length", NULL},
    [MNH_TLV] = (const char *const[]){"nfi", "bits", "type", "length", "value", NULL},
    [MNH_NFI] = (const char *const[]){"instruction", "bits", "count", "value", NULL},
    [MNH_INSTRUCTION] =
        (const char *const[]){"argument", "bits", "preference", "type", "length", "value", NULL},
    [MNH_ARGUMENT] = (const char *const[]){"endpoint", "bits", "type", "length", "value", NULL},
    [MNH_ENDPOINT] = (const char *const[]){"address", "type", "length", "value", NULL},
};

static bool read_fields(const struct node *node, struct mnh_element *element, struct error *error)
{
    uint32_t most_type = mnh_layouts[element->level].type == 2 ? UINT16_MAX : UINT8_MAX;
    return node_number(node_get(node, "bits"), 0, UINT8_MAX, &element->flags, error) &&
           node_identifier(node_get(node, "router_id"), &element->router_id, error) &&
           node_number(node_get(node, "preference"), 0, UINT16_MAX, &element->preference, error) &&
           node_number(node_get(node, "type"), 0, most_type, &element->type, error) &&
           node_number(node_get(node, "count"), 0, UINT16_MAX, &element->count, error);
}

static bool compose_element(struct composition *composition, enum mnh_level level,
                            const struct node *node, struct writer *writer)
{
    struct error *error = composition->error;
    const struct sender *sender = composition->step->sender;
    const struct node *children = node_get(node, level_keys[level][0]),
                      *raw = node_get(node, "value");
    struct next_hop endpoint = {.first = *next_hop_address(&sender->next_hop)};
    if (!node_keys_known(node, level_keys[level], error) ||
        (level == MNH_ENDPOINT && !compose_next_hop(composition, children, &endpoint)))
        return false;
    size_t count = children ? node_length(children) : 1;
    struct mnh_element element = {
        .level = level,
        .flags = MNH_MANDATORY,
        .router_id = sender->peer->router_id,
        .count = (uint32_t)count,
        .type = level == MNH_ENDPOINT && endpoint.first.size == IPV6_SIZE ? MNH_ENDPOINT_IPV6 : 1};
    if (!read_fields(node, &element, error))
        return false;
    struct length_field length = mnh_begin(writer, &element);
    if (!raw && level == MNH_ENDPOINT)
        write_bytes(writer, address_bytes(&endpoint.first));
    for (size_t index = 0; !raw && level != MNH_ENDPOINT && index < count; index++)
        if (!compose_element(composition, level + 1, children ? node_item(children, index) : NULL,
                             writer))
            return false;
    if (!compose_hex(raw, writer, error))
        return false;
    mnh_end(writer, length);
    return !length.width || override_length(node_get(node, "length"), writer, length, error);
}

bool compose_mnh(struct composition *composition, const struct node *node, struct writer *writer)
{
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    struct writer value = WRITER_ON(storage);
    uint8_t flags = FLAG_OPTIONAL | (composition->script->test_case->flags & FLAG_EXTENDED_LENGTH);
    return compose_element(composition, MNH_ATTRIBUTE, node, &value) &&
           frame_attribute(node, flags, composition->bed->mnh_code, &value, writer,
                           composition->error);
}
