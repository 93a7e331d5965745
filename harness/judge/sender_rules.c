#include "harness/judge/sender_rules.h"

#include "gen/nhc/characteristic.h"

void sender_findings_note(struct sender_findings *findings, enum sender_rule rule, bool holds)
{
    findings->tested |= SENDER_BIT(rule);
    if (!holds)
        findings->broken |= SENDER_BIT(rule);
}

static bool is_unknown(uint16_t code)
{
    return characteristic_find(code) == NULL;
}

static bool is_nnhn(uint16_t code)
{
    return code == CODE_NNHN;
}

/* Whether `source` has a TLV of the kind that also stands in `tlvs`; with no `tlvs`, any at all. */
static bool shares(struct bytes source, bool (*kind)(uint16_t code), const struct bytes *tlvs)
{
    struct bytes received = nhc_readable_part(source).tlvs;
    for (struct tlv tlv; tlv_read(&received, &tlv);)
        if (kind(tlv.code) && (!tlvs || tlv_among(*tlvs, &tlv)))
            return true;
    return false;
}

static void check_not_copied(const struct advertisement *sent, const struct nhc *nhc,
                             bool (*kind)(uint16_t code), enum sender_rule rule,
                             struct sender_findings *findings)
{
    for (size_t index = 0; index < sent->received_count; index++)
        if (shares(sent->received[index], kind, NULL))
            sender_findings_note(findings, rule, !shares(sent->received[index], kind, &nhc->tlvs));
}

static bool received_verbatim(const struct advertisement *sent)
{
    for (size_t index = 0; index < sent->received_count; index++)
        if (bytes_equal(sent->received[index], sent->nhc.value))
            return true;
    return false;
}

/* A received NHC that was only sorted or had a TLV taken out still counts as passed on. */
static bool passed_on(const struct advertisement *sent, const struct nhc *nhc)
{
    if (nhc_header_matches(nhc, &sent->next_hop))
        return false;
    for (size_t index = 0; index < sent->received_count; index++) {
        struct bytes source = sent->received[index];
        if (bytes_equal(nhc_readable_part(source).next_hop, nhc->next_hop) &&
            (sent->merged || shares(source, is_unknown, &nhc->tlvs) ||
             !shares(source, is_unknown, NULL)))
            return true;
    }
    return received_verbatim(sent);
}

static void check_tlvs(const struct advertisement *sent, const struct nhc *nhc,
                       struct sender_findings *findings)
{
    struct bytes rest = nhc->tlvs;
    sender_findings_note(findings, SENDER_SORTED, tlv_sorted(rest));
    sender_findings_note(findings, SENDER_NO_DUPLICATES, !tlv_repeated(rest));
    for (struct tlv tlv; tlv_read(&rest, &tlv);) {
        struct bgpid bgpid;
        if (tlv.code == CODE_BGPID)
            sender_findings_note(
                findings, SENDER_BGPID_VALUE,
                bgpid_parse(tlv.value, &bgpid) &&
                    (!sent->speaker || (bgpid.identifier == sent->speaker->identifier &&
                                        bgpid.asn == sent->speaker->asn)));
    }
}

/* Implementations put the route's AFI there, or the address's, and disagree on the SAFI. */
static bool afi_fits(const struct advertisement *sent, const struct nhc *nhc)
{
    return sent->family == FAMILY_OTHER || nhc->afi == family_afi(sent->family) ||
           nhc->afi == (sent->next_hop.first.size == IPV4_SIZE ? AFI_IPV4 : AFI_IPV6);
}

static void check_built(const struct advertisement *sent, const struct nhc *nhc,
                        struct sender_findings *findings)
{
    if (sent->next_hop.first.size)
        sender_findings_note(findings, SENDER_HEADER,
                             nhc_header_matches(nhc, &sent->next_hop) && afi_fits(sent, nhc));
    if (next_hop_is_link_local_only(&sent->next_hop))
        sender_findings_note(findings, SENDER_BGPID_PRESENT, tlv_count(nhc->tlvs, CODE_BGPID) > 0);
    if (sent->merged)
        sender_findings_note(findings, SENDER_AGGREGATE_NOT_EMPTY, nhc->tlvs.size > 0);
    check_tlvs(sent, nhc, findings);
    check_not_copied(sent, nhc, is_unknown,
                     sent->merged ? SENDER_AGGREGATE_NO_RULE : SENDER_DROPS_UNKNOWN, findings);
    check_not_copied(sent, nhc, is_nnhn, SENDER_NNHN_NOT_FORWARDED, findings);
}

struct sender_findings sender_rules_check(const struct advertisement *sent)
{
    struct sender_findings findings = {0};
    if (!attribute_present(&sent->nhc))
        return findings;
    if (family_in(sent->family, FAMILIES_FLOWSPEC)) {
        sender_findings_note(&findings, SENDER_NO_FLOWSPEC, false);
        return findings;
    }
    struct nhc nhc;
    bool well_formed = nhc_parse(sent->nhc.value, &nhc);
    /* Passing on a malformed NHC is a fault in receiving it. */
    if (well_formed || !received_verbatim(sent))
        sender_findings_note(&findings, SENDER_WELL_FORMED,
                             well_formed && attribute_optional_transitive(&sent->nhc));
    if (sent->family != FAMILY_OTHER && !family_has_labels(sent->family))
        sender_findings_note(&findings, SENDER_ELC_LABELED_ONLY,
                             tlv_count(nhc.tlvs, CODE_ELCV3) == 0);
    if (!sent->built)
        return findings;
    bool stale = sent->next_hop.first.size && passed_on(sent, &nhc);
    if (sent->received_count)
        sender_findings_note(&findings,
                             sent->merged ? SENDER_AGGREGATE_REBUILT : SENDER_NEW_NEXT_HOP, !stale);
    if (well_formed && !stale)
        check_built(sent, &nhc, &findings);
    return findings;
}
