"""BIRD 2 and 3."""

from ..daemon import CONFIGURATION, WORK, Daemon, Process
from ..sheet import MD5_PLACEHOLDER, Peer, Sheet, has_next_hop, is_ipv4

# A family's type of table, and its channel.
FAMILIES = {
    "ipv4-unicast": ("ipv4", "ipv4"),
    "ipv6-unicast": ("ipv6", "ipv6"),
    "ipv4-labeled": ("ipv4", "ipv4 mpls"),
    "ipv6-labeled": ("ipv6", "ipv6 mpls"),
    "ipv4-vpn": ("vpn4", "vpn4 mpls"),
    "ipv6-vpn": ("vpn6", "vpn6 mpls"),
    "ipv4-flowspec": ("flow4", "flow4"),
    "ipv6-flowspec": ("flow6", "flow6"),
}


def configuration(sheet: Sheet) -> list[str]:
    lines = [f"router id {sheet.router_id};", "log stderr all;", "protocol device { }"]
    lines += [f"{FAMILIES[family][0]} table {_symbol(family)};" for family in sheet.families]
    for peer in sheet.peers:
        lines += ["", f"protocol bgp peer_{_symbol(peer.name)} {{"]
        lines += [f"  {line};" for line in _session(sheet, peer)]
        for family in peer.families:
            lines.append(f"  {FAMILIES[family][1]} {{ {'; '.join(_channel(peer, family))}; }};")
        lines.append("}")
    return lines


def _symbol(name: str) -> str:
    return name.replace("-", "_")


def _session(sheet: Sheet, peer: Peer) -> list[str]:
    lines = [
        f"local {peer.local_address} port {sheet.port} as {peer.local_asn or sheet.asn}",
        f"neighbor {peer.address} port {peer.port} as {peer.asn}",
        "direct",
        "enable extended messages",
        "error wait time 0, 0",
        "connect delay time 1",
        "connect retry time 1",
    ]
    if peer.link_local:
        lines.append(f'interface "{peer.interface}"')
    if not peer.device_connects:
        lines.append("passive")
    if peer.md5:
        lines.append(f'password "{MD5_PLACEHOLDER}"')
    if peer.reflector_client:
        lines.append("rr client")
    return lines


def _channel(peer: Peer, family: str) -> list[str]:
    options = [f"table {_symbol(family)}", "import all", "export all"]
    if not has_next_hop(family):
        return options
    if is_ipv4(family):
        options.append("extended next hop")
    if not peer.next_hop_self:
        return options + ["next hop keep"]
    own = peer.own_next_hop(family)
    return options + ["next hop self"] + ([f"next hop address {own}"] if own else [])


def processes(_sheet: Sheet) -> list[Process]:
    return [Process(["bird", "-f", "-c", str(CONFIGURATION), "-s", str(WORK / "bird.ctl")])]


DAEMON = Daemon(
    package="bird3",
    programs={"bird": "usr/sbin"},
    version_option="--version",
    configuration=configuration,
    processes=processes,
)
