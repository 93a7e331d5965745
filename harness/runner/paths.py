"""Where nhcspec's own files are.

An installation keeps the checkout's layout under share/nhcspec, so ROOT serves both.
"""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SUITES = ROOT / "suites"
DEVICES = ROOT / "harness" / "devices"
REPORTS = ROOT / "reports"


def programs() -> Path:
    """The folder of the C programs. The nhcspec command sets the variable from its own place."""
    return Path(os.environ.get("NHCSPEC_PROGRAMS") or ROOT / "build" / "libexec" / "nhcspec")


def cache() -> Path:
    """The folder for what is fetched once and kept. It may not exist yet."""
    if chosen := os.environ.get("NHCSPEC_CACHE"):
        return Path(chosen).absolute()
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").absolute() / "nhcspec"
