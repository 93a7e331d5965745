/* One route in an NLRI field: unicast, labeled (RFC 8277), VPN (RFC 4364, 4659) or flowspec
 * (RFC 8955, 8956). A flowspec rule is known by its destination prefix. */
#ifndef GEN_BGP_NLRI_H
#define GEN_BGP_NLRI_H

#include "gen/bgp/next_hop.h"

struct nlri {
    struct prefix prefix; /* no address for a flowspec rule that has no plain destination */
    uint8_t distinguisher[ROUTE_DISTINGUISHER_SIZE];
    uint32_t label; /* the top one */
    uint32_t path_id;
};

enum nlri_options {
    NLRI_WITHDRAWN = 1,   /* one compatibility field stands for the labels: RFC 8277 §2.4 */
    NLRI_ADD_PATH = 2,    /* a path identifier comes first: RFC 7911 */
    NLRI_LABEL_STACK = 4, /* labels run to the bottom-of-stack bit. Without the Multiple Labels
                             capability there is one label, whatever that bit says: §2.2 */
};

/* False, without moving, at the end of the field, on a malformed route and for FAMILY_OTHER. */
MUST_CHECK bool nlri_read(struct bytes *field, enum family family, unsigned options,
                          struct nlri *nlri);

/* Writes one label. */
void nlri_write(struct writer *writer, enum family family, unsigned options,
                const struct nlri *nlri);

/* "65000:1" or "192.0.2.1:1" (RFC 4364 §4.2); hex for a type that is unknown. */
struct phrase distinguisher_text(const struct nlri *nlri);

#endif
