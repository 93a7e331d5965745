/* A step's NHC, and the next hop in its header. */
#include "gen/stimulus/composition.h"
#include "gen/support/words.h"

static const char *const nhc_keys[] = {"tlvs", "next_hop",        "flip",   "family", "afi",
                                       "safi", "next_hop_length", "value",  "flags",  "keep",
                                       "cut",  "append",          "length", NULL};

enum address_word {
    ROUTE,
    ANOTHER,
    SENDER,
    DEVICE,
    ZERO,
    OTHER_VERSION,
    MAPPED,
    LINK_LOCAL,
    ANOTHER_LINK_LOCAL,
    NO_ADDRESS
};
static const char *const address_words[] = {"route",  "another",    "sender",
                                            "device", "zero",       "other-version",
                                            "mapped", "link-local", "another-link-local",
                                            "none",   NULL};

/* Differs from the third party's address too. */
static struct address neighbour(struct address address)
{
    if (address.size)
        address.octets[address.size - 1] ^= 4;
    return address;
}

static struct address like(const struct address *model, const struct side *side)
{
    if (address_is_link_local(model))
        return side->link_local;
    return model->size == IPV6_SIZE ? side->ipv6 : side->ipv4;
}

static struct address named_address(const struct sender *sender, enum address_word word)
{
    const struct side *own = &sender->peer->harness;
    struct address route = *next_hop_address(&sender->next_hop);
    struct address mapped = {IPV6_SIZE, {[10] = 0xff, [11] = 0xff}};
    switch (word) {
    case ROUTE:
        return route;
    case ANOTHER:
        return neighbour(route);
    case SENDER:
        return like(&route, own);
    case DEVICE:
        return like(&route, &sender->peer->local);
    case ZERO:
        return (struct address){.size = route.size};
    case OTHER_VERSION:
        return route.size == IPV4_SIZE ? own->ipv6 : own->ipv4;
    case MAPPED:
        memcpy(&mapped.octets[IPV6_SIZE - IPV4_SIZE], route.octets, IPV4_SIZE);
        return mapped;
    case LINK_LOCAL:
        return own->link_local;
    case ANOTHER_LINK_LOCAL:
        return neighbour(own->link_local);
    default:
        return (struct address){0};
    }
}

static void lacks_address(struct composition *composition, const struct node *node)
{
    const struct sender *sender = composition->step->sender;
    composition->script->obstacle = OBSTACLE_FAMILY;
    composition->script->why =
        arena_format(composition->arena, "the profile gives %s no address for '%s'",
                     sender->peer->name, node->text);
}

static bool compose_address(struct composition *composition, const struct node *node,
                            struct address *address)
{
    unsigned word = ROUTE;
    if (node->kind == NODE_SCALAR && address_parse(node->text, address))
        return true;
    if (!node_word(node, "address", address_words, &word, composition->error))
        return false;
    *address = named_address(composition->step->sender, word);
    if (!address->size && word != NO_ADDRESS)
        lacks_address(composition, node);
    return true;
}

bool compose_next_hop(struct composition *composition, const struct node *node,
                      struct next_hop *next_hop)
{
    const struct sender *sender = composition->step->sender;
    if (!node)
        return true;
    int via = words_find(via_names, node->text);
    if (via >= 0) {
        *next_hop = via_next_hop((enum via)via, sender->peer, sender->path.family);
        if (!next_hop->first.size)
            lacks_address(composition, node);
        return true;
    }
    if (node_length(node) < 1 || node_length(node) > 2)
        return FAIL_AT(composition->error, node, "a next hop has one or two addresses");
    *next_hop = (struct next_hop){0};
    return compose_address(composition, node_item(node, 0), &next_hop->first) &&
           (node_length(node) == 1 ||
            compose_address(composition, node_item(node, 1), &next_hop->second));
}

/* The flip changes the address that names the next hop, wherever that stands. */
static bool flip_next_hop(const struct node *flip, struct next_hop *next_hop, struct error *error)
{
    bool twice = address_equal(&next_hop->first, &next_hop->second);
    struct address *address =
        next_hop_address(next_hop) == &next_hop->first ? &next_hop->first : &next_hop->second;
    if (!flip_bit(flip, address->octets, address->size, error))
        return false;
    if (twice)
        next_hop->second = next_hop->first;
    return true;
}

static bool compose_header(struct composition *composition, const struct node *node,
                           struct writer *value)
{
    enum { AFI_AT = 0, SAFI_AT = 2, LENGTH_AT = 3 };
    struct error *error = composition->error;
    struct next_hop next_hop = composition->step->sender->next_hop;
    unsigned family = composition->script->family;
    if (!compose_next_hop(composition, node_get(node, "next_hop"), &next_hop) ||
        !flip_next_hop(node_get(node, "flip"), &next_hop, error) ||
        !node_word(node_get(node, "family"), "family", family_names, &family, error))
        return false;
    uint32_t afi = family_afi(family), safi = family_safi(family);
    if (!node_number(node_get(node, "afi"), 0, UINT16_MAX, &afi, error) ||
        !node_number(node_get(node, "safi"), 0, UINT8_MAX, &safi, error))
        return false;
    nhc_write_header(value, family, &next_hop);
    write_patch(value, AFI_AT, 2, afi);
    write_patch(value, SAFI_AT, 1, safi);
    return override_length(node_get(node, "next_hop_length"), value,
                           (struct length_field){LENGTH_AT, 1}, error);
}

bool compose_nhc(struct composition *composition, const struct node *node, struct writer *writer)
{
    struct error *error = composition->error;
    uint8_t storage[MESSAGE_EXTENDED_LIMIT];
    struct writer value = WRITER_ON(storage);
    const struct node *tlvs = node_get(node, "tlvs"), *raw = node_get(node, "value");
    if (!node_keys_known(node, nhc_keys, error) ||
        !(raw ? compose_hex(raw, &value, error) : compose_header(composition, node, &value)))
        return false;
    for (size_t index = 0; index < node_length(tlvs); index++)
        if (!compose_tlv(composition, node_item(tlvs, index), &value))
            return false;
    uint8_t flags = FLAGS_OPTIONAL_TRANSITIVE | composition->script->test_case->flags;
    if (composition->padding)
        flags |= FLAG_EXTENDED_LENGTH;
    return frame_attribute(node, flags, ATTRIBUTE_NHC, &value, writer, error);
}
