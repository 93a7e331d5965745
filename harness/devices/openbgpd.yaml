# OpenBGPD, to which NHC is an unknown transitive attribute. It needs root.
format: 1
name: openbgpd
claims: []
families: [ipv4-unicast, ipv6-unicast, ipv4-vpn, ipv6-vpn]
start: nhcspec-launch start openbgpd {sheet} {options}
version_command: nhcspec-launch version openbgpd {options}
syntax: openbgpd
