"""What a baseline holds, and how a run becomes one."""

from dataclasses import dataclass, field
from pathlib import Path

from ..results import ADVERSE, Results, group_of

FORMAT = 1
# The verdicts of the cases that are only listed, each under a key of its name.
CLEAN = ("pass", "not-applicable")


@dataclass(frozen=True)
class Known:
    """A known failure, warning or inconclusive case. `rule` is the rule that it counts toward."""

    verdict: str
    rule: str
    reason: str = ""


@dataclass
class Baseline:
    """`known` and `clean` are by case id; `reasons` are by rule or RULE/CASE."""

    path: Path
    device: str = ""
    version: str = ""
    reasons: dict[str, str] = field(default_factory=dict)
    known: dict[str, Known] = field(default_factory=dict)
    clean: dict[str, str] = field(default_factory=dict)

    @property
    def written_reasons(self) -> set[str]:
        return {*self.reasons.values(), *(known.reason for known in self.known.values())} - {""}

    def verdict_of(self, case_id: str) -> str | None:
        """None for a case that is newer than the baseline."""
        known = self.known.get(case_id)
        return known.verdict if known else self.clean.get(case_id)

    def reason_for(self, case_id: str) -> str:
        """The reason written for a known case, or else for its RULE/CASE or its rule."""
        known = self.known[case_id]
        shared = self.reasons.get(group_of(case_id), "") or self.reasons.get(known.rule, "")
        return known.reason or shared


def rule_of(case_id: str) -> str:
    return case_id.partition("/")[0]


def record(results: Results, earlier: Baseline) -> Baseline:
    """The baseline of a run, with the reasons of `earlier` wherever they still apply.

    The run of a selection changes only the cases that it holds.
    """
    device = results["device"]
    baseline = Baseline(earlier.path, device["name"], device["version"] or "")
    if results["suite"]["select"]:
        baseline.known, baseline.clean = dict(earlier.known), dict(earlier.clean)
    for case in results["cases"]:
        case_id, verdict = case["id"], case["verdict"]
        baseline.known.pop(case_id, None)
        baseline.clean.pop(case_id, None)
        if verdict in ADVERSE:
            reason = earlier.known[case_id].reason if case_id in earlier.known else ""
            baseline.known[case_id] = Known(verdict, case["rule"], reason)
        else:
            baseline.clean[case_id] = verdict if verdict in CLEAN else "not-applicable"
    for case_id, known in baseline.known.items():
        baseline.reasons[known.rule] = earlier.reasons.get(known.rule, "")
        if reason := earlier.reasons.get(group_of(case_id), ""):
            baseline.reasons[group_of(case_id)] = reason
    return baseline
