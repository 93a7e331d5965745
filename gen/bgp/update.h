/* Reading an UPDATE: RFC 4271 §4.3 and RFC 4760. Everything is a view of the message. */
#ifndef GEN_BGP_UPDATE_H
#define GEN_BGP_UPDATE_H

#include "gen/bgp/attribute.h"
#include "gen/bgp/nlri.h"

/* Routes of one family, for nlri_read(). */
struct route_list {
    uint16_t afi;
    uint8_t safi;
    enum family family;
    struct bytes next_hop; /* empty for withdrawals, and where the UPDATE gives none */
    struct bytes nlri;     /* empty if the UPDATE has no such list */
};

/* An UPDATE has two places for routes: its own fields, and the multiprotocol attributes. */
enum { LIST_CLASSIC, LIST_MULTIPROTOCOL, LIST_KINDS };

struct update {
    struct route_list withdrawn[LIST_KINDS], announced[LIST_KINDS];
    struct bytes attributes; /* up to the first that overruns the block */
    struct bytes overrun;    /* the rest of the block; RFC 7606 §4 makes that a withdrawal */
};

/* False where RFC 7606 leaves no choice but a reset: fields that overrun the message, or an
 * MP_REACH_NLRI or MP_UNREACH_NLRI that is repeated or too short. Routes are not checked. */
MUST_CHECK bool update_parse(struct bytes body, struct update *update);

#endif
