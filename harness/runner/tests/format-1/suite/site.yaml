# A suite that leans on none of the shipped ones.
format: 1
suite: A site's own rules
document: site-policy
claims: [nhc]
rules:
  - rule: site.header
    level: MUST
    section: "1"
    text: Keeps an NHC only if its header is the route's next hop.
cases:
  - case: right
    rule: site.header
    over: {family: [ipv4-unicast]}
    send: {nhc: {tlvs: [tracer]}}
    expect: {route: kept, nhc: passed}
  - case: wrong
    rule: site.header
    over: {family: [ipv4-unicast, ipv6-unicast]}
    control: right
    send: {nhc: {flip: 3, tlvs: [tracer]}}
    expect: {route: kept, nhc: discarded}
