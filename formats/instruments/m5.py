"""Trimble and Zeiss M5: an information block and three values between bars, each with its type and unit."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from .book import FieldBook
from .zeiss import Values, ZeissRecords

NAME = "Trimble M5"
SIGNATURE = re.compile(r"^For[ _]M5\|", re.MULTILINE)
INFORMATION, ID_WIDTH, CODE_WIDTH = 27, 12, 5
ELTA_ID_ENDS = 19


class _Marking:
    """Where a point's id and code stand in the information block. Header items 22 and 21 give their first columns."""

    def __init__(self) -> None:
        self.starts: dict[str, int] = {}

    def read(self, values: Values) -> None:
        for item in values.keys() & {"21", "22"}:
            column = values[item][0]
            if not re.fullmatch(r"\d\d?", column, re.ASCII) or not 1 <= int(column) <= INFORMATION:
                raise InputError("“{cell}” is not a column of the information block", cell=column[:40])
            self.starts[item] = int(column) - 1

    def split(self, kind: str, text: str) -> tuple[str, str]:
        """The id and the code."""
        if kind.startswith("KD"):  # a level's: id, code, time and the line's number
            return text[:8], text[8:13]
        if len(self.starts) == 2:
            return text[self.starts["22"] :][:ID_WIDTH], text[self.starts["21"] :][:CODE_WIDTH]
        tail = text[ELTA_ID_ENDS + CODE_WIDTH :]
        if tail.isspace() and text[ELTA_ID_ENDS - 1] != " ":
            return text[:ELTA_ID_ENDS][-ID_WIDTH:], text[ELTA_ID_ENDS:]
        return text[-ID_WIDTH:], text[:-ID_WIDTH]


def read(lines: Sequence[str], book: FieldBook) -> None:
    records, marking = ZeissRecords(book), _Marking()
    for row, line in enumerate(lines, 1):
        parts = line.split("|", 7)
        if line.strip():
            with book.record(row, parts[2][:3].strip() if len(parts) > 2 else "?"):
                if not SIGNATURE.match(line):
                    book.skip()
                elif len(parts) < 6:
                    raise InputError("the record is cut short")
                else:
                    _record(parts, records, marking)
    records.finish()


def _record(parts: list[str], records: ZeissRecords, marking: _Marking) -> None:
    book, kind, text = records.book, parts[2][:3], parts[2][4:]
    blocks = (block.split(None, 3) for block in parts[3:6])
    values = {words[0]: (words[1], "".join(words[2:3])) for words in blocks if len(words) > 1}
    if kind.startswith("T"):
        marking.read(values)
        records.text(text, values)
    elif "#####" in text:
        book.pass_over("#####")  # withdrawn on the level, and measured again
    else:
        faulty = "".join(parts[6:7]).strip() == "e"
        if faulty:
            book.remark(Text("The instrument flagged an error, so shots were marked as not in use, in rows"), book.row)
        name, code = marking.split(kind, text)
        records.point(name.strip(), code.strip(), values, not faulty)
