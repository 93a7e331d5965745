"""nhcspec(1), in roff."""

import argparse
import os
import time
from collections.abc import Iterator, Mapping

from .. import VERSION
from .parsers import arguments_of, help_text, placeholder

ENVIRONMENT = {
    "NHCSPEC_CACHE": "Where the shipped daemons are unpacked. The default is nhcspec in "
                     "XDG_CACHE_HOME, or in ~/.cache.",
    "NHCSPEC_MIRROR": "The Debian mirror that they come from. The default is apt's own.",
    "NHCSPEC_DEBIAN_SUITE": "The Debian suite that they come from.",
    "NO_COLOR": "If set, nothing is coloured.",
}
ESCAPES = str.maketrans({"\\": r"\e", "-": r"\-", "'": r"\(aq", "`": r"\(ga", "~": r"\(ti",
                         "^": r"\(ha", "§": r"\(sc"})


def render(top: argparse.ArgumentParser, commands: Mapping[str, argparse.ArgumentParser]) -> str:
    built = time.gmtime(int(os.environ.get("SOURCE_DATE_EPOCH") or time.time()))
    lines = [
        f'.TH NHCSPEC 1 {time.strftime("%Y-%m-%d", built)} "nhcspec {VERSION}" "User Commands"',
        ".ad l", ".nh",
        ".SH NAME", r"nhcspec \- conformance suite and traffic generator for BGP's NHC attribute",
        ".SH SYNOPSIS", ".B nhcspec", ".I COMMAND", r"[\fIARGUMENT\fR...]", ".br",
        r".B nhcspec \-\-version",
        ".SH DESCRIPTION", *_prose(top.description), ".PP",
        "It sends malformed transitive attributes: keep the device off production networks.",
    ]
    for block in _blocks(top.epilog):
        title, _, body = block.partition(":\n")
        lines += [f".SH {title.upper()}", *_verbatim(body)]
    lines.append(".SH COMMANDS")
    for parser in commands.values():
        lines += _command(parser)
    lines.append(".SH ENVIRONMENT")
    for name, meaning in ENVIRONMENT.items():
        lines += [".TP", f".B {name}", _escaped(meaning)]
    lines += [".SH SEE ALSO", "The pages in share/doc/nhcspec under the installation's prefix."]
    return "\n".join(lines) + "\n"


def _command(parser: argparse.ArgumentParser) -> Iterator[str]:
    actions = [action for action in arguments_of(parser) if action.dest != "help"]
    operands = [_operand(action) for action in actions if not action.option_strings]
    yield f'.SS "{_escaped(" ".join([parser.prog, *operands]))}"'
    yield from _prose(parser.description)
    for action in actions:
        names = ", ".join(rf"\fB{_escaped(name)}\fR" for name in action.option_strings)
        value = rf"\fI{_escaped(placeholder(action))}\fR" if placeholder(action) else ""
        needed = " (required)" if action.option_strings and action.required else ""
        yield from (".TP", f"{names} {value}".strip(), _escaped(help_text(action) + needed))
    for block in _blocks(parser.epilog):
        yield from (".PP", *_verbatim(block))


def _operand(action: argparse.Action) -> str:
    forms: dict[object, str] = {"*": "[{}...]", "+": "{}...", "?": "[{}]"}
    return forms.get(action.nargs, "{}").format(placeholder(action))


def _blocks(text: str | None) -> list[str]:
    return text.split("\n\n") if text else []


def _prose(text: str | None) -> Iterator[str]:
    """A paragraph with indented lines is a table, and keeps its layout."""
    for index, block in enumerate(_blocks(text)):
        if index:
            yield ".PP"
        yield from _verbatim(block) if "\n " in "\n" + block else map(_escaped, block.splitlines())


def _verbatim(text: str) -> list[str]:
    return [".nf", *map(_escaped, text.splitlines()), ".fi"]


def _escaped(line: str) -> str:
    return (r"\&" if line.startswith(".") else "") + line.translate(ESCAPES)
