"""GoBGP, configured in TOML."""

import json

from ..daemon import CONFIGURATION, WORK, Daemon, Process
from ..sheet import MD5_PLACEHOLDER, Peer, Sheet, has_next_hop

FAMILIES = {
    "ipv4-unicast": "ipv4-unicast",
    "ipv6-unicast": "ipv6-unicast",
    "ipv4-labeled": "ipv4-labelled-unicast",
    "ipv6-labeled": "ipv6-labelled-unicast",
    "ipv4-vpn": "l3vpn-ipv4-unicast",
    "ipv6-vpn": "l3vpn-ipv6-unicast",
    "ipv4-flowspec": "ipv4-flowspec",
    "ipv6-flowspec": "ipv6-flowspec",
}
POLICY = "next-hops"


def configuration(sheet: Sheet) -> list[str]:
    lines = _table("global", {
        "config.as": sheet.asn,
        "config.router-id": sheet.router_id,
        "config.port": sheet.port,
        "route-selection-options.config.external-compare-router-id": True,
        "apply-policy.config.export-policy-list": [POLICY],
        "apply-policy.config.default-export-policy": "accept-route",
    })
    for peer in sheet.peers:
        lines += _neighbor(sheet, peer)
    for peer in sheet.peers:
        lines += _table("[defined-sets.neighbor-sets]",
                        {"neighbor-set-name": peer.name, "neighbor-info-list": [peer.address]})
    lines += _table("[policy-definitions]", {"name": POLICY})
    for peer in sheet.peers:
        lines += _next_hop_statements(sheet, peer)
    return lines


def _table(name: str, values: dict[str, object]) -> list[str]:
    """Values of None are left out. JSON spells the others as TOML does."""
    return [f"[{name}]"] + [f"  {key} = {json.dumps(value)}"
                            for key, value in values.items() if value is not None]


def _neighbor(sheet: Sheet, peer: Peer) -> list[str]:
    lines = _table("[neighbors]", {
        "config.description": peer.name,
        "config.neighbor-address": peer.scoped_address,
        "config.peer-as": peer.asn,
        "config.local-as": peer.local_asn,
        "config.auth-password": MD5_PLACEHOLDER if peer.md5 else None,
        "transport.config.local-address": None if peer.link_local else peer.local_address,
        "transport.config.passive-mode": not peer.device_connects,
        "transport.config.remote-port": peer.port if peer.device_connects else None,
        "timers.config.connect-retry": 1,
        "timers.config.idle-hold-time-after-reset": 1,
        "route-reflector.config.route-reflector-client": peer.reflector_client or None,
        "route-reflector.config.route-reflector-cluster-id":
            sheet.router_id if peer.reflector_client else None,
    })
    for family in peer.families:
        lines += _table("[neighbors.afi-safis]", {"config.afi-safi-name": FAMILIES[family]})
    return lines


def _next_hop_statements(sheet: Sheet, peer: Peer) -> list[str]:
    """Left alone, GoBGP gives every family the session's own address as its next hop."""
    if sheet.is_internal(peer) and not peer.next_hop_self:
        return []
    families_by_next_hop: dict[str, list[str]] = {}
    for family in filter(has_next_hop, peer.families):
        next_hop = (peer.own_next_hop(family) or "self") if peer.next_hop_self else "unchanged"
        families_by_next_hop.setdefault(next_hop, []).append(FAMILIES[family])
    lines = []
    for next_hop, families in families_by_next_hop.items():
        lines += _table("[policy-definitions.statements]", {
            "conditions.match-neighbor-set.neighbor-set": peer.name,
            "conditions.bgp-conditions.afi-safi-in-list": families,
            "actions.bgp-actions.set-next-hop": next_hop,
            "actions.route-disposition": "accept-route",
        })
    return lines


def processes(_sheet: Sheet) -> list[Process]:
    return [Process(["gobgpd", "--config-file", str(CONFIGURATION), "--config-type", "toml",
                     "--api-hosts", f"unix://{WORK}/api", "--pprof-disable", "--log-plain"])]


DAEMON = Daemon(
    package="gobgpd",
    programs={"gobgpd": "usr/bin"},
    version_option="--version",
    configuration=configuration,
    processes=processes,
)
