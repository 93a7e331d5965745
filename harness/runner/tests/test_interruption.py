"""Ctrl-C, a killed runner and a full disk leave no process and no half-written results."""

import os
import signal
import subprocess
from contextlib import contextmanager

import pytest

from harness.runner.tests.runs import (
    FAULTY_DEVICE, Family, Run, needs_namespaces, run, wait_until, write_profile,
)
from harness.runner.tests.support import COMMAND

pytestmark = needs_namespaces


@contextmanager
def stalled_run(folder):
    """Yields a runner whose device has answered some cases, and will answer no more."""
    profile = write_profile(folder, claims=["nhc"], time_scale=100,
                            start=f"{FAULTY_DEVICE} {{sheet}} withhold client-out 600")
    scratch = folder / "scratch"
    scratch.mkdir()
    family = Family()
    with subprocess.Popen(
        [COMMAND, "run", profile, "--out", folder / "out"], start_new_session=True, text=True,
        env={**os.environ, **family.environment, "TMPDIR": str(scratch)},
        stdout=subprocess.PIPE, stderr=subprocess.PIPE,
    ) as runner:
        try:
            wait_until(lambda: any(scratch.glob("*/misbehaving")))
            yield runner
        finally:
            runner.kill()
    wait_until(lambda: not family.commands())
    assert not list(scratch.iterdir())


def files_in(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_keeps_its_verdicts(number, tmp_path):
    with stalled_run(tmp_path) as runner:
        os.killpg(runner.pid, number)
        output = runner.communicate(timeout=60)
    done = Run(subprocess.CompletedProcess([], runner.returncode, *output), tmp_path / "out")
    assert (done.status, done.results["complete"]) == (3, False)
    assert done.cases("pass") and not done.cases("fail")
    assert "The run is incomplete" in done.output


def test_a_killed_runner_leaves_the_earlier_results(tmp_path):
    earlier = files_in(run(tmp_path / "out", "reference", "nhc.empty").folder)
    with stalled_run(tmp_path) as runner:
        os.killpg(runner.pid, signal.SIGKILL)
    assert files_in(tmp_path / "out") == earlier


@pytest.mark.parametrize("size", ["8k", "300k"])
def test_a_full_disk_leaves_no_results_file(size, tmp_path):
    script = ('mount -t tmpfs -o size="$1" disk "$2" && cd "$2" && shift 2 || exit; '
              '"$@" >/dev/null; echo "$?"; ls -A')
    finished = subprocess.run(
        ["unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh", size, tmp_path,
         COMMAND, "run", "reference", "nhc.mismatch-discard"], capture_output=True, text=True)
    assert finished.stdout == "2\n"
    assert "No space left on device" in finished.stderr and "Traceback" not in finished.stderr
