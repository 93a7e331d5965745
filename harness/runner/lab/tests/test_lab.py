"""Hosts, cables and the device's process tree, without any BGP."""

import shlex
import socket
import subprocess
import sys

import pytest

from harness.runner.errors import BedError
from harness.runner.lab.network import End, Network
from harness.runner.lab.testbed import open_testbed
from harness.runner.profile import Profile
from harness.runner.tests.runs import Family, needs_namespaces, wait_until, write_profile

LISTEN = shlex.join([sys.executable, "-c", """
import json, socket, sys, time
port = json.load(open(sys.argv[1]))["port"]
server = socket.create_server(("", port))
time.sleep(600)
"""]) + " {sheet}"


def connects(host, address, port):
    program = f"import socket; socket.create_connection(({address!r}, {port}), 30)"
    return subprocess.run([*host.enter, sys.executable, "-c", program],
                          capture_output=True).returncode == 0


def bed_of(folder, start, **options):
    profile = Profile.load(str(write_profile(folder, start=start)))
    return open_testbed(profile, folder / "log", **options)


@needs_namespaces
def test_cables_exist_only_inside_the_hosts():
    before = socket.if_nameindex()
    with Network() as network:
        near, far = network.add_host(), network.add_host()
        network.connect([(End(near, "near", ["192.0.2.1/24"]), End(far, "far", ["fe80::2/64"]))])
        addresses = subprocess.check_output([*far.enter, "ip", "-brief", "address"], text=True)
        assert addresses.splitlines()[-1].split()[1:] == ["UP", "fe80::2/64"]
        assert socket.if_nameindex() == before


@needs_namespaces
def test_two_labs_have_the_same_addresses_and_do_not_meet(tmp_path):
    with bed_of(tmp_path, LISTEN) as one, bed_of(tmp_path, LISTEN) as other:
        address = one.sheet["peers"][0]["local_address"]
        one.device.stop()
        assert not connects(one.harness_host, address, 179)
        assert connects(other.harness_host, address, 179)
        one.restart_device()
        assert connects(one.harness_host, address, 179)


@pytest.mark.parametrize("loopback, escape", [
    pytest.param(False, "setsid", marks=needs_namespaces), (True, "")])
def test_all_that_a_device_started_ends_with_the_bed(loopback, escape, tmp_path, monkeypatch):
    family = Family()
    monkeypatch.setenv(*next(iter(family.environment.items())))
    start = f"trap '' TERM; {escape} sleep 600 & {LISTEN}"
    with bed_of(tmp_path, start, loopback=loopback):
        wait_until(lambda: "sleep\x00600\x00" in family.commands())
    wait_until(lambda: not family.commands())


@pytest.mark.parametrize("start, message", [
    ("echo no licence; exit 7", "exited with status 7: no licence"),
    ("true", "must stay in the foreground"),
    ("kill -ABRT $$", "killed by signal 6"),
    ("./absent {sheet}", "absent: not found"),
])
def test_a_device_that_ends_at_once_is_described(start, message, tmp_path):
    with pytest.raises(BedError, match=message), bed_of(tmp_path, start):
        pass
