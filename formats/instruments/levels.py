"""Staff readings, gathered into setups and turned into height differences."""

from __future__ import annotations

from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from .book import FieldBook

BACK, FORE, BACK_AGAIN, FORE_AGAIN = "B1", "F1", "B2", "F2"


class Staff(NamedTuple):
    point: str
    reading: float
    distance: float
    row: int


class Levels:
    """A setup has up to two backsights and two foresights, in any order. It ends when one of them comes again."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.readings: dict[str, Staff] = {}
        self.back: Staff | None = None

    def read(self, slot: str, point: str, reading: float, distance: float) -> None:
        """With `slot` B1 or F1, a second reading of the same point takes the second slot."""
        again = {BACK: BACK_AGAIN, FORE: FORE_AGAIN}.get(slot)
        first = self.readings.get(slot)
        if again and first and first.point == point and again not in self.readings:
            slot = again
        elif first:
            self.close()
        if slot in (FORE, FORE_AGAIN):
            self.book.sighted(point)
        self.readings[slot] = Staff(point, reading, distance, self.book.row)
        self.back = self.readings.get(BACK)

    def intermediate(self, point: str, reading: float, distance: float) -> None:
        back = self.back
        if back is None:
            raise InputError("an intermediate sight comes before any backsight")
        self.book.sighted(point)
        self.book.levelled(back.point, point, back.reading - reading, back.distance + distance)

    def close(self) -> None:
        book, readings, row = self.book, self.readings, self.book.row
        pairs = [
            (readings[b], readings[f])
            for b, f in ((BACK, FORE), (BACK_AGAIN, FORE_AGAIN))
            if b in readings and f in readings
        ]
        lines: dict[tuple[str, str], list[tuple[Staff, Staff]]] = {}
        for back, fore in pairs:
            lines.setdefault((back.point, fore.point), []).append((back, fore))
        for ends, own in lines.items():
            book.row = own[0][1].row
            book.levelled(
                *ends, sum(b.reading - f.reading for b, f in own) / len(own), own[0][0].distance + own[0][1].distance
            )
        for slot, staff in readings.items():
            if slot != BACK and all(staff not in pair for pair in pairs):
                book.remark(
                    Text("Level readings have no partner in their setup, and were not used, in rows"), staff.row
                )
        book.row, self.readings = row, {}
