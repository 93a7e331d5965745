#include "harness/audit/ledger.h"

#include "gen/support/memory.h"

#include <stdlib.h>

enum { MOST_EXAMPLES = 5, MOST_PREFIXES = 3 };

struct finding {
    uint64_t count;
    json_t *examples;
};

static const struct peer_key other_peers = {0};

struct peer_key peer_key_of(const struct sighting *sighting)
{
    return (struct peer_key){sighting->sender.asn, sighting->sender.identifier,
                             sighting->sender.address, sighting->receiver.address, 0};
}

static json_t *address_json(const struct address *address)
{
    return json_text(address->size ? address_text(address).text : NULL);
}

json_t *peer_key_json(const struct peer_key *key, json_t *object)
{
    json_put(object, "peer", address_json(&key->sender));
    json_put(object, "peer_as", key->asn ? json_build("I", (json_int_t)key->asn) : json_null());
    json_put(object, "peer_id",
             json_text(key->identifier ? identifier_text(key->identifier).text : NULL));
    json_put(object, "to", address_json(&key->receiver));
    return object;
}

static struct peer_account *account_for(struct ledger *ledger, const struct peer_key *key)
{
    struct peer_account *account = table_find(&ledger->peers, TABLE_KEY(*key));
    if (account)
        return account;
    if (ledger->peers.count >= LEDGER_MOST_PEERS && key != &other_peers)
        return account_for(ledger, &other_peers);
    account = table_add(&ledger->peers, TABLE_KEY(*key), sizeof *account);
    account->key = *key;
    return account;
}

static bool is_key_of(const struct peer_key *key, const struct sighting *sighting)
{
    return key->asn == sighting->sender.asn && key->identifier == sighting->sender.identifier &&
           address_equal(&key->sender, &sighting->sender.address) &&
           address_equal(&key->receiver, &sighting->receiver.address);
}

struct peer_account *ledger_account(struct ledger *ledger, const struct sighting *sighting)
{
    if (!ledger->latest || !is_key_of(&ledger->latest->key, sighting)) {
        struct peer_key key = peer_key_of(sighting);
        ledger->latest = account_for(ledger, &key);
    }
    return ledger->latest;
}

static struct finding *finding_for(struct ledger *ledger, struct peer_account *account,
                                   unsigned breach, bool proven)
{
    if (!account->findings[breach][proven] && ledger->finding_count >= LEDGER_MOST_FINDINGS)
        account = account_for(ledger, &other_peers);
    struct finding **slot = &account->findings[breach][proven];
    if (!*slot) {
        *slot = memory_zeroed(1, sizeof **slot);
        (*slot)->examples = json_build("[]");
        ledger->finding_count++;
    }
    return *slot;
}

bool ledger_charge(struct ledger *ledger, struct peer_account *account,
                   const struct specimen *specimen, const struct route_list *list,
                   const struct assessment *assessment)
{
    bool first = false;
    for (unsigned rest = assessment->broken; rest; rest &= rest - 1) {
        unsigned breach = (unsigned)__builtin_ctz(rest);
        struct finding *finding =
            finding_for(ledger, account, breach, assessment->proven & SENDER_BIT(breach));
        first |= !finding->count;
        if (finding->count++ >= MOST_EXAMPLES)
            continue;
        json_t *example = specimen_json(specimen, list, MOST_PREFIXES);
        json_put(example, "nhc", json_text(nhc_class_names[assessment->nhc_class]));
        json_push(finding->examples, example);
    }
    return first;
}

static json_int_t sum_of(const uint64_t by_class[NHC_ABSENT + 1])
{
    uint64_t sum = 0;
    for (unsigned nhc_class = 0; nhc_class <= NHC_ABSENT; nhc_class++)
        sum += by_class[nhc_class];
    return (json_int_t)sum;
}

static json_t *classes_json(const uint64_t by_class[NHC_ABSENT + 1])
{
    json_t *counts = json_build("{}");
    for (unsigned nhc_class = 0; nhc_class < NHC_UNCLASSED; nhc_class++)
        json_put(counts, nhc_class_names[nhc_class],
                 json_build("I", (json_int_t)by_class[nhc_class]));
    return counts;
}

static json_t *account_json(const struct peer_account *account)
{
    const uint64_t *updates = account->nhc[SPECIMEN_UPDATE];
    const uint64_t *entries = account->nhc[SPECIMEN_TABLE_ENTRY];
    uint64_t unclassed = updates[NHC_UNCLASSED] + entries[NHC_UNCLASSED];
    return peer_key_json(&account->key,
                         json_build("{sI so sI so sI sI sI}", "updates", sum_of(updates), "nhc",
                                    classes_json(updates), "table_entries", sum_of(entries),
                                    "table_nhc", classes_json(entries), "unclassed_nhc",
                                    (json_int_t)unclassed, "mnh", (json_int_t)account->mnh,
                                    "attribute_28", (json_int_t)account->legacy_elc));
}

static void move_findings(struct peer_account *account, json_t *findings)
{
    for (unsigned breach = 0; breach < BREACH_COUNT; breach++) {
        for (int proven = 0; proven < 2; proven++) {
            struct finding *finding = account->findings[breach][proven];
            if (!finding)
                continue;
            const json_t *first = json_array_get(finding->examples, 0);
            json_t *item = json_build(
                "{ss ss sb sI sO sO so}", "rule", breach_text(breach)->id, "expected",
                breach_text(breach)->expected, "proof", proven, "count", (json_int_t)finding->count,
                "frame", json_object_get(first, "frame"), "prefix",
                json_object_get(first, "prefix"), "examples", finding->examples);
            json_push(findings, peer_key_json(&account->key, item));
            free(finding);
        }
    }
}

void ledger_finish(struct ledger *ledger, json_t *report)
{
    json_t *peers = json_build("[]"), *findings = json_build("[]");
    for (struct table_entry *entry = ledger->peers.oldest; entry; entry = entry->newer) {
        json_push(peers, account_json((struct peer_account *)entry));
        move_findings((struct peer_account *)entry, findings);
    }
    json_put(report, "peers", peers);
    json_put(report, "findings", findings);
    table_free(&ledger->peers);
    *ledger = (struct ledger){0};
}
