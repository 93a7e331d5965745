"""The sheet in words, for the engineer who configures the device."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .profile import Profile

WIDTH = 100
LABEL_WIDTH = 14

ALWAYS = (
    "Pass standard communities on, and apply no other policy in either direction.",
    "Advertise at once: set the advertisement interval to 0 and turn route damping off. "
    "If you cannot, set time_scale in the profile.",
    "Do not validate flowspec routes, and keep VPN routes whatever their route target.",
    "Offer IPv6 next hops for IPv4 routes (RFC 8950), extended messages (RFC 8654) and "
    "link-local next hops (capability 77), where the device can.",
    "Keep the device off production networks: it will be sent malformed transitive attributes, "
    "and may pass them on.",
)

Members = Mapping[str, Any]


def lines(profile: Profile) -> Iterator[str]:
    sheet = profile.bed["sheet"]
    yield f"Configuration of {profile.name}"
    yield from _rows(_device_rows(sheet))
    harness_sides = {peer["name"]: peer for peer in profile.settings["peers"]}
    for peer in sheet["peers"]:
        yield ""
        yield f"Neighbor {peer['name']}: {peer['purpose']}"
        yield from _rows([*_session_rows(sheet, peer, harness_sides[peer["name"]]),
                          *_policy_rows(peer)])
    yield from _routes("Originate, attaching whichever characteristics the device can",
                       sheet["originate"])
    yield from _routes("Aggregate, without suppressing the contributors", sheet["aggregates"])
    yield ""
    yield "Always"
    for sentence in ALWAYS:
        yield from textwrap.wrap(sentence, WIDTH, initial_indent="  - ", subsequent_indent="    ")
    if absent := [role for role in profile.bed["roles"] if not role["present"]]:
        yield ""
        yield "Peers that the profile could add, to judge more"
        yield from _rows([(role["name"], role["purpose"]) for role in absent],
                         max(len(role["name"]) for role in absent) + 2)


def _device_rows(sheet: Members) -> list[tuple[str, str]]:
    rows = [("AS number", str(sheet["asn"])), ("Router ID", sheet["router_id"]),
            ("TCP port", str(sheet["port"]))]
    if sheet["multipath"]:
        rows.append(("Multipath", "on, for at least 3 equal external paths"))
    if sheet["nnhn"]:
        rows.append(("NNHN", "send the Next-next Hop Nodes characteristic"))
    if any(peer.get("mnh") for peer in sheet["peers"]):
        rows.append(("MultiNexthop", f"attribute type {sheet['mnh_code']}"))
    return rows


def _session_rows(sheet: Members, peer: Members, harness_side: Members) -> list[tuple[str, str]]:
    kind = "internal, route reflector client" if peer["reflector_client"] else "external"
    port = peer.get("port", sheet["port"])
    rows = [
        ("Neighbor", _addresses(harness_side, "", "harness_interface")),
        ("Device", _addresses(peer, "local_", "interface")),
        ("Remote AS", f"{peer['asn']} ({kind})"),
    ]
    if peer.get("local_asn"):
        rows.append(("Local AS", f"{peer['local_asn']}, shown to this neighbor in place of "
                                 f"{sheet['asn']}"))
    rows.append(("Connection", f"the device connects to port {port}" if peer.get("device_connects")
                 else f"the device listens on port {port}"))
    if peer.get("md5"):
        rows.append(("TCP-MD5", "on, with the md5_key of the profile"))
    return rows


def _addresses(side: Members, prefix: str, interface_key: str) -> str:
    session: str = side[f"{prefix}address"]
    others = [side[prefix + key] for key in ("ipv4", "ipv6", "link_local")
              if side.get(prefix + key) not in (None, session)]
    text = session + (f" on {side[interface_key]}" if side.get(interface_key) else "")
    return text + (f"; also has {', '.join(others)}" if others else "")


def _policy_rows(peer: Members) -> list[tuple[str, str]]:
    next_hop = "leave unchanged"
    if peer["next_hop"] == "self":
        next_hop = "self" + (", on reflected routes too" if peer["reflector_client"] else "")
    rows = [
        ("Families", ", ".join(peer["families"])),
        ("Next hop", next_hop),
        ("NHC", "send and accept" if peer["nhc"] == "on" else "set nothing: keep the defaults"),
    ]
    for key, label in (("drop_in", "Drop inbound"), ("drop_out", "Drop outbound")):
        if peer.get(key):
            rows.append((label, "characteristic codes " + ", ".join(map(str, peer[key]))))
    if peer.get("mnh"):
        rows.append(("MultiNexthop", "on for " + ", ".join(peer["mnh"])))
    return rows


def _routes(title: str, routes: Sequence[Members]) -> Iterator[str]:
    prefixes: dict[str, list[str]] = {}
    for route in routes:
        prefixes.setdefault(route["family"], []).append(route["prefix"])
    if prefixes:
        yield ""
        yield title
        yield from _rows([(family, ", ".join(listed)) for family, listed in prefixes.items()])


def _rows(rows: Sequence[tuple[str, str]], label_width: int = LABEL_WIDTH) -> Iterator[str]:
    for label, value in rows:
        yield from textwrap.wrap(value, WIDTH, initial_indent=f"  {label:<{label_width}}",
                                 subsequent_indent=" " * (2 + label_width), break_on_hyphens=False)
