/* The rules whose check is built in, because they watch every NHC that a device sends. A suite
 * gives each its level and text like any other rule. */
#ifndef GEN_SUITE_SENDER_RULE_H
#define GEN_SUITE_SENDER_RULE_H

enum sender_rule {
    SENDER_WELL_FORMED,
    SENDER_NO_FLOWSPEC,
    SENDER_NEW_NEXT_HOP,
    SENDER_HEADER,
    SENDER_SORTED,
    SENDER_NO_DUPLICATES,
    SENDER_DROPS_UNKNOWN,
    SENDER_AGGREGATE_REBUILT,
    SENDER_AGGREGATE_NOT_EMPTY,
    SENDER_AGGREGATE_NO_RULE,
    SENDER_BGPID_PRESENT,
    SENDER_BGPID_VALUE,
    SENDER_ELC_LABELED_ONLY,
    SENDER_NNHN_NOT_FORWARDED,
    /* These need to know the case, so only a run of the suite checks them. */
    SENDER_SCOPE,
    SENDER_ELC_CAPABLE,
    SENDER_NNHN_NOT_ORIGINATED,
    SENDER_NNHN_CONTENT,
    SENDER_RULE_COUNT
};

#define SENDER_BIT(rule) (1U << (rule))

struct sender_rule_text {
    const char *id;
    const char *expected, *broken;
};

extern const struct sender_rule_text sender_rules[SENDER_RULE_COUNT];

/* SENDER_RULE_COUNT if the rule has no built-in check. */
enum sender_rule sender_rule_find(const char *id);

#endif
