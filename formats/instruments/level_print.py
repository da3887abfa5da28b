"""A digital level's printed book: columns BS, INT, FS, DIST and PT ID between bars."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engines.common.text import Text
from .book import FieldBook
from .levels import BACK, FORE, Levels
from .setups import NAN

NAME = "Leica level book"
SIGNATURE = re.compile(r"^\s*\|\s*BS\s*\|\s*INT\s*\|\s*FS\s*\|", re.MULTILINE)


def read(lines: Sequence[str], book: FieldBook) -> None:
    levels = Levels(book)
    header: list[str] = []
    if book.length_unit is None:
        book.length_unit = 1.0
        book.remark(Text("The printed level book states no unit, and was read in metres."))
    for row, line in enumerate(lines, 1):
        parts = [part.strip() for part in line.strip().strip("|").split("|")]
        if SIGNATURE.match(line):
            levels.close()
            header = parts
        elif line.strip(" |_"):
            cell = dict(zip(header, parts)) if len(parts) == len(header) else {}
            sights = [name for name in ("FS", "INT", "BS") if cell.get(name, "").strip("_")]
            with book.record(row, sights[0] if sights else "text"):
                _line(cell, sights, book, levels)
    levels.close()


def _line(cell: dict[str, str], sights: list[str], book: FieldBook, levels: Levels) -> None:
    if not sights:
        book.skip()
        return
    name = cell.get("PT ID") or f"#{book.row}"
    for sight in sights:
        reading = (name, book.length(cell[sight]), book.length(cell.get("DIST", "")))
        if sight == "INT":
            levels.intermediate(*reading)
        else:
            levels.read(BACK if sight == "BS" else FORE, *reading)
    if "." in cell.get("ELEV", ""):
        book.point(name, (NAN, NAN, book.length(cell["ELEV"])))
