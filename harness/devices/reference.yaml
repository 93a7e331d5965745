# nhcspec's own speaker, which conforms to every rule unless it is given a --fault.
format: 1
name: reference
claims: [nhc, rebuild, originate, aggregate, multipath, controls, link-local, elcv3, nnhn, mnh]
families: [ipv4-unicast, ipv6-unicast, ipv4-labeled, ipv6-labeled,
           ipv4-vpn, ipv6-vpn, ipv4-flowspec, ipv6-flowspec]
start: nhcspec-speaker {sheet} {options}
