"""`nhcspec gen`: the cases, or bulk traffic, as bytes."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any, NoReturn

from .. import bulk_options, programs
from ..arguments import Subparsers, add_command, add_selection, selection
from ..bulk_options import STREAM_OPTIONS, given, percentage, positive_number, refuse
from ..errors import InputError

FORMATS = ("hex", "raw", "pcap", "mrt", "json")
TEXT_FORMATS = ("hex", "json")
SUFFIXES = {"bin": "raw", "bgp": "raw", "cap": "pcap", **{name: name for name in FORMATS}}
SENDER_OPTIONS = ("next_hop", "asn", "router_id")
OUTPUT_OPTIONS = ("output", "interface", "split", "reorder", "duplicate", "mss", "seed")


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers, "gen", "write the cases, or bulk traffic, as bytes",
        ["nhcspec gen nhc.mismatch-discard",
         "nhcspec gen 'bgpid.*' --format pcap -o bgpid.pcap",
         "nhcspec gen --routes 1M --mix correct=90,malformed=10 --format mrt -o routes.mrt",
         "nhcspec gen --routes 1000 --split 20 --reorder 10 --duplicate 5 -o rough.pcap"],
        "Without --routes it writes the UPDATEs of the selected cases. No device is needed.",
    )
    add_selection(parser)
    parser.add_argument("--format", type=str.lower, choices=FORMATS,
                        help="raw is messages back to back (default: by FILE's suffix, else hex)")
    target = parser.add_mutually_exclusive_group()
    target.add_argument("-o", "--output", metavar="FILE", help="default, or -: standard output")
    target.add_argument("--interface", metavar="NAME",
                        help="put a pcap's frames on this interface (needs CAP_NET_RAW)")
    parser.add_argument("--comments", action="store_true", default=None,
                        help="in hex, put the case's id and expected handling above each message")
    bulk_options.add_stream(parser)
    sender = parser.add_argument_group("the sender of bulk traffic")
    sender.add_argument("--next-hop", metavar="ADDRESS", help="default: 2001:db8::2 or 192.0.2.2")
    sender.add_argument("--asn", type=_asn, metavar="AS",
                        help="be an external peer of this AS (default: an internal one of 65000)")
    sender.add_argument("--router-id", metavar="ADDRESS", help="default: 203.0.113.2")
    segments = parser.add_argument_group("the TCP segments of a pcap")
    segments.add_argument("--mss", type=positive_number, metavar="BYTES",
                          help="the largest (default: what fits a 1,500-byte packet)")
    for name, effect in (("split", "end at a random byte"), ("reorder", "come after the next"),
                         ("duplicate", "come twice")):
        segments.add_argument(f"--{name}", type=percentage, metavar="PERCENT",
                              help=f"how many {effect}")
    parser.set_defaults(handler=_generate)


def _asn(text: str) -> int:
    """Plain or dotted."""
    high, dot, low = text.partition(".")
    if high.isdecimal() and (not dot or low.isdecimal() and int(low) < 1 << 16):
        if 0 < (number := int(high) << 16 | int(low) if dot else int(high)) < 1 << 32:
            return number
    raise argparse.ArgumentTypeError(f"'{text}' is not an AS number")


def _format(arguments: argparse.Namespace) -> str:
    if arguments.interface is not None:
        return str(arguments.format or "pcap")
    suffix = Path(arguments.output or "").suffix[1:].lower()
    chosen: str = arguments.format or SUFFIXES.get(suffix, "hex")
    if arguments.output in (None, "-") and chosen not in TEXT_FORMATS and sys.stdout.isatty():
        raise InputError(f"the format {chosen} is not for a terminal; give -o FILE, or a pipe")
    return chosen


def _generate(arguments: argparse.Namespace) -> NoReturn:
    request: dict[str, Any] = {"format": _format(arguments), **given(arguments, OUTPUT_OPTIONS)}
    bulk = STREAM_OPTIONS + SENDER_OPTIONS
    if arguments.routes is None:
        refuse(arguments, bulk, "is for bulk traffic, and needs --routes")
        command = "cases"
        request |= selection(arguments) | given(arguments, ["comments"])
    elif arguments.select or arguments.suite:
        raise InputError("give either cases or --routes, not both")
    else:
        refuse(arguments, ["comments"], "is for cases, not for --routes")
        command = "bulk"
        request |= given(arguments, bulk)
    # The generator takes this process's place: its output, signals and exit status are ours.
    words = programs.command_line(programs.GENERATOR, command, request)
    os.execv(words[0], words)
