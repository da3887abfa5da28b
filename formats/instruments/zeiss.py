"""What Zeiss's and Trimble's records mean, whatever their layout: a text or a point, and three typed values.

The types are those of the Trimble M3 Total Station User Guide (2005), appendix B, and those of the DiNi levels.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from ...engines.common.text import Text
from ..tables import cells
from .book import FieldBook
from .levels import BACK, FORE, Levels
from .register import Provenance
from .setups import NAN, Coordinates, Shot, in_plan
from .units import unknown_units

ANGLES = {"dms": cells.PACKED, "gon": "gon", "grd": "gon", "deg": "deg", "mil": "mil"}
STAFFS = {"Rb": BACK, "Lr": BACK, "Rf": FORE, "Lv": FORE, "Rz": "", "Lz": ""}
OFFSETS = {"Tv": (1, 0), "Th": (-1, 0), "Tl": (0, 1), "Tr": (0, -1), "Ts": (1, 0)}
"""The prism stood in front of, behind, left of or right of the point: how far that lies away, and to the right."""
RESULTS = frozenset(
    ["dy", "dx", "dz", "de", "dn", "dl", "dc", "dq", "dr", "vy", "vx", "vz", "ve", "vn", "Db", "Df", "Sr", "Sv", "Sh"]
)
"""Setting-out differences, residuals and sums, which follow from other records."""
SETTINGS = frozenset({"th", "ih", "m", "Om", "05"})
DERIVED = re.compile(r"[!%]|[ABP][-=][BPS]")
"""Codes of values that were set out or keyed for a program, and of lines between two sighted points."""
Values = Mapping[str, tuple[str, str]]
"""By type: the number, and its unit, which is blank where the layout has none."""


class ZeissRecords:
    """Call `text` or `point` for each record, and `finish` at the end. `y_is_north` is the header's item 05."""

    def __init__(self, book: FieldBook) -> None:
        self.book, self.levels = book, Levels(book)
        self.values: Values = {}
        self.y_is_north = False
        self._last: tuple[str, Shot | None] = ("", None)
        self._offset: tuple[str, float, int] | None = None
        self._oriented = False

    def length(self, *types: str) -> float:
        value, unit = next((self.values[name] for name in types if name in self.values), ("", "m"))
        if unit not in ("", "m", "ft"):
            raise unknown_units(unit)
        if not unit:
            return self.book.length(value)
        return self.book.number(value) * (1.0 if unit == "m" else self.book.foot())

    def angle(self, name: str) -> float:
        value, unit = self.values.get(name, ("", ""))
        if unit and unit.lower() not in ANGLES:
            raise unknown_units(unit)
        self.book.angle_unit = ANGLES.get(unit.lower(), self.book.angle_unit)
        return self.book.angle(value)

    def _settings(self, values: Values) -> None:
        book, self.values = self.book, values
        book.set_target_height(self.length("th"))
        book.set_instrument_height(self.length("ih"))
        book.set_scale(book.number(values.get("m", ("", ""))[0]))
        if "05" in values:
            self.y_is_north = values["05"][0] == "2"
        if "Om" in values:  # the orientation that stationing found, and put on the circle
            self._oriented = book.awaiting_station
            book.setup.oriented = not book.awaiting_station
        for name in OFFSETS.keys() & values.keys():
            self._drop_offset()
            self._offset = (name, self.length(name), book.row)

    def _drop_offset(self) -> None:
        if self._offset is not None:
            self.book.remark(
                Text("An offset has no shot with a distance, and was not applied, in rows"), self._offset[2]
            )
        self._offset = None

    def text(self, text: str, values: Values) -> None:
        book = self.book
        self._settings(values)
        if re.search(r"(?<!EL )\bSTAT|(?<!EL-)STATION|OR\.COOR", text):  # its sights come before the station's record
            book.await_station()
        elif "POLAR" in text and book.awaiting_station:  # the stationing was broken off
            book.stay()
        elif re.search(r"HOLD|Hz=0", text):
            book.new_circle()
        elif re.search(r"Start-Line|End-Line|Zug(?:beginn|anfang|ende)", text):
            self.levels.new_line()
        elif not values.keys() & (SETTINGS | OFFSETS.keys()):
            book.pass_over()

    def point(self, name: str, code: str, values: Values, use: bool = True) -> None:
        book = self.book
        self._settings(values)
        if staff := next((own for own in STAFFS if own in values), ""):
            self._staff(name, staff)
        elif values.keys() >= {"Sh", "dz", "Z"}:
            self.levels.closing_height(name, self.length("Z"))
        elif values.keys() & RESULTS or DERIVED.fullmatch(code):
            book.pass_over()
        elif values.keys() & {"Hz", "SD", "V1", "V2", "V3", "V4"}:
            self._shot(name, code, use)
        elif values.keys() & {"y", "x", "e", "n", "O"}:
            book.skip("y x")  # in the frame of a line or plane, not the job's
        elif values.keys() & {"Y", "X", "Z", "E", "N"} and use:
            self._coordinates(name, code)
        elif not values.keys() & (SETTINGS | OFFSETS.keys()):
            book.skip(" ".join(values))

    def _staff(self, name: str, staff: str) -> None:
        reading = (name, self.length(staff), self.length("HD", "E"))
        if STAFFS[staff]:
            self.levels.read(STAFFS[staff], *reading)
        else:
            self.levels.intermediate(*reading)
        if "Z" in self.values and "dz" not in self.values:
            (self.levels.start_height if STAFFS[staff] == BACK else self.levels.height)(name, self.length("Z"))

    def _zenith(self) -> float:
        """V1 is from the zenith, V2 and V3 from the horizon, and V4 a slope in per cent."""
        if "V4" in self.values:
            return math.pi / 2 - math.atan(self.book.number(self.values["V4"][0]) / 100)
        if "V1" in self.values:
            return self.angle("V1")
        return math.pi / 2 - self.angle("V2" if "V2" in self.values else "V3")

    def _shot(self, name: str, code: str, use: bool) -> None:
        book, zenith = self.book, self._zenith()
        values = {
            "slope_distance": self.length("SD"),
            "distance": self.length("HD"),
            "height_difference": self.length("h") if math.isnan(zenith) else NAN,
        }
        shot = book.shot(name, code, use, direction=self.angle("Hz"), zenith=zenith, **values)
        self._last = name, shot
        if self._offset is not None:
            (kind, size, _), self._offset = self._offset, None
            away, right = OFFSETS[kind]
            if kind == "Ts" and not math.isnan(zenith):  # along the sloping sight
                book.offset(shot, size * abs(math.sin(zenith)), 0.0, size * math.cos(zenith))
            else:
                book.offset(shot, away * size, right * size)
        if shot is not None and "Z" in self.values:
            book.placed(shot, (NAN, NAN, self.length("Z")))

    def _place(self) -> Coordinates:
        east, north = ("X", "Y") if self.y_is_north else ("Y", "X")
        return self.length(east, "E"), self.length(north, "N"), self.length("Z")

    def _coordinates(self, name: str, code: str) -> None:
        book, place = self.book, self._place()
        (shot_name, shot), self._last = self._last, ("", None)
        height_alone = self.values.keys().isdisjoint({"Y", "X", "E", "N"})
        station = code == "S" or (code.endswith("S") and book.awaiting_station)
        if shot is not None and shot_name == name and not book.awaiting_station and (shot.code == code or not station):
            if self._offset is not None:
                self._drop_offset()
            book.placed(shot, place)
        elif station and height_alone:
            book.station_height(place[2])
        elif station:
            book.station(name, NAN, place)
            book.setup.oriented, self._oriented = self._oriented, False
        elif height_alone:
            self.levels.height(name, place[2], code)
        else:
            known = book.awaiting_station and not in_plan(book.points.of(book.points.latest(name)))
            book.point(name, place, code, Provenance.KEYED if known else Provenance.UNSTATED)

    def finish(self) -> None:
        self._drop_offset()
        self.levels.finish()
