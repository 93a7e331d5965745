"""Reading generated files with other people's tools."""

import shutil
import subprocess

import pytest

needs_tshark = pytest.mark.skipif(not shutil.which("tshark"), reason="tshark is not installed")
needs_bgpdump = pytest.mark.skipif(not shutil.which("bgpdump"), reason="bgpdump is not installed")

UPDATE = "2"


def tshark(capture, *fields):
    """Every value of each field, in order. It also requires that all checksums are good."""
    checks = ("ip.checksum.status", "tcp.checksum.status")
    settings = ("ip.check_checksum", "tcp.check_checksum", "tcp.reassemble_out_of_order")
    output = subprocess.run(
        ["tshark", "-n", "-r", capture, "-T", "fields",
         *(f"-o{name}:TRUE" for name in settings), *(f"-e{name}" for name in checks + fields)],
        capture_output=True, text=True, check=True).stdout
    columns = [[value for cell in column if cell for value in cell.split(",")]
               for column in zip(*(line.split("\t") for line in output.splitlines()))]
    assert set(columns[0] + columns[1]) == {"1"}
    return columns[len(checks):]


def bgpdump(file):
    """One list of fields for each route."""
    output = subprocess.run(["bgpdump", "-m", file], capture_output=True, text=True, check=True)
    return [line.split("|") for line in output.stdout.splitlines()]
