#include "gen/bgp/next_hop.h"

bool next_hop_parse(struct bytes field, struct next_hop *next_hop)
{
    size_t count = field.size == 32 || field.size == 48 ? 2 : 1;
    size_t each = field.size / count;
    size_t distinguisher = each == 12 || each == 24 ? ROUTE_DISTINGUISHER_SIZE : 0;
    *next_hop = (struct next_hop){0};
    for (size_t index = 0; index < count; index++) {
        struct address address;
        if (!read_skip(&field, distinguisher) ||
            !address_read(&field, each - distinguisher, &address))
            return false;
        *(index ? &next_hop->second : &next_hop->first) = address;
    }
    return true;
}

static void write_one(struct writer *writer, enum family family, const struct address *address)
{
    if (address->size && family_in(family, FAMILIES_VPN))
        write_fill(writer, 0, ROUTE_DISTINGUISHER_SIZE);
    write_bytes(writer, address_bytes(address));
}

void next_hop_write(struct writer *writer, enum family family, const struct next_hop *next_hop)
{
    write_one(writer, family, &next_hop->first);
    write_one(writer, family, &next_hop->second);
}

const struct address *next_hop_address(const struct next_hop *next_hop)
{
    if (next_hop->second.size && address_is_unspecified(&next_hop->first))
        return &next_hop->second;
    return &next_hop->first;
}

bool next_hop_is_link_local_only(const struct next_hop *next_hop)
{
    return address_is_link_local(next_hop_address(next_hop));
}

struct phrase next_hop_text(const struct next_hop *next_hop)
{
    struct phrase phrase = address_text(&next_hop->first);
    if (next_hop->second.size)
        phrase_add(&phrase, "+%s", address_text(&next_hop->second).text);
    return phrase;
}
