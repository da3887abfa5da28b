"""Leica IDEX: nested sections, some of them tables that name their columns.

Each record of a point has a number of its own, by which setups and sights refer to it. Ids may repeat.
"""

from __future__ import annotations

import dataclasses
import itertools
import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ...engines.survey.survey import Kind
from ..tables import cells
from .book import FieldBook
from .conventions import cut_short
from .recomputing import recompute
from .register import Provenance
from .setups import NOWHERE, Coordinates, Setup, Shot, in_plan
from .units import unknown_units

NAME = "Leica IDEX"
SIGNATURE = re.compile(r"^[ \t]*(?:POINTS ?\(PointNo|SLOPE ?\(TgtNo|HEADER\s+VERSION[ \t]+\d)", re.MULTILINE)
LENGTHS = {"METRE": 1.0, "METER": 1.0, "USFEET": US_FOOT, "USFOOT": US_FOOT, "INTLFEET": FOOT, "INTLFOOT": FOOT}
ANGLES = {
    "DMS": cells.PACKED,
    "GRAD": "gon",
    "GON": "gon",
    "DEG": "deg",
    "DEGREE": "deg",
    "MIL": "mil",
    "RADIAN": "rad",
}
HARMLESS = ("HEADER", "UNITS", "PROJECT", "THEMINFO", "ANNOTATIONS", "ELEMENTS", "CONFIGS")
"""Sections of notes, and of the weather and prism constants, which the distances hold."""
NEEDED = {"POINTS": ("PointNo", "East", "North", "Elevation"), "SLOPE": ("TgtNo", "Hz", "Vz", "SDist", "RefHt")}
_SECTION = re.compile(r"([A-Z_]+) ?(?:\((.*)\))?")
_CELL = re.compile(r'(?:^|,)\s*("[^"]*"|[^,]*)')


class _Point(NamedTuple):
    name: str
    place: Coordinates
    code: str
    keyed: bool


class _Reader:
    """`points` are by number. `sections` are the open ones, each with its columns."""

    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.sections: list[tuple[str, list[str]]] = []
        self.points: dict[str, _Point] = {}
        self.unused: dict[str, _Point] = {}
        self.setup: dict[str, str] = {}
        self.station_numbers: set[str] = set()
        self.placeholders: set[Coordinates] = set()
        self.local: list[tuple[Setup, Coordinates]] = []

    def line(self, row: int, line: str) -> None:
        book, (section, columns) = self.book, self.sections[-1] if self.sections else ("", [])
        if line.split(None, 1)[0] == "END":
            if section == "SETUP":
                with book.record(row, section):
                    self.station()
            del self.sections[-1:]
        elif opening := _SECTION.fullmatch(line):
            self.sections.append((opening[1], [name.strip().lower() for name in (opening[2] or "").split(",", 50)]))
            if opening[1] == "SETUP":
                self.setup = {}
        elif section == "SETUP":
            key, value = _setting(line)
            self.setup[key] = value
            if key not in ("STN_NO", "STN_ID", "INST_HT"):
                with book.record(row, key):
                    book.skip()
        else:
            with book.record(row, section or "?"):
                self.record(section, columns, line)

    def record(self, section: str, columns: list[str], line: str) -> None:
        if missing := [name for name in NEEDED.get(section, ()) if name.lower() not in columns]:
            raise InputError("its table lacks the columns {columns}", columns=missing)
        if section == "POINTS":
            self.point(_cells(columns, line))
        elif section == "SLOPE":
            self.sight(_cells(columns, line))
        elif section == "INSTRUMENTS":
            if (zero := _cells(columns, line).get("v_type", "")).upper() not in ("", "ZENITH"):
                raise InputError("vertical angles of the type “{cell}” are not known", cell=zero[:40])
        elif section == "UNITS" and _setting(line)[0] in ("LINEAR", "ANGULAR"):
            self.unit(*_setting(line))
        elif section in HARMLESS:
            self.book.pass_over()
        else:
            self.book.skip()

    def unit(self, quantity: str, stated: str) -> None:
        name = re.sub(r"[^A-Z]", "", stated.upper())
        name = name if name == "DMS" else name.removesuffix("S")
        if quantity == "ANGULAR" and name in ANGLES:
            self.book.angle_unit = ANGLES[name]
        elif quantity == "LINEAR" and name in (*LENGTHS, "FEET", "FOOT"):
            self.book.length_unit = LENGTHS.get(name) or self.book.foot()
        else:
            raise unknown_units(stated)

    def point(self, row: dict[str, str]) -> None:
        east, north, height = (self.book.length(row.get(axis, "")) for axis in ("east", "north", "elevation"))
        number = row.get("pointno", "")
        if number in self.points:
            raise InputError("the point's number {cell} is used twice", cell=number[:40])
        name = self.book.point(row.get("pointid") or number, NOWHERE)
        keyed = row.get("class", "").upper() != "MEAS"
        self.points[number] = self.unused[number] = _Point(name, (east, north, height), row.get("code", ""), keyed)

    def enter_control(self) -> None:
        """Before the first setup. A place that stations of different ids share was never entered for them."""
        stations: dict[Coordinates, set[str]] = {}
        for number, point in list(self.unused.items()):
            if number in self.station_numbers:
                stations.setdefault((*point.place[:2], 0.0), set()).add(point.name)
            elif point.keyed:
                self.book.point(*self.unused.pop(number)[:3], Provenance.KEYED)
        self.placeholders = {place for place, names in stations.items() if len(names) > 1 and in_plan(place)}

    def station(self) -> None:
        book, number = self.book, self.setup.get("STN_NO", "")
        if not book.setups:
            self.enter_control()
        point = self.points.get(number, _Point("", NOWHERE, "", True))
        name, height = self.setup.get("STN_ID") or point.name, book.length(self.setup.get("INST_HT") or "0")
        self.unused.pop(number, None)
        if (*point.place[:2], 0.0) in self.placeholders:
            book.station(name, height)
            self.local.append((book.setup, point.place))
            note = Text(
                "Stations share one place, so the stored coordinates are local to each setup, and were left out, at"
            )
            book.remark(note, book.setup.station)
        else:
            book.station(
                name, height, point.place, point.code, Provenance.UNSTATED if point.keyed else Provenance.COMPUTED
            )

    def sight(self, row: dict[str, str]) -> None:
        book, number = self.book, row.get("tgtno", "")
        point = self.points.get(number, _Point("", NOWHERE, "", True))
        book.set_target_height(book.length(row.get("refht", "")))
        direction, zenith = (book.angle(row.get(name, "")) for name in ("hz", "vz"))
        name, slope = row.get("tgtid") or point.name, book.length(row.get("sdist", ""))
        shot = book.shot(name, point.code, True, direction=direction, zenith=zenith, slope_distance=slope)
        if shot is None or point.keyed or self.unused.pop(number, None) is None or not in_plan(point.place):
            return
        if self.local and self.local[-1][0] is book.setup:
            shot.stored = point.place
        else:
            book.placed(shot, point.place)

    def check_alone(self, setup: Setup, origin: Coordinates) -> None:
        """Check a setup with local coordinates as a job of its own. It then keeps only its readings."""
        # One that was oriented on the second face has its coordinates turned by half a circle.
        zero = math.pi * (setup.shots[0].value(Kind.ZENITH) > math.pi)
        north = Shot(setup.row, "", {Kind.DIRECTION: 0.0, Kind.AZIMUTH: zero}, nominal=True)
        alone = FieldBook(self.book.name)
        alone.agreement, alone.points.coordinates[setup.station] = self.book.agreement, origin
        alone.setups = [dataclasses.replace(setup, shots=[north, *setup.shots])]
        recompute(alone)
        for shot in setup.shots:
            shot.stored = NOWHERE

    def finish(self) -> None:
        book = self.book
        for setup, origin in self.local:
            if setup.shots:
                self.check_alone(setup, origin)
        for point in self.unused.values():
            if not all(map(math.isnan, point.place)):
                measured = not point.keyed and book.setups
                book.point(*point[:3], Provenance.COMPUTED if measured else Provenance.UNSTATED)
        if self.sections:
            book.remark(Text("The file ends inside a section, so it may have been cut short."))


def _setting(line: str) -> tuple[str, str]:
    key, *value = line.split(None, 1)
    return key, "".join(value).strip('" \t')


def _cells(columns: list[str], line: str) -> dict[str, str]:
    """By column. They are separated by commas, or in some exports by tabs alone."""
    if "," in re.sub(r'"[^"]*"', "", line):
        found = [cell[1] for cell in itertools.islice(_CELL.finditer(line), 60)]
    else:
        found = line.split("\t", 60)
    if len(found) < len(columns):
        raise cut_short()
    if len(found) > len(columns):
        raise InputError("the record has more values than its table has columns")
    return {name: cell.strip().strip('"') for name, cell in zip(columns, found)}


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader = _Reader(book)
    stripped = [line.strip().removesuffix(";").rstrip(" ") for line in lines]
    reader.station_numbers = {_setting(line)[1] for line in stripped if line.startswith("STN_NO")}
    for row, line in enumerate(stripped, 1):
        if line.strip():
            reader.line(row, line)
    reader.finish()
