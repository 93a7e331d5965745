# FRRouting, which implements NHC and NNHN but not ELCv3.
format: 1
name: frr
claims: [nhc, rebuild, link-local, nnhn, multipath, aggregate, originate]
families: [ipv4-unicast, ipv6-unicast, ipv4-labeled, ipv6-labeled,
           ipv4-vpn, ipv6-vpn, ipv4-flowspec, ipv6-flowspec]
start: nhcspec-launch start frr {sheet} {options}
version_command: nhcspec-launch version frr {options}
syntax: frr
