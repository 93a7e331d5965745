"""What the tests of whole runs share: their results, and what they leave behind."""

import json
import shlex
import subprocess
import sys
import time
import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import pytest

from harness.runner.tests.support import nhcspec

PATIENCE_SECONDS = 60
FAULTY_DEVICE = shlex.join([sys.executable, str(Path(__file__).with_name("faulty_device.py"))])


def _can_make_namespaces():
    return any(subprocess.run(["unshare", *options, "true"], capture_output=True).returncode == 0
               for options in (["--net"], ["--map-root-user", "--net"]))


needs_namespaces = pytest.mark.skipif(not _can_make_namespaces(),
                                      reason="network namespaces cannot be made here")


@dataclass
class Run:
    finished: subprocess.CompletedProcess
    folder: Path

    def __post_init__(self):
        file = self.folder / "results.json"
        assert file.exists(), self.finished.stdout + self.finished.stderr
        self.results = json.loads(file.read_text())
        self.status = self.finished.returncode
        self.output = self.finished.stdout
        self.verdicts = {rule["id"]: rule["verdict"] for rule in self.results["rules"]}
        self.problems = "\n".join(f"{problem['peer']}: {problem['text']}"
                                  for problem in self.results["problems"])

    def cases(self, verdict):
        return [case for case in self.results["cases"] if case["verdict"] == verdict]


def run(folder, *words, **options):
    return Run(nhcspec("run", *words, "--out", folder, **options), folder)


def write_profile(folder, **members):
    """JSON is YAML."""
    file = folder / "my device.yaml"
    file.write_text(json.dumps({"name": "mock", **members}))
    return file


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


class Family:
    """All processes that inherit `environment`. The lab's namespaces last only as long."""

    def __init__(self):
        self._mark = uuid.uuid4().hex
        self.environment = {"NHCSPEC_TEST_FAMILY": self._mark}

    def commands(self):
        found = []
        for process in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                if self._mark.encode() in (process / "environ").read_bytes():
                    found.append((process / "cmdline").read_text(errors="replace"))
        return found
