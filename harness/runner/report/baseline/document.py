"""A YAML file, as the tree that the generator's parser makes of it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ... import programs, spelling
from ...errors import InputError


@dataclass(frozen=True)
class Node:
    """A value that was left out reads as an empty text, list or mapping."""

    path: Path
    tree: dict[str, Any]

    @classmethod
    def load(cls, path: Path) -> "Node":
        return cls(path, programs.call(programs.GENERATOR, "yaml", {"path": path}))

    @property
    def is_empty(self) -> bool:
        return self.tree.get("scalar") in ("", "~") and not self.tree["quoted"]

    @property
    def is_scalar(self) -> bool:
        return "scalar" in self.tree

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.path}:{self.tree['line']}: {cause}")

    def text(self) -> str:
        if not self.is_scalar:
            raise self.error("expected one value; quote a text that holds ': ' or brackets")
        return "" if self.is_empty else str(self.tree["scalar"])

    def word(self, kind: str, vocabulary: Sequence[str]) -> str:
        """One of the vocabulary, typed in any letter case."""
        word = self.text().strip().lower()
        if word not in vocabulary:
            raise self.error(spelling.unknown(kind, self.text(), vocabulary))
        return word

    def items(self) -> list["Node"]:
        """A sequence's items; anything else is a list of itself alone."""
        if "sequence" in self.tree:
            return [Node(self.path, item) for item in self.tree["sequence"]]
        return [] if self.is_empty else [self]

    def entries(self) -> Iterator[tuple["Node", "Node"]]:
        """A mapping's keys and values."""
        if "mapping" not in self.tree and not self.is_empty:
            raise self.error("expected keys with values, as in 'key: value'")
        for entry in self.tree.get("mapping", []):
            key = {"line": entry["line"], "scalar": entry["key"], "quoted": True}
            yield Node(self.path, key), Node(self.path, entry["value"])

    def members(self, vocabulary: Sequence[str], required: str) -> dict[str, "Node"]:
        """A mapping's value for every word of the vocabulary, which holds all its keys."""
        absent = Node(self.path, {"line": self.tree["line"], "scalar": "", "quoted": False})
        members = dict.fromkeys(vocabulary, absent)
        for key, value in self.entries():
            word = key.word("key", vocabulary)
            if members[word] is not absent:
                raise key.error(f"the key '{key.text()}' is repeated")
            members[word] = value
        if members[required].is_empty:
            raise self.error(f"'{required}' is missing")
        return members
