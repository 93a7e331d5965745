"""The command line itself: help, version, and mistakes in it."""

import os
import shlex
import subprocess

import pytest

from harness.runner import VERSION, cli
from harness.runner.tests.support import COMMAND, nhcspec


def test_version():
    assert nhcspec("--version").stdout == f"nhcspec {VERSION}\n"


def test_help_names_every_command():
    listed = [line.split()[0] for line in nhcspec("--help").stdout.splitlines() if line.strip()]
    assert set(cli.COMMANDS) <= set(listed)


@pytest.mark.parametrize("name", cli.COMMANDS)
def test_every_example_in_the_help_parses(name):
    parser = cli.build_parsers([name])[1][name]
    examples = [example for example in parser.epilog.splitlines() if f"nhcspec {name}" in example]
    assert examples
    for example in examples:
        words = shlex.split(example[example.index(f"nhcspec {name}"):])[2:]
        end = next((at for at, word in enumerate(words) if word in ("|", ">", "<")), len(words))
        assert parser.parse_intermixed_args(words[:end]).handler


@pytest.mark.parametrize("words, message", [
    ([], "usage: nhcspec"),
    (["rnu"], "did you mean 'run'?"),
    (["run"], "DEVICE"),
    (["run", "refrence"], "did you mean 'reference'?"),
    (["run", "absent.yaml"], "absent.yaml"),
    (["run", "reference", "--time-scale", "nan"], "not a positive number"),
    (["run", "reference", "--baseline", "absent.yaml"], "absent.yaml"),
    (["sheet", "reference", "--syntax", "brid"], "did you mean 'bird'?"),
    (["sheet", os.fsdecode(b"\xff.yaml")], "not valid UTF-8"),
    (["verify", "absent"], "no such file"),
])
def test_a_mistake_exits_2_and_writes_nothing(words, message, tmp_path):
    finished = nhcspec(*words, cwd=tmp_path)
    assert finished.returncode == 2
    assert message in finished.stderr
    assert not list(tmp_path.iterdir())


def test_a_closed_pipe_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    finished = subprocess.run([COMMAND, "sheet", "reference"], stdout=writer,
                              stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert finished.stderr == b""


def test_a_full_standard_output_is_reported():
    with open("/dev/full", "w") as full:
        finished = subprocess.run([COMMAND, "init"], stdout=full, stderr=subprocess.PIPE,
                                  text=True, check=False)
    assert (finished.returncode, finished.stderr) == (2, "nhcspec: No space left on device\n")
