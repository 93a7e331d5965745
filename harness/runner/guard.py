"""The last line of defence of every Python program here: no traceback reaches a user."""

import io
import os
import signal
import sys
import traceback
from collections.abc import Callable

from . import terminal
from .errors import EXIT_INTERRUPTED, EXIT_UNJUDGED, EXIT_USAGE, RunnerError, describe_os_error


def guarded(work: Callable[[], int]) -> int:
    """Runs a program's work, and turns any error into one message and an exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        status = work()
        sys.stdout.flush()
        return status
    except RunnerError as error:
        terminal.tell(str(error))
        return error.status
    except KeyboardInterrupt:
        terminal.tell("interrupted")
        return EXIT_INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return 128 + signal.SIGPIPE
    except OSError as error:
        terminal.tell(describe_os_error(error))
        _discard_output()
        return EXIT_USAGE
    except Exception as error:
        place = traceback.extract_tb(error.__traceback__)[-1]
        terminal.tell(f"internal error, please report it: {error!r} "
                      f"at {os.path.basename(place.filename)}:{place.lineno}")
        return EXIT_UNJUDGED


def _discard_output() -> None:
    """Keeps Python from complaining at exit about output that cannot be written."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
