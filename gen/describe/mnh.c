/* The MultiNexthop attribute, at every level of its tree. */
#include "gen/mnh/mnh.h"
#include "gen/describe/parts.h"

static bool describe_flags(const struct field *field, struct bytes *from,
                           struct mnh_element *element)
{
    static const char *const plain[8] = {[7] = "mandatory"};
    static const char *const argument[8] = {[5] = "egress attached", "cumulative", "mandatory"};
    if (!field_flags(field, from, element->level == MNH_ARGUMENT ? argument : plain,
                     &element->flags))
        return false;
    if (element->level == MNH_ATTRIBUTE)
        field_explain(field, phrase_of("version %u", mnh_version(element)).text);
    return true;
}

static bool describe_type(const struct field *field, struct bytes *from,
                          struct mnh_element *element)
{
    if (!field_number(field, element->level == MNH_INSTRUCTION ? "Action" : "Type", from,
                      mnh_layouts[element->level].type, &element->type))
        return false;
    const char *name = element->type ? mnh_type_name(element->level, element->type) : "reserved";
    field_explain(field, name);
    field_set_value(field, "%s", name ? name : "unknown");
    return true;
}

static bool describe_head(const struct field *field, struct bytes *from,
                          struct mnh_element *element)
{
    const struct mnh_layout *layout = &mnh_layouts[element->level];
    return (!layout->flags || describe_flags(field, from, element)) &&
           (!layout->router_id || field_address(field, "Router ID", from, layout->router_id)) &&
           (!layout->preference ||
            field_number(field, "Preference", from, layout->preference, &element->preference)) &&
           (!layout->type || describe_type(field, from, element)) &&
           (!layout->count || field_number(field, "Count", from, layout->count, &element->count)) &&
           (layout->length ? field_counted(field, "Length", from, layout->length, &element->body)
                           : read_view(from, from->size, &element->body));
}

static void describe_leaf(const struct field *field, struct mnh_element *element)
{
    bool ipv4 = element->type == MNH_ENDPOINT_IPV4;
    if (element->level == MNH_ENDPOINT && (ipv4 || element->type == MNH_ENDPOINT_IPV6))
        (void)field_address(field, "Address", &element->body, ipv4 ? IPV4_SIZE : IPV6_SIZE);
    else
        field_opaque(field, "Value", &element->body);
    field_spare(field, &element->body);
}

static void describe_element(const struct field *field, struct bytes *from, enum mnh_level level)
{
    struct mnh_element element = {.level = level};
    if (!describe_head(field, from, &element))
        return;
    enum mnh_level inner = mnh_child_level(&element);
    if (inner == MNH_OPAQUE || (level == MNH_ATTRIBUTE && mnh_version(&element))) {
        describe_leaf(field, &element);
        return;
    }
    size_t count = 0;
    for (; element.body.size; count++) {
        struct field child = field_add(field, mnh_layouts[inner].name, element.body, "%s", "");
        describe_element(&child, &element.body, inner);
        field_end(&child, element.body);
    }
    if (level == MNH_NFI && count != element.count)
        field_set_problem(field, "counts %u instructions, but holds %zu", element.count, count);
    if (level == MNH_TLV && !count)
        field_set_problem(field, "holds no forwarding information");
}

void describe_mnh(const struct field *parent, struct bytes *value)
{
    field_set_value(parent, "%s", mnh_text(*value).text);
    describe_element(parent, value, MNH_ATTRIBUTE);
}
