"""Giving commands to a running FRR daemon, over the socket that vtysh would use."""

import socket
from pathlib import Path

from ...runner.errors import BedError

PATIENCE_SECONDS = 30
# A reply ends with these, and then a byte of status.
END = b"\0\0\0"


def ask(path: Path, *commands: str) -> str:
    """The reply to the last of the commands."""
    reply = b""
    with socket.socket(socket.AF_UNIX) as vty:
        vty.settimeout(PATIENCE_SECONDS)
        vty.connect(str(path))
        for command in ("enable", *commands):
            vty.sendall(command.encode() + b"\0")
            reply = b""
            while not reply[:-1].endswith(END):
                if not (piece := vty.recv(1 << 16)):
                    raise ConnectionResetError(f"{path} was closed")
                reply += piece
            if reply[-1]:
                raise BedError(f"FRR refused '{command}': {_text(reply)}")
    return _text(reply)


def _text(reply: bytes) -> str:
    return reply[:-len(END) - 1].decode(errors="replace").strip()
