"""Many case ids in few lines: `RULE/CASE/{a,b}.{x,y}` stands for four, as it would in a shell."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator

CHOICE = re.compile(r"\{([^{}]*)\}")
FOLDABLE_ID = re.compile(r"([^/{},]+/[^/{},]+/)([^{},]+)")

Values = tuple[str, ...]


def fold(case_ids: Iterable[str]) -> list[str]:
    """Sorted patterns that stand for exactly these ids."""
    patterns = []
    groups: dict[tuple[str, int], set[Values]] = {}
    for case_id in case_ids:
        if parts := FOLDABLE_ID.fullmatch(case_id):
            values = tuple(parts[2].split("."))
            groups.setdefault((parts[1], len(values)), set()).add(values)
        else:
            patterns.append(case_id)
    for (prefix, _), rows in groups.items():
        patterns += [prefix + ".".join(choices) for choices in _products(rows)]
    return sorted(patterns)


def size(pattern: str) -> int:
    """How many ids `unfold` would give."""
    count: int = math.prod(choice.count(",") + 1 for choice in CHOICE.findall(pattern))
    return count


def unfold(pattern: str) -> Iterator[str]:
    pieces = CHOICE.split(pattern)
    choices = [[word.strip() for word in piece.split(",")] if position % 2 else [piece]
               for position, piece in enumerate(pieces)]
    return map("".join, itertools.product(*choices))


def _products(rows: Iterable[Values]) -> Iterator[Values]:
    """Rows of one length. First values that are followed by the same rests share a choice."""
    rests: dict[str, set[Values]] = {}
    for row in rows:
        if not row:
            yield ()
            return
        rests.setdefault(row[0], set()).add(row[1:])
    firsts: dict[frozenset[Values], list[str]] = {}
    for first in sorted(rests):
        firsts.setdefault(frozenset(rests[first]), []).append(first)
    for shared, words in firsts.items():
        choice = words[0] if len(words) == 1 else "{" + ",".join(words) + "}"
        for rest in _products(shared):
            yield (choice, *rest)
