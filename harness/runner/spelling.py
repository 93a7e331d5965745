"""The nearest valid word, for error messages."""

import difflib
from collections.abc import Iterable


def nearest(word: str, valid: Iterable[str]) -> str | None:
    """The valid word most like `word`, in any letter case, or None if none is close."""
    by_lower_case = {candidate.lower(): candidate for candidate in valid}
    matches = difflib.get_close_matches(word.lower(), by_lower_case, n=1, cutoff=0.5)
    return by_lower_case[matches[0]] if matches else None


def unknown(kind: str, word: str, valid: Iterable[str]) -> str:
    """Such as: unknown device 'fr'; did you mean 'frr'?"""
    choices = list(valid)
    suggestion = nearest(word, choices)
    advice = f"did you mean '{suggestion}'?" if suggestion else f"choose from {', '.join(choices)}"
    return f"unknown {kind} '{word}'; {advice}"
