"""Zeiss R4 and R5: a short information block and three values between bars. R5 has an address before them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .book import FieldBook
from .conventions import cut_short
from .zeiss import Values, ZeissRecords

NAME = "Zeiss R4, R5"
SIGNATURE = re.compile(r"^For[ _]R[45]\|", re.MULTILINE)
CODE_WIDTH, INFORMATION = 3, 7
LONG_ID = 14
"""Converters also write a long information block, as in REC 500."""


def with_present_types(values: Values) -> Values:
    """The older instruments write D for a slope distance, and E for a horizontal one unless N makes it an easting."""
    if ("X" in values) != ("Y" in values):
        raise cut_short()
    names = {"D": "SD"} if "N" in values else {"D": "SD", "E": "HD"}
    return {names.get(name, name): value for name, value in values.items()}


def _record(blocks: list[str], records: ZeissRecords) -> None:
    if len(blocks) < 3 or (len(blocks) < 5 and len(blocks[-1].split()) in (1, 2)):
        raise cut_short()
    kind, _, text = blocks[0].partition(" ")
    split = (block.split(None, 3) for block in blocks[1:4])
    values = with_present_types({words[0]: (words[1], "".join(words[2:3])) for words in split if len(words) > 1})
    if kind.startswith("T"):
        records.text(text, values)
    elif len(text) > INFORMATION:
        records.point(text[:LONG_ID].strip(), text[LONG_ID:].strip(), values)
    elif text.endswith(" "):  # a number from the left, with no code
        records.point(text.strip(), "", values)
    else:
        records.point(text[CODE_WIDTH:].strip(), text[:CODE_WIDTH].strip(), values)


def read(lines: Sequence[str], book: FieldBook) -> None:
    records = ZeissRecords(book)
    for row, line in enumerate(map(str.strip, lines), 1):
        blocks = line.split("|", 7)[1:]
        blocks = blocks[1:] if blocks and blocks[0].startswith("Adr") else blocks
        if line:
            with book.record(row, blocks[0][:3].strip() if blocks else line[:3]):
                if SIGNATURE.match(line):
                    _record(blocks, records)
                else:
                    (book.pass_over if line == "END" else book.skip)()
    records.finish()
