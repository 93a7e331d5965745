"""Completion for bash: completion.bash, and a table of each command's arguments for it."""

import argparse
import shlex
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..profile import shipped_names
from .parsers import arguments_of, placeholder

SCRIPT = Path(__file__).with_name("completion.bash")


def render(top: argparse.ArgumentParser, commands: Mapping[str, argparse.ArgumentParser]) -> str:
    rows = [_row("", f"commands={shlex.quote(' '.join([*commands, *_options(top)]))}")]
    rows += [_row(name, "; ".join(_assignments(parser))) for name, parser in commands.items()]
    return SCRIPT.read_text().replace("    # The table goes here.\n", "".join(rows))


def _row(command: str, assignments: str) -> str:
    return f"    {shlex.quote(command)}) {assignments} ;;\n"


def _options(parser: argparse.ArgumentParser) -> list[str]:
    return [name for action in arguments_of(parser) for name in action.option_strings]


def _assignments(parser: argparse.ArgumentParser) -> Iterator[str]:
    actions = arguments_of(parser)
    values = [f"[{name}]={shlex.quote(_kind(action))}" for action in actions
              for name in action.option_strings if placeholder(action)]
    operands = [action for action in actions if not action.option_strings]
    yield f"options={shlex.quote(' '.join(_options(parser)))}"
    yield f"values=({' '.join(values)})"
    yield f"operands=({shlex.join(map(_kind, operands))})"
    if operands and operands[-1].nargs in ("*", "+"):
        yield f"further={shlex.quote(_kind(operands[-1]))}"


def _kind(action: argparse.Action) -> str:
    """What completes the value, in the words of completion.bash."""
    name = placeholder(action)
    if action.choices:
        return " ".join(["words", *map(str, action.choices)])
    if name == "DEVICE":
        return " ".join(["files", *shipped_names()])
    if name in ("DIR", "[N:]DIR", "SELECT"):
        return "ids" if name == "SELECT" else "folders"
    return "files" if name == "FILE" or action.type is Path else "words"
