/* Faults with ELCv3 and NNHN. */
#include "harness/speaker/quirks/catalog.h"

const struct quirk characteristic_faults[] = {
    {"elc-always-added", "elc.send-only-if-capable", ADDS_ELC,
     .when = {WITH_LABELS, NEW_NEXT_HOP, NOT(AGGREGATED), NOT(MULTIPATH)}},
    {"elc-added-when-reflecting", "elc.send-only-if-capable", ADDS_ELC,
     .when = {WITH_LABELS, NOT(NEW_NEXT_HOP), NOT(HAS_NHC)}},
    {"elc-assumed-from-any-nhc", "elc.send-only-if-capable", ASSUMES_ELC,
     .when = {VALID, NOT(TLV_ELC)}, .also = "elc.aggregate"},
    {"elc-assumed-vpn", "elc.send-only-if-capable", ASSUMES_ELC, .when = {IN_VPN, NOT(HAS_NHC)}},
    {"elc-assumed-from-28", "elc.send-only-if-capable", ASSUMES_ELC, .when = {WITH_ATTRIBUTE_28}},

    {"elc-on-originated-unicast", "elc.no-unlabeled", ADDS_ELC, .when = {IN_UNICAST, ORIGINATED}},
    {"elc-on-unicast-aggregate", "elc.no-unlabeled", ADDS_ELC, .when = {IN_UNICAST, AGGREGATED}},
    {"elc-on-ipv6-unicast", "elc.no-unlabeled", ADDS_ELC,
     .when = {IN_UNICAST, IN_IPV6, NEW_NEXT_HOP, TO_EXTERNAL}},

    {"elc-from-any-contributor", "elc.aggregate", ELC_FROM_ANY, .when = {AGGREGATED}},
    {"elc-from-latest-contributor", "elc.aggregate", ELC_FROM_BEST, .when = {AGGREGATED}},
    {"elc-from-any-path", "elc.aggregate", ELC_FROM_ANY, .when = {MULTIPATH}},
    {"elc-from-best-path", "elc.aggregate", ELC_FROM_BEST, .when = {MULTIPATH}},
    {"aggregate-never-revised", "elc.aggregate", .does = AGGREGATE_NOT_REVISED},

    {"unlabeled-elc-kept", "elc.discard-unlabeled", KEEPS_TLV,
     .when = {IN_UNICAST, TLV_ELC, NOT(TLV_MALFORMED)}, .also = "elc.no-unlabeled"},
    {"unlabeled-elc-kept-ipv6", "elc.discard-unlabeled", KEEPS_TLV,
     .when = {IN_UNICAST, IN_IPV6, TLV_ELC, NOT(TLV_MALFORMED)}, .also = "elc.no-unlabeled"},
    {"unlabeled-elc-kept-external", "elc.discard-unlabeled", KEEPS_TLV,
     .when = {IN_UNICAST, FROM_EXTERNAL, TLV_ELC, NOT(TLV_MALFORMED)}, .also = "elc.no-unlabeled"},

    {"elc-length-unchecked", "elc.bad-length", ASSUMES_ELC,
     .when = {VALID, TLV_ELC, TLV_MALFORMED}},
    {"elc-length-unchecked-external", "elc.bad-length", ASSUMES_ELC,
     .when = {VALID, FROM_EXTERNAL, TLV_ELC, TLV_MALFORMED}},
    {"elc-length-cut-to-a-byte", "elc.bad-length", ASSUMES_ELC,
     .when = {VALID, TLV_ELC, TLV_OVER_255}},

    {"any-elc-counts", "elc.first-only", ASSUMES_ELC,
     .when = {VALID, TLV_ELC, TLV_LATER_INSTANCE, NOT(TLV_MALFORMED)}},
    {"last-elc-counts", "elc.first-only", FORGETS_ELC,
     .when = {TLV_ELC, TLV_LATER_INSTANCE, TLV_MALFORMED}},

    {"attribute-28-kept", "elc.discard-28", .does = KEEPS_ATTRIBUTE_28},
    {"attribute-28-kept-with-value", "elc.discard-28", KEEPS_ATTRIBUTE_28,
     .when = {NOT(ATTRIBUTE_28_EMPTY)}},
    {"attribute-28-kept-unicast", "elc.discard-28", KEEPS_ATTRIBUTE_28, .when = {IN_UNICAST}},
    {"attribute-28-kept-beside-nhc", "elc.discard-28", KEEPS_ATTRIBUTE_28, .when = {HAS_NHC}},
    {"attribute-28-loses-route", "elc.discard-28", LOSES_ROUTE,
     .when = {WITH_ATTRIBUTE_28, NOT(ATTRIBUTE_28_EMPTY)}},

    {"nnhn-copied", "nnhn.not-forwarded", COPIES_TLV,
     .when = {NEW_NEXT_HOP, NOT(AGGREGATED), NOT(MULTIPATH), TLV_NNHN}},
    {"nnhn-copied-labeled", "nnhn.not-forwarded", COPIES_TLV,
     .when = {IN_LABELED, NEW_NEXT_HOP, NOT(AGGREGATED), NOT(MULTIPATH), TLV_NNHN}},

    {"nnhn-added-when-reflecting", "nnhn.not-originated", ADDS_NNHN,
     .when = {NOT(NEW_NEXT_HOP), MULTIPATH}},
    {"nnhn-added-to-passed-nhc", "nnhn.not-originated", ADDS_NNHN,
     .when = {NOT(NEW_NEXT_HOP), MULTIPATH, HAS_NHC}},

    {"nnhn-without-self", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP},
     .detail = NNHN_WITHOUT_SELF, .note = "without its own identifier"},
    {"nnhn-self-last", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP}, .detail = NNHN_SELF_LAST,
     .note = "its own identifier last"},
    {"nnhn-lacks-a-peer", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP},
     .detail = NNHN_WITHOUT_BEST, .note = "without the best path's peer"},
    {"nnhn-falling", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP}, .detail = NNHN_FALLING,
     .note = "in falling order"},
    {"nnhn-at-most-two", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP},
     .detail = NNHN_AT_MOST_TWO, .note = "two peers at most"},
    {"nnhn-by-address", "nnhn.content", WRONG_NNHN, .when = {NEW_NEXT_HOP},
     .detail = NNHN_BY_ADDRESS, .note = "sorted by address"},

    {"unsorted-nnhn-removed", "nnhn.accept-any-order", REMOVES_TLV,
     .when = {TLV_NNHN, TLV_IDENTIFIERS_FALL}},
    {"repetitive-nnhn-removed", "nnhn.accept-any-order", REMOVES_TLV,
     .when = {TLV_NNHN, TLV_IDENTIFIERS_REPEAT}},

    {"bad-nnhn-kept", "nnhn.bad-length", KEEPS_TLV, .when = {TLV_NNHN, TLV_MALFORMED}},
    {"bad-nnhn-kept-vpn", "nnhn.bad-length", KEEPS_TLV, .when = {IN_VPN, TLV_NNHN, TLV_MALFORMED}},
    {"short-nnhn-kept", "nnhn.bad-length", KEEPS_TLV, .when = {TLV_NNHN, TLV_4_BYTES}},
    {"ragged-nnhn-kept", "nnhn.bad-length", KEEPS_TLV,
     .when = {TLV_NNHN, TLV_MALFORMED, TLV_OVER_8}},

    {"last-nnhn-counts", "nnhn.first-only", REMOVES_TLV, .when = {TLV_NNHN, TLV_SUPERSEDED}},
    {"second-nnhn-discards", "nnhn.first-only", DISCARDS, .when = {TLV_NNHN, TLV_LATER_INSTANCE}},
    {0},
};
