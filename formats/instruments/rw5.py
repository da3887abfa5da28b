"""Carlson and TDS RW5: records of fields that each begin with their own two letters."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from .book import FieldBook
from .setups import NAN

NAME = "Carlson RW5"
SIGNATURE = re.compile(r"^(?:-- ?)?(?:JB,NM|MO,AD|OC,OP|SP,PN|BK,OP)", re.MULTILINE)
LENGTHS = {"0": FOOT, "1": 1.0, "2": US_FOOT}
ANGLES = {"0": cells.PACKED, "1": "gon"}
SHOTS = ("SS", "TR", "BD", "BR", "FD", "FR", "OB")


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.north = self.back_circle = 0.0

    def record(self, kind: str, text: str) -> None:
        book = self.book
        text, _, code = text.partition(",--")
        fields = {field.strip()[:2].strip(): field.strip()[2:].strip() for field in text.split(",")}

        def length(name: str) -> float:
            return book.length(fields.get(name, ""))

        def angle(name: str) -> float:
            return book.angle(fields.get(name, ""))

        if kind == "MO":
            self.mode(fields)
        elif kind == "SP":
            book.point(fields.get("PN", ""), (length("E"), length("N"), length("EL")), code)
        elif kind == "OC":
            book.station(fields.get("OP", ""), NAN, (length("E"), length("N"), length("EL")), code)
        elif kind == "LS":
            book.set_instrument_height(length("HI"))
            book.set_target_height(length("HR"))
        elif kind == "BK":
            book.stand_at(fields.get("OP", ""))
            self.back_circle = angle("BC") if fields.get("BC") else 0.0
            book.backsight(fields.get("BP", ""), self.back_circle, angle("BS") + self.north)
        elif kind in SHOTS:
            book.stand_at(fields.get("OP", ""))
            turns = {
                "AR": (0.0, 1),
                "AL": (0.0, -1),
                "DR": (self.back_circle + math.pi, 1),
                "DL": (self.back_circle + math.pi, -1),
            }
            direction = next(
                ((zero + sense * angle(name)) % math.tau for name, (zero, sense) in turns.items() if name in fields),
                NAN,
            )
            zenith, slope = angle("ZE") if "ZE" in fields else math.pi / 2 - angle("VA"), length("SD")
            if slope == 0 and abs(zenith - math.pi / 2) < 1e-12:
                zenith = NAN  # what is written when nothing was measured
            azimuth = (
                cells.angle(cells.tidy(fields["BR"]), book.angle_unit) if fields.get("BR") else angle("AZ") + self.north
            )
            values = {"slope_distance": slope, "distance": length("HD"), "height_difference": length("CE")}
            damaged = "ZE" in fields and zenith < 0
            if damaged:
                book.remark(
                    Text("Shots with a negative zenith angle are damaged, and were marked as not in use, in rows"),
                    book.row,
                )
            book.shot(
                fields.get("FP", ""), code, not damaged, direction=direction, azimuth=azimuth, zenith=zenith, **values
            )
        else:
            if kind == "OF":
                book.remark(Text("Offsets were not applied to the shots before rows"), book.row)
            book.skip()

    def mode(self, fields: dict[str, str]) -> None:
        book = self.book
        if fields.get("UN") not in LENGTHS or fields.get("AU", "0") not in ANGLES:
            raise InputError(
                "the units “{cell}” are not known", cell=f"UN{fields.get('UN', '')},AU{fields.get('AU', '')}"
            )
        book.length_unit, book.angle_unit = LENGTHS[fields["UN"]], ANGLES[fields.get("AU", "0")]
        self.north = math.pi if fields.get("AD") == "1" else 0.0
        if abs(book.number(fields.get("SF", "1")) - 1) > 1e-9:
            book.remark(Text("The file's scale factor was not applied: the distances are as measured."))


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    live_mode = any(line.startswith("MO,") for line in lines)
    for row, line in enumerate(map(str.strip, lines), 1):
        if line.startswith("--MO,") and not live_mode:
            line = line[2:]
            book.remark(Text("The units were taken from a record that is commented out, in row"), row)
        kind, _, text = ("--", "", "") if line.startswith("--") else line.partition(",")
        if kind:
            with book.record(row, kind):
                reader.record(kind, text)
