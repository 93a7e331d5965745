#include "gen/bulk/spec.h"

#include "gen/bgp/update_write.h"
#include "gen/support/command.h"
#include "gen/support/memory.h"
#include "gen/support/words.h"

#include <assert.h>
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>

const char *const bulk_kind_names[KIND_COUNT + 1] = {"correct", "malformed", "reordered",
                                                     "duplicated", "link-local"};

/* Benchmark and documentation space, clear of the lab's IPv6 links. */
static const char default_ipv4_range[] = "198.18.0.0/15",
                  default_ipv6_range[] = "2001:db8:1000::/36";

enum { USUAL_IPV4_LENGTH = 24, USUAL_IPV6_LENGTH = 64, PER_UPDATE_LIMIT = 4096 };

static char *trimmed(char *text)
{
    while (isspace((unsigned char)*text))
        text++;
    for (size_t end = strlen(text); end && isspace((unsigned char)text[end - 1]); end--)
        text[end - 1] = '\0';
    return text;
}

static bool parse_share(char *share, uint32_t *weights, unsigned *named, struct error *error)
{
    const char *name = trimmed(strsep(&share, "="));
    int kind = words_find(bulk_kind_names, name);
    if (kind < 0)
        return FAIL(error, "unknown kind '%s' in the mix; %s", name,
                    words_advice(bulk_kind_names, name).text);
    if (*named & 1U << kind)
        return FAIL(error, "the mix names '%s' twice", name);
    *named |= 1U << kind;
    const char *digits = share ? trimmed(share) : "1";
    char *end;
    unsigned long weight = strtoul(digits, &end, 10);
    weights[kind] = (uint32_t)weight;
    return (isdigit((unsigned char)*digits) && !*end && weight <= BULK_WEIGHT_LIMIT) ||
           FAIL(error, "the weight of '%s' is '%s', not a whole number from 0 to %d", name, digits,
                BULK_WEIGHT_LIMIT);
}

static uint32_t common_divisor(uint32_t one, uint32_t other)
{
    return other ? common_divisor(other, one % other) : one;
}

static bool parse_mix(const char *text, uint32_t *weights, struct error *error)
{
    char *copy = memory_checked(strdup(text)), *rest = copy;
    unsigned named = 0;
    bool parsed = true;
    while (parsed && rest)
        parsed = parse_share(strsep(&rest, ","), weights, &named, error);
    free(copy);
    if (!parsed)
        return false;
    uint32_t divisor = 0;
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        divisor = common_divisor(divisor, weights[kind]);
    if (!divisor)
        return FAIL(error, "every weight of the mix is 0");
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        weights[kind] /= divisor;
    return true;
}

static bool parse_family(const char *name, enum family *family, struct error *error)
{
    int found = words_find(family_names, name);
    if (found < 0)
        return FAIL(error, "unknown family '%s'; %s", name, words_advice(family_names, name).text);
    *family = (enum family)found;
    return !family_in(*family, FAMILIES_FLOWSPEC) ||
           FAIL(error, "%s routes have no next hop, and so no NHC", name);
}

static bool parse_range(const char *family, const char *range, struct bulk_spec *spec,
                        struct error *error)
{
    if (family && !parse_family(family, &spec->family, error))
        return false;
    const char *usual =
        family_in(spec->family, FAMILIES_IPV4) ? default_ipv4_range : default_ipv6_range;
    if (!prefix_parse(range ? range : usual, &spec->range))
        return FAIL(error, "the range '%s' is not ADDRESS/LENGTH with no bit set after the length",
                    range);
    if (spec->range.address.size == family_address_size(spec->family))
        return true;
    spec->family =
        spec->range.address.size == IPV4_SIZE ? FAMILY_IPV4_UNICAST : FAMILY_IPV6_UNICAST;
    return !family || FAIL(error, "the range %s does not suit the family %s", range, family);
}

static bool holds(const struct bulk_spec *spec, unsigned length)
{
    struct prefix last;
    return prefix_nth(&spec->range, (uint8_t)length, spec->routes - 1, &last);
}

/* The default IPv4 range is small and shared with the sheet's prefixes, so it has host routes. */
static bool choose_length(json_int_t asked, bool own_range, struct bulk_spec *spec,
                          struct error *error)
{
    unsigned longest = 8U * spec->range.address.size, length = (unsigned)asked;
    if (asked && (asked < spec->range.length || asked > longest))
        return FAIL(error, "the prefix length must be from %u to %u in the range %s",
                    spec->range.length, longest, prefix_text(&spec->range).text);
    if (!asked)
        length = spec->range.address.size == IPV6_SIZE ? USUAL_IPV6_LENGTH
                 : own_range                           ? USUAL_IPV4_LENGTH
                                                       : longest;
    while (!asked && length < longest && !holds(spec, length))
        length++;
    spec->prefix_length = (uint8_t)length;
    return holds(spec, length) ||
           FAIL(error,
                "the range %s holds %" PRIu64 " prefixes of length %u, not %" PRIu64
                "; give a wider --range",
                prefix_text(&spec->range).text, (uint64_t)1 << (length - spec->range.length),
                length, spec->routes);
}

static bool in_bounds(json_int_t number, json_int_t most, const char *what, struct error *error)
{
    return (number >= 1 && number <= most) ||
           FAIL(error, "%s must be from 1 to %" JSON_INTEGER_FORMAT, what, most);
}

bool bulk_spec_parse(json_t *request, enum family usual, struct bulk_spec *spec,
                     struct error *error)
{
    json_int_t routes, per_update = 1, length = 0, seed = 0, distinct = BULK_ROUTE_LIMIT;
    const char *mix = bulk_kind_names[KIND_CORRECT], *family = NULL, *range = NULL;
    if (!request_unpack(request, error, "{sI s?I s?I s?I s?I s?s s?s s?s}", "routes", &routes,
                        "per_update", &per_update, "prefix_length", &length, "seed", &seed,
                        "distinct", &distinct, "mix", &mix, "family", &family, "range", &range) ||
        !in_bounds(routes, BULK_ROUTE_LIMIT, "the number of routes", error) ||
        !in_bounds(distinct, BULK_ROUTE_LIMIT, "the number of distinct NHCs", error) ||
        !in_bounds(per_update, PER_UPDATE_LIMIT, "the prefixes of an UPDATE", error))
        return false;
    *spec = (struct bulk_spec){.routes = (uint64_t)routes,
                               .seed = (uint64_t)seed,
                               .distinct = (uint64_t)distinct,
                               .per_update = (uint32_t)(per_update < routes ? per_update : routes),
                               .family = usual};
    if (spec->distinct > bulk_updates(spec))
        spec->distinct = bulk_updates(spec);
    return parse_mix(mix, spec->weights, error) && parse_range(family, range, spec, error) &&
           choose_length(length, range, spec, error);
}

json_t *bulk_spec_json(const struct bulk_spec *spec)
{
    json_t *mix = json_build("{}");
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        if (spec->weights[kind])
            json_put(mix, bulk_kind_names[kind], json_integer(spec->weights[kind]));
    return json_build("{sI so ss ss si si sI sI}", "routes", (json_int_t)spec->routes, "mix", mix,
                      "family", family_names[spec->family], "range", prefix_text(&spec->range).text,
                      "prefix_length", spec->prefix_length, "per_update", spec->per_update,
                      "distinct", (json_int_t)spec->distinct, "seed", (json_int_t)spec->seed);
}

struct nlri bulk_route(const struct bulk_spec *spec, uint64_t route)
{
    struct prefix prefix = {0};
    bool fits = prefix_nth(&spec->range, spec->prefix_length, route, &prefix);
    assert(fits);
    (void)fits;
    return origin_nlri(&prefix);
}

__extension__ typedef unsigned __int128 wide;

static wide as_number(const struct address *address)
{
    struct bytes octets = {address->octets, sizeof address->octets};
    uint64_t high, low;
    return read_u64(&octets, &high) && read_u64(&octets, &low) ? (wide)high << 64 | low : 0;
}

bool bulk_locate(const struct bulk_spec *spec, const struct prefix *prefix, uint64_t *route)
{
    if (prefix->length != spec->prefix_length || prefix->address.size != spec->range.address.size)
        return false;
    wide position = (as_number(&prefix->address) ^ as_number(&spec->range.address)) >>
                    (8 * IPV6_SIZE - prefix->length);
    *route = (uint64_t)position;
    return position < spec->routes;
}
