"""Which instrument's format a file is in, by its content."""

from __future__ import annotations

from pathlib import Path

from ...engines.geodesy.crs import Crs
from ..files import LONGEST_LINE, decode, read_bytes, split_lines
from ..xml_tree import read_xml
from . import (
    fbk,
    geodimeter,
    gsi,
    gts7,
    gts210,
    idex,
    jobxml,
    landxml,
    level_print,
    m5,
    nikon,
    rec500,
    rtklib,
    rw5,
    sdr,
    tdef,
    zeiss_r,
)
from .book import FieldBook
from .imported import Imported, finish

READERS = (
    *(m5, sdr, rw5, nikon, gsi, level_print, gts210, gts7),
    *(jobxml, landxml, tdef, rtklib, idex, zeiss_r, fbk, geodimeter, rec500),
)
"""The first whose signature is found reads the file. `book.py` tells what a reader is made of."""
OPENING = 20_000


def read_instrument_file(
    path: Path, length_unit: float | None = None, angle_unit: str = "", crs: Crs | None = None
) -> Imported | None:
    """None if the file is in no instrument's format.

    The units given serve only where the file states none, and `crs` only for latitudes and longitudes.
    """
    text, notes = decode(read_bytes(path), path.name)
    text = text.replace("\xa0", " ")  # as in a file that was pasted from a message or a web page
    opening = "\n".join(line[:2000] for line in text[:OPENING].split("\n"))
    reader = next((reader for reader in READERS if reader.SIGNATURE.search(opening)), None)
    if reader is None:
        return None
    book = FieldBook(path.name, length_unit, angle_unit)
    if hasattr(reader, "read_xml"):
        notes = ()  # XML declares its own encoding
        reader.read_xml(read_xml(path), book)
    else:
        text = text.rstrip("\n\x1a")  # a download may end with the old mark for the end of a file
        reader.read(split_lines(text, path.name, getattr(reader, "LONGEST_LINE", LONGEST_LINE)), book)
    return finish(book, reader.NAME, crs, notes)
