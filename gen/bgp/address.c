#include "gen/bgp/address.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <stdlib.h>

bool address_parse(const char *text, struct address *address)
{
    bool ipv6 = strchr(text, ':');
    *address = (struct address){.size = ipv6 ? IPV6_SIZE : IPV4_SIZE};
    return inet_pton(ipv6 ? AF_INET6 : AF_INET, text, address->octets) == 1;
}

struct phrase address_text(const struct address *address)
{
    struct phrase phrase = {0};
    int domain = address->size == IPV6_SIZE ? AF_INET6 : AF_INET;
    if (!address->size || !inet_ntop(domain, address->octets, phrase.text, sizeof phrase.text))
        return phrase_of("none");
    return phrase;
}

struct address address_from_number(uint32_t number)
{
    struct address address = {.size = IPV4_SIZE};
    struct writer octets = WRITER_ON(address.octets);
    write_u32(&octets, number);
    return address;
}

uint32_t address_to_number(const struct address *address)
{
    struct bytes octets = address_bytes(address);
    uint32_t number;
    return read_u32(&octets, &number) ? number : 0;
}

struct phrase identifier_text(uint32_t identifier)
{
    struct address address = address_from_number(identifier);
    return address_text(&address);
}

bool prefix_parse(const char *text, struct prefix *prefix)
{
    const char *slash = strchr(text, '/');
    if (!slash || slash - text > INET6_ADDRSTRLEN || !isdigit((unsigned char)slash[1]))
        return false;
    char *end;
    unsigned long length = strtoul(slash + 1, &end, 10);
    if (!address_parse(phrase_of("%.*s", (int)(slash - text), text).text, &prefix->address) ||
        *end || length > 8UL * prefix->address.size)
        return false;
    prefix->length = (uint8_t)length;
    struct prefix masked = *prefix;
    prefix_mask(&masked);
    return prefix_equal(&masked, prefix);
}

struct phrase prefix_text(const struct prefix *prefix)
{
    return phrase_of("%s/%u", address_text(&prefix->address).text, prefix->length);
}

void prefix_mask(struct prefix *prefix)
{
    size_t whole = prefix->length / 8U;
    if (whole >= IPV6_SIZE)
        return;
    prefix->address.octets[whole] &= (uint8_t)(0xff00 >> prefix->length % 8);
    memset(&prefix->address.octets[whole + 1], 0, IPV6_SIZE - whole - 1);
}

bool prefix_contains(const struct prefix *outer, const struct prefix *inner)
{
    struct prefix shortened = {inner->address, outer->length};
    prefix_mask(&shortened);
    return inner->length >= outer->length && prefix_equal(&shortened, outer);
}

bool prefix_nth(const struct prefix *range, uint8_t length, uint64_t index, struct prefix *prefix)
{
    if (length < range->length || length > 8U * range->address.size)
        return false;
    *prefix = (struct prefix){range->address, length};
    for (unsigned bit = length; index && bit > range->length; bit--, index >>= 1)
        prefix->address.octets[(bit - 1) / 8] |= (uint8_t)((index & 1) << (7 - (bit - 1) % 8));
    return index == 0;
}
