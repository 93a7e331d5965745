"""docs/rules.md, from the shipped suites."""

from collections import Counter
from itertools import groupby
from typing import Any

from .. import programs
from ..report import templating


def render() -> str:
    listing = programs.shipped_listing()
    sizes = Counter(case["rule"] for case in listing["cases"])
    rules = [{**rule, "cases": sizes[rule["id"]], "owed_by": _owed_by(rule)}
             for rule in listing["rules"]]
    suites = [(name, list(members)) for name, members in groupby(rules, lambda rule: rule["suite"])]
    return templating.render("rules.md", suites=suites)


def _owed_by(rule: dict[str, Any]) -> str:
    conditions = list(rule["claims"])
    if rule["any_claim"]:
        conditions.append(" or ".join(rule["any_claim"]))
    conditions += [f"not {claim}" for claim in rule["unless"]]
    return ", ".join(conditions) or "none"
