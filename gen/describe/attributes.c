/* Path attributes: a table, and the simple ones. */
#include "gen/bgp/address.h"
#include "gen/bgp/attribute.h"
#include "gen/describe/parts.h"
#include "gen/support/memory.h"

static void describe_opaque(const struct field *parent, struct bytes *value)
{
    field_opaque(parent, "Value", value);
}

static void describe_number(const struct field *parent, struct bytes *value)
{
    uint32_t number;
    (void)field_number(parent, "Value", value, 4, &number);
}

static void describe_address(const struct field *parent, struct bytes *value)
{
    (void)field_address(parent, "Address", value, IPV4_SIZE);
}

static void describe_origin(const struct field *parent, struct bytes *value)
{
    static const char *const names[] = {"IGP", "EGP", "incomplete"};
    uint32_t origin;
    if (field_number(parent, "Origin", value, 1, &origin))
        field_explain(parent, origin < COUNT_OF(names) ? names[origin] : NULL);
}

static const char *segment_name(uint32_t type)
{
    static const char *const names[] = {NULL, "set", "sequence", "confederation sequence",
                                        "confederation set"};
    return type < COUNT_OF(names) ? names[type] : NULL;
}

static bool path_fits(struct bytes path, size_t width)
{
    for (uint8_t type, count; path.size;)
        if (!read_u8(&path, &type) || !segment_name(type) || !read_u8(&path, &count) || !count ||
            !read_skip(&path, count * width))
            return false;
    return true;
}

static void describe_segments(const struct field *parent, struct bytes *value, size_t width)
{
    uint32_t type, count, asn;
    while (value->size && field_number(parent, "Segment type", value, 1, &type)) {
        field_explain(parent, segment_name(type));
        if (!field_number(parent, "Segment length", value, 1, &count))
            return;
        while (count && field_number(parent, "AS", value, width, &asn))
            count--;
    }
}

static void describe_as_path(const struct field *parent, struct bytes *value)
{
    size_t width = parent->options->as_width;
    if (!width)
        width = !path_fits(*value, 4) && path_fits(*value, 2) ? 2 : 4;
    describe_segments(parent, value, width);
}

static void describe_as4_path(const struct field *parent, struct bytes *value)
{
    describe_segments(parent, value, 4);
}

static void describe_aggregator(const struct field *parent, struct bytes *value)
{
    uint32_t asn;
    if (field_number(parent, "AS", value, value->size == 2 + IPV4_SIZE ? 2 : 4, &asn))
        describe_address(parent, value);
}

static void describe_communities(const struct field *parent, struct bytes *value)
{
    uint32_t community;
    while (value->size && field_number(parent, "Community", value, 4, &community)) {
        struct field field = field_last(parent);
        field_set_value(&field, "%u:%u", community >> 16, community & UINT16_MAX);
    }
}

static void describe_clusters(const struct field *parent, struct bytes *value)
{
    while (value->size)
        (void)field_address(parent, "Cluster", value, IPV4_SIZE);
}

static void describe_extended_communities(const struct field *parent, struct bytes *value)
{
    for (struct bytes community; value->size;)
        (void)field_bytes(parent, "Community", value, 8, &community);
}

struct known_attribute {
    const char *name;
    uint8_t flags; /* the Optional and Transitive bits that it must have */
    describe_value *describe;
};

static const struct known_attribute known_attributes[UINT8_MAX + 1] = {
    [ATTRIBUTE_ORIGIN] = {"ORIGIN", FLAG_TRANSITIVE, describe_origin},
    [ATTRIBUTE_AS_PATH] = {"AS_PATH", FLAG_TRANSITIVE, describe_as_path},
    [ATTRIBUTE_NEXT_HOP] = {"NEXT_HOP", FLAG_TRANSITIVE, describe_address},
    [ATTRIBUTE_MED] = {"MULTI_EXIT_DISC", FLAG_OPTIONAL, describe_number},
    [ATTRIBUTE_LOCAL_PREF] = {"LOCAL_PREF", FLAG_TRANSITIVE, describe_number},
    [ATTRIBUTE_ATOMIC_AGGREGATE] = {"ATOMIC_AGGREGATE", FLAG_TRANSITIVE, field_spare},
    [ATTRIBUTE_AGGREGATOR] = {"AGGREGATOR", FLAGS_OPTIONAL_TRANSITIVE, describe_aggregator},
    [ATTRIBUTE_COMMUNITIES] = {"COMMUNITIES", FLAGS_OPTIONAL_TRANSITIVE, describe_communities},
    [ATTRIBUTE_ORIGINATOR_ID] = {"ORIGINATOR_ID", FLAG_OPTIONAL, describe_address},
    [ATTRIBUTE_CLUSTER_LIST] = {"CLUSTER_LIST", FLAG_OPTIONAL, describe_clusters},
    [ATTRIBUTE_MP_REACH] = {"MP_REACH_NLRI", FLAG_OPTIONAL, describe_mp_reach},
    [ATTRIBUTE_MP_UNREACH] = {"MP_UNREACH_NLRI", FLAG_OPTIONAL, describe_mp_unreach},
    [ATTRIBUTE_EXTENDED_COMMUNITIES] = {"EXTENDED_COMMUNITIES", FLAGS_OPTIONAL_TRANSITIVE,
                                        describe_extended_communities},
    [ATTRIBUTE_AS4_PATH] = {"AS4_PATH", FLAGS_OPTIONAL_TRANSITIVE, describe_as4_path},
    [ATTRIBUTE_AS4_AGGREGATOR] = {"AS4_AGGREGATOR", FLAGS_OPTIONAL_TRANSITIVE, describe_aggregator},
    [ATTRIBUTE_LEGACY_ELC] = {"ELC, deprecated", FLAGS_OPTIONAL_TRANSITIVE, describe_opaque},
    [ATTRIBUTE_NHC] = {"NHC", FLAGS_OPTIONAL_TRANSITIVE, describe_nhc},
};

static const struct known_attribute *known_attribute(const struct field *field, uint32_t type)
{
    static const struct known_attribute mnh = {"MNH", FLAG_OPTIONAL, describe_mnh};
    static const struct known_attribute unknown = {"unknown", 0, describe_opaque};
    if (type == field->options->mnh_code)
        return &mnh;
    return known_attributes[type].name ? &known_attributes[type] : &unknown;
}

static void describe_attribute(const struct field *attribute, struct bytes *from, bool *seen)
{
    static const char *const flag_names[8] = {"optional", "transitive", "partial",
                                              "extended length"};
    uint32_t flags, type;
    struct bytes value;
    if (!field_flags(attribute, from, flag_names, &flags))
        return;
    struct field flags_field = field_last(attribute);
    if (!field_number(attribute, "Type", from, 1, &type))
        return;
    const struct known_attribute *known = known_attribute(attribute, type);
    field_explain(attribute, known->name);
    field_set_value(attribute, "%s", known->name);
    if (known->flags && (flags & FLAGS_OPTIONAL_TRANSITIVE) != known->flags)
        field_set_problem(&flags_field, "%s is %s %stransitive", known->name,
                          known->flags & FLAG_OPTIONAL ? "optional" : "well-known",
                          known->flags & FLAG_TRANSITIVE ? "" : "non-");
    if (seen[type])
        field_set_problem(attribute, "repeats an attribute of type %u", type);
    seen[type] = true;
    if (!field_counted(attribute, "Length", from, flags & FLAG_EXTENDED_LENGTH ? 2 : 1, &value))
        return;
    known->describe(attribute, &value);
    field_spare(attribute, &value);
}

void describe_attributes(const struct field *parent, struct bytes *value)
{
    bool seen[UINT8_MAX + 1] = {0};
    while (value->size) {
        struct field attribute = field_add(parent, "Attribute", *value, "%s", "");
        describe_attribute(&attribute, value, seen);
        field_end(&attribute, *value);
    }
}
