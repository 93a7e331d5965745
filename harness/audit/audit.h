/* The audit of one input: from what a feed reads to a report. */
#ifndef HARNESS_AUDIT_AUDIT_H
#define HARNESS_AUDIT_AUDIT_H
#include "harness/audit/ledger.h"
#include "harness/feed/feed.h"

/* Zero it, and set the first three. */
struct audit {
    uint8_t mnh_code;
    /* If set, this takes over a description of each route list that starts a new finding; with
     * `show_all`, of each that has an NHC, an MNH or attribute 28. */
    void (*show)(json_t *routes);
    bool show_all;

    struct ledger ledger;
    struct table unread;
};

struct feed_handlers audit_handlers(struct audit *audit);

/* {peers, findings, unreadable}, as docs/audit.md describes them. Frees what the audit holds. */
json_t *audit_finish(struct audit *audit);

#endif
