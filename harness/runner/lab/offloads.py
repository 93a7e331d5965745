"""A script: turns off checksum offload, and with it segmentation offload, on some interfaces.

It runs inside a namespace and reads their names from standard input. One process does what would
take a run of ethtool per interface.
"""

import array
import fcntl
import socket
import struct
import sys

SIOCETHTOOL = 0x8946
ETHTOOL_STXCSUM = 0x17
IFREQ_SIZE = 40


def turn_off(interfaces: list[str]) -> None:
    setting = array.array("I", [ETHTOOL_STXCSUM, 0])
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as control:
        for name in interfaces:
            request = struct.pack("16sP", name.encode(), setting.buffer_info()[0])
            fcntl.ioctl(control, SIOCETHTOOL, request.ljust(IFREQ_SIZE, b"\0"))


if __name__ == "__main__":
    try:
        turn_off(sys.stdin.read().split())
    except OSError as error:
        sys.exit(f"cannot turn offloads off: {error.strerror}")
