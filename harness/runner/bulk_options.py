"""The options that describe bulk traffic, for `gen` and `load` alike."""

import argparse
import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from .errors import InputError

STREAM_OPTIONS = ("routes", "mix", "family", "per_update", "range", "prefix_length", "distinct")
MULTIPLIERS = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9}
NUMBER = re.compile(r"(\d{1,19}(?:\.\d{1,9})?(?:e\d)?) ?([kmg]?)")
LARGEST = 2**63 - 1


def whole_number(text: str) -> int:
    """0 or more; also as 1,000,000 or 1M."""
    if match := NUMBER.fullmatch(re.sub(r"[_,](?=\d{3}(?!\d))", "", text.strip().lower())):
        number = Decimal(match[1]) * MULTIPLIERS[match[2]]
        if number == int(number) <= LARGEST:
            return int(number)
    raise argparse.ArgumentTypeError(f"'{text}' is not a whole number, such as 5000 or 1M")


def positive_number(text: str) -> int:
    if number := whole_number(text):
        return number
    raise argparse.ArgumentTypeError("it must be at least 1")


def percentage(text: str) -> int:
    if re.fullmatch(r"\d{1,3}%?", text) and (number := int(text.rstrip("%"))) <= 100:
        return number
    raise argparse.ArgumentTypeError(f"'{text}' is not a whole percentage from 0 to 100")


def add_stream(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("bulk traffic")
    group.add_argument("--routes", type=positive_number, metavar="N",
                       help="how many routes, such as 5000 or 1M")
    group.add_argument("--mix", metavar="KINDS",
                       help="correct, malformed, reordered, duplicated and link-local, with "
                            "weights: correct=90,malformed=10 (default: correct)")
    group.add_argument("--family", help="ipv4- or ipv6-, then unicast, labeled or vpn "
                                        "(default: ipv6-unicast)")
    group.add_argument("--per-update", "--prefixes-per-update", type=positive_number, metavar="N",
                       help="prefixes in each UPDATE (default: 1)")
    group.add_argument("--range", metavar="PREFIX",
                       help="where the prefixes lie (default: 2001:db8:1000::/36, "
                            "or 198.18.0.0/15)")
    group.add_argument("--prefix-length", type=positive_number, metavar="N",
                       help="their length (default: 64 for IPv6, or more if the routes need it)")
    group.add_argument("--distinct", type=positive_number, metavar="N",
                       help="let NHC values repeat after N UPDATEs (default: never)")
    group.add_argument("--seed", type=whole_number, metavar="N",
                       help="the same seed gives the same bytes (default: 0)")


def given(arguments: argparse.Namespace, names: Iterable[str]) -> dict[str, Any]:
    """Those of the named options that were typed, as members of a request."""
    return {name: value for name in names if (value := getattr(arguments, name)) is not None}


def refuse(arguments: argparse.Namespace, names: Iterable[str], reason: str) -> None:
    """An option that would have no effect is a mistake."""
    for name in given(arguments, names):
        raise InputError(f"--{name.replace('_', '-')} {reason}")
