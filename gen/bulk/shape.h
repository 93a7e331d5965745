/* The UPDATEs that bulk traffic is made of, built field by field. Each kind has a few shapes. */
#ifndef GEN_BULK_SHAPE_H
#define GEN_BULK_SHAPE_H

#include "gen/bulk/spec.h"
#include "gen/nhc/bgpid.h"

/* The three ways to write a next hop that has no global part. */
enum link_local_form { FORM_ALONE, FORM_TWICE, FORM_AFTER_UNSPECIFIED, FORM_COUNT };

enum bulk_shape {
    SHAPE_CORRECT,
    SHAPE_TLV_OVERRUNS,
    SHAPE_SPARE_BYTE,
    SHAPE_TLV_HEADER_CUT,
    SHAPE_NEXT_HOP_OVERRUNS,
    SHAPE_REORDERED,
    SHAPE_DUPLICATED,
    SHAPE_LINK_LOCAL, /* the first of one for each form */
    SHAPE_COUNT = SHAPE_LINK_LOCAL + FORM_COUNT
};

struct bulk_sender {
    struct address next_hop;
    uint32_t path_asn; /* 0 toward an internal peer */
    bool as4;

    /* For the link-local kind. */
    struct address link_local;
    struct bgpid bgpid;
};

/* Every NHC has a private-use TLV, the tracer, whose value tells its UPDATE from the others. */
enum { TRACER_SIZE = 8 };

struct bulk_update {
    enum bulk_shape shape;
    enum family family;
    struct bytes nlri;
    uint64_t tracer;
    uint32_t community; /* 0 for none */
    bool without_nhc;
};

enum bulk_kind shape_kind(enum bulk_shape shape);

/* The kind's shapes take turns. */
enum bulk_shape kind_shape(enum bulk_kind kind, size_t turn);

struct next_hop shape_next_hop(const struct bulk_sender *sender, enum bulk_shape shape);

/* A whole message. */
void shape_write(struct writer *writer, const struct bulk_sender *sender,
                 const struct bulk_update *update);

#endif
