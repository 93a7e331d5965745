/* Other ways to conform: what the drafts allow, and the fair readings of what they leave open. */
#include "harness/speaker/quirks/catalog.h"

const struct quirk legal_variations[] = {
    /* Implementing less */
    {"no-nhc", NULL, LACKS, .detail = CLAIMS_ALL & ~CLAIM_BIT(CLAIM_LINK_LOCAL),
     .note = "NHC and MNH"},
    {"no-rebuild", NULL, LACKS, .detail = CLAIM_BIT(CLAIM_REBUILD) | CLAIM_BIT(CLAIM_NNHN),
     .note = "rebuilding and NNHN"},
    {"no-elcv3", NULL, LACKS, .detail = CLAIM_BIT(CLAIM_ELCV3), .note = "ELCv3"},
    {"no-nnhn", NULL, LACKS, .detail = CLAIM_BIT(CLAIM_NNHN), .note = "NNHN"},
    {"no-mnh", NULL, LACKS, .detail = CLAIM_BIT(CLAIM_MNH), .note = "MNH"},
    {"no-extended-messages", NULL, .does = NO_EXTENDED_MESSAGES},
    {"no-ipv6-next-hops", NULL, .does = NO_IPV6_NEXT_HOPS},
    {"no-capability-77", NULL, .does = NO_CAPABILITY_77},
    {"refuses-link-local-single", NULL, LOSES_ROUTE,
     .when = {NEXT_HOP_LINK_LOCAL, NEXT_HOP_SINGLE}},
    {"refuses-link-local-twice", NULL, LOSES_ROUTE, .when = {NEXT_HOP_LINK_LOCAL, NEXT_HOP_TWICE}},
    {"refuses-link-local-after-zero", NULL, LOSES_ROUTE,
     .when = {NEXT_HOP_LINK_LOCAL, NEXT_HOP_AFTER_ZERO}},

    /* Timing and encoding */
    {"delays", NULL, DELAYS, .detail = 30, .note = "30 ms"},
    {"shuffles", NULL, SHUFFLES, .with = "delays"},
    {"sends-twice", NULL, .does = SENDS_TWICE},
    {"never-packs", NULL, .does = NEVER_PACKS},
    {"attributes-backwards", NULL, .does = ATTRIBUTES_BACKWARDS},
    {"always-multiprotocol", NULL, .does = ALWAYS_MULTIPROTOCOL},
    {"extended-length", NULL, SETS_FLAGS, .detail = FLAG_EXTENDED_LENGTH,
     .note = "Extended Length"},
    {"built-partial", NULL, SETS_FLAGS, .when = {NEW_NEXT_HOP, PARTIAL}, .detail = FLAG_PARTIAL,
     .note = "Partial"},

    /* Its own next hop */
    {"link-local-twice", NULL, .does = LINK_LOCAL_TWICE},
    {"link-local-after-zero", NULL, .does = LINK_LOCAL_AFTER_ZERO},
    {"prefers-ipv6-next-hop", NULL, .does = PREFERS_IPV6_NEXT_HOP},
    {"global-next-hop-only", NULL, .does = GLOBAL_NEXT_HOP_ONLY},
    {"header-global-only", NULL, HEADER_GLOBAL_ONLY, .when = {NEW_NEXT_HOP, NEXT_HOP_BOTH}},

    /* Receiving */
    {"withdraws-on-flag-conflict", NULL, LOSES_ROUTE, .when = {BAD_FLAGS}},
    {"keeps-empty", NULL, .does = KEEPS_EMPTY},
    {"header-family-must-match", NULL, DISCARDS, .when = {HEADER_OTHER_FAMILY}},
    {"header-family-must-be-known", NULL, DISCARDS, .when = {HEADER_UNKNOWN_FAMILY}},
    {"zero-bgpid-removed", NULL, REMOVES_TLV, .when = {TLV_BGPID, TLV_ZERO_IDENTIFIER}},
    {"external-default-discards", NULL, DISCARDS, .when = {FROM_DEFAULT, FROM_EXTERNAL}},
    {"later-elc-removed", NULL, REMOVES_TLV, .when = {TLV_ELC, TLV_LATER_INSTANCE}},
    {"later-bgpid-removed", NULL, REMOVES_TLV, .when = {TLV_BGPID, TLV_LATER_INSTANCE}},
    {"later-nnhn-removed", NULL, REMOVES_TLV, .when = {TLV_NNHN, TLV_LATER_INSTANCE}},
    {"later-instances-kept", NULL, KEEPS_TLV,
     .when = {WITH_LABELS, TLV_LATER_INSTANCE, NOT(TLV_MALFORMED), NOT(TLV_DROPPED_IN)}},
    {"checks-nnhn-sender", NULL, REMOVES_TLV, .when = {TLV_NNHN, NOT(TLV_NAMES_SENDER)}},
    {"vpn-elc-removed", NULL, REMOVES_TLV, .when = {IN_VPN, TLV_ELC}},
    {"vpn-elc-not-rebuilt", NULL, FORGETS_ELC, .when = {IN_VPN}},
    {"prefers-external-nhc", NULL, PREFERS_PATH, .when = {HAS_NHC, FROM_EXTERNAL}},
    {"prefers-labeled-elc", NULL, PREFERS_PATH, .when = {WITH_LABELS, TLV_ELC}},

    /* Sending */
    {"sorts", NULL, .does = SORTS},
    {"removes-duplicates", NULL, WITHHOLDS_TLV, .when = {TLV_IDENTICAL}},
    {"external-default-strips", NULL, STRIPS, .when = {TO_DEFAULT, TO_EXTERNAL}},
    {"always-bgpid", NULL, ADDS_BGPID, .when = {NEW_NEXT_HOP, SENDING_NHC}},
    {"bgpid-alone", NULL, ADDS_BGPID, .when = {NEW_NEXT_HOP, NOT(AGGREGATED), NOT(MULTIPATH)}},
    {"nnhn-for-one-path", NULL, ADDS_NNHN, .when = {NEW_NEXT_HOP, FROM_EXTERNAL}},
    {"originates-no-unicast-nhc", NULL, STRIPS, .when = {ORIGINATED, IN_UNICAST}},
    {"aggregates-without-nhc", NULL, STRIPS, .when = {AGGREGATED}},
    {"multipath-without-elc", NULL, WITHHOLDS_TLV, .when = {MULTIPATH, NEW_NEXT_HOP, TLV_ELC}},
    {"attaches-mnh", NULL, ATTACHES_MNH, .when = {NEW_NEXT_HOP}},
    {"attaches-mnh-when-reflecting", NULL, .does = ATTACHES_MNH},
    {0},
};
