#include "gen/suite/sender_rule.h"

#include <string.h>

const struct sender_rule_text sender_rules[SENDER_RULE_COUNT] = {
    [SENDER_WELL_FORMED] = {"nhc.well-formed", "an optional transitive NHC whose lengths add up",
                            "the NHC has wrong flags or lengths"},
    [SENDER_NO_FLOWSPEC] = {"nhc.no-flowspec", "no NHC with a flowspec route",
                            "the flowspec route has an NHC"},
    [SENDER_NEW_NEXT_HOP] = {"nhc.new-next-hop", "a new NHC or none, under a new next hop",
                             "the received NHC was passed on under a new next hop"},
    [SENDER_HEADER] = {"nhc.header-is-next-hop", "the route's next hop in the NHC's header",
                       "the header does not name the route's next hop"},
    [SENDER_SORTED] = {"nhc.send-sorted", "TLVs in rising code order", "the TLVs are out of order"},
    [SENDER_NO_DUPLICATES] = {"nhc.send-no-duplicates", "no two identical TLVs",
                              "a TLV stands twice"},
    [SENDER_DROPS_UNKNOWN] = {"nhc.rebuild-drops-unknown",
                              "no unsupported TLV under a new next hop",
                              "an unknown TLV was copied into the new NHC"},
    [SENDER_AGGREGATE_REBUILT] = {"nhc.aggregate-rebuilt",
                                  "a new NHC or none, never a contributor's",
                                  "a contributor's NHC was passed on"},
    [SENDER_AGGREGATE_NOT_EMPTY] = {"nhc.aggregate-none-eligible",
                                    "no NHC, since no characteristic is eligible",
                                    "the NHC has no TLV"},
    [SENDER_AGGREGATE_NO_RULE] = {"nhc.aggregate-no-rule",
                                  "no contributor's TLV that has no aggregation rule",
                                  "a contributor's unknown TLV was copied"},
    [SENDER_BGPID_PRESENT] = {"bgpid.send-link-local",
                              "a BGPID, since the next hop has no global part",
                              "the NHC has no BGPID"},
    [SENDER_BGPID_VALUE] = {"bgpid.send-value",
                            "a BGPID of 8 bytes, with the identifier and AS of the sender's OPEN",
                            "the BGPID is not the sender's"},
    [SENDER_ELC_LABELED_ONLY] = {"elc.no-unlabeled", "no ELCv3 with an unlabeled route",
                                 "the unlabeled route has an ELCv3"},
    [SENDER_NNHN_NOT_FORWARDED] = {"nnhn.not-forwarded", "no received NNHN under a new next hop",
                                   "the received NNHN was sent under a new next hop"},
    [SENDER_SCOPE] = {"nhc.scope", "nothing from the NHC of another UPDATE",
                      "the route has the NHC of another UPDATE"},
    [SENDER_ELC_CAPABLE] = {"elc.send-only-if-capable",
                            "no ELCv3, since the route came without a valid one",
                            "an ELCv3 was added"},
    [SENDER_NNHN_NOT_ORIGINATED] = {"nnhn.not-originated",
                                    "no new NNHN, since the next hop is unchanged",
                                    "an NNHN was built under an unchanged next hop"},
    [SENDER_NNHN_CONTENT] =
        {"nnhn.content", "an NNHN with the sender's identifier, then its ECMP peers', ascending",
         "the NNHN does not list the right identifiers in the right order"},
};

enum sender_rule sender_rule_find(const char *id)
{
    enum sender_rule rule = 0;
    while (rule < SENDER_RULE_COUNT && strcmp(sender_rules[rule].id, id) != 0)
        rule++;
    return rule;
}
