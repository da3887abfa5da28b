"""CSV that a spreadsheet opens with its Arabic intact and without running any of it."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

FORMULA = ("=", "+", "-", "@", "\t", "\r")
GUARD = "'"


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> bytes:
    """UTF-8 with a byte-order mark. Text that a spreadsheet would take for a formula gets an apostrophe in front."""
    stream = io.StringIO()
    csv.writer(stream).writerows([_guarded(cell) for cell in row] for rows in ([header], rows) for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _guarded(cell: Any) -> Any:
    return GUARD + cell if isinstance(cell, str) and cell.lstrip(GUARD).startswith(FORMULA) else cell


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith(GUARD) and cell.lstrip(GUARD).startswith(FORMULA) else cell
