"""What several formats leave unsaid. Each is settled in one way, and with one warning."""

from __future__ import annotations

import math

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from .book import FieldBook
from .setups import NAN


def height_or_zero(book: FieldBook, height: float) -> float:
    """An instrument, target or antenna height (m) that a record needs."""
    if math.isnan(height):
        book.remark(Text("An instrument, target or antenna height is missing, so 0 was taken, in rows"), book.row)
        return 0.0
    return height


def zenith_from_rise(book: FieldBook, level: float, up: float) -> float:
    """Radians, from a horizontal and a vertical distance (m): tan z = level / up."""
    if not level or math.isnan(level + up):
        return NAN
    book.remark(Text("Vertical distances were taken to run from the instrument to the prism in rows"), book.row)
    return math.atan2(level, up)


def not_fixed(book: FieldBook) -> None:
    note = Text("GNSS solutions are not fixed, so their points are approximate and their vectors not in use, in rows")
    book.remark(note, book.row)


def cut_short() -> InputError:
    return InputError("the record is cut short")
