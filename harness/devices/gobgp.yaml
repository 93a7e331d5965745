# GoBGP, to which NHC is an unknown transitive attribute.
format: 1
name: gobgp
claims: [link-local]
families: [ipv4-unicast, ipv6-unicast, ipv4-labeled, ipv6-labeled,
           ipv4-vpn, ipv6-vpn, ipv4-flowspec, ipv6-flowspec]
start: nhcspec-launch start gobgp {sheet} {options}
version_command: nhcspec-launch version gobgp {options}
syntax: gobgp
