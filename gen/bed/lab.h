/* The bed that the runner builds, and that `gen` writes its messages for. */
#ifndef GEN_BED_LAB_H
#define GEN_BED_LAB_H

#include "gen/bed/bed.h"
#include "gen/support/arena.h"

enum { LAB_IPV4_LINK_LENGTH = 29, LAB_IPV6_LINK_LENGTH = 64 };

/* A device with every claim and family, and no peer yet. */
struct bed lab_device(void);

/* The lab's peer for a role. Its addresses do not depend on which other peers there are. */
struct peer lab_peer(const struct bed *bed, enum role_id role, bool labeled_plane,
                     struct arena *arena);

/* Whether the device's claims and families call for the peer. */
bool lab_needs(const struct bed *bed, const struct peer *peer);

/* Adds every peer that they call for. */
void lab_add_peers(struct bed *bed, struct arena *arena);

/* Carries every session over 127.0.0.0/8. Next hops stay as in the lab. */
void lab_move_to_loopback(struct bed *bed, uint16_t port);

#endif
