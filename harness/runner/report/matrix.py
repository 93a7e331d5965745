"""Several runs side by side: a row per rule, a column per run."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from . import outline, page, templating
from .results import ADVERSE, Results, Rule, device_label

FILE_NAMES = ("matrix.html", "matrix.md", "matrix-summary.md")
FOLDER_NAME_LIMIT = 60


@dataclass
class Column:
    """`folder` holds the run's evidence, beside the matrix."""

    results: Results
    label: str
    folder: str
    rules: dict[str, outline.RuleOutline]

    @property
    def report(self) -> str:
        return f"{self.folder}/{page.FILE_NAME}"

    @property
    def counts(self) -> Counter[str]:
        return outline.tally(self.results["rules"])

    @property
    def adverse(self) -> list[Rule]:
        return [rule for verdict in ADVERSE for rule in self.results["rules"]
                if rule["verdict"] == verdict]


def columns(runs: Sequence[Results]) -> list[Column]:
    """Runs of the same device and version are told apart by a number."""
    made: list[Column] = []
    for results in runs:
        taken = {*FILE_NAMES, *(column.folder for column in made)}
        name = label = device_label(results)
        stem = folder = _folder_name(name)
        number = 1
        while folder in taken:
            number += 1
            label, folder = f"{name} ({number})", f"{stem}-{number}"
        rules = {entry.rule["id"]: entry for entry in outline.rules(results)}
        made.append(Column(results, label, folder, rules))
    return made


def render(runs: Sequence[Column]) -> dict[str, str]:
    """Each file's name and text."""
    rules: dict[str, Rule] = {}
    for column in sorted(runs, key=lambda column: -len(column.rules)):
        for rule in column.results["rules"]:
            rules.setdefault(rule["id"], rule)
    suites = outline.into_suites(outline.RuleOutline(rule, []) for rule in rules.values())
    digests = {column.results["suite"]["digest"] for column in runs}
    return {name: templating.render(name, columns=runs, suites=suites, one_suite=len(digests) == 1)
            for name in FILE_NAMES}


def _folder_name(label: str) -> str:
    """Safe in any file system and in a URL."""
    name = re.sub(r"[^a-z0-9.]+", "-", label.lower())[:FOLDER_NAME_LIMIT]
    return name.strip(".-") or "device"
