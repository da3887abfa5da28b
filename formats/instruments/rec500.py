"""Zeiss REC 500: an address, 27 columns of information, and three typed values in fixed columns. It states no units."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from .book import FieldBook
from .conventions import cut_short
from .m5 import CODE_WIDTH, ELTA_ID_ENDS, ID_WIDTH, INFORMATION
from .zeiss import OFFSETS, SETTINGS, Values, ZeissRecords
from .zeiss_r import LONG_ID, with_present_types

NAME = "Zeiss REC 500"
SIGNATURE = re.compile(
    r"^ {0,6}\d{1,4} [^\n]{27} (?:[XYDE] |SD|HD|Hz|  )[ \d.-]{11}[ \d] (?:[XYN] |Hz|V[1-4])[ \d.-]{12}\d(?: |$)",
    re.MULTILINE,
)
BLOCKS = ((28, 42), (43, 58), (59, 70))
"""The columns of the values after the address. Each has a type of two letters, and a number set to the right."""
_ADDRESS = re.compile(r" {0,6}\d{1,4}(?: |$)")


def _values(body: str) -> Values:
    values = {}
    for start, end in BLOCKS:
        kind, number = body[start : start + 2].strip(), body[start + 2 : end]
        if kind and len(body.rstrip()) < end:
            raise cut_short()
        if body[start - 1 : start].strip() or body[end : end + 1].strip() or (number.strip() and not kind):
            raise InputError("the values are out of their columns")
        if kind:
            values[kind] = (number.strip(), "")
    return with_present_types(values)


def _id_columns(texts: Sequence[str]) -> slice:
    """Where most ids stand. An Elta R ends them in column 19, with the code after; others in column 27 or 14."""
    for end in (ELTA_ID_ENDS, INFORMATION):
        around = (text[: end - ID_WIDTH] + text[end + CODE_WIDTH :] for text in texts if text[end - 1] != " ")
        if sum(not rest.strip() for rest in around) > len(texts) / 2:
            return slice(end - ID_WIDTH, end)
    return slice(0, LONG_ID)


def read(lines: Sequence[str], book: FieldBook) -> None:
    records = ZeissRecords(book)
    bodies = [line[address.end() :] if (address := _ADDRESS.match(line)) else None for line in lines]
    measured = [body for body in bodies if body and _holds_a_point(body) and body[:INFORMATION].strip()]
    ids = _id_columns([body[:INFORMATION] for body in measured])
    for row, (line, body) in enumerate(zip(lines, bodies), 1):
        if body is not None:
            text = body[:INFORMATION]
            with book.record(row, " ".join(_types(body)) or "text"):
                if _holds_a_point(body):
                    records.point(text[ids].strip(), text[ids.stop :].strip(), _values(body))
                else:
                    records.text(text, _values(body))
        elif line.strip():
            with book.record(row, line.split(None, 1)[0]):
                (book.pass_over if line.strip() == "END" else book.skip)()
    records.finish()


def _types(body: str) -> list[str]:
    return [kind for start, _ in BLOCKS if (kind := body[start : start + 2].strip())]


def _holds_a_point(body: str) -> bool:
    return any(kind not in SETTINGS and kind not in OFFSETS for kind in _types(body))
