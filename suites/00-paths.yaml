# Named sets of paths, for a case's `along`. A combination that makes no sense is left out.
format: 1
anchors:
  - &ip [ipv4-unicast, ipv6-unicast]
  - &labeled [ipv4-labeled, ipv6-labeled]
  - &vpn [ipv4-vpn, ipv6-vpn]
  - &both-sides [client-in, external]
  - &other-peers [client-v6, external-as2, external-v6]
  - &flags [partial, extended, partial-extended]
  - &forms [ll, ll-twice, zero-ll]

paths:
  # One path for each of the three ways in which an UPDATE carries a route.
  few:
    - {family: ipv4-unicast}
    - {family: ipv6-unicast, from: external}
    - {family: ipv4-labeled}
  few-partial:
    - {family: ipv4-unicast, from: external, flags: partial}
    - {family: ipv6-unicast, flags: partial}
  every-family: &every-family {family: [*ip, *labeled, *vpn], from: *both-sides}
  broad:
    - *every-family
    - {family: [*ip, ipv4-labeled], from: *other-peers}
    - {family: [*ip, ipv4-labeled], via: [mp-reach, third-party]}
    - {family: [ipv4-unicast, ipv4-labeled, ipv4-vpn], from: [client-in, client-v6], via: ipv6}
    - {family: [ipv4-unicast, ipv4-labeled], from: external-v6, via: ipv6}
    - {family: [*ip, ipv4-labeled], from: *both-sides, flags: *flags}
    - {family: [ipv6-labeled, *vpn], flags: partial}
  labeled:
    - {family: *labeled, from: [*both-sides, *other-peers]}
    - {family: *labeled, flags: *flags}
    - {family: *labeled, via: [ipv6, third-party]}
  unlabeled:
    - {family: *ip, from: [*both-sides, *other-peers]}
    - {family: *ip, flags: *flags}
    - {family: *ip, via: [mp-reach, ipv6]}
  flowspec: {family: [ipv4-flowspec, ipv6-flowspec], from: *both-sides}

  few-link-local:
    - {family: ipv6-unicast, from: ll-client-in, via: *forms}
    - {family: ipv6-labeled, from: ll-external}
  link-local:
    - {family: [*ip, *labeled], from: [ll-client-in, ll-external], via: *forms}
    - {family: [ipv6-unicast, ipv6-labeled], from: ll-as2}
    - {family: ipv6-labeled, from: ll-local-as} # on a link of its own, where only ELCv3 can show the answer
    - {family: [ipv6-unicast, ipv6-labeled], from: ll-client-in, flags: *flags}
