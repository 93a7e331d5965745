"""The Lua dissector, through tshark, on bytes worked out from the drafts."""

import random
import shutil
import struct
import subprocess

import pytest

from harness.runner import paths
from harness.runner.tests.support import SHARED

SCRIPT = paths.ROOT / "harness" / "wireshark" / "nhc.lua"
PROBLEMS = ("malformed", "bad_tlv", "bad_flags", "repeated", "stale", "no_bgpid", "unlabeled_elc",
            "unsorted", "duplicate", "empty")
VALUES = ("partial", "afi", "safi", "next_hop.rd", "next_hop.ipv4", "next_hop.ipv6",
          "next_hop.other", "tlv.code", "tlv.value", "elcv3", "nnhn.sender", "nnhn.node",
          "bgpid.identifier", "bgpid.asn", "rest")

pytestmark = pytest.mark.skipif(not shutil.which("tshark"), reason="tshark is not installed")

PEER = "c0000202"
GLOBAL = "20010db8" + "00" * 11 + "02"
LINK_LOCAL = "fe80" + "00" * 13 + "02"
HEADER = "0001 01 04" + PEER
TRACER = "ff78 0002 6162"
BGPID = "0003 0008 cb007102 fa56ea00"


def counted(text, width=1):
    return f"{len(bytes.fromhex(text)):0{2 * width}x}{text}"


def nhc(value, flags=0xc0):
    return f"{flags:02x}27" + counted(value, 2 if flags & 0x10 else 1)


def update(attributes, nlri=""):
    body = bytes.fromhex("0000" + counted("40010100 400200" + attributes, 2) + nlri)
    return b"\xff" * 16 + struct.pack("!HB", 19 + len(body), 2) + body


def unicast(attributes):
    return update("400304" + PEER + attributes, "18c61200")


def reach(family, next_hop, nlri, header, tlvs):
    return update("800e" + counted(family + counted(next_hop) + "00" + nlri)
                  + nhc(family + counted(header) + tlvs))


def ipv6(next_hop, header, tlvs):
    return reach("0002 01", next_hop, "30 20010db81000", header, tlvs)


def labeled(tlvs):
    return reach("0001 04", PEER, "30 003e81 c61200", PEER, tlvs)


# A message, the problems that it has, and some of its fields.
CASES = {
    "private": (unicast(nhc(HEADER + TRACER)), [], {
        "afi": "1", "safi": "1", "next_hop.ipv4": "192.0.2.2", "tlv.code": "65400",
        "tlv.value": "6162"}),
    "bgpid": (unicast(nhc(HEADER + BGPID)), [], {
        "bgpid.identifier": "203.0.113.2", "bgpid.asn": "4200000000"}),
    "nnhn": (unicast(nhc(HEADER + "0002 000c cb007102 cb007103 cb007104")), [], {
        "nnhn.sender": "203.0.113.2", "nnhn.node": "203.0.113.3,203.0.113.4"}),
    "elcv3": (labeled("0001 0000"), [], {"safi": "4", "elcv3": "1"}),
    "long": (unicast(nhc(HEADER + "ff78 012c" + "61" * 300 + "ff79 0000", 0xf0)), [], {
        "tlv.code": "65400,65401"}),
    "vpn": (reach("0001 80", "00" * 8 + PEER, "70 003e81 0000fde800000001 c61200", "00" * 8 + PEER,
                  "0001 0000"), [], {"next_hop.rd": "00" * 8, "next_hop.ipv4": "192.0.2.2"}),
    "two-addresses": (ipv6(GLOBAL, GLOBAL + LINK_LOCAL, TRACER), [], {
        "next_hop.ipv6": "2001:db8::2,fe80::2"}),
    "mapped": (ipv6("00" * 10 + "ffff" + PEER, PEER, TRACER), [], {}),
    "link-local": (ipv6("00" * 16 + LINK_LOCAL, LINK_LOCAL, BGPID), [], {}),
    "link-local-without-bgpid": (ipv6(LINK_LOCAL, LINK_LOCAL * 2, TRACER), ["no_bgpid"], {}),
    "first-bgpid-short": (ipv6(LINK_LOCAL, LINK_LOCAL, "0003 0004 cb007102" + BGPID),
                          ["bad_tlv", "no_bgpid"], {"tlv.value": "cb007102"}),
    "long-elcv3": (labeled("0001 0001 00"), ["bad_tlv"], {"elcv3": ""}),
    "short-nnhn": (unicast(nhc(HEADER + "0002 0004 cb007102")), ["bad_tlv"], {}),
    "ragged-nnhn": (unicast(nhc(HEADER + "0002 0009 cb007102 cb007103 00")), ["bad_tlv"], {}),
    "unlabeled-elcv3": (unicast(nhc(HEADER + "0001 0000")), ["unlabeled_elc"], {}),
    "stale": (unicast(nhc("0001 01 04 c0000203" + TRACER)), ["stale"], {}),
    "odd-next-hop": (unicast(nhc("0001 01 03 c00002" + TRACER)), ["stale"], {
        "next_hop.other": "c00002"}),
    "unsorted": (unicast(nhc(HEADER + TRACER + BGPID)), ["unsorted"], {"tlv.code": "65400,3"}),
    "duplicate": (unicast(nhc(HEADER + TRACER * 2)), ["duplicate"], {}),
    "two-values": (unicast(nhc(HEADER + TRACER + "ff78 0000")), [], {}),
    "header-alone": (unicast(nhc(HEADER)), ["empty"], {}),
    "non-transitive": (unicast(nhc(HEADER + TRACER, 0x80)), ["bad_flags"], {}),
    "two-attributes": (unicast(nhc(HEADER + TRACER) * 2), ["repeated"], {"afi": "1,1"}),
    "no-value": (ipv6(GLOBAL, GLOBAL, TRACER) + update(nhc("")), ["malformed"], {"afi": "2"}),
    "cut-header": (unicast(nhc("0001 01 04 c000")), ["malformed"], {"rest": "00010104c000"}),
    "spare-byte": (unicast(nhc(HEADER + TRACER + "00")), ["malformed"], {"rest": "00"}),
    "tlv-overrun": (unicast(nhc(HEADER + BGPID + "ff78 0003 6162")), ["malformed"], {
        "tlv.code": "3", "rest": "ff7800036162"}),
    "attribute-overrun": (unicast("c02720" + HEADER), ["malformed"], {}),
    "no-nhc": (unicast("c0ff04 c0270000"), [], {"partial": ""}),
}


def write_capture(path, segments, snap=65535):
    """One TCP stream to port 179, over raw IPv4."""
    with path.open("wb") as file:
        file.write(struct.pack("<IHHiIII", 0xa1b2c3d4, 2, 4, 0, 0, snap, 101))
        sequence = 1
        for segment in segments:
            frame = struct.pack("!BBHIBBH4s4sHHIIBBHI", 0x45, 0, 40 + len(segment), 0, 64, 6, 0,
                                bytes.fromhex(PEER), bytes.fromhex("c0000201"), 40000, 179,
                                sequence, 1, 0x50, 0x18, 65535, 0) + segment
            file.write(struct.pack("<IIII", 0, 0, len(frame[:snap]), len(frame)) + frame[:snap])
            sequence += len(segment)
    return path


def tshark(capture, *options):
    finished = subprocess.run(["tshark", "-n", "-X", f"lua_script:{SCRIPT}", "-r", capture,
                               *options], capture_output=True, text=True, check=True)
    assert "Lua" not in finished.stdout + finished.stderr
    return finished.stdout


def dissect(capture, *options):
    """The fields of each frame."""
    names = (*PROBLEMS, *VALUES)
    output = tshark(capture, *options, "-T", "fields", *(f"-enhc.{name}" for name in names),
                    "-e_ws.expert.message")
    return [dict(zip(names, line.split("\t"))) for line in output.splitlines()]


@pytest.fixture(scope="module")
def capture(tmp_path_factory):
    return write_capture(tmp_path_factory.mktemp("dissector") / "cases.pcap",
                         [message for message, _, _ in CASES.values()])


@pytest.fixture(scope="module")
def frames(capture):
    return dict(zip(CASES, dissect(capture), strict=True))


@pytest.mark.parametrize("name", CASES)
def test_fields_and_problems(frames, name):
    _, problems, values = CASES[name]
    assert [problem for problem in PROBLEMS if frames[name][problem]] == problems
    assert {field: frames[name][field] for field in values} == values


def test_the_tree_and_a_filter_with_the_script_loaded_twice(capture):
    tree = tshark(capture, "-X", f"lua_script:{SCRIPT}", "-2", "-O", "nhc",
                  "-Y", "nhc.bgpid.asn == 4200000000 && nhc.unsorted")
    assert tree.count("BGP Next Hop Dependent Characteristics, next hop 192.0.2.2") == 1
    assert "Characteristic: BGPID 203.0.113.2, AS 4200000000" in tree
    assert "Code: 65400 (private use)" in tree


def test_a_message_that_is_split_over_segments(tmp_path):
    message = CASES["bgpid"][0]
    found = dissect(write_capture(tmp_path / "split.pcap", [message[:-9], message[-9:] + message]))
    assert [frame["bgpid.asn"] for frame in found] == ["", "4200000000,4200000000"]


def test_a_frame_cut_by_the_snap_length_is_not_called_malformed(tmp_path):
    message = CASES["bgpid"][0]
    frame, = dissect(write_capture(tmp_path / "cut.pcap", [message], 40 + len(message) - 9))
    assert not frame["malformed"]


def test_damage_never_raises_a_lua_error(tmp_path):
    chance = random.Random(39)
    damaged = []
    for message, _, _ in [*CASES.values()] * 60:
        octets = bytearray(message)
        for _ in range(2):
            octets[chance.randrange(23, len(octets))] = chance.choice([0, 1, 3, 4, 16, 39, 255])
        damaged.append(bytes(octets))
    found = dissect(write_capture(tmp_path / "damaged.pcap", damaged))
    assert len(found) == len(damaged) and any(frame["malformed"] for frame in found)


def test_the_stale_nhcs_of_real_routers_in_bmp():
    public = SHARED / "captures" / "public" / "netgauze_peers-with-different-caps_example.pcap"
    if not public.exists():
        pytest.skip("the folder of public captures is absent")
    found = dissect(public, "-d", "tcp.port==1790,bmp", "-Y", "nhc")
    assert ",".join(frame["stale"] for frame in found) == "1,1"
