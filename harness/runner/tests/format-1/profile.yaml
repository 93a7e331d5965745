# A bench profile with every key that format 1 has for one.
format: 1
name: Zürich edge
version: "10.10"
claims: [nhc, rebuild, link-local, mnh]
families: [ipv4-unicast, ipv6-unicast]
asn: 1.10
router_id: 203.0.113.7
port: 1179
mnh_code: 254
time_scale: 2.5
syntax: bird
peers:
  - name: client-in
    address: 192.0.2.2
    local_address: 192.0.2.1
    ipv6: 2001:db8::2
    local_ipv6: 2001:db8::1
    md5_key: "not a secret"
  - name: external-v6
    address: 2001:db8::3
    local_address: 2001:db8::1
    ipv4: 192.0.2.3
    local_ipv4: 192.0.2.1
    link_local: fe80::3
    local_link_local: fe80::1
    asn: 64501
    local_asn: 64502
    router_id: 203.0.113.3
    families: [ipv6-unicast]
    device_connects: true
    port: 2179
  - name: ll-client-in
    address: fe80::4
    local_address: fe80::1
    harness_interface: eth1
    interface: eth2
