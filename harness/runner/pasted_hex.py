"""Bytes from hex as people paste it: from Wireshark, tcpdump, xxd, source code and router logs."""

import re
from collections.abc import Iterable

from .errors import InputError

PIECE = r"(?:0[xX]|\\x)?(?:[0-9A-Fa-f]{2})+"
WORD = re.compile(rf"(?:{PIECE})(?:[:.-]{PIECE}|\\x[0-9A-Fa-f]{{2}})*")
SEPARATORS = re.compile(r"""[\s,;|"'\[\]{}()<>]+""")
OFFSET = re.compile(r"\s*(?:0x)?([0-9A-Fa-f]{4,8})(?::(?=\s)|(?=\s|$))(.*)")
DUMP_START = re.compile(r"\s*(?:0x)?0{4,8}(?::\s|(?:\s\s|\t)\s*\w\w\s)|\s*0{4,8} \w\w \w\w ")
SOURCE_CODE = re.compile(r"/\*.*?\*/|\bb(?=['\"])|\\$|^.*\[\d*\]\s*=\s*\{")
LABEL = re.compile(r"^.*(?::\s|=|\[|\]\s)")
MARKER = re.compile(r"(?i)(?<![0-9a-f])(?:(?:0x)?ff[ :,]*){16}")
REMARK = re.compile(r"(?i)^(?!\s*(?:[0-9a-f]{2})+\s+(?:[0-9a-f]{2})+\s).*?"
                    r"(?:\b(?![0-9a-f]+\b)[a-z]{3,}\b|\d:\d\d:\d\d)")
BYTES_START = re.compile(r"(?i)(?!\s*\d{1,5}\W*$)\s*(?:(?:0x)?[0-9a-f]{2}[ ,]*){2}")
REPEAT_LIMIT = 1 << 20


def parse(text: str) -> bytes:
    """Text around the hex is skipped; text inside it, which may be a slip, is an error."""
    lines = text.splitlines()
    for number, line in enumerate(lines):
        if DUMP_START.match(line):
            return _dumps(lines[number:])
    rows = [b""]
    for number, line in enumerate(lines, 1):
        rows.append(_line(line, number, lines[number - 2] if rows[-1] else ""))
    if not (found := b"".join(rows)):
        raise InputError("there is no hexadecimal in the input")
    return found


def _words(text: str) -> list[str]:
    return [word for word in SEPARATORS.split(text) if word]


def _bytes(words: Iterable[str]) -> bytes:
    return bytes.fromhex(re.sub(r"0[xX]|\\x|[:.-]", "", "".join(words)))


def _all_hex(text: str) -> bytes | None:
    words = _words(text)
    return _bytes(words) if all(map(WORD.fullmatch, words)) else None


def _label(line: str) -> str:
    """Without its digits, as the time moves on from line to line."""
    return re.sub(r"\d", "", "".join(LABEL.findall(line)))


def _line(line: str, number: int, previous: str) -> bytes:
    """`previous` is the line before, if that had bytes."""
    line = SOURCE_CODE.sub(" ", line)
    if (whole := _all_hex(line)) is not None:
        return whole
    if REMARK.search(MARKER.split(line)[0]):
        if marker := MARKER.search(line):
            line = line[marker.start():]
        else:
            # What follows a log's last label is bytes, or more of the remark, or just a number.
            continues = _label(line) == _label(previous) != ""
            line = LABEL.sub("", line)
            if REMARK.search(line) or not (continues or BYTES_START.match(line)):
                return b""
    for word in _words(line):
        if not WORD.fullmatch(word):
            odd = re.fullmatch(r"(0[xX])?[0-9A-Fa-f]+", word)
            shown = word if len(word) < 40 else f"{word[:16]}...{word[-16:]}"
            raise InputError(f"line {number}: '{shown}' "
                             + ("has an odd number of digits" if odd else "is not hexadecimal"))
    return _bytes(_words(line))


def _dumps(lines: list[str]) -> bytes:
    """One or more dumps, whose lines start with offsets that count from 0."""
    found = bytearray()
    start, row, repeats = 0, b"", False
    for line in lines:
        match = OFFSET.fullmatch(line)
        if not match:
            repeats = line.strip() == "*"
            continue
        offset = int(match[1], 16)
        if offset == 0:
            start = len(found)
        while repeats and row and len(found) - start < min(offset, REPEAT_LIMIT):
            found += row
        if offset != len(found) - start:
            raise InputError(f"the line at offset {match[1]} follows {len(found) - start:#x} "
                             "bytes; a part of the dump is missing or mistyped")
        row, repeats = _row(match[1], match[2].split()), False
        found += row
    return bytes(found)


def _row(offset: str, words: list[str]) -> bytes:
    """A dump's line without its column of characters, which may itself look like hex."""
    count = next((at for at, word in enumerate(words) if not re.fullmatch(PIECE, word)), len(words))
    for end in range(count, 0, -1):
        row = _bytes(words[:end])
        if end < len(words) and _shows("".join(words[end:]), row):
            return row
    if count < len(words):
        raise InputError(f"the line at offset {offset}: '{words[count]}' is not hexadecimal, "
                         "and does not show the bytes before it as characters")
    return _bytes(words)


def _shows(column: str, row: bytes) -> bool:
    """Tools differ on a space and on the sign for what cannot be printed."""
    shown = "".join(chr(byte) for byte in row if 0x20 < byte < 0x7F).replace(".", "")
    return len(column) <= len(row) + 2 and re.sub(r"[^!-~]|\.", "", column) in (shown, f"|{shown}|")
