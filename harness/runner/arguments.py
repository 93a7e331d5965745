"""Pieces of the command line that several commands share."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from . import paths

if TYPE_CHECKING:
    Subparsers = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Subparsers = Any


def add_command(
    subparsers: Subparsers, name: str, summary: str, examples: Sequence[str], details: str = ""
) -> argparse.ArgumentParser:
    """Adds a command whose --help ends in `examples`, each a whole command line."""
    return subparsers.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.\n\n{details}".strip(),
        epilog="examples:\n" + "\n".join(f"  {example}" for example in examples),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


def add_selection(parser: argparse.ArgumentParser) -> None:
    """Adds SELECT... and --suite; `selection` reads them."""
    parser.add_argument("select", nargs="*", metavar="SELECT",
                        help="a glob over rule and case ids (default: everything)")
    parser.add_argument("--suite", action="append", default=[], type=Path, metavar="DIR",
                        help="a folder of further rules and cases; may be repeated")


def selection(arguments: argparse.Namespace) -> dict[str, list[str]]:
    """The `suites` and `select` members of a request to a C program."""
    return {"suites": [str(folder) for folder in (paths.SUITES, *arguments.suite)],
            "select": list(arguments.select)}


def add_strict(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="exit 1 on a broken SHOULD too")


def add_loopback(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--loopback", action="store_true",
                        help="start the device on loopback even where namespaces can be made")


def add_time_scale(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--time-scale", type=_time_scale, metavar="FACTOR",
                        help="multiply every time-out, in place of the profile's time_scale")


def _time_scale(text: str) -> float:
    """The harness knows the range; this keeps out only what JSON cannot hold."""
    try:
        if 0 < (scale := float(text)) < float("inf"):
            return scale
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a positive number")
