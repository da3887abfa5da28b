"""Topcon GTS-210 and its relatives: one stream of fields, perhaps cut into serial blocks. A row is a field's number."""

from __future__ import annotations

import functools
import io
import operator
import re
from collections.abc import Sequence

from ...engines.common.angles import GON, MIL
from ...engines.common.errors import InputError
from ..tables import cells
from .book import FieldBook
from .setups import NAN, Shot

NAME = "Topcon GTS-210"
SIGNATURE = re.compile(r"_\+[^_\n]*_ [?<R][+\d-]\d{6}")
LONGEST_LINE = 2**26
"""The whole file may be one line."""
_FIELD = re.compile(r"_([^_]*)")
_LINEAR = re.compile(r"([?R])([+-]\d{8})([mf])(\d{7})([+-]\d{7})([dgm])([+-]\d{8}).*")
_ANGULAR = re.compile(r"<(\d{7})([+-]\d{7})[+-][\d*]{4}([dgm]).*")


def read(lines: Sequence[str], book: FieldBook) -> None:
    target, shot = "", None
    stream = _unblocked("".join(lines), book.name)
    if unit := re.search(r"_ [?R][+-]\d{8}([mf])", stream):  # the heights before the first distance have its unit
        book.length_unit = 1.0 if unit[1] == "m" else book.foot()
    for row, field in enumerate((found[1] for found in _FIELD.finditer(stream)), 1):
        kind, value = field[:1], field[1:].strip()
        if not field.strip(" \x04"):
            continue
        with book.record(row, f"_{kind}"):
            if kind == "'":
                book.station(value)
            elif kind == ")":
                book.instrument_height = book.length(value or "0")
            elif kind == "+":
                target, shot = value, None
            elif kind == " ":
                shot = _measurement(book, target, value)
            elif kind == "*" and shot is not None:
                shot.code = cells.clean(value)
            elif kind == "," and shot is not None:
                shot.target_height = book.target_height = book.length(value or "0")
            elif kind == "(":
                book.pass_over()  # the station's code
            else:
                book.skip()


def _unblocked(text: str, name: str) -> str:
    """A serial capture ends each block with its number and a checksum."""
    if "\x02" not in text:
        return text
    blocks = (found[1] for found in re.finditer("\x02([^\x02\x03]*)", text))
    stream = io.StringIO()
    for number, block in enumerate(blocks, 1):
        if block.isascii() and block[-3:] != f"{functools.reduce(operator.xor, block[:-3].encode(), 0):03d}":
            raise InputError(
                "{file}: block {number} fails its checksum. Download the file again.", file=name, number=number
            )
        stream.write(block[:-4])
    return stream.getvalue()


def _measurement(book: FieldBook, target: str, value: str) -> Shot | None:
    if angular := _ANGULAR.fullmatch(value):
        return book.shot(target, zenith=_angle(angular[1], angular[3]), direction=_angle(angular[2], angular[3]))
    linear = _LINEAR.fullmatch(value)
    if linear is None:
        if value[:1] in "?R<":
            raise InputError("“{cell}” is not a whole measurement", cell=value[:50])
        book.skip(f"_ {value[:1]}")
        return None
    mode, first, unit, vertical, horizontal, angle_unit, second = linear.groups()
    book.length_unit = 1.0 if unit == "m" else book.foot()
    lengths = [int(length) / 1000 * book.length_unit for length in (first, second)]
    slope, level = lengths if mode == "?" else (NAN, lengths[0])
    return book.shot(
        target,
        zenith=_angle(vertical, angle_unit),
        direction=_angle(horizontal, angle_unit),
        slope_distance=slope,
        distance=level,
    )


def _angle(digits: str, unit: str) -> float:
    value = int(digits)
    return cells.packed(value / 1e4) if unit == "d" else value / 1e4 * GON if unit == "g" else value / 1e3 * MIL
