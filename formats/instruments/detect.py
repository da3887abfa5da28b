"""Which instrument's format a file is in, by its content."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from ...engines.survey.survey import Survey
from ..files import decode, read_bytes, split_lines
from . import gsi, gts7, gts210, level_print, m5, nikon, rw5, sdr
from .book import FieldBook

READERS = (m5, sdr, rw5, nikon, gsi, level_print, gts210, gts7)
OPENING = 20_000
LONGEST_STREAM = 2**26
"""A GTS-210 file is all one line."""


@dataclass(frozen=True)
class Imported:
    """`used` and `skipped` count the records by type. The survey's rows are the file's lines."""

    format: str
    survey: Survey
    used: Mapping[str, int]
    skipped: Mapping[str, int]


def read_instrument_file(path: Path, length_unit: float | None = None, angle_unit: str = "") -> Imported | None:
    """None if the file is in no instrument's format. The units given serve only where the file states none."""
    text, notes = decode(read_bytes(path), path.name)
    opening = "\n".join(line[:2000] for line in text[:OPENING].split("\n"))
    reader = next((reader for reader in READERS if reader.SIGNATURE.search(opening)), None)
    if reader is None:
        return None
    book = FieldBook(path.name, length_unit, angle_unit)
    reader.read(
        split_lines(text, path.name, LONGEST_STREAM) if reader is gts210 else split_lines(text, path.name), book
    )
    return Imported(reader.NAME, book.finish().noting(*notes), book.used, book.skipped)
