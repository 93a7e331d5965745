"""A baseline as YAML: sorted and without dates, so that a diff shows only what changed."""

import re

from . import patterns
from .model import CLEAN, FORMAT, Baseline, Known, rule_of

PLAIN_SCALAR = re.compile(r"[A-Za-z][\w./{},+=-]*", re.ASCII)


def render(baseline: Baseline) -> str:
    lines = [
        "# Known results, for `nhcspec run --baseline`. When `nhcspec baseline` records this file",
        "# again it keeps the reasons, but not comments.",
        f"format: {FORMAT}",
        f"device: {_scalar(baseline.device)}",
        f"version: {_scalar(baseline.version)}",
        "",
        "# Why cases are known to go wrong, by rule or by RULE/CASE.",
        *_block("reasons", "{}", [f"{_scalar(name)}: {_quoted(reason)}"
                                  for name, reason in sorted(baseline.reasons.items())]),
        "",
        "# Each case that goes wrong. A reason here outranks those above.",
        *_block("known", "{}", [_known_line(*entry) for entry in sorted(baseline.known.items())]),
        "",
        "# The other cases that were run; {a,b} stands for each of a and b.",
    ]
    for verdict in CLEAN:
        folded = patterns.fold(case for case, seen in baseline.clean.items() if seen == verdict)
        lines += _block(verdict, "[]", [f"- {_scalar(pattern)}" for pattern in folded])
    return "\n".join(lines) + "\n"


def _block(key: str, empty: str, lines: list[str]) -> list[str]:
    return [f"{key}:", *(f"  {line}" for line in lines)] if lines else [f"{key}: {empty}"]


def _known_line(case_id: str, known: Known) -> str:
    rule = "" if known.rule == rule_of(case_id) else f" rule: {_quoted(known.rule)},"
    return (f"{_scalar(case_id)}: "
            f"{{verdict: {known.verdict},{rule} reason: {_quoted(known.reason)}}}")


def _scalar(text: str) -> str:
    return text if PLAIN_SCALAR.fullmatch(text) else _quoted(text)


def _quoted(text: str) -> str:
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(character: str) -> str:
    if character.isprintable():
        return "\\" + character if character in '"\\' else character
    if character == "\0" or "\ud800" <= character <= "\udfff":
        return "\N{REPLACEMENT CHARACTER}"
    # Python and YAML spell the other characters alike: \n, \x1b, \u2028.
    return character.encode("unicode_escape").decode()
