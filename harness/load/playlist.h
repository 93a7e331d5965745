/* The routes of a capture or MRT file, as UPDATEs that are ready for a load's lanes. */
#ifndef HARNESS_LOAD_PLAYLIST_H
#define HARNESS_LOAD_PLAYLIST_H

#include "gen/support/memory.h"
#include "harness/capture/table.h"
#include "harness/load/lanes.h"

/* Far above a full table; docs/traffic.md states them. */
enum { PLAYLIST_SIZE_LIMIT = 1 << 30, PLAYLIST_ROUTE_LIMIT = 10000000 };

/* An UPDATE either announces or withdraws. Its place in the list is its mark (adoption.h). */
struct playlist_update {
    uint32_t offset;      /* of the message, in `bytes` */
    uint32_t first_route; /* in `route_numbers` */
    uint16_t size, route_count;
    uint8_t lane;
    bool announces;
};

enum omission {
    OMITTED_FAMILY,
    OMITTED_UNREADABLE,
    OMITTED_TOO_LONG,
    OMITTED_PROBE,
    OMITTED_LOSS,
    OMISSION_COUNT
};

struct playlist {
    LIST(struct playlist_update) updates;
    LIST(uint8_t) bytes;
    LIST(uint32_t) route_numbers; /* of each UPDATE in turn */
    LIST(struct prefix) prefixes; /* by route number */
    struct table routes;
    uint64_t omitted[OMISSION_COUNT];
};

/* Fills a zeroed playlist, and adds a lane for each family. It must be freed even on failure. */
MUST_CHECK bool playlist_read(struct playlist *playlist, const char *path, struct lanes *lanes,
                              struct error *error);

MUST_CHECK bool playlist_find(struct playlist *playlist, enum family family,
                              const struct nlri *nlri, uint64_t *route);

struct bytes playlist_message(const struct playlist *playlist, uint64_t update);

/* {reason: count} */
json_t *playlist_omissions(const struct playlist *playlist);

void playlist_free(struct playlist *playlist);

#endif
