#include "gen/mnh/mnh.h"

#include "gen/support/memory.h"
#include "gen/wire/hex.h"

const struct mnh_layout mnh_layouts[MNH_OPAQUE] = {
    [MNH_ATTRIBUTE] = {"MNH", .flags = 1, .router_id = 4},
    [MNH_TLV] = {"MNH TLV", .flags = 1, .type = 1, .length = 2},
    [MNH_NFI] = {"Forwarding information", .flags = 1, .count = 2},
    [MNH_INSTRUCTION] = {"Instruction", .flags = 1, .preference = 2, .type = 1, .length = 2},
    [MNH_ARGUMENT] = {"Argument", .flags = 1, .type = 2, .length = 2},
    [MNH_ENDPOINT] = {"Endpoint", .type = 1, .length = 1},
    [MNH_CONSTRAINT] = {"Constraint", .type = 1, .length = 1},
    [MNH_ENCAPSULATION] = {"Encapsulation", .type = 1, .length = 2},
    [MNH_PROPERTY] = {"Endpoint attribute", .type = 1, .length = 1},
};

bool mnh_read(struct bytes *from, enum mnh_level level, struct mnh_element *element)
{
    if (level >= MNH_OPAQUE)
        return false;
    const struct mnh_layout *layout = &mnh_layouts[level];
    struct bytes rest = *from;
    element->level = level;
    if (!read_number(&rest, layout->flags, &element->flags) ||
        !read_number(&rest, layout->router_id, &element->router_id) ||
        !read_number(&rest, layout->preference, &element->preference) ||
        !read_number(&rest, layout->type, &element->type) ||
        !read_number(&rest, layout->count, &element->count))
        return false;
    if (layout->length ? !read_counted(&rest, layout->length, &element->body)
                       : !read_view(&rest, rest.size, &element->body))
        return false;
    *from = rest;
    return true;
}

enum mnh_level mnh_child_level(const struct mnh_element *element)
{
    if (element->level < MNH_ARGUMENT)
        return element->level + 1;
    if (element->level == MNH_ARGUMENT && mnh_type_name(MNH_ARGUMENT, element->type))
        return MNH_ARGUMENT + element->type;
    return MNH_OPAQUE;
}

const char *mnh_type_name(enum mnh_level level, uint32_t type)
{
    static const char *const names[MNH_OPAQUE + 1][MNH_LAST_ACTION + 1] = {
        [MNH_TLV] = {NULL, "primary path", "backup path"},
        [MNH_INSTRUCTION] = {NULL, "forward", "pop and forward", "swap", "push", "pop and look up",
                             "replicate"},
        [MNH_ARGUMENT] = {NULL, "endpoint", "path constraint", "encapsulation",
                          "endpoint attribute"},
        [MNH_ENDPOINT] = {NULL, "IPv4 address", "IPv6 address", "MPLS label", "context RD",
                          "context RT"},
        [MNH_CONSTRAINT] = {NULL, "proximity", "transport class", "load balance factor"},
        [MNH_ENCAPSULATION] = {NULL, "MPLS labels", "SR label index", "SRv6 SID", "DSCP"},
        [MNH_PROPERTY] = {NULL, "bandwidth", "accumulated metric"},
    };
    return type < COUNT_OF(names[level]) ? names[level][type] : NULL;
}

static void write_field(struct writer *writer, size_t width, uint32_t value)
{
    if (width)
        write_number(writer, width, value);
}

struct length_field mnh_begin(struct writer *writer, const struct mnh_element *element)
{
    const struct mnh_layout *layout = &mnh_layouts[element->level];
    write_field(writer, layout->flags, element->flags);
    write_field(writer, layout->router_id, element->router_id);
    write_field(writer, layout->preference, element->preference);
    write_field(writer, layout->type, element->type);
    write_field(writer, layout->count, element->count);
    return write_length_begin(writer, layout->length);
}

void mnh_end(struct writer *writer, struct length_field length)
{
    if (length.width)
        write_length_end(writer, length);
}

void mnh_write_single(struct writer *writer, uint32_t router_id, const struct address *endpoint)
{
    const struct mnh_element path[] = {
        {MNH_ATTRIBUTE, MNH_MANDATORY, .router_id = router_id},
        {MNH_TLV, MNH_MANDATORY, .type = MNH_PRIMARY},
        {MNH_NFI, MNH_MANDATORY, .count = 1},
        {MNH_INSTRUCTION, MNH_MANDATORY, .type = MNH_FORWARD},
        {MNH_ARGUMENT, MNH_MANDATORY, .type = MNH_ARGUMENT_ENDPOINT},
        {MNH_ENDPOINT, .type = endpoint->size == IPV4_SIZE ? MNH_ENDPOINT_IPV4 : MNH_ENDPOINT_IPV6},
    };
    struct length_field lengths[COUNT_OF(path)];
    for (size_t depth = 0; depth < COUNT_OF(path); depth++)
        lengths[depth] = mnh_begin(writer, &path[depth]);
    write_bytes(writer, address_bytes(endpoint));
    for (size_t depth = 0; depth < COUNT_OF(path); depth++)
        mnh_end(writer, lengths[depth]);
}

/* Adds to `endpoints`, unless that is NULL, each address found on the way. */
static bool walk_body(const struct mnh_element *parent, struct phrase *endpoints)
{
    struct bytes rest = parent->body;
    struct address address;
    if (endpoints && parent->level == MNH_ENDPOINT && parent->type <= MNH_ENDPOINT_IPV6 &&
        address_read(&rest, rest.size, &address))
        phrase_add(endpoints, "%s%s", *endpoints->text ? ", " : "; ", address_text(&address).text);
    enum mnh_level level = mnh_child_level(parent);
    if (level == MNH_OPAQUE)
        return true;
    bool framed = true;
    size_t count = 0;
    for (struct mnh_element child; mnh_read(&rest, level, &child); count++)
        framed &= walk_body(&child, endpoints);
    return framed && !rest.size && (parent->level != MNH_NFI || count == parent->count) &&
           (parent->level != MNH_TLV || count == 1);
}

bool mnh_well_framed(struct bytes value)
{
    struct mnh_element attribute;
    return mnh_read(&value, MNH_ATTRIBUTE, &attribute) && walk_body(&attribute, NULL);
}

struct phrase mnh_text(struct bytes value)
{
    struct mnh_element attribute;
    if (!mnh_read(&value, MNH_ATTRIBUTE, &attribute))
        return phrase_of("MNH{malformed header %s}", hex_phrase(value).text);
    if (mnh_version(&attribute))
        return phrase_of("MNH{version %u}", mnh_version(&attribute));
    struct phrase endpoints = {0};
    bool framed = walk_body(&attribute, &endpoints);
    return phrase_of("MNH{%s%s%s}", identifier_text(attribute.router_id).text, endpoints.text,
                     framed ? "" : "; malformed");
}
