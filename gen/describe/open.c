/* OPEN and its capabilities. */
#include "gen/bgp/open.h"
#include "gen/bgp/address.h"
#include "gen/describe/parts.h"

static const char *capability_name(uint32_t code)
{
    static const char *const names[UINT8_MAX + 1] = {
        [CAPABILITY_MULTIPROTOCOL] = "multiprotocol",
        [2] = "route refresh",
        [CAPABILITY_EXTENDED_NEXT_HOP] = "extended next hop",
        [CAPABILITY_EXTENDED_MESSAGE] = "extended messages",
        [CAPABILITY_MULTIPLE_LABELS] = "multiple labels",
        [9] = "role",
        [64] = "graceful restart",
        [CAPABILITY_AS4] = "4-byte AS numbers",
        [CAPABILITY_ADD_PATH] = "add-path",
        [70] = "enhanced route refresh",
        [71] = "long-lived graceful restart",
        [73] = "host name",
        [CAPABILITY_LINK_LOCAL] = "link-local next hops",
    };
    return names[code];
}

static void describe_capability(const struct field *capability, struct bytes *from)
{
    uint32_t code, afi, number;
    enum family family;
    struct bytes value;
    if (!field_number(capability, "Code", from, 1, &code))
        return;
    field_explain(capability, capability_name(code));
    field_set_value(capability, "%s", capability_name(code) ? capability_name(code) : "unknown");
    if (!field_counted(capability, "Length", from, 1, &value))
        return;
    if (code == CAPABILITY_AS4)
        (void)field_number(capability, "AS", &value, 4, &number);
    else if (code != CAPABILITY_MULTIPROTOCOL)
        field_opaque(capability, "Value", &value);
    else if (describe_afi(capability, &value, &afi) &&
             field_number(capability, "Reserved", &value, 1, &number))
        (void)describe_safi(capability, &value, afi, &family);
    field_spare(capability, &value);
}

static void describe_parameter(const struct field *parameter, struct bytes *from, size_t width)
{
    uint32_t type;
    struct bytes value;
    if (!field_number(parameter, "Type", from, 1, &type))
        return;
    field_explain(parameter, type == PARAMETER_CAPABILITIES ? "capabilities" : NULL);
    if (!field_counted(parameter, "Length", from, width, &value))
        return;
    while (type == PARAMETER_CAPABILITIES && value.size) {
        struct field capability = field_add(parameter, "Capability", value, "%s", "");
        describe_capability(&capability, &value);
        field_end(&capability, value);
    }
    field_opaque(parameter, "Value", &value);
}

void describe_open(const struct field *parent, struct bytes *value)
{
    struct capabilities walk;
    bool framed = capabilities_begin(*value, &walk);
    (void)framed; /* Only the width of the lengths is wanted; the fields show what is wrong. */
    uint32_t number;
    struct bytes parameters;
    if (!field_number(parent, "Version", value, 1, &number) ||
        !field_number(parent, "AS", value, 2, &number) ||
        !field_number(parent, "Hold time", value, 2, &number) ||
        !field_address(parent, "BGP Identifier", value, IPV4_SIZE) ||
        (walk.length_width == 2 && !field_bytes(parent, "Long form", value, 2, &parameters)) ||
        !field_counted(parent, "Parameters length", value, walk.length_width, &parameters))
        return;
    while (parameters.size) {
        struct field parameter = field_add(parent, "Parameter", parameters, "%s", "");
        describe_parameter(&parameter, &parameters, walk.length_width);
        field_end(&parameter, parameters);
    }
}
