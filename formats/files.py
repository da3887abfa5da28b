"""Reading whole files, within stated limits."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..engines.common.errors import InputError
from ..engines.common.text import Text

MOST_BYTES = 512 * 2**20
LONGEST_LINE = 2**20
_PIECE = 2**20

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            # In pieces, since a read reserves all that it asks for, and a pipe does not tell its size.
            pieces: list[bytes] = []
            size = path.stat().st_size
            while max(size, len(pieces) * _PIECE - _PIECE) <= MOST_BYTES and (piece := stream.read(_PIECE)):
                pieces.append(piece)
            data = b"".join(pieces)
            if max(size, len(data)) > MOST_BYTES:
                raise InputError("{file} is larger than {size} MB. Split it.", file=path.name, size=MOST_BYTES >> 20)
    except OSError as error:
        raise InputError("{file} cannot be opened: {reason}.", file=path, reason=error.strerror) from None
    if not data.strip():
        raise InputError("{file} is empty.", file=path.name)
    return data


def decode(data: bytes, name: str) -> tuple[str, tuple[Text, ...]]:
    """The text with its lines ending in \\n, and a note if the encoding had to be assumed."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if encoding is None and max(even, odd) > 4 * min(even, odd) + 2:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    notes: tuple[Text, ...] = ()
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError("{file} is damaged: it is not valid {code}.", file=name, code=encoding.upper()) from None
        text, notes = _not_utf8(data, name)
    text = text.rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("{file} is not a text file.", file=name)
    return (re.sub(r"\r+\n", "\n", text) if "\r\r" in text else text.replace("\r\n", "\n")).replace("\r", "\n"), notes


def _not_utf8(data: bytes, name: str) -> tuple[str, tuple[Text, ...]]:
    """UTF-8 with a few stray bytes, if most of its letters beyond ASCII are sound; otherwise Windows-1256."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) - stray > 3 * stray:
        row = text.count("\n", 0, text.index("\ufffd")) + 1
        return text, (Text("{file} is UTF-8, but has a damaged character in row {row}.", file=name, row=row),)
    note = Text("{file} is not UTF-8, and was read as Windows-1256. Check the ids' spelling.", file=name)
    return data.decode("cp1256"), (note,)


def split_lines(text: str, name: str, longest: int = LONGEST_LINE) -> list[str]:
    lines = text.split("\n")
    if max(map(len, lines)) > longest:
        row = next(number for number, line in enumerate(lines, 1) if len(line) > longest)
        raise InputError("{file}, row {row} is longer than {most} characters.", file=name, row=row, most=longest)
    return lines
