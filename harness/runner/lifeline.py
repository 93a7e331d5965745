"""Helper processes that cannot outlive the runner.

Each reads a pipe whose only writer is the runner, so even SIGKILL gives it an end of file.
Each has its own session, so that Ctrl-C reaches the runner alone, which ends things in order.
"""

import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

# A process that is dying at the same moment may still add a file, hence the second try.
REMOVE_AT_END = 'read -r _; rm -rf -- "$0" || { sleep 1; rm -rf -- "$0"; }'


def start(command: Sequence[str], **options: Any) -> "subprocess.Popen[bytes]":
    """Starts a command that must end once its standard input does."""
    return subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True, **options)


def cut(process: "subprocess.Popen[bytes]") -> None:
    """Ends a process made by `start`, and waits for it."""
    for stream in (process.stdin, process.stdout, process.stderr):
        if stream:
            stream.close()
    process.wait()


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """A private folder that is removed afterwards, even if the runner is killed."""
    prefix = ".nhcspec-" if parent else "nhcspec-"
    folder = Path(tempfile.mkdtemp(prefix=prefix, dir=parent)).absolute()
    remover = start(["sh", "-c", REMOVE_AT_END, str(folder)],
                    stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        yield folder
    finally:
        cut(remover)
