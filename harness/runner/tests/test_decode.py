import json

import pytest

from harness.runner import pasted_hex
from harness.runner.errors import InputError
from harness.runner.tests.support import nhcspec

NHC = "c0270e00010104c0000202ff7800026162"
UPDATE = "ff" * 16 + "003a02" + "0000001f" + "40010100" "400200" "400304c0000202" + NHC + "18c61203"
RAW = bytes.fromhex(UPDATE)
ROWS = [(offset, RAW[offset:offset + 16]) for offset in range(0, len(RAW), 16)]


def characters(row, blank="."):
    return "".join(chr(byte) if 32 < byte < 127 else blank for byte in row)


PASTES = {
    "stream": UPDATE,
    "upper case with 0x": "0x" + UPDATE.upper(),
    "colons": RAW.hex(":"),
    "wrapped, with CRLF": "\r\n".join(row.hex(" ") for _, row in ROWS),
    "escaped string": " \\\n".join('"\\x' + row.hex(" ").replace(" ", "\\x") + '"'
                                   for _, row in ROWS),
    "C array": "/* Frame (58 bytes) */\nstatic const unsigned char pkt1[58] = {\n" + "".join(
        f"0x{row.hex(' ').replace(' ', ', 0x')}, /* {characters(row)} */\n" for _, row in ROWS
    ) + "};",
    "Wireshark": "\n".join(f"{at:04x}   {row.hex(' '):47}   {characters(row, '·')}"
                           for at, row in ROWS),
    "Wireshark without text": "\n".join(f"{at:04x}   {row.hex(' ')}" for at, row in ROWS),
    "tcpdump": "12:00:01.5 IP 192.0.2.2.4000 > 192.0.2.1.179: Flags [P.], length 58\n" + "\n".join(
        f"\t0x{at:04x}:  {row.hex(' ', -2):39}  {characters(row)}" for at, row in ROWS),
    "xxd": "\n".join(f"{at:08x}: {row.hex(' ', -2):39}  {characters(row)}" for at, row in ROWS),
    "hexdump": "\n".join(f"{at:08x}  {row.hex(' '):48} |{characters(row)}|" for at, row in ROWS)
               + "\n0000003a",
    "log, then words": "*Mar  1 00:12:13.123: %BGP-4-MSGDUMP: message received from 192.0.2.2:\n"
                       + "\n".join(row.hex(" ", -2).upper() for _, row in ROWS),
    "log on one line": f"Dec 21 12:00:01 r1 bgpd[77]: bad UPDATE of length 58 {RAW.hex(' ')}",
    "log on every line": "\n".join(f"Dec 21 12:00:01 r1 rpd[77]: Data: {row.hex(' ')}"
                                   for _, row in ROWS),
}


@pytest.mark.parametrize("form", PASTES)
def test_every_form_gives_the_same_bytes(form):
    assert pasted_hex.parse(PASTES[form]) == RAW


def test_characters_that_look_like_hex_are_not_bytes():
    assert pasted_hex.parse("0x0000:  6162 6364    abcd") == b"abcd"


def test_leading_zeros_are_not_an_offset():
    assert pasted_hex.parse("0000 0004 4001 0100") == bytes.fromhex("0000000440010100")


def test_a_starred_line_repeats():
    assert pasted_hex.parse("00000000  01 02\n*\n00000006  03\n") == b"\1\2\1\2\1\2\3"


@pytest.mark.parametrize("text, complaint", [
    ("", "no hexadecimal"),
    ("hello there", "no hexadecimal"),
    ("c0270", "odd number"),
    ("c0 27 zz 00", "'zz' is not hexadecimal"),
    ("c0 27 00\nzz 01 02", "line 2: 'zz'"),
    ("c0 27 00\n4g", "line 2: '4g'"),
    ("0000   c0 27\n0010   00", "missing"),
    ("0000   c0 2z 00", "'2z'"),
])
def test_a_slip_is_named(text, complaint):
    with pytest.raises(InputError, match=complaint):
        pasted_hex.parse(text)


def test_decodes_a_message_from_standard_input():
    decoded = nhcspec("decode", stdin=PASTES["tcpdump"])
    assert decoded.returncode == 0
    assert "NHC{192.0.2.2; 65400=6162}" in decoded.stdout
    assert "198.18.3.0/24" in decoded.stdout
    assert "malformed" not in decoded.stdout


def test_marks_a_fault_and_goes_on():
    decoded = nhcspec("decode", *"c0 27 0d 00010104c0000202 ff78000261".split(), "--json")
    characteristic = json.loads(decoded.stdout)["fields"][0]["fields"][-1]
    assert characteristic["fields"][1:] == [
        {"name": "Length", "offset": 13, "length": 2, "value": "2",
         "problem": "overruns by 1 byte"},
        {"name": "Value", "offset": 15, "length": 1, "value": "61"}]


def test_takes_the_longest_message():
    message = "ff" * 16 + "ffff02" + "0000ffe8" + "d063ffe4" + "00" * 0xFFE4
    decoded = nhcspec("decode", stdin=message)
    assert decoded.returncode == 0 and "malformed" not in decoded.stdout


@pytest.mark.parametrize("words, stdin", [(["xyz"], ""), ([], ""), ([], "00" * 200_000),
                                          ([NHC, "--mnh-code", "256"], "")],
                         ids=["not hex", "empty", "too long", "bad code"])
def test_bad_input_exits_2(words, stdin):
    decoded = nhcspec("decode", *words, stdin=stdin)
    assert decoded.returncode == 2 and decoded.stderr and not decoded.stdout
