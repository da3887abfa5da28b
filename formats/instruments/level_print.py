"""A digital level's printed book: columns BS, INT, FS, DIST, ELEV and PT ID between bars."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engines.common.text import Text
from .book import FieldBook
from .levels import BACK, FORE, Levels

NAME = "Leica level book"
SIGNATURE = re.compile(r"^[ \t]*\|[ \t]*BS[ \t]*\|[ \t]*INT[ \t]*\|[ \t]*FS[ \t]*\|", re.MULTILINE)
RULE = " \t|_-=+:*─━═│┼├┤"
"""What the lines between a book's parts are drawn with."""
SIGHTS = ("FS", "INT", "BS")
"""In the order in which they were read, where one row holds a turning point's foresight and backsight."""


def read(lines: Sequence[str], book: FieldBook) -> None:
    levels = Levels(book)
    header: list[str] = []
    if book.length_unit is None:
        book.length_unit = 1.0
        book.remark(Text("The printed level book states no unit, and was read in metres."))
    for row, line in enumerate(lines, 1):
        parts = [part.strip() for part in line.strip().removeprefix("|").removesuffix("|").split("|")]
        if SIGNATURE.match(line):
            header = parts  # a new page may repeat it, even within a setup
        elif line.strip(RULE):
            cell = dict(zip(header, parts)) if len(parts) == len(header) else {}
            sights = [name for name in SIGHTS if cell.get(name, "").strip(RULE)]
            with book.record(row, sights[0] if sights else "text"):
                if sights:
                    _sights(cell, sights, book, levels)
                elif header and not cell and re.match(r"[ \t|]*-?\d+[.,]\d+[ \t]*\|", line):
                    book.skip("?")  # readings, in a row that has lost or gained a column
                else:
                    if re.match(r"[ \t|]*Line\b", line):
                        levels.new_line()
                    book.pass_over()
    levels.finish()


def _sights(cell: dict[str, str], sights: list[str], book: FieldBook, levels: Levels) -> None:
    name, elevation = cell.get("PT ID", ""), cell.get("ELEV", "")
    # A two-peg test prints its station's number in the column of heights.
    height = book.length(elevation) if re.search(r"\d[.,]", elevation) else None
    for sight in sights:
        reading = (name or f"#{book.row}", book.length(cell[sight]), book.length(cell.get("DIST", "").strip("_-")))
        if sight == "INT":
            levels.intermediate(*reading)
        else:
            levels.read(BACK if sight == "BS" else FORE, *reading)
        if height is not None and sight == sights[0]:
            (levels.start_height if sight == "BS" else levels.height)(reading[0], height)
