/* How a route reaches the device: its family, the peer that sends it, and its next hop's form. */
#ifndef GEN_SUITE_PATH_H
#define GEN_SUITE_PATH_H

#include "gen/bed/bed.h"
#include "gen/yaml/value.h"

enum via {
    VIA_GLOBAL,
    VIA_MP_REACH,    /* IPv4 unicast in MP_REACH_NLRI */
    VIA_THIRD_PARTY, /* a neighbour's address on the sender's link */
    VIA_IPV6,        /* for an IPv4 route: RFC 8950 */
    VIA_GLOBAL_AND_LINK_LOCAL,
    VIA_LINK_LOCAL,
    VIA_LINK_LOCAL_TWICE,
    VIA_ZERO_AND_LINK_LOCAL,
    VIA_COUNT
};
extern const char *const via_names[VIA_COUNT + 1];

struct path {
    enum family family;
    enum role_id from;
    enum via via;
};

static inline bool via_is_link_local(enum via via)
{
    return via >= VIA_LINK_LOCAL;
}

/* Changes whatever the mapping's "family", "from" and "via" name. A new sender that cannot use the
 * old form gets its usual one. */
MUST_CHECK bool path_read(const struct node *mapping, struct path *path, struct error *error);

/* Whether the role carries the family, and the form makes sense for both. */
bool path_possible(const struct path *path);

/* "ipv4-unicast.client-in", then the form unless it is global. */
struct phrase path_name(const struct path *path);

/* No address for flowspec, and where the peer lacks one that the form needs. */
struct next_hop via_next_hop(enum via via, const struct peer *peer, enum family family);

#endif
