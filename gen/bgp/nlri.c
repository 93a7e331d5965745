#include "gen/bgp/nlri.h"

#include "gen/wire/hex.h"

enum {
    LABEL_SIZE = 3,
    BOTTOM_OF_STACK = 1,
    WITHDRAWN_LABEL = 0x800000,
    FLOWSPEC_DESTINATION = 1,
    FLOWSPEC_LONG_FORM = 0xf0
};

static bool read_prefix(struct bytes *from, enum family family, size_t bits, struct prefix *prefix)
{
    *prefix = (struct prefix){{.size = family_address_size(family)}, (uint8_t)bits};
    if (bits > 8UL * prefix->address.size ||
        !read_copy(from, prefix->address.octets, (bits + 7) / 8))
        return false;
    prefix_mask(prefix);
    return true;
}

static bool read_labels(struct bytes *from, unsigned options, struct nlri *nlri)
{
    uint32_t entry;
    if (!read_number(from, LABEL_SIZE, &entry))
        return false;
    nlri->label = entry >> 4;
    if (!(options & NLRI_LABEL_STACK) ||
        (options & NLRI_WITHDRAWN && (entry == WITHDRAWN_LABEL || entry == 0)))
        return true;
    while (!(entry & BOTTOM_OF_STACK))
        if (!read_number(from, LABEL_SIZE, &entry))
            return false;
    return true;
}

static bool read_routed(struct bytes *from, enum family family, unsigned options, struct nlri *nlri)
{
    uint8_t bits;
    struct bytes body;
    if (!read_u8(from, &bits) || !read_view(from, (bits + 7U) / 8, &body))
        return false;
    size_t size = body.size;
    if (family_has_labels(family) && !read_labels(&body, options, nlri))
        return false;
    if (family_in(family, FAMILIES_VPN) &&
        !read_copy(&body, nlri->distinguisher, sizeof nlri->distinguisher))
        return false;
    size_t bits_used = 8 * (size - body.size);
    return bits >= bits_used && read_prefix(&body, family, bits - bits_used, &nlri->prefix);
}

static bool read_flowspec(struct bytes *from, enum family family, struct nlri *nlri)
{
    uint8_t first, second = 0;
    if (!read_u8(from, &first) || (first >= FLOWSPEC_LONG_FORM && !read_u8(from, &second)))
        return false;
    size_t size = first >= FLOWSPEC_LONG_FORM ? (first & 0x0fU) << 8 | second : first;
    struct bytes rule;
    uint8_t type, bits, offset = 0;
    if (!read_view(from, size, &rule) || !read_u8(&rule, &type))
        return false;
    if (type != FLOWSPEC_DESTINATION)
        return true;
    if (!read_u8(&rule, &bits) || (family == FAMILY_IPV6_FLOWSPEC && !read_u8(&rule, &offset)))
        return false;
    return offset != 0 || read_prefix(&rule, family, bits, &nlri->prefix);
}

bool nlri_read(struct bytes *field, enum family family, unsigned options, struct nlri *nlri)
{
    struct bytes rest = *field;
    *nlri = (struct nlri){0};
    if (family == FAMILY_OTHER || (options & NLRI_ADD_PATH && !read_u32(&rest, &nlri->path_id)))
        return false;
    if (family_in(family, FAMILIES_FLOWSPEC) ? !read_flowspec(&rest, family, nlri)
                                             : !read_routed(&rest, family, options, nlri))
        return false;
    *field = rest;
    return true;
}

void nlri_write(struct writer *writer, enum family family, unsigned options,
                const struct nlri *nlri)
{
    const struct prefix *prefix = &nlri->prefix;
    struct bytes significant =
        bytes_head(address_bytes(&prefix->address), (prefix->length + 7U) / 8);
    if (options & NLRI_ADD_PATH)
        write_u32(writer, nlri->path_id);
    if (family_in(family, FAMILIES_FLOWSPEC)) {
        struct length_field length = write_length_begin(writer, 1);
        write_u8(writer, FLOWSPEC_DESTINATION);
        write_u8(writer, prefix->length);
        if (family == FAMILY_IPV6_FLOWSPEC)
            write_u8(writer, 0); /* offset */
        write_bytes(writer, significant);
        write_length_end(writer, length);
        return;
    }
    size_t label_size = family_has_labels(family) ? LABEL_SIZE : 0;
    size_t distinguisher_size = family_in(family, FAMILIES_VPN) ? sizeof nlri->distinguisher : 0;
    write_number(writer, 1, 8 * (label_size + distinguisher_size) + prefix->length);
    if (label_size)
        write_number(writer, label_size,
                     options & NLRI_WITHDRAWN ? WITHDRAWN_LABEL
                                              : nlri->label << 4 | BOTTOM_OF_STACK);
    write_bytes(writer, (struct bytes){nlri->distinguisher, distinguisher_size});
    write_bytes(writer, significant);
}

struct phrase distinguisher_text(const struct nlri *nlri)
{
    enum { TWO_BYTE_AS, IPV4_ADDRESS, FOUR_BYTE_AS };
    struct bytes whole = {nlri->distinguisher, sizeof nlri->distinguisher}, rest = whole;
    uint16_t type;
    uint32_t administrator, number;
    if (!read_u16(&rest, &type) || type > FOUR_BYTE_AS ||
        !read_number(&rest, type == TWO_BYTE_AS ? 2 : 4, &administrator) ||
        !read_number(&rest, rest.size, &number))
        return hex_phrase(whole);
    return type == IPV4_ADDRESS ? phrase_of("%s:%u", identifier_text(administrator).text, number)
                                : phrase_of("%u:%u", administrator, number);
}
