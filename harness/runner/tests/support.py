"""What the Python tests share: the built command, and the folder of outside material."""

import os
import subprocess
from collections.abc import Mapping
from pathlib import Path

from harness.runner import paths

COMMAND = paths.programs().parents[1] / "bin" / "nhcspec"
SHARED = paths.ROOT.parent / "shared"


def nhcspec(
    *words: object, cwd: Path | None = None, environment: Mapping[str, str] | None = None,
    stdin: str = "", timeout: float = 240,
) -> subprocess.CompletedProcess[str]:
    """Runs the built command as a user would, and requires that it does not crash."""
    finished = subprocess.run(
        [str(COMMAND), *map(str, words)], cwd=cwd, env={**os.environ, **(environment or {})},
        input=stdin, capture_output=True, text=True, timeout=timeout, check=False,
    )
    assert "Traceback" not in finished.stderr, finished.stderr
    assert "internal error" not in finished.stderr, finished.stderr
    return finished
