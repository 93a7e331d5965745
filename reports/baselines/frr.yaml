# Known results, for `nhcspec run --baseline`. When `nhcspec baseline` records this file
# again it keeps the reasons, but not comments.
format: 1
device: frr
version: "10.7.1"

# Why cases are known to go wrong, by rule or by RULE/CASE.
reasons:
  base.delivery: ""
  base.duplicate-attribute: "It resets the session with 3/1."
  base.message-size: "It sends IPv6 UPDATEs of over 4,096 bytes to peers without extended messages."
  base.partial-kept: "It clears Partial."
  bgpid.accept-match: "It takes a BGPID of 8 bytes for malformed."
  bgpid.bad-length: "It accepts a BGPID of 4 bytes, and with Partial set withdraws the route for other lengths."
  bgpid.collision: ""
  bgpid.first-only: ""
  bgpid.global-next-hop: "It takes a BGPID of 8 bytes for malformed."
  bgpid.mismatch-discard: ""
  bgpid.missing-discard: ""
  bgpid.not-an-error: "With Partial set, a BGPID of 8 bytes withdraws the route."
  bgpid.send-link-local: "It builds no BGPID."
  bgpid.send-value: "It sends a received 4-byte BGPID on as its own."
  nhc.accept-any-order: ""
  nhc.accept-duplicates: ""
  nhc.aggregate-no-rule: "A multipath route gets the best path's TLVs."
  nhc.aggregate-rebuilt: "As for nhc.new-next-hop, on multipath routes."
  nhc.bad-tlv-removed: "It keeps a BGPID of 4 bytes, and drops the whole NHC for other lengths."
  nhc.header-is-next-hop: "A rebuilt header holds 0.0.0.0 or ::."
  nhc.malformed-discard: "With Partial set, whatever it takes for malformed withdraws the route."
  nhc.mismatch-discard: "It never compares the header, and rewrites it to match."
  nhc.new-next-hop: "It keeps the header where it rewrites an IPv6 next hop without being set to."
  nhc.no-flowspec: "It passes an NHC on with a flowspec route."
  nhc.propagate-by-default: "It sends an NHC only with send-nexthop-characteristics."
  nhc.propagate-unchanged: "It drops an NHC whose header has a Route Distinguisher, and the second value of a code."
  nhc.rebuild-drops-unknown: "It copies every TLV."
  nhc.scope: ""
  nhc.semantic-match: "It takes a header with two addresses for malformed."
  nhc.send-sorted: "A rebuilt NHC keeps the received order."
  nhc.unknown-ignored: ""
  nnhn.bad-length: "It keeps an NNHN of 0 or 4 bytes, and with Partial set withdraws the route for other lengths."
  nnhn.first-only: "A malformed second NNHN costs the whole NHC."
  nnhn.not-forwarded: "It copies every TLV."
  nnhn.not-originated: "It builds an NNHN for a multipath route whatever the next hop."

# Each case that goes wrong. A reason here outranks those above.
known:
  base.delivery/attribute-order/ipv4-vpn.client-in.nhc-first: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv4-vpn.client-in.reversed: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv4-vpn.external.nhc-first: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv4-vpn.external.reversed: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv6-vpn.client-in.nhc-first: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv6-vpn.client-in.reversed: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv6-vpn.external.nhc-first: {verdict: inconclusive, reason: ""}
  base.delivery/attribute-order/ipv6-vpn.external.reversed: {verdict: inconclusive, reason: ""}
  base.duplicate-attribute/first-is-malformed/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  base.duplicate-attribute/first-is-stale/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  base.duplicate-attribute/second-is-unusable/ipv4-unicast.client-in.malformed: {verdict: fail, reason: ""}
  base.duplicate-attribute/second-is-unusable/ipv4-unicast.client-in.stale: {verdict: fail, reason: ""}
  base.duplicate-attribute/two-nhcs/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  base.duplicate-attribute/two-nhcs/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  base.duplicate-attribute/two-nhcs/ipv4-unicast.client-in.partial: {verdict: fail, reason: ""}
  base.duplicate-attribute/two-nhcs/ipv6-vpn.client-in: {verdict: fail, reason: ""}
  base.message-size/full-message/ipv6-unicast.external: {verdict: fail, reason: ""}
  base.partial-kept/long/ipv4-unicast.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/long/ipv6-unicast.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/peer-joins-late/ipv4-unicast.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/peer-joins-late/ipv6-unicast.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-labeled.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-labeled.client-in.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-labeled.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-labeled.external.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-unicast.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-unicast.client-in.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-unicast.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-unicast.external.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-vpn.client-in.partial-extended: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-vpn.external.partial: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv4-vpn.external.partial-extended: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-labeled.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-labeled.client-in.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-labeled.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-labeled.external.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-unicast.client-in.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-unicast.client-in.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-unicast.external.partial: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-unicast.external.partial-extended: {verdict: fail, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-vpn.client-in.partial-extended: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-vpn.external.partial: {verdict: inconclusive, reason: ""}
  base.partial-kept/sent-with-partial/ipv6-vpn.external.partial-extended: {verdict: inconclusive, reason: ""}
  base.partial-kept/tlv-taken-out/ipv4-unicast.external.partial.malformed: {verdict: fail, reason: ""}
  base.partial-kept/tlv-taken-out/ipv4-unicast.external.partial.unsorted: {verdict: fail, reason: ""}
  base.partial-kept/tlv-taken-out/ipv6-unicast.client-in.partial.malformed: {verdict: fail, reason: ""}
  base.partial-kept/tlv-taken-out/ipv6-unicast.client-in.partial.unsorted: {verdict: fail, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.ll-twice.ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.ll-twice.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.ll-twice.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.ll.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.zero-ll.ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-labeled.ll-client-in.zero-ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.ll-twice.ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.ll-twice.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.ll-twice.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.ll.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.zero-ll.ll: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/header-in-another-form/ipv6-unicast.ll-client-in.zero-ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-client-in.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-client-in.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-client-in.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-external.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-external.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-labeled.ll-external.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-client-in.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-client-in.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-client-in.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.ll-twice.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv4-unicast.ll-external.zero-ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-as2.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.ll-twice.extended: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.ll-twice.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.ll-twice.partial-extended: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-client-in.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.ll-twice.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-external.zero-ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-labeled.ll-local-as.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-as2.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.ll-twice.extended: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.ll-twice.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.ll-twice.partial-extended: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-client-in.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.ll-twice: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.ll-twice.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.zero-ll: {verdict: warn, reason: ""}
  bgpid.accept-match/own-identity/ipv6-unicast.ll-external.zero-ll.partial: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-labeled.ll-client-in.ll-twice.at-another-router: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-labeled.ll-client-in.ll-twice.in-another-as: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-labeled.ll-external.ll-twice.in-another-as: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-unicast.ll-client-in.ll-twice.at-another-router: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-unicast.ll-client-in.ll-twice.in-another-as: {verdict: inconclusive, reason: ""}
  bgpid.accept-match/route-from-further-away/ipv6-unicast.ll-external.ll-twice.in-another-as: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv4-unicast.ll-external.ll-twice.partial.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv4-unicast.ll-external.ll-twice.partial.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv4-unicast.ll-external.ll-twice.partial.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-1: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-12: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-16: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-264: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-6: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-7: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-labeled.ll-external.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-as2.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-as2.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-as2.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-1: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-12: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-16: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-264: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-6: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-7: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-1: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-12: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-16: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-264: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-4: {verdict: fail, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-6: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-7: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.ll.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-1: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-12: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-16: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-264: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-6: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-7: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll.size-9: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-0: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-1: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-12: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-16: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-264: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-4: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-6: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-7: {verdict: inconclusive, reason: ""}
  bgpid.bad-length/link-local-next-hop/ipv6-unicast.ll-external.ll-twice.partial.size-9: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv4-unicast.ll-external.zero-ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-labeled.ll-external.zero-ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.collision/same-identifier-in-another-as/ipv6-unicast.ll-external.zero-ll.partial: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv4-unicast.ll-external.ll-twice.partial.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv4-unicast.ll-external.ll-twice.partial.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv4-unicast.ll-external.ll-twice.partial.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-labeled.ll-external.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-labeled.ll-external.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-labeled.ll-external.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-as2.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-as2.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-as2.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll-twice.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll-twice.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll-twice.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.ll.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.zero-ll.size-0: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.zero-ll.size-4: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-malformed/ipv6-unicast.ll-client-in.zero-ll.size-9: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-labeled.ll-external.ll-twice.malformed: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-labeled.ll-external.ll-twice.two-wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-labeled.ll-external.ll-twice.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll-twice.malformed: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll-twice.two-wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll-twice.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll.malformed: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll.two-wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.ll.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.zero-ll.malformed: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.zero-ll.two-wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/first-is-right/ipv6-unicast.ll-client-in.zero-ll.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv4-unicast.ll-external.ll-twice.partial.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv4-unicast.ll-external.ll-twice.partial.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-labeled.ll-external.ll-twice.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-labeled.ll-external.ll-twice.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-as2.ll-twice.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-as2.ll-twice.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.ll-twice.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.ll-twice.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.ll.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.ll.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.zero-ll.wrong: {verdict: inconclusive, reason: ""}
  bgpid.first-only/later-is-right/ipv6-unicast.ll-client-in.zero-ll.wrong-and-greater: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.third-party.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-in.third-party.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-v6.ipv6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-v6.ipv6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.client-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-as2.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-as2.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-v6.ipv6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-v6.ipv6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-labeled.external.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.mp-reach.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.mp-reach.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.third-party.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-in.third-party.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-v6.ipv6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-v6.ipv6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.client-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-as2.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-as2.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-v6.ipv6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-v6.ipv6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-unicast.external.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.client-in.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.client-in.partial.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.client-in.partial.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.client-in.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.external.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv4-vpn.external.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.client-in.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.client-in.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.client-in.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.client-in.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.external.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-labeled.external.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.third-party.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-in.third-party.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.client-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external-as2.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external-as2.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external-v6.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external-v6.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.extended.another-router: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.extended.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.partial-extended.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.partial-extended.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.partial.another-router: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.partial.the-peer: {verdict: fail, rule: "bgpid.not-an-error", reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-unicast.external.the-peer: {verdict: warn, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.client-in.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.client-in.partial.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.client-in.partial.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.client-in.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.external.another-router: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/any-identity/ipv6-vpn.external.the-peer: {verdict: inconclusive, reason: ""}
  bgpid.global-next-hop/route-with-link-local-part/ipv6-labeled.client-in.global-ll.global-alone: {verdict: warn, reason: ""}
  bgpid.global-next-hop/route-with-link-local-part/ipv6-labeled.external.global-ll.global-alone: {verdict: warn, reason: ""}
  bgpid.global-next-hop/route-with-link-local-part/ipv6-unicast.client-in.global-ll.global-alone: {verdict: warn, reason: ""}
  bgpid.global-next-hop/route-with-link-local-part/ipv6-unicast.external.global-ll.global-alone: {verdict: warn, reason: ""}
  bgpid.mismatch-discard/names-the-originator/ipv6-labeled.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/names-the-originator/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-0: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-1: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-2: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-4: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-5: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-labeled.ll-external.ll-twice.byte-6: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-0: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-1: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-2: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-4: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-5: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll-twice.byte-6: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-0: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-1: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-2: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-4: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-5: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.ll.byte-6: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-0: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-1: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-2: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-4: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-5: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/one-bit-off/ipv6-unicast.ll-client-in.zero-ll.byte-6: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-client-in.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-labeled.ll-external.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-client-in.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.ll-twice.partial.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv4-unicast.ll-external.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-as2.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-as2.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.extended.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.extended.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.partial-extended.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.partial-extended.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.partial.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll-twice.partial.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-client-in.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-external.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-local-as.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-labeled.ll-local-as.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-as2.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-as2.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.extended.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.extended.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.partial-extended.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.partial-extended.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.partial.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll-twice.partial.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-client-in.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.ll-twice.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.ll-twice.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.zero-ll.as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/other-router/ipv6-unicast.ll-external.zero-ll.identifier: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-as2.ll-twice.high-half-set: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-external.ll-twice.as-trans: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-external.ll-twice.as-zero: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-external.ll-twice.devices-as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-external.ll-twice.devices-own: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-labeled.ll-local-as.ll-twice.devices-as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-unicast.ll-as2.ll-twice.high-half-set: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-unicast.ll-external.ll-twice.as-trans: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-unicast.ll-external.ll-twice.as-zero: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-unicast.ll-external.ll-twice.devices-as: {verdict: inconclusive, reason: ""}
  bgpid.mismatch-discard/plausible-value/ipv6-unicast.ll-external.ll-twice.devices-own: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/after-a-match/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/after-a-match/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/after-a-match/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/after-a-match/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.ll-twice.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.ll-twice.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.ll.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.zero-ll.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-labeled.ll-client-in.zero-ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.ll-twice.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.ll-twice.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.ll.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.zero-ll.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/header-in-another-form/ipv6-unicast.ll-client-in.zero-ll.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-labeled.ll-external.ll-twice.code-259: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-labeled.ll-external.ll-twice.code-768: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.ll-twice.code-259: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.ll-twice.code-768: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.ll.code-259: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.ll.code-768: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.zero-ll.code-259: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/identity-under-another-code/ipv6-unicast.ll-client-in.zero-ll.code-768: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-labeled.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-external.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv4-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-as2.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.ll-twice.extended: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.ll-twice.partial-extended: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-labeled.ll-local-as.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-as2.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.ll-twice.extended: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.ll-twice.partial-extended: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-external.ll-twice.partial: {verdict: inconclusive, reason: ""}
  bgpid.missing-discard/no-bgpid/ipv6-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  bgpid.not-an-error/well-formed/ipv4-unicast.external.partial.another-router: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv4-unicast.external.partial.the-device: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv4-unicast.external.partial.the-peer: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.client-in.partial.another-router: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.client-in.partial.the-device: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.client-in.partial.the-peer: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.ll-external.ll-twice.partial.another-router: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.ll-external.ll-twice.partial.the-device: {verdict: fail, reason: ""}
  bgpid.not-an-error/well-formed/ipv6-unicast.ll-external.ll-twice.partial.the-peer: {verdict: fail, reason: ""}
  bgpid.send-link-local/every-nhc: {verdict: fail, reason: ""}
  bgpid.send-link-local/rebuilt/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  bgpid.send-link-local/rebuilt/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  bgpid.send-link-local/rebuilt/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  bgpid.send-link-local/rebuilt/ipv6-unicast.external: {verdict: fail, reason: ""}
  bgpid.send-value/every-nhc: {verdict: fail, reason: ""}
  nhc.accept-any-order/bgpid-in-last-place/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/bgpid-in-last-place/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/bgpid-in-last-place/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/bgpid-in-last-place/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.accept-any-order/descending/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/bgpid-twice/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/bgpid-twice/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/bgpid-twice/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/bgpid-twice/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.accept-duplicates/identical-tlvs/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.aggregate-no-rule/every-nhc: {verdict: fail, reason: ""}
  nhc.aggregate-no-rule/multipath/ipv4-labeled.ecmp-a.same-tlvs: {verdict: fail, reason: ""}
  nhc.aggregate-no-rule/multipath/ipv4-unicast.ecmp-a.same-tlvs: {verdict: fail, reason: ""}
  nhc.aggregate-no-rule/multipath/ipv6-labeled.ecmp-a.same-tlvs: {verdict: fail, reason: ""}
  nhc.aggregate-no-rule/multipath/ipv6-unicast.ecmp-a.same-tlvs: {verdict: fail, reason: ""}
  nhc.aggregate-rebuilt/every-nhc: {verdict: fail, reason: ""}
  nhc.aggregate-rebuilt/multipath/ipv6-labeled.ecmp-a.all-with-nhc: {verdict: fail, reason: ""}
  nhc.aggregate-rebuilt/multipath/ipv6-unicast.ecmp-a.all-with-nhc: {verdict: fail, reason: ""}
  nhc.bad-tlv-removed/bgpid-alone/ipv4-labeled.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-alone/ipv4-unicast.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-alone/ipv6-unicast.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv4-labeled.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv4-labeled.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv4-unicast.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv4-unicast.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv6-unicast.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-in-last-place/ipv6-unicast.external.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.client-in.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.client-in.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.client-in.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.external.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.external.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.external.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-labeled.external.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.extended.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.extended.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.extended.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.extended.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.extended.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.partial.size-0: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.partial.size-12: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.partial.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.partial.size-7: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.partial.size-9: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-unicast.external.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.client-in.size-0: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.client-in.size-12: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.client-in.size-4: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.client-in.size-7: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.client-in.size-9: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.external.size-0: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.external.size-12: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.external.size-4: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.external.size-7: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv4-vpn.external.size-9: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.client-in.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.client-in.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.client-in.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.external.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.external.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.external.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-labeled.external.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.partial.size-0: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.partial.size-12: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.partial.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.partial.size-7: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.partial.size-9: {verdict: fail, rule: "bgpid.bad-length", reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.client-in.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.external.size-0: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.external.size-12: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.external.size-4: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.external.size-7: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-unicast.external.size-9: {verdict: warn, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.client-in.size-0: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.client-in.size-12: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.client-in.size-4: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.client-in.size-7: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.client-in.size-9: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.external.size-0: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.external.size-12: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.external.size-4: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.external.size-7: {verdict: inconclusive, reason: ""}
  nhc.bad-tlv-removed/bgpid-length/ipv6-vpn.external.size-9: {verdict: inconclusive, reason: ""}
  nhc.empty/header-alone/ipv4-labeled.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-labeled.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-labeled.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-labeled.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-unicast.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-unicast.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-unicast.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-unicast.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-vpn.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-vpn.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-vpn.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv4-vpn.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-labeled.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-labeled.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-labeled.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-labeled.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-unicast.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-unicast.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-unicast.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-unicast.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-vpn.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-vpn.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-vpn.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.empty/header-alone/ipv6-vpn.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.header-is-next-hop/every-nhc: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv4-labeled.external: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv4-unicast.external: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv6-labeled.external: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv6-unicast.client-in: {verdict: fail, reason: ""}
  nhc.header-is-next-hop/rebuilt/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-10: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-11: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-12: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-13: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-14: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-15: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-2: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-3: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-4: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-5: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-6: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-7: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv4-unicast.external.partial.cut-9: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-10: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-11: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-12: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-13: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-14: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-15: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-2: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-3: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-4: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-5: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-6: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-7: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.client-in.partial.cut-9: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-0: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-2: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-3: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-4: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-5: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-6: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.partial.keep-7: {verdict: fail, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-vpn.client-in.keep-11: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-vpn.client-in.keep-12: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-vpn.client-in.keep-15: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/cut-in-the-header/ipv4-vpn.client-in.keep-4: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.high-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.largest: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.over-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.over-2: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.over-3: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.over-4: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.sign-bit: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.under-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv4-unicast.external.partial.wraps: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.high-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.largest: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.over-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.over-2: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.over-3: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.over-4: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.sign-bit: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.under-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/last-tlv-length/ipv6-unicast.client-in.partial.wraps: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.client-in.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.client-in.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.client-in.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.client-in.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.external.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.external.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.external.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-labeled.external.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.client-in.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.client-in.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.client-in.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.client-in.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.external.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.external.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.external.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-unicast.external.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.client-in.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.client-in.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.client-in.partial.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.client-in.partial.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.external.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv4-vpn.external.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-labeled.client-in.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-labeled.client-in.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.client-in.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.client-in.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.client-in.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.client-in.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.external.partial-extended.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.external.partial-extended.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.external.partial.one-byte-short: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-unicast.external.partial.one-spare-byte: {verdict: fail, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.client-in.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.client-in.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.client-in.partial.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.client-in.partial.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.external.one-byte-short: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/lengths-disagree/ipv6-vpn.external.one-spare-byte: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/link-local-next-hop/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/link-local-next-hop/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv4-unicast.external.partial.largest: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv4-unicast.external.partial.over-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv4-unicast.external.partial.under-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv4-unicast.external.partial.zero: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv6-unicast.client-in.partial.largest: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv6-unicast.client-in.partial.over-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv6-unicast.client-in.partial.under-1: {verdict: fail, reason: ""}
  nhc.malformed-discard/next-hop-length/ipv6-unicast.client-in.partial.zero: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv4-unicast.external.partial.three: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv4-unicast.external.partial.three-ones: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv4-unicast.external.partial.tlv-header: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv4-unicast.external.partial.two: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv6-unicast.client-in.partial.three: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv6-unicast.client-in.partial.three-ones: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv6-unicast.client-in.partial.tlv-header: {verdict: fail, reason: ""}
  nhc.malformed-discard/spare-bytes/ipv6-unicast.client-in.partial.two: {verdict: fail, reason: ""}
  nhc.mismatch-discard/after-a-match/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/after-a-match/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/after-a-match/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv4-labeled.client-in.nhc-first: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv4-labeled.client-in.reversed: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv4-unicast.client-in.nhc-first: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv4-unicast.client-in.reversed: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv6-unicast.external.nhc-first: {verdict: fail, reason: ""}
  nhc.mismatch-discard/attribute-comes-first/ipv6-unicast.external.reversed: {verdict: fail, reason: ""}
  nhc.mismatch-discard/beside-a-withdrawal/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/beside-a-withdrawal/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/beside-a-withdrawal/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/from-a-default-peer/ipv4-unicast.client-default: {verdict: fail, reason: ""}
  nhc.mismatch-discard/from-a-default-peer/ipv6-labeled.client-default: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-is-the-first-bytes/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-is-the-first-bytes/ipv6-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-is-the-first-bytes/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-in.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-in.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.client-v6.ipv6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external-as2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external-v6.ipv6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-labeled.external.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in.mp-reach: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.client-v6.ipv6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external-as2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external-v6.ipv6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-unicast.external.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-labeled.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-labeled.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-in.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-in.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.client-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external-as2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external-v6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external.extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-unicast.external.partial-extended: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-another-router/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-labeled.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-labeled.external.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-unicast.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-unicast.external.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-vpn.client-in.third-party: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv4-vpn.external.third-party: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-labeled.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-labeled.external.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-unicast.client-in.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-unicast.external.third-party: {verdict: fail, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-vpn.client-in.third-party: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/header-names-the-peer/ipv6-vpn.external.third-party: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-header-for-a-global-route/ipv6-labeled.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-header-for-a-global-route/ipv6-labeled.external: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-header-for-a-global-route/ipv6-unicast.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-header-for-a-global-route/ipv6-unicast.external: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-0: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-1: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-10: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-11: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-12: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-13: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-14: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-2: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-3: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-4: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-5: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-6: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-7: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-8: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/link-local-one-bit-off/ipv6-labeled.ll-client-in.ll-twice.byte-9: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/long/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/long/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/long/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/many-routes/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/many-routes/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/many-routes/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv4-labeled.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv4-labeled.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv4-labeled.external.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv6-labeled.client-in.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv6-labeled.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/no-unknown-code/ipv6-labeled.external.partial: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-labeled.client-in.byte-0: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-labeled.client-in.byte-1: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-labeled.client-in.byte-2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-labeled.client-in.byte-3: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-in.byte-0: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-in.byte-1: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-in.byte-2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-in.byte-3: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-0: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-1: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-10: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-11: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-12: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-13: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-14: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-15: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-3: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-4: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-5: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-7: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-8: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-unicast.client-v6.ipv6.byte-9: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-vpn.client-in.byte-0: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-vpn.client-in.byte-1: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-vpn.client-in.byte-2: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv4-vpn.client-in.byte-3: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-0: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-1: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-10: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-11: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-12: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-13: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-14: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-15: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-3: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-4: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-5: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-7: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-8: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-labeled.client-in.byte-9: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-0: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-1: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-10: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-11: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-12: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-13: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-14: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-15: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-2: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-3: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-4: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-5: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-6: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-7: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-8: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-unicast.client-in.byte-9: {verdict: fail, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-0: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-1: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-10: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-11: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-12: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-13: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-14: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-15: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-2: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-3: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-4: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-5: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-6: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-7: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-8: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/one-bit-off/ipv6-vpn.client-in.byte-9: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/only-link-local-parts-agree/ipv6-vpn.client-in.global-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/only-link-local-parts-agree/ipv6-vpn.external.global-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-external.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-labeled.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv4-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-as2.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.ll-twice.extended: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.ll-twice.partial: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.ll-twice.partial-extended: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-external.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-labeled.ll-local-as.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-as2.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.ll-twice.extended: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.ll-twice.partial: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.ll-twice.partial-extended: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-external.ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/other-link-local-address/ipv6-unicast.ll-external.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/peer-joins-late/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/peer-joins-late/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/peer-joins-late/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/right-address-other-encoding/ipv4-vpn.client-in.no-distinguisher: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/same-nhc-on-two-next-hops/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/same-nhc-on-two-next-hops/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.mismatch-discard/same-nhc-on-two-next-hops/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.client-in.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.client-in.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.client-in.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.external.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.external.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-labeled.external.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.client-in.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.client-in.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.client-in.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.external.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.external.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-unicast.external.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.client-in.device: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.client-in.none: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.client-in.other-version: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.client-in.zero: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.external.device: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.external.none: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.external.other-version: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv4-vpn.external.zero: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.client-in.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.client-in.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.client-in.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.external.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.external.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-labeled.external.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.client-in.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.client-in.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.client-in.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.external.device: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.external.other-version: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-unicast.external.zero: {verdict: fail, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.client-in.device: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.client-in.none: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.client-in.other-version: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.client-in.zero: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.external.device: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.external.none: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.external.other-version: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/special-address/ipv6-vpn.external.zero: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/with-the-peers-bgpid/ipv4-labeled.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/with-the-peers-bgpid/ipv4-unicast.client-in: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/with-the-peers-bgpid/ipv6-unicast.external: {verdict: inconclusive, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv4-labeled.client-in.other-safi: {verdict: fail, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv4-labeled.client-in.vpn-safi: {verdict: fail, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv4-unicast.client-in.other-safi: {verdict: fail, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv4-unicast.client-in.vpn-safi: {verdict: fail, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv6-unicast.external.other-safi: {verdict: fail, reason: ""}
  nhc.mismatch-discard/wrong-address-other-family/ipv6-unicast.external.vpn-safi: {verdict: fail, reason: ""}
  nhc.new-next-hop/elcv3-alone/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.new-next-hop/elcv3-alone/ipv6-labeled.external: {verdict: fail, reason: ""}
  nhc.new-next-hop/every-nhc: {verdict: fail, reason: ""}
  nhc.new-next-hop/link-local-next-hop/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/link-local-next-hop/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-labeled.client-v6.ipv6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-labeled.external-v6.ipv6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-unicast.client-v6.ipv6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-unicast.external-v6.ipv6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-labeled.client-in.partial: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-labeled.external: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-in: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-in.extended: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-in.partial: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-in.partial-extended: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-in.third-party: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.client-v6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external-as2: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external-v6: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external.extended: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external.partial: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-unicast.external.partial-extended: {verdict: fail, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.new-next-hop/received-nhc/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.no-flowspec/every-nhc: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.client-in.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.client-in.partial.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.client-in.partial.no-next-hop: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.external.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.external.partial.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv4-flowspec.external.partial.no-next-hop: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.client-in.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.client-in.partial.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.client-in.partial.no-next-hop: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.external.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.external.partial.ipv4-address: {verdict: fail, reason: ""}
  nhc.no-flowspec/received-with-flowspec/ipv6-flowspec.external.partial.no-next-hop: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-by-default/internal-peer/ipv4-labeled.client-in: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv4-labeled.external: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv4-unicast.client-in: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv4-unicast.external: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv6-labeled.client-in: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv6-labeled.external: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv6-unicast.client-in: {verdict: warn, reason: ""}
  nhc.propagate-by-default/internal-peer/ipv6-unicast.external: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-labeled.client-in.two-values: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-labeled.client-in.values-differ-in-length: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-unicast.client-in.two-values: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-unicast.client-in.values-differ-in-length: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-unicast.external.partial.two-values: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv4-unicast.external.partial.values-differ-in-length: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv6-unicast.client-in.partial.two-values: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv6-unicast.client-in.partial.values-differ-in-length: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv6-unicast.external.two-values: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/content/ipv6-unicast.external.values-differ-in-length: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.client-in: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.client-in.third-party: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.external: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv4-vpn.external.third-party: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.client-in: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.client-in.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.client-in.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.client-in.third-party: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.external: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.external.partial: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.external.partial-extended: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.propagate-unchanged/header-matches/ipv6-vpn.external.third-party: {verdict: warn, reason: ""}
  nhc.propagate-unchanged/link-local-next-hop/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/link-local-next-hop/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/link-local-next-hop/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/link-local-next-hop/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/long-value/ipv6-vpn.client-in.size-300: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/with-nnhn/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/with-nnhn/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/with-nnhn/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.propagate-unchanged/with-nnhn/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.rebuild-drops-unknown/every-nhc: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.extended.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.extended.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.extended.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial-extended.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial-extended.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial-extended.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.partial.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.third-party.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.third-party.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.third-party.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-v6.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-v6.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-v6.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-as2.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-as2.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-as2.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-v6.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-v6.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external-v6.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.external.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-unicast.client-in.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-unicast.client-in.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv4-unicast.client-in.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.extended.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.extended.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.extended.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial-extended.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial-extended.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial-extended.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.partial.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.third-party.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.third-party.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.third-party.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-in.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-v6.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-v6.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.client-v6.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-as2.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-as2.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-as2.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-v6.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-v6.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external-v6.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-labeled.external.unassigned: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-unicast.external.private: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-unicast.external.reserved-and-experimental: {verdict: fail, reason: ""}
  nhc.rebuild-drops-unknown/unknown-codes/ipv6-unicast.external.unassigned: {verdict: fail, reason: ""}
  nhc.scope/add-change-remove/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/add-change-remove/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/add-change-remove/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/add-change-remove/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/beside-a-withdrawal/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/beside-a-withdrawal/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/beside-a-withdrawal/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/beside-a-withdrawal/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/many-link-local-routes/ipv6-labeled.ll-external.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.scope/many-link-local-routes/ipv6-unicast.ll-client-in.ll: {verdict: inconclusive, reason: ""}
  nhc.scope/many-link-local-routes/ipv6-unicast.ll-client-in.ll-twice: {verdict: inconclusive, reason: ""}
  nhc.scope/many-link-local-routes/ipv6-unicast.ll-client-in.zero-ll: {verdict: inconclusive, reason: ""}
  nhc.scope/many-routes/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/many-routes/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/many-routes/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/many-routes/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/neighbouring-updates/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/neighbouring-updates/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.scope/neighbouring-updates/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.scope/neighbouring-updates/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-labeled.client-v6.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-labeled.client-v6.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-labeled.client-v6.ipv6.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-unicast.client-v6.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-unicast.client-v6.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv4-route/ipv4-unicast.client-v6.ipv6.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.client-in.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.client-in.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.client-in.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.external.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.external.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-labeled.external.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.global-ll.partial.other-link-local: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.global-ll.partial.same-link-local: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.partial.same-link-local: {verdict: fail, rule: "nhc.malformed-discard", reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.external.global-ll.other-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.external.global-ll.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-unicast.external.same-link-local: {verdict: warn, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.client-in.global-ll.global-alone: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.client-in.global-ll.other-link-local: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.client-in.global-ll.same-link-local: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.client-in.same-link-local: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.external.global-ll.global-alone: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.external.global-ll.other-link-local: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.external.global-ll.same-link-local: {verdict: inconclusive, reason: ""}
  nhc.semantic-match/ipv6-route/ipv6-vpn.external.same-link-local: {verdict: inconclusive, reason: ""}
  nhc.send-sorted/every-nhc: {verdict: fail, reason: ""}
  nhc.send-sorted/received-unsorted/ipv4-labeled.client-in: {verdict: fail, reason: ""}
  nhc.send-sorted/received-unsorted/ipv4-unicast.client-in: {verdict: fail, reason: ""}
  nhc.send-sorted/received-unsorted/ipv6-labeled.client-in: {verdict: fail, reason: ""}
  nhc.send-sorted/received-unsorted/ipv6-unicast.external: {verdict: fail, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv4-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv4-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv4-vpn.external: {verdict: inconclusive, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv6-vpn.client-in: {verdict: inconclusive, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv6-vpn.client-in.partial: {verdict: inconclusive, reason: ""}
  nhc.unknown-ignored/unassigned-code/ipv6-vpn.external: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-labeled.client-in.size-0: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-labeled.client-in.size-4: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.client-in.size-0: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.client-in.size-4: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-0: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-10: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-11: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-13: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-3: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-4: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-7: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv4-unicast.external.partial.size-9: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-0: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-10: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-11: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-13: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-3: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-4: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-7: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.client-in.partial.size-9: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.external.size-0: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-unicast.external.size-4: {verdict: fail, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-0: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-10: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-11: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-13: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-3: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-4: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-7: {verdict: inconclusive, reason: ""}
  nnhn.bad-length/wrong-length/ipv6-vpn.client-in.size-9: {verdict: inconclusive, reason: ""}
  nnhn.first-only/two-values/ipv4-labeled.client-in.malformed: {verdict: fail, reason: ""}
  nnhn.first-only/two-values/ipv4-unicast.client-in.malformed: {verdict: fail, reason: ""}
  nnhn.first-only/two-values/ipv4-unicast.external.partial.malformed: {verdict: fail, reason: ""}
  nnhn.first-only/two-values/ipv6-unicast.client-in.partial.malformed: {verdict: fail, reason: ""}
  nnhn.first-only/two-values/ipv6-unicast.external.malformed: {verdict: fail, reason: ""}
  nnhn.not-forwarded/every-nhc: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-labeled.client-in.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-labeled.client-in.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-labeled.external.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-labeled.external.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.client-in.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.client-in.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.external.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.external.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.external.partial.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-unicast.external.partial.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-vpn.client-in.alone: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-vpn.client-in.among-others: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-vpn.external.alone: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv4-vpn.external.among-others: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-labeled.client-in.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-labeled.client-in.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-labeled.external.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-labeled.external.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.client-in.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.client-in.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.client-in.partial.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.client-in.partial.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.external.alone: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-unicast.external.among-others: {verdict: fail, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-vpn.client-in.alone: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-vpn.client-in.among-others: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-vpn.external.alone: {verdict: inconclusive, reason: ""}
  nnhn.not-forwarded/received-nnhn/ipv6-vpn.external.among-others: {verdict: inconclusive, reason: ""}
  nnhn.not-originated/every-nhc: {verdict: fail, reason: ""}
  nnhn.not-originated/multipath/ipv4-labeled.ecmp-a.plain: {verdict: fail, reason: ""}
  nnhn.not-originated/multipath/ipv4-unicast.ecmp-a.plain: {verdict: fail, reason: ""}
  nnhn.not-originated/multipath/ipv6-labeled.ecmp-a.plain: {verdict: fail, reason: ""}
  nnhn.not-originated/multipath/ipv6-unicast.ecmp-a.plain: {verdict: fail, reason: ""}

# The other cases that were run; {a,b} stands for each of a and b.
pass:
  - base.attribute-overrun/runs-past-the-attributes/ipv4-labeled.client-in.one-byte
  - base.attribute-overrun/runs-past-the-attributes/ipv4-unicast.client-in.{one-byte,the-nlri}
  - base.attribute-overrun/runs-past-the-attributes/ipv6-unicast.client-in.extended.the-message
  - base.attribute-overrun/runs-past-the-attributes/ipv6-unicast.external.one-byte
  - base.delivery/attribute-order/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}.{nhc-first,reversed}
  - base.delivery/last-update-wins/ipv6-unicast.external
  - base.delivery/last-update-wins/{ipv4-labeled,ipv4-unicast}.client-in
  - base.delivery/repeated-update/ipv6-unicast.external.{copies-2,copies-3}
  - base.delivery/repeated-update/{ipv4-labeled,ipv4-unicast}.client-in.{copies-2,copies-3}
  - base.delivery/segmented/ipv4-unicast.client-in.{after-header,in-length,in-marker,in-nhc,last-byte}
  - base.delivery/segmented/ipv4-unicast.external-as2.each-byte
  - base.delivery/segmented/ipv6-unicast.client-in.{after-header,in-length,in-marker,in-nhc,last-byte}
  - base.delivery/unused-flags/ipv6-unicast.external.{all,lowest}
  - base.delivery/unused-flags/{ipv4-labeled,ipv4-unicast}.client-in.{all,lowest}
  - base.duplicate-attribute/two-nhcs/ipv6-unicast.external
  - base.flag-conflict/wrong-bits/ipv4-labeled.client-in.{neither,non-transitive,well-known}
  - base.flag-conflict/wrong-bits/ipv4-unicast.client-in.{neither,non-transitive,non-transitive-partial,well-known,well-known-partial}
  - base.flag-conflict/wrong-bits/ipv6-unicast.external.{neither,non-transitive,well-known}
  - base.message-size/full-message/ipv4-unicast.client-in
  - base.non-transitive-dropped/multinexthop/ipv6-unicast.external
  - base.non-transitive-dropped/multinexthop/{ipv4-labeled,ipv4-unicast}.client-in
  - base.non-transitive-dropped/unknown-transitive/ipv4-labeled.client-in.{extended,partial}
  - base.non-transitive-dropped/unknown-transitive/ipv4-unicast.external.partial
  - base.non-transitive-dropped/unknown-transitive/ipv6-unicast.client-in.partial
  - base.non-transitive-dropped/unknown-transitive/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}
  - base.non-transitive-dropped/unknown-type/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}.{extended-length,short}
  - bgpid.bad-length/global-next-hop/ipv6-unicast.external.{size-0,size-7,size-9}
  - bgpid.bad-length/global-next-hop/{ipv4-labeled,ipv4-unicast}.client-in.{size-0,size-7,size-9}
  - bgpid.global-next-hop/identifier-zero/ipv6-unicast.external
  - bgpid.global-next-hop/identifier-zero/{ipv4-labeled,ipv4-unicast}.client-in
  - bgpid.not-an-error/well-formed/ipv6-labeled.ll-external.ll-twice.{another-router,the-device,the-peer}
  - bgpid.not-an-error/well-formed/ipv6-unicast.external.{another-router,the-device,the-peer}
  - bgpid.not-an-error/well-formed/ipv6-unicast.ll-client-in.{ll,ll-twice,zero-ll}.{another-router,the-device,the-peer}
  - bgpid.not-an-error/well-formed/{ipv4-labeled,ipv4-unicast}.client-in.{another-router,the-device,the-peer}
  - nhc.accept-any-order/descending/ipv6-labeled.client-in.partial
  - nhc.accept-any-order/descending/ipv6-labeled.{client-in,external}
  - nhc.accept-any-order/descending/ipv6-unicast.client-in.{extended,partial,partial-extended,third-party}
  - nhc.accept-any-order/descending/ipv6-unicast.external.{extended,partial,partial-extended}
  - nhc.accept-any-order/descending/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - nhc.accept-any-order/descending/{ipv4-labeled,ipv4-unicast}.client-in.{extended,partial,partial-extended,third-party}
  - nhc.accept-any-order/descending/{ipv4-labeled,ipv4-unicast}.external.{extended,partial,partial-extended}
  - nhc.accept-any-order/descending/{ipv4-labeled,ipv4-unicast}.{client-v6,external-v6}.ipv6
  - nhc.accept-any-order/one-out-of-place/ipv6-unicast.external.{by-high-byte,first,last,middle}
  - nhc.accept-any-order/one-out-of-place/{ipv4-labeled,ipv4-unicast}.client-in.{by-high-byte,first,last,middle}
  - nhc.accept-by-default/external-peer/{ipv4-unicast,ipv6-labeled}.external-default
  - nhc.accept-by-default/internal-peer/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.client-default
  - nhc.accept-duplicates/identical-tlvs/ipv4-labeled.client-in.{extended,partial,partial-extended,third-party}
  - nhc.accept-duplicates/identical-tlvs/ipv4-labeled.external.{extended,partial,partial-extended}
  - nhc.accept-duplicates/identical-tlvs/ipv4-labeled.{client-v6,external-v6}.ipv6
  - nhc.accept-duplicates/identical-tlvs/ipv4-unicast.client-in.{extended,mp-reach,partial,partial-extended,third-party}
  - nhc.accept-duplicates/identical-tlvs/ipv4-unicast.external.{extended,partial,partial-extended}
  - nhc.accept-duplicates/identical-tlvs/ipv4-unicast.{client-v6,external-v6}.ipv6
  - nhc.accept-duplicates/identical-tlvs/ipv6-labeled.client-in.partial
  - nhc.accept-duplicates/identical-tlvs/ipv6-labeled.{client-in,external}
  - nhc.accept-duplicates/identical-tlvs/ipv6-unicast.client-in.{extended,partial,partial-extended,third-party}
  - nhc.accept-duplicates/identical-tlvs/ipv6-unicast.external.{extended,partial,partial-extended}
  - nhc.accept-duplicates/identical-tlvs/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - nhc.accept-duplicates/many-repeats/ipv6-unicast.external
  - nhc.accept-duplicates/many-repeats/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.accept-duplicates/repeats/ipv6-unicast.external.{apart,elcv3,empty-values,last}
  - nhc.accept-duplicates/repeats/{ipv4-labeled,ipv4-unicast}.client-in.{apart,elcv3,empty-values,last}
  - nhc.aggregate-no-rule/aggregate/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.client-in.same-tlvs
  - nhc.aggregate-none-eligible/aggregate/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.client-in.private-use
  - nhc.aggregate-none-eligible/every-nhc
  - nhc.aggregate-none-eligible/multipath/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.ecmp-a.{all-private-use,one-with-nhc}
  - nhc.aggregate-rebuilt/aggregate/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.client-in.two
  - nhc.aggregate-rebuilt/aggregate/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.external.one
  - nhc.aggregate-rebuilt/multipath/{ipv4-labeled,ipv4-unicast}.ecmp-a.all-with-nhc
  - nhc.bad-tlv-removed/bgpid-alone/ipv6-unicast.external.size-9
  - nhc.bad-tlv-removed/bgpid-alone/{ipv4-labeled,ipv4-unicast}.client-in.size-9
  - nhc.empty/header-alone/ipv4-labeled.{client-in,external}.{extended,third-party}
  - nhc.empty/header-alone/ipv4-labeled.{client-v6,external-v6}.ipv6
  - nhc.empty/header-alone/ipv4-unicast.client-in.{extended,mp-reach,third-party}
  - nhc.empty/header-alone/ipv4-unicast.external.{extended,third-party}
  - nhc.empty/header-alone/ipv4-unicast.{client-v6,external-v6}.ipv6
  - nhc.empty/header-alone/ipv4-vpn.client-v6.ipv6
  - nhc.empty/header-alone/ipv4-vpn.{client-in,external}.third-party
  - nhc.empty/header-alone/ipv6-vpn.{client-in,external}.third-party
  - nhc.empty/header-alone/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,client-v6,ecmp-a,external,external-as2,external-v6}
  - nhc.empty/header-alone/{ipv4-vpn,ipv6-vpn}.{client-in,external}
  - nhc.empty/header-alone/{ipv6-labeled,ipv6-unicast}.{client-in,external}.{extended,third-party}
  - nhc.malformed-discard/after-a-sound-one/ipv6-unicast.external
  - nhc.malformed-discard/after-a-sound-one/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.malformed-discard/attribute-comes-first/ipv6-unicast.external
  - nhc.malformed-discard/attribute-comes-first/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.malformed-discard/beside-a-withdrawal/ipv6-unicast.external
  - nhc.malformed-discard/beside-a-withdrawal/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.malformed-discard/cut-in-a-tlv/ipv6-unicast.external.{cut-10,cut-11,cut-12,cut-13,cut-14,cut-15,cut-2,cut-3,cut-4,cut-5,cut-6,cut-7,cut-9}
  - nhc.malformed-discard/cut-in-a-tlv/{ipv4-labeled,ipv4-unicast}.client-in.{cut-10,cut-11,cut-12,cut-13,cut-14,cut-15,cut-2,cut-3,cut-4,cut-5,cut-6,cut-7,cut-9}
  - nhc.malformed-discard/cut-in-the-header/ipv4-unicast.client-in.{keep-0,keep-1,keep-2,keep-3,keep-4,keep-5,keep-6,keep-7}
  - nhc.malformed-discard/cut-in-the-header/ipv6-unicast.client-in.{keep-0,keep-1,keep-10,keep-11,keep-12,keep-13,keep-14,keep-15,keep-16,keep-17,keep-18,keep-19,keep-2,keep-3,keep-4,keep-5,keep-6,keep-7,keep-8,keep-9}
  - nhc.malformed-discard/first-tlv-length/ipv6-unicast.external.{alone,before-another}
  - nhc.malformed-discard/first-tlv-length/{ipv4-labeled,ipv4-unicast}.client-in.{alone,before-another}
  - nhc.malformed-discard/from-a-default-peer/{ipv4-unicast,ipv6-labeled}.client-default
  - nhc.malformed-discard/last-tlv-length/ipv6-unicast.external.{high-byte,largest,over-1,over-2,over-3,over-4,sign-bit,under-1,wraps}
  - nhc.malformed-discard/last-tlv-length/{ipv4-labeled,ipv4-unicast}.client-in.{high-byte,largest,over-1,over-2,over-3,over-4,sign-bit,under-1,wraps}
  - nhc.malformed-discard/lengths-disagree/ipv4-labeled.client-in.{extended,third-party}.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv4-labeled.external.extended.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv4-labeled.{client-v6,external-v6}.ipv6.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv4-unicast.client-in.{extended,mp-reach,third-party}.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv4-unicast.external.extended.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv4-unicast.{client-v6,external-v6}.ipv6.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv6-labeled.{client-in,external}.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv6-unicast.client-in.{extended,third-party}.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/ipv6-unicast.external.extended.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/long/ipv6-unicast.external
  - nhc.malformed-discard/long/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.malformed-discard/next-hop-length/ipv6-unicast.external.{largest,over-1,under-1,zero}
  - nhc.malformed-discard/next-hop-length/{ipv4-labeled,ipv4-unicast}.client-in.{largest,over-1,under-1,zero}
  - nhc.malformed-discard/spare-bytes/ipv6-unicast.external.{three,three-ones,tlv-header,two}
  - nhc.malformed-discard/spare-bytes/{ipv4-labeled,ipv4-unicast}.client-in.{three,three-ones,tlv-header,two}
  - nhc.mismatch-discard/only-link-local-parts-agree/{ipv6-labeled,ipv6-unicast}.{client-in,external}.global-ll
  - nhc.mismatch-discard/right-address-other-encoding/ipv4-labeled.client-in.{ipv4-mapped,unicast-safi}
  - nhc.mismatch-discard/right-address-other-encoding/ipv6-unicast.client-in.global-ll.link-local-half
  - nhc.mismatch-discard/right-address-other-encoding/{ipv4-unicast,ipv6-labeled}.client-in.{other-safi,unknown-afi,unknown-safi}
  - nhc.mismatch-discard/special-address/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}.none
  - nhc.mismatch-discard/wrong-address-other-family/ipv6-unicast.external.unknown-afi
  - nhc.mismatch-discard/wrong-address-other-family/{ipv4-labeled,ipv4-unicast}.client-in.unknown-afi
  - nhc.new-next-hop/elcv3-alone/ipv4-labeled.{client-in,external}
  - nhc.new-next-hop/received-nhc/ipv4-labeled.client-in.{extended,partial,partial-extended,third-party}
  - nhc.new-next-hop/received-nhc/ipv4-labeled.external.{extended,partial,partial-extended}
  - nhc.new-next-hop/received-nhc/ipv4-unicast.client-in.{extended,mp-reach,partial,partial-extended,third-party}
  - nhc.new-next-hop/received-nhc/ipv4-unicast.external.{extended,partial,partial-extended}
  - nhc.new-next-hop/received-nhc/{ipv4-labeled,ipv4-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - nhc.no-flowspec/received-with-flowspec/{ipv4-flowspec,ipv6-flowspec}.{client-in,external}.no-next-hop
  - nhc.no-selection-effect/one-path-gains-an-nhc/{ipv4-unicast,ipv6-unicast}.client-in.{first,first-elcv3,first-nnhn,second,second-elcv3,second-nnhn}
  - nhc.propagate-unchanged/beside-a-discarded-elcv3/{ipv4-unicast,ipv6-unicast}.client-in
  - nhc.propagate-unchanged/content/ipv4-unicast.external.partial.{edge-codes,empty-value-last,many-codes}
  - nhc.propagate-unchanged/content/ipv6-unicast.client-in.partial.{edge-codes,empty-value-last,many-codes}
  - nhc.propagate-unchanged/content/ipv6-unicast.external.{edge-codes,empty-value-last,many-codes}
  - nhc.propagate-unchanged/content/{ipv4-labeled,ipv4-unicast}.client-in.{edge-codes,empty-value-last,many-codes}
  - nhc.propagate-unchanged/full-message/ipv4-unicast.client-in.bytes-3900.either
  - nhc.propagate-unchanged/full-message/ipv4-unicast.client-in.{bytes-20000,bytes-4096,bytes-4097}.kept
  - nhc.propagate-unchanged/full-message/ipv6-unicast.external.bytes-65000.either
  - nhc.propagate-unchanged/header-matches/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,client-v6,ecmp-a,external,external-as2,external-v6}
  - nhc.propagate-unchanged/header-matches/{ipv4-labeled,ipv4-unicast}.{client-in,external}.{extended,partial,partial-extended,third-party}
  - nhc.propagate-unchanged/header-matches/{ipv4-labeled,ipv4-unicast}.{client-v6,external-v6}.ipv6
  - nhc.propagate-unchanged/header-matches/{ipv6-labeled,ipv6-unicast}.{client-in,external}.{extended,partial,partial-extended,third-party}
  - nhc.propagate-unchanged/long-value/ipv4-labeled.client-in.size-300
  - nhc.propagate-unchanged/long-value/ipv4-unicast.client-in.{size-2000,size-234,size-235,size-236,size-237,size-255,size-256,size-257}
  - nhc.propagate-unchanged/long-value/ipv6-unicast.external.{size-2000,size-223,size-224,size-256}
  - nhc.propagate-unchanged/over-255-bytes/ipv6-unicast.external
  - nhc.propagate-unchanged/over-255-bytes/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.propagate-unchanged/peer-joins-late/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nhc.propagate-unchanged/two-tlvs/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,external}
  - nhc.propagate-unchanged/with-nnhn/ipv4-unicast.external.partial
  - nhc.propagate-unchanged/with-nnhn/ipv6-unicast.client-in.partial
  - nhc.propagate-unchanged/with-nnhn/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nhc.scope/add-change-remove/ipv4-unicast.external.partial
  - nhc.scope/add-change-remove/ipv6-unicast.client-in.partial
  - nhc.scope/add-change-remove/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nhc.scope/after-a-discard/ipv6-unicast.external.{malformed,stale}
  - nhc.scope/after-a-discard/{ipv4-labeled,ipv4-unicast}.client-in.{malformed,stale}
  - nhc.scope/beside-a-withdrawal/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nhc.scope/every-nhc
  - nhc.scope/losing-path-has-one/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.client-in.{joining,present}
  - nhc.scope/many-routes/{ipv4-labeled,ipv6-unicast}.{client-in,external}
  - nhc.scope/many-routes/{ipv4-unicast,ipv6-labeled}.{client-in,external,external-as2}
  - nhc.scope/neighbouring-updates/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nhc.scope/withdraw-and-announce-again/ipv6-unicast.external
  - nhc.scope/withdraw-and-announce-again/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.semantic-match/ipv4-route/{ipv4-labeled,ipv4-unicast}.client-v6.global-ll.global-alone
  - nhc.semantic-match/ipv6-route/ipv6-unicast.client-in.global-ll.partial.global-alone
  - nhc.semantic-match/ipv6-route/{ipv6-labeled,ipv6-unicast}.{client-in,external}.global-ll.global-alone
  - nhc.send-no-duplicates/every-nhc
  - nhc.send-no-duplicates/received-twice/ipv6-unicast.external
  - nhc.send-no-duplicates/received-twice/{ipv4-labeled,ipv4-unicast,ipv6-labeled}.client-in
  - nhc.unknown-ignored/beside-a-known-code/{ipv4-labeled,ipv6-labeled}.client-in.elcv3.{code-1000,code-65400,code-65500}
  - nhc.unknown-ignored/beside-a-known-code/{ipv4-unicast,ipv6-unicast}.client-in.nnhn.{code-1000,code-65400,code-65500}
  - nhc.unknown-ignored/high-code/ipv4-unicast.external.partial.{code-65499,code-65500,code-65534,code-65535}
  - nhc.unknown-ignored/high-code/ipv6-unicast.client-in.partial.{code-65499,code-65500,code-65534,code-65535}
  - nhc.unknown-ignored/high-code/ipv6-unicast.external.{code-65499,code-65500,code-65534,code-65535}
  - nhc.unknown-ignored/high-code/{ipv4-labeled,ipv4-unicast}.client-in.{code-65499,code-65500,code-65534,code-65535}
  - nhc.unknown-ignored/known-alone/{ipv4-labeled,ipv6-labeled}.client-in.elcv3
  - nhc.unknown-ignored/known-alone/{ipv4-unicast,ipv6-unicast}.client-in.nnhn
  - nhc.unknown-ignored/low-code/ipv6-unicast.external.{code-0,code-255,code-256,code-257,code-258,code-259,code-32767,code-32768,code-32769,code-512,code-6,code-65399,code-768}.{size-0,size-5}
  - nhc.unknown-ignored/low-code/{ipv4-labeled,ipv4-unicast}.client-in.{code-0,code-255,code-256,code-257,code-258,code-259,code-32767,code-32768,code-32769,code-512,code-6,code-65399,code-768}.{size-0,size-5}
  - nhc.unknown-ignored/unassigned-code/ipv4-labeled.client-in.{extended,partial,partial-extended,third-party}
  - nhc.unknown-ignored/unassigned-code/ipv4-labeled.external.{extended,partial,partial-extended}
  - nhc.unknown-ignored/unassigned-code/ipv4-labeled.{client-v6,external-v6}.ipv6
  - nhc.unknown-ignored/unassigned-code/ipv4-unicast.client-in.{extended,mp-reach,partial,partial-extended,third-party}
  - nhc.unknown-ignored/unassigned-code/ipv4-unicast.external.{extended,partial,partial-extended}
  - nhc.unknown-ignored/unassigned-code/ipv4-unicast.{client-v6,external-v6}.ipv6
  - nhc.unknown-ignored/unassigned-code/ipv6-labeled.client-in.partial
  - nhc.unknown-ignored/unassigned-code/ipv6-labeled.{client-in,external}
  - nhc.unknown-ignored/unassigned-code/ipv6-unicast.client-in.{extended,partial,partial-extended,third-party}
  - nhc.unknown-ignored/unassigned-code/ipv6-unicast.external.{extended,partial,partial-extended}
  - nhc.unknown-ignored/unassigned-code/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - nhc.well-formed/every-nhc
  - nhc.well-formed/rebuilt/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - nnhn.accept-any-order/identifiers/ipv4-unicast.external.partial.{descending,one,repeated,repeated-apart}
  - nnhn.accept-any-order/identifiers/ipv6-unicast.client-in.partial.{descending,one,repeated,repeated-apart}
  - nnhn.accept-any-order/identifiers/ipv6-unicast.external.{descending,one,repeated,repeated-apart}
  - nnhn.accept-any-order/identifiers/{ipv4-labeled,ipv4-unicast}.client-in.{descending,one,repeated,repeated-apart}
  - nnhn.bad-length/wrong-length/ipv6-unicast.external.{size-10,size-11,size-13,size-3,size-7,size-9}
  - nnhn.bad-length/wrong-length/{ipv4-labeled,ipv4-unicast}.client-in.{size-10,size-11,size-13,size-3,size-7,size-9}
  - nnhn.content/every-nhc
  - nnhn.content/one-path-is-longer/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.ecmp-a.plain
  - nnhn.content/one-path-leaves/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.ecmp-a.plain
  - nnhn.content/three-paths/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.ecmp-a.{plain,received-nnhn}
  - nnhn.first-only/two-values/ipv4-unicast.external.partial.{higher,lower}
  - nnhn.first-only/two-values/ipv6-unicast.client-in.partial.{higher,lower}
  - nnhn.first-only/two-values/ipv6-unicast.external.{higher,lower}
  - nnhn.first-only/two-values/{ipv4-labeled,ipv4-unicast}.client-in.{higher,lower}
  - nnhn.not-originated/single-path/ipv6-unicast.external.{with-nnhn,without-nnhn}
  - nnhn.not-originated/single-path/{ipv4-labeled,ipv4-unicast}.client-in.{with-nnhn,without-nnhn}
  - nnhn.sender-check/starts-with-another-router/ipv6-unicast.external
  - nnhn.sender-check/starts-with-another-router/{ipv4-labeled,ipv4-unicast}.client-in
not-applicable:
  - base.transit-intact/any-value/ipv4-unicast.external.partial.{header-alone,long,no-bytes,not-an-nhc,repeated,stale,truncated,unsorted}
  - base.transit-intact/any-value/ipv6-unicast.client-in.partial.{header-alone,long,no-bytes,not-an-nhc,repeated,stale,truncated,unsorted}
  - base.transit-intact/any-value/ipv6-unicast.external.{header-alone,long,no-bytes,not-an-nhc,repeated,stale,truncated,unsorted}
  - base.transit-intact/any-value/{ipv4-labeled,ipv4-unicast}.client-in.{header-alone,long,no-bytes,not-an-nhc,repeated,stale,truncated,unsorted}
  - base.transit-intact/extended-message/ipv4-unicast.client-in.bytes-4097.kept
  - base.transit-intact/extended-message/ipv4-unicast.client-in.{bytes-3900,bytes-65000}.either
  - base.transit-intact/peer-joins-late/ipv6-unicast.external
  - base.transit-intact/peer-joins-late/{ipv4-labeled,ipv4-unicast}.client-in
  - base.transit-intact/well-formed-value/ipv4-labeled.client-in.{extended,ipv6,partial,partial-extended,third-party}
  - base.transit-intact/well-formed-value/ipv4-labeled.external.{extended,partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv4-labeled.{client-v6,external-v6}.ipv6
  - base.transit-intact/well-formed-value/ipv4-unicast.client-in.{extended,ipv6,mp-reach,partial,partial-extended,third-party}
  - base.transit-intact/well-formed-value/ipv4-unicast.external.{extended,partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv4-unicast.{client-v6,external-v6}.ipv6
  - base.transit-intact/well-formed-value/ipv4-vpn.client-in.{ipv6,partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv4-vpn.client-v6.ipv6
  - base.transit-intact/well-formed-value/ipv4-vpn.external.{partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv6-labeled.ll-external.ll-twice
  - base.transit-intact/well-formed-value/ipv6-labeled.{client-in,external}.{partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv6-unicast.client-in.{extended,partial,partial-extended,third-party}
  - base.transit-intact/well-formed-value/ipv6-unicast.external.{extended,partial,partial-extended}
  - base.transit-intact/well-formed-value/ipv6-unicast.ll-client-in.{ll,ll-twice,zero-ll}
  - base.transit-intact/well-formed-value/ipv6-vpn.{client-in,external}.{partial,partial-extended}
  - base.transit-intact/well-formed-value/{ipv4-flowspec,ipv4-vpn,ipv6-flowspec,ipv6-labeled,ipv6-vpn}.{client-in,external}
  - base.transit-intact/well-formed-value/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - base.transit-partial/long/ipv6-unicast.external
  - base.transit-partial/long/{ipv4-labeled,ipv4-unicast}.client-in
  - base.transit-partial/sent-without-partial/{ipv4-flowspec,ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-flowspec,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}
  - base.transit-partial/sent-without-partial/{ipv4-unicast,ipv6-unicast}.client-in.extended
  - bgpid.accept-match/over-a-global-session/ipv6-labeled.{client-v6,external-v6}.ll-twice
  - bgpid.global-next-hop/any-identity/ipv4-vpn.{client-in,client-v6}.ipv6.{another-router,the-peer}
  - bgpid.global-next-hop/any-identity/{ipv4-labeled,ipv4-unicast}.client-in.ipv6.{another-router,the-peer}
  - bgpid.missing-discard/over-a-global-session/ipv6-labeled.{client-v6,external-v6}.ll-twice
  - bgpid.send-value/received-bgpid/ipv6-labeled.ll-external.ll-twice
  - bgpid.send-value/received-bgpid/ipv6-unicast.external
  - bgpid.send-value/received-bgpid/ipv6-unicast.ll-client-in.{ll,ll-twice,zero-ll}
  - bgpid.send-value/received-bgpid/{ipv4-labeled,ipv4-unicast,ipv6-labeled}.client-in
  - elc.aggregate/aggregate/{ipv4-labeled,ipv6-labeled}.client-in.{first-plain,last-plain,other-tlv,stale}
  - elc.aggregate/multipath/{ipv4-labeled,ipv6-labeled}.ecmp-a.{first-plain,other-tlv,second-plain,third-plain}
  - elc.bad-length/with-a-value/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial.{size-1,size-256,size-4,size-8}
  - elc.bad-length/with-a-value/{ipv4-labeled,ipv6-labeled}.{client-in,external}.{size-1,size-256,size-4,size-8}
  - elc.discard-28/beside-an-nhc/{ipv4-labeled,ipv6-labeled}.client-in
  - elc.discard-28/legacy-attribute/ipv4-labeled.client-in.{extended,partial}.{eight-bytes,empty}
  - elc.discard-28/legacy-attribute/ipv4-unicast.external.partial.{eight-bytes,empty}
  - elc.discard-28/legacy-attribute/ipv6-unicast.client-in.partial.{eight-bytes,empty}
  - elc.discard-28/legacy-attribute/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}.{eight-bytes,empty}
  - elc.discard-unlabeled/header-says-labeled/{ipv4-unicast,ipv6-unicast}.client-in
  - elc.discard-unlabeled/twice/{ipv4-unicast,ipv6-unicast}.{client-in,external}
  - elc.discard-unlabeled/unicast-route/ipv4-unicast.client-in.{extended,ipv6,mp-reach,partial,partial-extended}.{alone,first}
  - elc.discard-unlabeled/unicast-route/ipv6-unicast.client-in.{extended,partial,partial-extended}.{alone,first}
  - elc.discard-unlabeled/unicast-route/{ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}.{alone,first}
  - elc.discard-unlabeled/vpn-route/{ipv4-vpn,ipv6-vpn}.client-in
  - elc.first-only/first-is-valid/{ipv4-labeled,ipv6-labeled}.{client-in,external}
  - elc.first-only/first-is-valid/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial
  - elc.first-only/later-is-valid/{ipv4-labeled,ipv6-labeled}.{client-in,external}
  - elc.first-only/later-is-valid/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial
  - elc.no-unlabeled/every-nhc
  - elc.no-unlabeled/received-without/ipv4-unicast.client-in.{extended,ipv6,mp-reach,partial,partial-extended}
  - elc.no-unlabeled/received-without/ipv6-unicast.client-in.{extended,partial,partial-extended}
  - elc.no-unlabeled/received-without/{ipv4-unicast,ipv6-unicast}.{client-in,client-v6,external,external-as2,external-v6}
  - elc.send-only-if-capable/every-nhc
  - elc.send-only-if-capable/losing-path-has-one/{ipv4-labeled,ipv6-labeled}.client-in
  - elc.send-only-if-capable/no-longer-received/ipv4-unicast.client-in
  - elc.send-only-if-capable/no-longer-received/ipv6-unicast.external
  - elc.send-only-if-capable/no-longer-received/{ipv4-labeled,ipv6-labeled}.{client-in,external}
  - elc.send-only-if-capable/no-longer-received/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial
  - elc.send-only-if-capable/other-tlvs-alone/{ipv4-labeled,ipv6-labeled}.{client-in,external}
  - elc.send-only-if-capable/other-tlvs-alone/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial
  - elc.send-only-if-capable/received-without/ipv4-labeled.client-in.{extended,ipv6,partial,partial-extended,third-party}.{no-nhc,other-tlvs}
  - elc.send-only-if-capable/received-without/ipv6-labeled.client-in.{extended,partial,partial-extended,third-party}.{no-nhc,other-tlvs}
  - elc.send-only-if-capable/received-without/{ipv4-labeled,ipv6-labeled}.{client-in,client-v6,external,external-as2,external-v6}.{no-nhc,other-tlvs}
  - elc.send-only-if-capable/received-without/{ipv4-vpn,ipv6-vpn}.client-in.{no-nhc,other-tlvs}
  - mnh.errors/attribute-not-mandatory/ipv6-unicast.external.{endpoint-overruns,instruction-overruns,unknown-argument,unknown-tlv}
  - mnh.errors/attribute-not-mandatory/{ipv4-labeled,ipv4-unicast}.client-in.{endpoint-overruns,instruction-overruns,unknown-argument,unknown-tlv}
  - mnh.errors/error-in-a-repeat/ipv6-unicast.external
  - mnh.errors/error-in-a-repeat/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.errors/mandatory-throughout/ipv6-unicast.external.{endpoint-overruns,instruction-overruns,unknown-argument,unknown-tlv}
  - mnh.errors/mandatory-throughout/{ipv4-labeled,ipv4-unicast}.client-in.{endpoint-overruns,instruction-overruns,unknown-argument,unknown-tlv}
  - mnh.errors/no-next-hops/ipv6-unicast.external
  - mnh.errors/no-next-hops/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.errors/stops-below-the-top/ipv6-unicast.external.{at-argument,at-instruction,at-nfi,at-tlv,at-unknown-action,at-unknown-tlv}
  - mnh.errors/stops-below-the-top/{ipv4-labeled,ipv4-unicast}.client-in.{at-argument,at-instruction,at-nfi,at-tlv,at-unknown-action,at-unknown-tlv}
  - mnh.errors/type-zero/ipv6-unicast.external.{action,argument,tlv}
  - mnh.errors/type-zero/{ipv4-labeled,ipv4-unicast}.client-in.{action,argument,tlv}
  - mnh.errors/unknown-action/ipv6-unicast.external
  - mnh.errors/unknown-action/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.first-only/two-attributes/ipv6-unicast.external
  - mnh.first-only/two-attributes/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.ignored-when-off/peer-with-nothing-set/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{external-as2,external-v6}.{invalid-and-mandatory,valid}
  - mnh.new-next-hop/received-mnh/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}
  - mnh.not-sent-when-off/peers-with-nothing-set/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.{client-in,external}
  - mnh.off-by-default/nothing-set/{ipv4-labeled,ipv4-unicast,ipv6-labeled,ipv6-unicast}.external-as2
  - mnh.per-family-control/not-sent-in-the-others/{ipv4-labeled,ipv4-vpn,ipv6-unicast}.client-in
  - mnh.per-family-control/not-taken-in-the-others/{ipv4-labeled,ipv4-vpn,ipv6-unicast}.client-v6
  - mnh.per-family-control/sent-in-one-family/ipv4-unicast.client-in
  - mnh.per-family-control/taken-in-one-family/ipv4-unicast.client-v6
  - mnh.propagate-unchanged/beside-an-nhc/ipv6-unicast.external
  - mnh.propagate-unchanged/beside-an-nhc/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.propagate-unchanged/content/ipv6-unicast.external.{not-mandatory,two-legs,with-backup}
  - mnh.propagate-unchanged/content/{ipv4-labeled,ipv4-unicast}.client-in.{not-mandatory,two-legs,with-backup}
  - mnh.propagate-unchanged/many-legs/ipv6-unicast.external
  - mnh.propagate-unchanged/many-legs/{ipv4-labeled,ipv4-unicast}.client-in
  - mnh.propagate-unchanged/one-path/ipv4-unicast.client-in.{extended,ipv6}
  - mnh.propagate-unchanged/one-path/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}
  - mnh.reserved-ignored/bits-set/ipv6-unicast.external.{argument,header,instruction,nfi,tlv}
  - mnh.reserved-ignored/bits-set/{ipv4-labeled,ipv4-unicast}.client-in.{argument,header,instruction,nfi,tlv}
  - mnh.router-id/attached/{ipv4-labeled,ipv4-unicast,ipv4-vpn,ipv6-labeled,ipv6-unicast,ipv6-vpn}.{client-in,external}.{with-mnh,without}
  - mnh.unknown-version/other-version/ipv6-unicast.external.{not-mandatory,other-layout,version-1,version-2,version-3}
  - mnh.unknown-version/other-version/{ipv4-labeled,ipv4-unicast}.client-in.{not-mandatory,other-layout,version-1,version-2,version-3}
  - mnh.well-formed/attached/ipv6-unicast.external.{with-mnh,without}
  - mnh.well-formed/attached/{ipv4-labeled,ipv4-unicast}.client-in.{with-mnh,without}
  - mnh.well-formed/passed-on/ipv6-unicast.external
  - mnh.well-formed/passed-on/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.accept-any-order/descending/ipv4-labeled.client-in.ipv6
  - nhc.accept-any-order/descending/ipv4-unicast.client-in.{ipv6,mp-reach}
  - nhc.accept-any-order/descending/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.accept-any-order/elcv3-in-last-place/{ipv4-labeled,ipv6-labeled}.client-in
  - nhc.accept-duplicates/identical-tlvs/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.accept-duplicates/identical-tlvs/{ipv4-labeled,ipv4-unicast}.client-in.ipv6
  - nhc.bad-tlv-removed/elcv3-length/{ipv4-labeled,ipv6-labeled}.{client-in,external}.partial.{size-1,size-4}
  - nhc.bad-tlv-removed/elcv3-length/{ipv4-labeled,ipv6-labeled}.{client-in,external}.{size-1,size-4}
  - nhc.empty/header-alone/{ipv4-labeled,ipv4-unicast,ipv4-vpn}.client-in.ipv6
  - nhc.header-is-next-hop/rebuilt/{ipv4-vpn,ipv6-vpn}.{client-in,external}
  - nhc.malformed-discard/lengths-disagree/ipv4-vpn.{client-in,client-v6}.ipv6.{one-byte-short,one-spare-byte}
  - nhc.malformed-discard/lengths-disagree/{ipv4-labeled,ipv4-unicast}.client-in.ipv6.{one-byte-short,one-spare-byte}
  - nhc.mismatch-discard/header-names-a-stray-next-hop/ipv4-labeled.client-in
  - nhc.mismatch-discard/header-names-a-stray-next-hop/ipv4-unicast.client-in.mp-reach
  - nhc.mismatch-discard/header-names-another-router/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.mismatch-discard/header-names-another-router/{ipv4-labeled,ipv4-unicast}.client-in.ipv6
  - nhc.mismatch-discard/right-address-other-encoding/ipv4-unicast.client-in.ipv6.next-hops-afi
  - nhc.new-next-hop/received-nhc/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.new-next-hop/received-nhc/{ipv4-labeled,ipv4-unicast}.client-in.ipv6
  - nhc.propagate-by-default/external-peer/{ipv4-labeled,ipv6-labeled}.client-in
  - nhc.propagate-unchanged/beside-a-stray-next-hop/ipv4-labeled.client-in
  - nhc.propagate-unchanged/beside-a-stray-next-hop/ipv4-unicast.client-in.mp-reach
  - nhc.propagate-unchanged/header-matches/ipv4-labeled.client-in.ipv6
  - nhc.propagate-unchanged/header-matches/ipv4-unicast.client-in.{ipv6,mp-reach}
  - nhc.propagate-unchanged/header-matches/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.rebuild-drops-unknown/unknown-codes/ipv4-labeled.client-in.ipv6.{private,reserved-and-experimental,unassigned}
  - nhc.rebuild/among-unknown-tlvs/{ipv4-labeled,ipv6-labeled}.client-in.{first,last,long}
  - nhc.rebuild/link-local-next-hop/{ipv4-labeled,ipv6-labeled}.{ll-client-in,ll-external}.ll-twice
  - nhc.rebuild/valid-elcv3/ipv4-labeled.client-in.{extended,ipv6,partial,partial-extended,third-party}
  - nhc.rebuild/valid-elcv3/ipv4-labeled.external.partial
  - nhc.rebuild/valid-elcv3/ipv6-labeled.client-in.{extended,partial,partial-extended,third-party}
  - nhc.rebuild/valid-elcv3/ipv6-labeled.external.partial
  - nhc.rebuild/valid-elcv3/{ipv4-labeled,ipv6-labeled}.{client-in,client-v6,external,external-as2,external-v6}
  - nhc.receive-control/code-switched-off/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.client-drop.partial.{once,two-values}
  - nhc.receive-control/code-switched-off/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.client-drop.{once,two-values}
  - nhc.receive-control/elcv3-switched-off/{ipv4-labeled,ipv6-labeled}.client-drop
  - nhc.receive-control/switch-is-narrow/{ipv4-unicast,ipv6-unicast}.client-drop.code-65401
  - nhc.receive-control/switch-is-narrow/{ipv4-unicast,ipv6-unicast}.client-in.code-65402
  - nhc.semantic-match/ipv4-route/ipv4-vpn.client-v6.global-ll.{global-alone,other-link-local,same-link-local}
  - nhc.semantic-match/ipv4-route/ipv4-vpn.client-v6.ipv6.same-link-local
  - nhc.send-control/code-switched-off/{ipv4-labeled,ipv4-unicast,ipv6-unicast}.{client-in,external}.{once,two-values}
  - nhc.send-control/elcv3-switched-off/{ipv4-labeled,ipv6-labeled}.client-in.{client-drop,self-drop}
  - nhc.send-control/only-code-switched-off/ipv6-unicast.external
  - nhc.send-control/only-code-switched-off/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.send-control/switch-is-one-way/ipv6-unicast.external
  - nhc.send-control/switch-is-one-way/{ipv4-labeled,ipv4-unicast}.client-in
  - nhc.unknown-ignored/beside-a-known-code/{ipv4-unicast,ipv6-unicast}.client-in.bgpid.{code-1000,code-65400,code-65500}
  - nhc.unknown-ignored/elcv3-is-still-rebuilt/{ipv4-labeled,ipv6-labeled}.client-in
  - nhc.unknown-ignored/known-alone/{ipv4-unicast,ipv6-unicast}.client-in.bgpid
  - nhc.unknown-ignored/unassigned-code/ipv4-vpn.{client-in,client-v6}.ipv6
  - nhc.unknown-ignored/unassigned-code/{ipv4-labeled,ipv4-unicast}.client-in.ipv6
  - nhc.well-formed/rebuilt/{ipv4-vpn,ipv6-vpn}.{client-in,external}
