"""`nhcspec list`: the rules and their cases."""

import argparse
import json
from collections import Counter
from typing import Any

from .. import programs
from ..arguments import Subparsers, add_command, add_selection, selection
from ..errors import EXIT_OK
from ..plural import counted
from ..terminal import safe, styled


def register(subparsers: Subparsers) -> None:
    parser = add_command(
        subparsers, "list", "list the rules and their cases",
        ["nhcspec list", "nhcspec list 'bgpid.*'", "nhcspec list nhc.mismatch-discard --all",
         "nhcspec list --json"],
        "A case's id is RULE/CASE/AXIS-VALUES; a SELECT may match any of the three levels.",
    )
    add_selection(parser)
    parser.add_argument("--all", action="store_true",
                        help="print every case's whole id, in place of a count per RULE/CASE")
    parser.add_argument("--json", action="store_true", help="print everything as JSON")
    parser.set_defaults(handler=_list)


def _list(arguments: argparse.Namespace) -> int:
    listing = programs.call(programs.GENERATOR, "list", selection(arguments))
    if arguments.json:
        print(json.dumps(listing, indent=1))
        return EXIT_OK
    case_ids: dict[str, list[str]] = {rule["id"]: [] for rule in listing["rules"]}
    for case in listing["cases"]:
        case_ids.setdefault(case["rule"], []).append(case["id"])
    for rule in listing["rules"]:
        _print_rule(rule, case_ids[rule["id"]], arguments.all)
    print(f"{counted(len(listing['rules']), 'rule')}, {counted(len(listing['cases']), 'case')}")
    return EXIT_OK


def _print_rule(rule: dict[str, Any], case_ids: list[str], whole_ids: bool) -> None:
    print(f"{styled(safe(rule['id']), 'bold')}  "
          + safe(f"{rule['level']}, {rule['document']} §{rule['section']}"))
    print(f"    {safe(rule['text'])}")
    if whole_ids:
        lines = case_ids
    else:
        groups = Counter("/".join(case_id.split("/")[:2]) for case_id in case_ids)
        lines = [f"{group}  ({count})" for group, count in groups.items()]
    for line in lines:
        print(f"      {safe(line)}")
    print()
