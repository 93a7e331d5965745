"""How a run differs from a baseline."""

import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...plural import counted
from ...terminal import safe
from ..results import ADVERSE, Case, Results, group_of
from .model import Baseline

NAMED_PER_GROUP = 3
FAILURE_WORDS = {"fail": "failure", "warn": "warning", "inconclusive": "inconclusive"}


@dataclass(frozen=True)
class Change:
    label: str
    remark: str
    is_difference: bool = True


@dataclass
class Comparison:
    """`lines` are fit for a terminal. `known` gives the reason of each case that is as wrong as
    the baseline says, and `changed` the label of each that differs."""

    lines: list[str]
    known: dict[str, str]
    changed: dict[str, str]

    @property
    def differs(self) -> bool:
        return bool(self.changed)

    def as_json(self) -> dict[str, Any]:
        """The `baseline` member of the results."""
        return {"differs": self.differs, "lines": self.lines, "known": self.known,
                "changed": self.changed}


def compare(baseline: Baseline, results: Results, folder: Path | None = None) -> Comparison:
    """`folder` holds the results, and is named in the advice on updating the baseline."""
    comparison = Comparison([], {}, {})
    changes: dict[tuple[Change, str], list[Case]] = {}
    for case in results["cases"]:
        if change := _change(baseline, case):
            changes.setdefault((change, group_of(case["id"])), []).append(case)
            if change.is_difference:
                comparison.changed[case["id"]] = change.label
        elif case["verdict"] in ADVERSE:
            comparison.known[case["id"]] = baseline.reason_for(case["id"])
    lines: list[str] = []
    for change, group in sorted(changes, key=lambda key: not key[0].is_difference):
        lines += _describe(change, group, changes[change, group])
    lines += _remarks(baseline, results)
    lines.append(f"baseline {baseline.path}: {counted(len(comparison.changed), 'difference')}, "
                 f"{counted(len(comparison.known), 'known case')}")
    if changes and results["complete"]:
        update = ["nhcspec", "baseline", str(folder or "DIR"), "-o", str(baseline.path)]
        lines.append(f"to accept this run, update the baseline: {shlex.join(update)}")
    comparison.lines = [safe(line) for line in lines]
    return comparison


def _change(baseline: Baseline, case: Case) -> Change | None:
    before, now = baseline.verdict_of(case["id"]), case["verdict"]
    if now in ADVERSE:
        label = f"new {FAILURE_WORDS[now]}"
        if before is None:
            return Change(label, "a new case, not in the baseline")
        if before != now:
            return Change(label, f"was {before}")
        rule = baseline.known[case["id"]].rule
        return None if rule == case["rule"] else Change(label, f"was under {rule}")
    if before is None:
        return Change("new case", now, is_difference=False)
    if before == now:
        return None
    if now != "pass":
        return Change("no longer tested", f"was {before}")
    if before in ADVERSE:
        return Change("fixed", f"was {before}")
    return Change("now tested", now, is_difference=False)


def _describe(change: Change, group: str, cases: list[Case]) -> Iterator[str]:
    first = cases[0]
    remark = change.remark
    if first["verdict"] in ADVERSE and not group.startswith(first["rule"] + "/"):
        remark += f"; breaks {first['rule']}"
    why = f": {first['reason']}" if first["verdict"] != "pass" and first["reason"] else ""
    if len(cases) > NAMED_PER_GROUP:
        yield f"{change.label}  {group}  ({len(cases):,} cases, {remark}){why}"
        yield from (f"    {case['id']}" for case in cases[:NAMED_PER_GROUP])
        yield f"    and {len(cases) - NAMED_PER_GROUP:,} more"
    else:
        yield f"{change.label}  {first['id']}  ({remark}){why}"
        yield from (f"{change.label}  {case['id']}  ({remark})" for case in cases[1:])


def _remarks(baseline: Baseline, results: Results) -> Iterator[str]:
    name = results["device"]["name"]
    if baseline.device and baseline.device != name:
        yield f"note: the baseline was recorded on {baseline.device}, and this is {name}"
    if results["complete"] and not results["suite"]["select"]:
        gone = sorted(baseline.known.keys() - {case["id"] for case in results["cases"]})
        if gone:
            yield (f"note: the suite no longer has {counted(len(gone), 'known case')} "
                   f"of the baseline, such as {gone[0]}")
