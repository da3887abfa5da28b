"""A DNA file's header and lines. Fields are cut by column, as numbers may touch and names may hold spaces."""

from __future__ import annotations

import datetime
import re
from pathlib import Path
from typing import NamedTuple

from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ..draft import in_row
from ..job_folder import text_lines

SIGNATURE = re.compile(r"\s*!#=DNA")
VERSION = "3.01"
_DATE = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})")


class DnaLine(NamedTuple):
    row: int
    text: str

    def cut(self, first: int, last: int) -> str:
        """The field in these columns, counted from 1."""
        return self.text[first - 1 : last].strip()


class DnaFile(NamedTuple):
    """`content` is STN or MSR. `frame` and `epoch` (a decimal year) are the defaults. `records` is the stated count."""

    name: str
    content: str
    frame: str
    epoch: float | None
    records: int
    lines: list[DnaLine]
    notes: tuple[Text, ...]


def read_dna_file(path: Path) -> DnaFile:
    texts, notes = text_lines(path)
    header, *lines = [DnaLine(row, text) for row, text in enumerate(texts, 1) if text.strip()] or [DnaLine(1, "")]
    words = header.text.split()
    if len(words) < 3 or words[0] != "!#=DNA" or words[2].upper() not in ("STN", "MSR"):
        raise InputError("{file} is not a DNA file of stations or measurements.", file=path.name)
    if words[1] != VERSION:
        raise InputError(
            "{file} is of DNA version {version}, whose columns differ. Export it from DynAdjust as version 3.01.",
            file=path.name,
            version=words[1][:10],
        )
    with in_row(path.name, header.row):
        epoch = decimal_year(header.cut(44, 57))
    count = header.cut(58, 67)
    lines = [line for line in lines if not line.text.startswith("*")]
    for line in lines:
        if "\t" in line.text.rstrip()[:91]:
            with in_row(path.name, line.row):
                raise InputError("a tab hides the columns. Write spaces")
    return DnaFile(
        path.name, words[2].upper(), header.cut(30, 43), epoch, int(count) if count.isdecimal() else 0, lines, notes
    )


def decimal_year(text: str) -> float | None:
    """From dd.mm.yyyy; None if blank."""
    if not text:
        return None
    parts = _DATE.fullmatch(text)
    try:
        day = datetime.date(*map(int, reversed(parts.groups()))) if parts else None
    except ValueError:
        day = None
    if day is None:
        raise InputError("“{text}” is not a date written as dd.mm.yyyy", text=text)
    return day.year + (day.timetuple().tm_yday - 0.5) / day.replace(month=12, day=31).timetuple().tm_yday
