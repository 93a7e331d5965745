"""The sheet, typed for the writers of the daemons' configurations."""

import dataclasses
import ipaddress
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..runner.errors import InputError

FORMAT = 1
BGP_PORT = 179

# The sheet never holds a key; this stands in its place in a configuration.
MD5_PLACEHOLDER = "REPLACE-WITH-THE-KEY"


@dataclass(frozen=True)
class Peer:
    name: str
    asn: int
    address: str
    local_address: str
    families: Sequence[str]
    next_hop: str
    nhc: str
    reflector_client: bool = False
    interface: str | None = None
    local_ipv4: str | None = None
    local_ipv6: str | None = None
    local_link_local: str | None = None
    local_asn: int | None = None
    port: int = BGP_PORT
    device_connects: bool = False
    md5: bool = False

    @property
    def link_local(self) -> bool:
        return ":" in self.address and ipaddress.ip_address(self.address).is_link_local

    @property
    def scoped_address(self) -> str:
        """The address, followed by %INTERFACE if it is link-local."""
        return f"{self.address}%{self.interface}" if self.link_local else self.address

    @property
    def next_hop_self(self) -> bool:
        return self.next_hop == "self"

    def own_next_hop(self, family: str) -> str | None:
        """The device's global address to give as a next hop, if the link has one."""
        return self.local_ipv4 or self.local_ipv6 if is_ipv4(family) else self.local_ipv6


@dataclass(frozen=True)
class Route:
    family: str
    prefix: str


@dataclass(frozen=True)
class Sheet:
    asn: int
    router_id: str
    peers: Sequence[Peer]
    originate: Sequence[Route]
    aggregates: Sequence[Route]
    port: int = BGP_PORT
    multipath: bool = False

    @property
    def families(self) -> list[str]:
        return list(dict.fromkeys(family for peer in self.peers for family in peer.families))

    def is_internal(self, peer: Peer) -> bool:
        return peer.asn == (peer.local_asn or self.asn)


def is_ipv4(family: str) -> bool:
    return family.startswith("ipv4-")


def has_next_hop(family: str) -> bool:
    return not family.endswith("-flowspec")


def prefixes(routes: Sequence[Route], family: str) -> list[str]:
    return [route.prefix for route in routes if route.family == family]


def load(path: Path) -> Sheet:
    try:
        members = json.loads(path.read_bytes())
        if members.get("format", FORMAT) != FORMAT:
            raise ValueError(f"format {members['format']} is not {FORMAT}")
        for key, kind in (("peers", Peer), ("originate", Route), ("aggregates", Route)):
            members[key] = [kind(**_known(kind, item)) for item in members.get(key) or []]
        return Sheet(**_known(Sheet, members))
    except (ValueError, TypeError, AttributeError) as error:
        raise InputError(f"{path}: not a sheet: {error}") from error


def _known(kind: type, members: dict[str, Any]) -> dict[str, Any]:
    return {field.name: members[field.name] for field in dataclasses.fields(kind)
            if members.get(field.name) is not None}
