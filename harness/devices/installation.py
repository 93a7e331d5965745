"""Where a daemon's programs are: in an unpacked root, or in a folder of the user's."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from ..runner.errors import BedError, InputError
from . import packages
from .daemon import Daemon

# Where a program lies in a build tree, or under an installation's prefix.
LAYOUTS = ("{name}", "{name}/{name}", "src/{name}/{name}", "sbin/{name}", "bin/{name}",
           "lib/{package}/{name}", "libexec/{package}/{name}")
VERSION_NUMBER = re.compile(r"\d+\.\d[^\s,]*")


@dataclass(frozen=True)
class Installation:
    """`programs` holds paths as seen from inside `root`; without a root they are the host's."""

    programs: dict[str, str]
    root: Path | None = None


def locate(daemon: Daemon, binaries: Path | None) -> Installation:
    if binaries:
        return Installation({name: _find(daemon, name, binaries) for name in daemon.programs})
    return Installation({name: f"/{folder}/{name}" for name, folder in daemon.programs.items()},
                        packages.unpacked_root(daemon.package))


def version(daemon: Daemon, installation: Installation) -> str:
    """The version number that the daemon itself prints."""
    program = next(iter(installation.programs.values()))
    command = _outside_root(installation.root, program) if installation.root else [program]
    finished = subprocess.run([*command, daemon.version_option], stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace",
                              check=False)
    first_line = finished.stdout.strip().partition("\n")[0]
    if finished.returncode != 0:
        raise BedError(f"{program} {daemon.version_option} failed: {first_line}")
    number = VERSION_NUMBER.search(first_line)
    return number.group() if number else first_line


def _outside_root(root: Path, program: str) -> list[str]:
    """A command that runs a program with its root's own loader, which takes no privilege."""
    loader = next(root.glob("usr/lib/*-linux-*/ld-linux*.so.*"), None)
    if not loader:
        raise BedError(f"{root} is damaged; delete it, and it will be fetched again")
    folders = [loader.parent, loader.parent / root.name]
    return [str(loader), "--library-path", ":".join(map(str, folders)), f"{root}{program}"]


def _find(daemon: Daemon, name: str, folder: Path) -> str:
    for layout in LAYOUTS:
        candidate = folder.absolute() / layout.format(name=name, package=daemon.package)
        if candidate.is_file() and os.access(candidate, os.X_OK):
            return str(candidate)
    raise InputError(f"{folder} holds no program named {name}; "
                     "give the top of a build tree, or an installation's prefix")
