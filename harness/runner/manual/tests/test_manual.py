"""The man page through man, and the completion through bash."""

import os
import shlex
import subprocess

import pytest

from harness.runner.cli import COMMANDS, build_parsers
from harness.runner.manual import bash, man
from harness.runner.tests.support import COMMAND


def test_the_man_page_renders_cleanly_with_every_command_and_option():
    top, commands = build_parsers(COMMANDS)
    shown = subprocess.run(["man", "--warnings", "--local-file", "-"], text=True, check=True,
                           input=man.render(top, commands), capture_output=True,
                           env={**os.environ, "MANWIDTH": "120", "LC_ALL": "C.UTF-8"})
    assert shown.stderr == ""
    for name, parser in commands.items():
        assert f"nhcspec {name}" in shown.stdout
        for word in parser.format_usage().replace("[", " ").replace("]", " ").split():
            assert not word.startswith("--") or word in shown.stdout


@pytest.mark.parametrize("typed, offered", [
    ("ru", ["run"]),
    ("run fr", ["frr", "from here.yaml"]),
    ("run --strict --out x re", ["reference", "results"]),
    ("run frr --bas", ["--baseline"]),
    ("run frr --out ''", ["results"]),
    ("run frr nhc.mismatch-d", ["nhc.mismatch-discard"]),
    ("matrix results r", ["results"]),
    ("baseline results -o f", ["from here.yaml"]),
])
def test_completion(tmp_path, typed, offered):
    (tmp_path / "results").mkdir()
    (tmp_path / "from here.yaml").touch()
    script = bash.render(*build_parsers(COMMANDS)) + f"""
        COMP_WORDS=({shlex.quote(str(COMMAND))} {typed})
        COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
        _nhcspec && printf '%s\\n' "${{COMPREPLY[@]}}"
    """
    finished = subprocess.run(["bash", "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert (finished.stdout.splitlines(), finished.stderr) == (offered, "")
