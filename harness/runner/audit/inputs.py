"""Having the harness audit one file or interface."""

import json
import signal
import subprocess
import sys
from collections.abc import Callable
from typing import IO, Any

from .. import programs
from ..errors import InputError
from ..terminal import tell

Fields = dict[str, Any]
Show = Callable[[Fields], None]


def audit_file(name: str, request: programs.Request, show: Show) -> Fields:
    """The harness's report; InputError if nothing can be read. `-` is standard input."""
    if name == "-":
        if sys.stdin is None or sys.stdin.isatty():
            raise InputError("nothing is piped in")
        return _audit(request, None, show)
    try:
        file = open(name, "rb")
    except OSError as error:
        raise InputError(error.strerror) from None
    with file:
        return _audit(request, file, show)


def audit_interface(request: programs.Request, show: Show) -> Fields:
    """The same, ended by the request's time limit, Ctrl-C or SIGTERM."""
    return _audit(request, subprocess.DEVNULL, show)


def _audit(request: programs.Request, source: IO[bytes] | int | None, show: Show) -> Fields:
    report: Fields = {}
    with subprocess.Popen(programs.command_line(programs.HARNESS, "audit", request), stdin=source,
                          stdout=subprocess.PIPE, stderr=subprocess.PIPE) as harness:
        assert harness.stdout and harness.stderr
        try:
            for event in map(json.loads, harness.stdout):
                if "routes" in event:
                    show(event["routes"])
                elif "listening" in event:
                    for stop in (signal.SIGINT, signal.SIGTERM):
                        signal.signal(stop, lambda *_: harness.terminate())
                    tell(f"listening on {request['interface']}; Ctrl-C ends it with the report")
                else:
                    report = event["report"]
        except BaseException:
            harness.kill()
            raise
        complaint = harness.stderr.read().decode(errors="replace")
    if harness.returncode:
        raise programs.failure(programs.HARNESS, harness.returncode, complaint)
    return report
