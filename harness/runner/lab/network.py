"""Hosts (network namespaces) and the veth cables between them."""

import ipaddress
import os
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .. import lifeline
from ..errors import BedError

# Settings that a new link inherits: no duplicate address detection, no addresses but ours,
# no router solicitations, and no reverse-path filter copied from the machine.
HOLD_NAMESPACE = """
cd /proc/sys/net
for scope in all default; do
    echo 0 > ipv4/conf/$scope/rp_filter
    for name in accept_dad accept_ra disable_ipv6; do echo 0 > ipv6/conf/$scope/$name; done
done
echo 1 > ipv6/conf/default/addr_gen_mode
echo ready
read -r _
"""
MTU = 9000
FIRST_INTERFACE_INDEX = 100


class NetworkUnavailable(BedError):
    """This machine does not let the user make namespaces or links."""


@dataclass(frozen=True)
class Host:
    """A place to run commands. `enter` goes in front of a command to run it there."""

    enter: tuple[str, ...] = ()
    process: str = "self"

    def listens_on(self, port: int) -> bool:
        """Whether a TCP socket of this host is listening on the port."""
        listening_state = "0A"
        for table in ("tcp", "tcp6"):
            try:
                rows = Path("/proc", self.process, "net", table).read_text().splitlines()[1:]
            except FileNotFoundError:
                continue
            for columns in map(str.split, rows):
                if columns[3] == listening_state and columns[1].endswith(f":{port:04X}"):
                    return True
        return False


THIS_MACHINE = Host()


@dataclass(frozen=True)
class End:
    """One end of a cable. Addresses carry their prefix length."""

    host: Host
    interface: str
    addresses: Sequence[str]


Cable = tuple[End, End]


def tool(name: str) -> str:
    """The path of a system tool, which an ordinary user's PATH may lack."""
    found = shutil.which(name) or shutil.which(name, path="/usr/sbin:/sbin:/usr/bin:/bin")
    if not found:
        raise NetworkUnavailable(f"the command '{name}' is not installed")
    return found


class Network:
    """A context manager for any number of hosts. Without root they share a user namespace."""

    def __init__(self) -> None:
        self._holders: list[subprocess.Popen[bytes]] = []
        self._join_user_namespace: list[str] = []
        self._next_index = FIRST_INTERFACE_INDEX

    def __enter__(self) -> "Network":
        return self

    def __exit__(self, *_: object) -> None:
        while self._holders:
            lifeline.cut(self._holders.pop())

    def add_host(self) -> Host:
        if self._holders:
            process = self._hold([tool("nsenter"), *self._join_user_namespace, tool("unshare")])
        else:
            process = self._hold_first()
        enter = (tool("nsenter"), *self._join_user_namespace, f"--net=/proc/{process}/ns/net")
        return Host(enter, str(process))

    def connect(self, cables: Sequence[Cable], offloads: bool = False) -> None:
        """Lays the cables; they carry traffic when this returns.

        Without `offloads`, a capture shows frames as a wire would: with checksums, and within
        the MTU. With them, bulk traffic is faster.
        """
        if not cables:
            return
        creation = []
        settings: dict[Host, list[str]] = {}
        interfaces: dict[Host, list[str]] = {}
        for near, far in cables:
            # The kernel delays a carrier by up to a second if both ends have the same index.
            near_index, far_index = self._next_index, self._next_index + 1
            self._next_index += 2
            creation.append(f"link add {_link_options(near, near_index)} "
                            f"type veth peer {_link_options(far, far_index)}")
            for end, other, other_index in ((near, far, far_index), (far, near, near_index)):
                settings.setdefault(end.host, ["link set lo up"]).extend(
                    _settings(end, other, other_index))
                interfaces.setdefault(end.host, []).append(end.interface)
        batch = [tool("ip"), "-batch", "-"]
        _run_in_hosts(batch, {cables[0][0].host: creation})
        if not offloads:
            script = str(Path(__file__).with_name("offloads.py"))
            _run_in_hosts([sys.executable, "-I", "-S", script], interfaces)
        _run_in_hosts(batch, settings)

    def _hold_first(self) -> int:
        # Real root is kept where there is one, as some daemons need it to drop their privileges.
        if os.geteuid() == 0:
            try:
                return self._hold([tool("unshare")])
            except NetworkUnavailable:
                pass
        process = self._hold([tool("unshare"), "--user", "--map-root-user"])
        self._join_user_namespace = [f"--user=/proc/{process}/ns/user", "--preserve-credentials"]
        return process

    def _hold(self, unshare: list[str]) -> int:
        holder = lifeline.start([*unshare, "--net", "sh", "-c", HOLD_NAMESPACE],
                                stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        assert holder.stdout
        if not holder.stdout.readline():
            raise NetworkUnavailable(holder.communicate()[1].decode(errors="replace").strip())
        self._holders.append(holder)
        return holder.pid


def _hardware_address(index: int) -> str:
    return f"02:00:00:00:{index >> 8:02x}:{index & 0xff:02x}"


def _link_options(end: End, index: int) -> str:
    return (f"name {end.interface} index {index} address {_hardware_address(index)} mtu {MTU} "
            f"numtxqueues 1 numrxqueues 1 netns {end.host.process}")


def _settings(end: End, other: End, other_index: int) -> list[str]:
    lines = [f"link set dev {end.interface} up"]
    for address in end.addresses:
        lines.append(f"address add {address} dev {end.interface}"
                     + (" nodad" if ":" in address else ""))
    # Permanent neighbours need no resolving, and do not count against the kernel's limit on
    # neighbours, which is 1,024 by default for all namespaces together.
    for address in other.addresses:
        lines.append(f"neighbour replace {ipaddress.ip_interface(address).ip} dev {end.interface} "
                     f"lladdr {_hardware_address(other_index)} nud permanent")
    return lines


def _run_in_hosts(command: list[str], inputs: Mapping[Host, list[str]]) -> None:
    for host, lines in inputs.items():
        finished = subprocess.run([*host.enter, *command], input="\n".join(lines) + "\n",
                                  capture_output=True, text=True, check=False)
        if finished.returncode != 0:
            cause = " ".join(finished.stderr.split())
            raise NetworkUnavailable(f"the lab's links could not be made: {cause}")
