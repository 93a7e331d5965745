"""A run's results on the terminal. What needs attention comes last, where it stays in view."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from ..finding_text import TAGS, labelled, tag
from ..plural import counted
from ..terminal import safe, styled
from . import outline
from .results import ADVERSE, Case, Results, Rule, device_label, group_of, problem_text

MOST_OTHER_GROUPS = 4
MOST_LINES_EACH_WAY = 3
MOST_RULES_PER_PEER = 4


def show(results: Results) -> None:
    print("\n".join(lines(results)))


def lines(results: Results) -> Iterator[str]:
    yield styled(safe(_title(results)), "bold")
    yield ""
    if _got_anywhere(results):
        yield from _rules(results)
    yield from _bed(results)
    yield _totals(results)


def _title(results: Results) -> str:
    claims = ", ".join(results["device"]["claims"]) or "nothing"
    return f"{device_label(results)} ({results['bed']['kind']}), claiming {claims}"


def _got_anywhere(results: Results) -> bool:
    """If the bed let no case be judged, its problems say more than a list of every rule."""
    return not results["problems"] or any(
        case["verdict"] in ("pass", "fail", "warn") for case in results["cases"])


def _rules(results: Results) -> Iterator[str]:
    entries = sorted(outline.rules(results),
                     key=lambda entry: list(TAGS).index(entry.rule["verdict"]))
    if settled := [entry for entry in entries if entry.rule["verdict"] not in ADVERSE]:
        yield from (_short_line(entry.rule) for entry in settled)
        yield ""
    for entry in entries[len(settled):]:
        yield from _block(entry, results)
        yield ""


def _short_line(rule: Rule) -> str:
    detail = rule["reason"]
    if rule["verdict"] == "pass":
        detail = counted(rule["counts"]["pass"], "case")
        if unjudged := rule["counts"]["inconclusive"] + rule["counts"]["not-applicable"]:
            detail += f", and {unjudged:,} that could not be tried"
    return f"{tag(rule['verdict'])}  " + safe(f"{rule['id']:<34}  {detail}")


def _block(entry: outline.RuleOutline, results: Results) -> Iterator[str]:
    """The rule, its first case with that verdict in full, and the other groups by name."""
    rule = entry.rule
    culprits = [case for case in entry.cases if case["verdict"] == rule["verdict"]]
    culprits.sort(key=lambda case: bool(case.get("written_for") or case.get("charged_to")))
    yield f"{tag(rule['verdict'])}  {styled(safe(rule['id']), 'bold')}  " + safe(
        f"{outline.level(rule)}, {outline.source(rule)}"
        + (f"  ({len(culprits):,} of {counted(entry.tried, 'case')})" if culprits else ""))
    rows = list(_case_rows(culprits[0], results)) if culprits else [("why", rule["reason"])]
    groups = list(Counter(group_of(case["id"]) for case in culprits).items())[1:]
    rows += [("also", f"{group}  ({counted(size, 'case')})")
             for group, size in groups[:MOST_OTHER_GROUPS]]
    if rest := sum(size for _, size in groups[MOST_OTHER_GROUPS:]):
        rows.append(("also", f"{rest:,} more, in the report"))
    previous = ""
    for label, text in rows:
        yield labelled("" if label == previous else label, text)
        previous = label


def _case_rows(case: Case, results: Results) -> Iterator[tuple[str, str]]:
    yield from _evidence_rows(case, "sent")
    if case["expected"] and not case.get("written_for"):
        yield "expected", case["expected"]
    yield from _evidence_rows(case, "seen")
    yield "why", case["reason"]
    yield "again", outline.command_to_repeat(results, case["id"])


def _evidence_rows(case: Case, direction: str) -> Iterator[tuple[str, str]]:
    items = [item for item in case["evidence"]
             if item["decisive"] and item["direction"] == direction]
    for item in items[-MOST_LINES_EACH_WAY:]:
        yield direction, item["summary"] + (f"   frame {item['frame']}" if item["frame"] else "")


def _bed(results: Results) -> Iterator[str]:
    missing = [peer for peer in results["bed"]["missing"] if peer["cases"]]
    if missing and _got_anywhere(results):
        judged = {rule["id"] for rule in results["rules"]
                  if rule["verdict"] in ("pass", "fail", "warn")}
        yield "More peers would judge more:"
        yield from (safe(f"  {_unlocks(peer, judged)}") for peer in missing)
        yield ""
    for note in results["notes"]:
        yield f"{styled('note', 'dim')}  {safe(note)}"
    for problem in results["problems"]:
        yield f"{styled('PROBLEM', 'red')}  {safe(problem_text(problem))}"
    if results["notes"] or results["problems"]:
        yield ""


def _unlocks(peer: dict[str, Any], judged: set[str]) -> str:
    text = f"{peer['peer']} ({peer['purpose']}): {counted(peer['cases'], 'case')}"
    if rules := [rule for rule in peer["rules"] if rule not in judged]:
        text += f", unlocking {', '.join(rules[:MOST_RULES_PER_PEER])}"
    if len(rules) > MOST_RULES_PER_PEER:
        text += f" and {len(rules) - MOST_RULES_PER_PEER} more"
    return text


def _totals(results: Results) -> str:
    counts = Counter(rule["verdict"] for rule in results["rules"])
    parts = [styled(f"{counts[verdict]} {verdict}", style)
             for verdict, (_, style) in reversed(TAGS.items()) if counts[verdict]]
    return (f"{counted(len(results['rules']), 'rule')}: {', '.join(parts)}  "
            f"({counted(len(results['cases']), 'case')}, {results['seconds']:.1f} s)"
            + ("" if results["complete"] else "\nThe run is incomplete."))
