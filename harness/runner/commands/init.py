"""`nhcspec init`: a commented profile to start from."""

import argparse
import json
import os
import shlex
from collections.abc import Iterator
from pathlib import Path
from string import Template

from .. import atomic, terminal
from ..arguments import Subparsers, add_command
from ..errors import EXIT_OK, InputError
from ..profile import Profile

TEMPLATES = Path(__file__).parents[1] / "profile_templates"
STANDARD_OUTPUT = Path("-")
DEVICE_WITH_EVERY_PEER = "reference"
LABELED_SUFFIX = "-lu"
FIRST_PEER_HOST = 2
LEAST_PEERS = 2


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers, "init", "write a commented profile for your own device",
        ["nhcspec init my-router.yaml", "nhcspec init --lab my-daemon.yaml",
         "nhcspec init --name edge-1 | less"],
        "The profile is for a router that is already running, unless --lab is given.\n"
        "An existing file is never replaced.",
    )
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE",
                        help="where to write it (default: standard output)")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="the same as FILE")
    parser.add_argument("--name", help="the device's name (default: that of FILE)")
    parser.add_argument("--lab", action="store_true",
                        help="for a program that nhcspec starts in its lab of namespaces")
    parser.set_defaults(handler=_init)


def _init(arguments: argparse.Namespace) -> int:
    if arguments.file and arguments.output:
        raise InputError("give FILE or --output, not both")
    file: Path = arguments.file or arguments.output or STANDARD_OUTPUT
    if file == STANDARD_OUTPUT:
        print(_profile(arguments.name or "my-router", arguments.lab), end="")
        return EXIT_OK
    if os.path.lexists(file):
        raise InputError(f"{file} exists already; choose another name, or delete it first")
    atomic.write_text(file, _profile(arguments.name or file.stem, arguments.lab))
    print(terminal.safe(f"Wrote {file}. Edit it, then: nhcspec sheet {shlex.quote(str(file))}"))
    return EXIT_OK


def _profile(name: str, lab: bool) -> str:
    text = "\n".join((TEMPLATES / f"{part}.yaml").read_text()
                     for part in ("device", "lab" if lab else "bench"))
    quoted_name = json.dumps(terminal.safe(name), ensure_ascii=False)
    return Template(text).substitute(name=quoted_name, further_peers="\n".join(_further_peers()))


def _further_peers() -> Iterator[str]:
    """Every other peer of the full lab, commented out, with addresses on the template's link."""
    peers = [peer for peer in Profile.load(DEVICE_WITH_EVERY_PEER).bed["sheet"]["peers"]
             if not peer["name"].endswith(LABELED_SUFFIX)]
    for host, peer in list(enumerate(peers, FIRST_PEER_HOST))[LEAST_PEERS:]:
        if not peer["local_ipv4"]:
            keys = f"address: fe80::{host}, local_address: fe80::1, harness_interface: eth1,"
            more = ["interface: eth1"]
        elif ":" in peer["address"]:
            keys = f"address: 2001:db8::{host}, local_address: 2001:db8::1,"
            more = [f"ipv4: 192.0.2.{host}", "local_ipv4: 192.0.2.1"]
        else:
            keys = f"address: 192.0.2.{host}, local_address: 192.0.2.1,"
            more = [f"ipv6: 2001:db8::{host}", "local_ipv6: 2001:db8::1"]
        if not peer["reflector_client"]:
            more.append(f"asn: {peer['asn']}")
        yield ""
        yield f"  ## {peer['purpose'][0].upper()}{peer['purpose'][1:]}."
        yield f"  # - {{name: {peer['name']}, {keys}"
        yield f"  #    {', '.join(more)}}}"
