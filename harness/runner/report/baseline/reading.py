"""Reading a baseline file. Every complaint names file, line and cause."""

import re
from pathlib import Path

from ..results import ADVERSE
from . import patterns
from .document import Node
from .model import CLEAN, FORMAT, Baseline, Known, rule_of

KEYS = ("format", "device", "version", "reasons", "known", *CLEAN)
KNOWN_KEYS = ("verdict", "rule", "reason")
CASE_LIMIT = 200_000
ID_LENGTH_LIMIT = 64 << 20  # of all ids together


def load(path: Path) -> Baseline:
    root = Node.load(path)
    if root.is_empty:
        raise root.error("the file is empty; record a baseline with `nhcspec baseline`")
    _check_format(root)
    members = root.members(KEYS, required="format")
    baseline = Baseline(path, members["device"].text(), members["version"].text())
    baseline.reasons = {key.text(): value.text() for key, value in members["reasons"].entries()}
    baseline.known = {_case_id(key): _known(key.text(), value)
                      for key, value in members["known"].entries()}
    _check_size([item for verdict in CLEAN for item in members[verdict].items()])
    for verdict in CLEAN:
        for item in members[verdict].items():
            baseline.clean.update(dict.fromkeys(patterns.unfold(_case_id(item)), verdict))
    return baseline


def _check_format(root: Node) -> None:
    """Comes before all else, since a later format may have other keys."""
    for key, value in root.entries():
        if key.text().lower() != "format":
            continue
        if not re.fullmatch(r"[1-9][0-9]{0,8}", value.text()):
            raise value.error(f"'{value.text()}' is not a format number, such as {FORMAT}")
        if int(value.text()) > FORMAT:
            raise value.error(f"format {value.text()} needs a newer nhcspec; "
                              f"this one reads up to {FORMAT}")


def _check_size(items: list[Node]) -> None:
    cases = length = 0
    for item in items:
        count = patterns.size(item.text())
        cases += count
        length += count * len(item.text())
        if cases > CASE_LIMIT or length > ID_LENGTH_LIMIT:
            raise item.error(f"over the limit of {CASE_LIMIT:,} cases, "
                             f"or of {ID_LENGTH_LIMIT >> 20} MB of their ids")


def _case_id(node: Node) -> str:
    if "/" not in node.text():
        raise node.error(f"'{node.text()}' is not a case's id, which starts with RULE/CASE")
    return node.text()


def _known(case_id: str, node: Node) -> Known:
    """`ID: fail` is short for `ID: {verdict: fail}`."""
    if node.is_scalar:
        return Known(node.word("verdict", ADVERSE), rule_of(case_id))
    members = node.members(KNOWN_KEYS, required="verdict")
    return Known(members["verdict"].word("verdict", ADVERSE),
                 members["rule"].text() or rule_of(case_id), members["reason"].text())
