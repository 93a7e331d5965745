/* What each peer sent, and the findings against it. Zeroed, a ledger is empty. */
#ifndef HARNESS_AUDIT_LEDGER_H
#define HARNESS_AUDIT_LEDGER_H
#include "harness/audit/assessment.h"
#include "harness/capture/table.h"

/* Past either limit, what is new is still counted, but under a peer with no address. */
enum { LEDGER_MOST_PEERS = 10000, LEDGER_MOST_FINDINGS = 2000 };

enum specimen_kind { SPECIMEN_UPDATE, SPECIMEN_TABLE_ENTRY, SPECIMEN_KINDS };

/* One direction of a session. It is compared as memory, so it has no padding. */
struct peer_key {
    uint32_t asn, identifier;
    struct address sender, receiver;
    uint16_t zero;
};

struct peer_account {
    struct table_entry entry;
    struct peer_key key;
    uint64_t nhc[SPECIMEN_KINDS][NHC_ABSENT + 1]; /* every specimen, by class */
    uint64_t mnh, legacy_elc;
    struct finding *findings[BREACH_COUNT][2]; /* by whether they are proven */
};

struct ledger {
    struct table peers;
    struct peer_account *latest;
    size_t finding_count;
};

struct peer_key peer_key_of(const struct sighting *sighting);

/* Adds {peer, peer_as, peer_id, to}; what is unknown is null. Returns the object. */
json_t *peer_key_json(const struct peer_key *key, json_t *object);

/* It lasts as long as the ledger. */
struct peer_account *ledger_account(struct ledger *ledger, const struct sighting *sighting);

/* Counts each breach. True if one is the first of its kind from that peer. */
bool ledger_charge(struct ledger *ledger, struct peer_account *account,
                   const struct specimen *specimen, const struct route_list *list,
                   const struct assessment *assessment);

/* Adds "peers" and "findings" to the report, and frees the ledger. */
void ledger_finish(struct ledger *ledger, json_t *report);

#endif
