"""Two decoded messages, field beside field, with the bytes that differ marked.

Fields are paired by what they are and not by offset, since a device adds and reorders attributes.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby
from typing import Any

Field = dict[str, Any]
Pair = tuple[Field | None, Field | None]

# The attributes under test are shown field by field, and the others on a line each.
UNDER_TEST = ("(NHC)", "(MNH)", "(ELC, deprecated)")
FRAMING = ("Marker", "Length", "Type", "Withdrawn routes length", "Attributes length")
BYTES_SHOWN = 40
RUN_SHOWN = 6


@dataclass
class Message:
    data: bytes
    tree: Field


@dataclass
class Cell:
    """`runs` are hex digits, each with whether those bytes differ from the other side's."""

    value: str
    problem: str
    runs: list[tuple[str, bool]]


@dataclass
class Row:
    """A row without cells stands for fields that are left out."""

    name: str
    depth: int
    under_test: bool
    sent: Cell | None = None
    seen: Cell | None = None


def compare(sent: Message | None, seen: Message | None) -> list[Row]:
    sides = _Sides(sent, seen)
    rows: list[Row] = []
    pairs = _pair_in_any_order(_children(sent.tree if sent else None),
                               _children(seen.tree if seen else None))
    for pair in sides.shortened(pairs):
        if isinstance(pair, str):
            rows.append(Row(pair, 0, False))
        elif any(_kind(field).endswith(UNDER_TEST) for field in pair if field):
            rows += sides.expanded(pair, 0)
        elif _name(pair) not in FRAMING or any(_problem(field) for field in pair if field):
            rows.append(sides.whole(pair))
    return rows


@dataclass
class _Sides:
    sent: Message | None
    seen: Message | None

    def whole(self, pair: Pair) -> Row:
        cells = self._cells(pair)
        for cell, field in zip(cells, pair):
            if cell and field:
                cell.problem = _problem(field)
                cell.value = _contents(field)
        return Row(_name(pair), 0, False, *cells)

    def expanded(self, pair: Pair, depth: int) -> Iterator[Row]:
        children = _pair_in_order(_children(pair[0]), _children(pair[1]))
        cells = self._cells(pair)
        for cell, field in zip(cells, pair):
            if cell and _children(field):
                cell.runs = []
        yield Row(_name(pair), depth, True, *cells)
        for child in self.shortened(children):
            if isinstance(child, str):
                yield Row(child, depth + 1, True)
            else:
                yield from self.expanded(child, depth + 1)

    def shortened(self, pairs: list[Pair]) -> Iterator[Pair | str]:
        """Of a long run of like fields, a few: first those that are malformed or differ."""
        for _, like in groupby(pairs, _name):
            run = list(like)
            ranked = sorted(range(len(run)), key=lambda index: self._interest(run[index]))
            kept = set(ranked[:RUN_SHOWN])
            for is_kept, indexes in groupby(range(len(run)), kept.__contains__):
                stretch = [run[index] for index in indexes]
                if is_kept:
                    yield from stretch
                else:
                    yield f"{len(stretch):,} more"

    def _interest(self, pair: Pair) -> tuple[bool, bool]:
        sent, seen = self._bytes(pair)
        return not any(_problem(field) for field in pair if field), sent == seen

    def _bytes(self, pair: Pair) -> list[bytes]:
        return [message.data[field["offset"]:][:field["length"]] if message and field else b""
                for message, field in zip((self.sent, self.seen), pair)]

    def _cells(self, pair: Pair) -> list[Cell | None]:
        own = self._bytes(pair)
        others = own[::-1] if self.sent and self.seen else own
        return [Cell(field["value"], field.get("problem", ""), _runs(mine, other))
                if field else None for field, mine, other in zip(pair, own, others)]


def _runs(mine: bytes, other: bytes) -> list[tuple[str, bool]]:
    """A long field is cut down to the stretch where its first difference is."""
    differs = _differences(mine, other)
    first = differs.index(True) if True in differs else 0
    start = max(0, min(first - BYTES_SHOWN // 4, len(mine) - BYTES_SHOWN))
    shown = range(start, min(len(mine), start + BYTES_SHOWN))
    runs = [(bytes(mine[index] for index in indexes).hex(" "), marked)
            for marked, indexes in groupby(shown, differs.__getitem__)]
    before = [("…", False)] if start else []
    after = [(f"… of {len(mine):,} bytes", False)] if shown.stop < len(mine) else []
    return before + runs + after


def _differences(mine: bytes, other: bytes) -> list[bool]:
    return [index >= len(other) or byte != other[index] for index, byte in enumerate(mine)]


def _children(field: Field | None) -> list[Field]:
    return list(field.get("fields", [])) if field else []


def _kind(field: Field) -> str:
    """A field's name, with its type or code if it has one."""
    codes = [child["value"] for child in _children(field) if child["name"] in ("Type", "Code")]
    return " ".join([field["name"], *codes[:1]])


def _name(pair: Pair) -> str:
    field = pair[0] or pair[1] or {}
    return _kind(field) if field["name"] == "Attribute" else str(field["name"])


def _problem(field: Field) -> str:
    """The first problem in a field or below it."""
    problems = (_problem(child) for child in _children(field))
    return str(field.get("problem") or next(filter(None, problems), ""))


def _contents(field: Field) -> str:
    """What an attribute holds, on one line."""
    if field["name"] != "Attribute":
        return str(field["value"])
    return ", ".join(child["value"] for child in _children(field)[3:]
                     if not child["name"].endswith(("length", "Reserved", "AFI", "type")))


def _pair_in_any_order(sent: list[Field], seen: list[Field]) -> list[Pair]:
    """In the order sent, then what was only seen. The nth of a kind goes with the nth."""
    def numbered(fields: list[Field]) -> dict[tuple[str, int], Field]:
        counts: Counter[str] = Counter()
        by_key = {}
        for field in fields:
            kind = _kind(field)
            counts[kind] += 1
            by_key[kind, counts[kind]] = field
        return by_key

    left, right = numbered(sent), numbered(seen)
    return [(left.get(key), right.get(key)) for key in {**left, **right}]


def _pair_in_order(sent: list[Field], seen: list[Field]) -> list[Pair]:
    """Keeps the order of both sides, which some rules are about."""
    pairs: list[Pair] = []
    matcher = SequenceMatcher(None, list(map(_kind, sent)), list(map(_kind, seen)))
    for tag, sent_start, sent_end, seen_start, seen_end in matcher.get_opcodes():
        left, right = sent[sent_start:sent_end], seen[seen_start:seen_end]
        if tag == "equal":
            pairs += zip(left, right)
        else:
            pairs += [(field, None) for field in left]
            pairs += [(None, field) for field in right]
    return pairs
