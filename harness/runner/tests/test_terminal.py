"""Colour and progress on a terminal and in a pipe."""

import io

import pytest

from harness.runner import terminal
from harness.runner.progress import Progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)


def test_colour_needs_a_terminal_and_no_objection(monkeypatch):
    assert terminal.styled("x", "green", Terminal()) == "\x1b[32mx\x1b[0m"
    assert terminal.styled("x", "green", io.StringIO()) == "x"
    monkeypatch.setenv("NO_COLOR", "1")
    assert terminal.styled("x", "green", Terminal()) == "x"


def test_progress_in_a_pipe_is_a_plain_line_per_phase():
    pipe = io.StringIO()
    with Progress(pipe) as progress:
        progress.update("connecting")
        for done in range(100):
            progress.update("cases", done, 2000)
    assert pipe.getvalue() == "connecting\ncases 0/2,000\n"


def test_progress_on_a_terminal_is_one_line_that_is_cleared():
    screen = Terminal()
    with Progress(screen) as progress:
        progress.update("cases", 1, 2)
    assert screen.getvalue().split("\r") == [
        "", "[############............] cases 1/2", " " * 36, ""]


def test_control_characters_are_spelled_out():
    assert terminal.safe("é\x1b\n\u202e") == "é\\x1b\\n\\u202e"
