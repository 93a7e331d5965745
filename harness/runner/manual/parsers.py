"""What argparse knows of a command but has no public way to tell."""

import argparse


def arguments_of(parser: argparse.ArgumentParser) -> list[argparse.Action]:
    """Those that --help shows."""
    return [action for action in parser._actions if action.help != argparse.SUPPRESS]


def placeholder(action: argparse.Action) -> str:
    """What stands for the argument's value; empty for a flag."""
    if action.nargs == 0:
        return ""
    if action.choices and not action.metavar:
        return "|".join(map(str, action.choices))
    return str(action.metavar or action.dest.upper())


def help_text(action: argparse.Action) -> str:
    choices = ", ".join(map(str, action.choices or ()))
    return (action.help or "") % {**vars(action), "choices": choices}
