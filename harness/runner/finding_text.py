"""How every command lays out a finding on the terminal: a tag, then labelled rows."""

from .terminal import safe, styled

INDENT = " " * 6
# Each verdict's tag and style, in the order of printing.
TAGS = {
    "untestable": ("-", "dim"),
    "not-applicable": ("n/a", "dim"),
    "pass": ("pass", "green"),
    "inconclusive": ("INCONCLUSIVE", "cyan"),
    "warn": ("WARN", "yellow"),
    "fail": ("FAIL", "red"),
}


def tag(verdict: str) -> str:
    word, style = TAGS[verdict]
    return styled(f"{word:<4}", style)


def labelled(label: str, text: str) -> str:
    return f"{INDENT}{label:<10}{safe(text)}"
