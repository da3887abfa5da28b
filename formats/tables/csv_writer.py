"""CSV that a spreadsheet opens with its Arabic intact and without running any of it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

FORMULA = ("=", "+", "-", "@", "\t", "\r")
GUARD = "'"
_NEGATIVE = re.compile(r"-\d+(?:[.,]\d+)?(?:e[+-]\d+)?", re.ASCII)


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    """UTF-8 with a byte-order mark. Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    stream = io.StringIO()
    csv.writer(stream).writerows([_guarded(cell) for cell in row] for rows in ([header], rows) for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _guarded(cell: Any) -> Any:
    """A negative number is no formula, even when it is held as text."""
    is_formula = isinstance(cell, str) and cell.lstrip(GUARD).startswith(FORMULA) and not _NEGATIVE.fullmatch(cell)
    return GUARD + cell if is_formula else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith(GUARD) and cell.lstrip(GUARD).startswith(FORMULA) else cell
