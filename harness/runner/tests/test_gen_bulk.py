"""`nhcspec gen --routes`."""

import ipaddress
import json
import subprocess
from collections import Counter

import pytest

from harness.runner.tests.captures import UPDATE, bgpdump, needs_bgpdump, needs_tshark, tshark
from harness.runner.tests.runs import needs_namespaces
from harness.runner.tests.support import COMMAND, nhcspec

EVERY_KIND = ["--mix", "correct,malformed,reordered,duplicated,link-local"]


def generate(file, *words):
    finished = nhcspec("gen", *words, "-o", file)
    assert finished.returncode == 0, finished.stderr
    return file


def test_an_update_has_the_bytes_of_the_drafts():
    line = nhcspec("gen", "--routes", 1, "--range", "198.51.100.0/24", "--asn", "1.14",
                   "--next-hop", "192.0.2.9").stdout
    assert bytes.fromhex(line) == b"\xff" * 16 + bytes.fromhex(
        "0046 02 0000 002b 40010100 400206 0201 0001000e 400304 c0000209"
        "c02714 0001 01 04 c0000209 ff78 0008 e220a8397b1dcdaf 18 c63364")


def test_every_format_holds_the_same_distinct_updates_in_the_asked_mix(tmp_path):
    words = ["--routes", "5k", "--mix", "correct=90,malformed=10"]
    lines = nhcspec("gen", *words).stdout.split()
    updates = json.loads(generate(tmp_path / "a.json", *words).read_text())["updates"]
    assert len(set(lines)) == 5000
    assert [update["hex"] for update in updates] == lines
    assert generate(tmp_path / "a.raw", *words).read_bytes().hex() == "".join(lines)
    assert Counter(update["kind"] for update in updates) == {"correct": 4500, "malformed": 500}


@pytest.mark.parametrize("suffix", ["raw", "mrt", "pcap"])
def test_the_seed_decides_the_bytes(tmp_path, suffix):
    first, again, other = (
        generate(tmp_path / f"a.{suffix}", "--routes", 300, *EVERY_KIND, "--seed", seed)
        .read_bytes() for seed in (7, 7, 8))
    assert first == again != other


@needs_bgpdump
def test_bgpdump_reads_every_route(tmp_path):
    routes = bgpdump(generate(tmp_path / "a.mrt", "--routes", 1000, "--per-update", 7, *EVERY_KIND))
    prefixes = ipaddress.ip_network("2001:db8:1000::/54").subnets(new_prefix=64)
    assert [route[5] for route in routes] == list(map(str, prefixes))[:1000]


@needs_tshark
def test_tshark_reads_every_update_of_split_reordered_and_duplicated_segments(tmp_path):
    file = generate(tmp_path / "a.pcap", "--routes", 500, *EVERY_KIND, "--mss", 300,
                    "--split", 30, "--reorder", 20, "--duplicate", 20)
    prefixes, numbers, sizes, ports = tshark(
        file, "bgp.mp_reach_nlri_ipv6_prefix", "tcp.seq", "tcp.len", "tcp.dstport")
    assert len(set(prefixes)) == 500
    segments = [(int(number), int(size)) for number, size, port in zip(numbers, sizes, ports)
                if port == "179" and size != "0"]
    assert segments != sorted(segments) and len(set(segments)) < len(segments)
    assert max(size for _, size in segments) == 300 and len({size for _, size in segments}) > 20


@needs_tshark
@needs_namespaces
def test_frames_are_injected_on_an_interface(tmp_path):
    script = """
        ip link add near type veth peer name far && ip link set near up && ip link set far up
        mkfifo said
        timeout 30 dumpcap -q -i far -f tcp -c "$1" -w seen.pcap 2>said &
        exec 3<said; grep -q ^File: <&3
        "$0" gen --routes 100 --interface near && wait $!"""
    frames, = tshark(generate(tmp_path / "a.pcap", "--routes", 100), "frame.number")
    subprocess.run(["unshare", "--map-root-user", "--net", "sh", "-c", script, COMMAND, frames[-1]],
                   cwd=tmp_path, check=True)
    assert tshark(tmp_path / "seen.pcap", "bgp.type")[0].count(UPDATE) == 100


def test_a_reader_may_stop_early():
    finished = subprocess.run(["sh", "-c", '"$0" gen --routes 100M | head -1', COMMAND],
                              capture_output=True, text=True, check=True)
    assert finished.stdout.startswith("ff") and not finished.stderr


@pytest.mark.parametrize("words, cause", [
    (["--routes", "1.5"], "not a whole number"),
    (["--routes", 5, "--mix", "broken"], "unknown kind 'broken'"),
    (["--routes", 5, "--split", 10], "has no TCP segments"),
    (["--routes", 5, "--next-hop", "192.0.2.1"], "need an IPv6 next hop"),
    (["--routes", 5, "nhc.scope"], "either cases or --routes"),
    (["--mix", "correct"], "needs --routes"),
])
def test_bad_input_names_the_cause_and_leaves_the_file(tmp_path, words, cause):
    file = tmp_path / "kept"
    file.write_text("old")
    finished = nhcspec("gen", *words, "-o", file)
    assert finished.returncode == 2 and cause in finished.stderr
    assert list(tmp_path.iterdir()) == [file] and file.read_text() == "old"
