"""Trimble data exchange (TDEF): sections of `key=field:field…` records, with GNSS vectors and their stations.

The layout is that of Trimble Business Center's exports; no specification was found.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from .book import FieldBook, checked_position
from .conventions import cut_short, height_or_zero, not_fixed
from .recomputing import check_vector
from .register import Provenance
from .setups import NAN, NOWHERE, Coordinates, in_plan
from .units import unknown_units

NAME = "Trimble data exchange"
SIGNATURE = re.compile(r"^[ \t]*(?:GPSVectors=|(?:Station|Vector)=\d[:;,|])", re.MULTILINE)
LENGTHS = {"meters": 1.0, "metres": 1.0, "ussurveyfeet": US_FOOT, "usfeet": US_FOOT, "internationalfeet": FOOT}
SETTINGS = ("GPSVectors", "CoordinateUnits", "ElevationHeightUnits", "DistanceUnits", "MissingValue", "Separator")
CONTROL_QUALITY = "C"
SAME_POSITION = 1e-7
"""Degrees: about a centimetre."""


class _Mark(NamedTuple):
    """`position` is longitude, latitude (degrees) and ellipsoidal height."""

    position: Coordinates = NOWHERE
    grid: Coordinates = NOWHERE
    control: bool = False


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self.settings = {"MissingValue": "?", "Separator": ":"}
        self.marks: dict[str, _Mark] = {}
        self.stations: dict[str, Coordinates] = {}

    def record(self, section: str, key: str, text: str) -> None:
        if key in SETTINGS:
            self.settings[key] = text
        elif key == "Station":
            self.station(self.fields(text, 9))
        elif key == "LLCoord" and section != "[observed coordinates]":
            self.keyed(self.fields(text, 10))
        elif key == "Vector":
            self.vector(self.fields(text, 15))
        elif section in ("[general]", "[observed coordinates]"):
            self.book.pass_over(section.title())
        else:
            self.book.skip()

    def fields(self, text: str, least: int) -> list[str]:
        fields = [field.strip() for field in text.split(self.settings["Separator"] or ":", 40)]
        if len(fields) < least:
            raise cut_short()
        return ["" if field == self.settings["MissingValue"] else field for field in fields]

    def unit(self, setting: str) -> float:
        """Metres in the unit that a setting names."""
        stated = self.settings.get(setting, "")
        name = re.sub(r"[^a-z]", "", stated.lower())
        if name in ("feet", "foot"):
            return self.book.foot()
        if name and name not in LENGTHS:
            raise unknown_units(stated)
        return LENGTHS[name] if name else self.book.length("1")

    def length(self, text: str, setting: str) -> float:
        return self.book.number(text) * self.unit(setting) if text else NAN

    def position(self, latitude: str, longitude: str, height: str) -> Coordinates:
        if not latitude and not longitude:
            return NOWHERE
        east, north = self.degrees(longitude, "E", "W"), self.degrees(latitude, "N", "S")
        return checked_position((east, north, self.length(height, "ElevationHeightUnits")))

    def degrees(self, text: str, positive: str, negative: str) -> float:
        """Decimal degrees, with the hemisphere's letter after them."""
        letter = text[-1:].upper()
        value = self.book.number(text[:-1] if letter in (positive, negative) else text)
        return -value if letter == negative else value

    def station(self, fields: list[str]) -> None:
        """Version, number, name, latitude, longitude, height, northing, easting, elevation: the project's results."""
        name, position = self.book.point(fields[2], NOWHERE), self.position(*fields[3:6])
        north, east = (self.length(field, "CoordinateUnits") for field in fields[6:8])
        if name in self.stations:
            name = self.book.points.renamed(name)
        self.stations[name] = position
        self.marks[name] = _Mark(position, (east, north, self.length(fields[8], "ElevationHeightUnits")))

    def keyed(self, fields: list[str]) -> None:
        """Version, number, name, latitude, longitude, height, elevation; then three qualities, and the status."""
        name, position = self.book.point(fields[2], NOWHERE), self.position(*fields[3:6])
        mark, control = self.marks.get(name, _Mark(position)), fields[7] == CONTROL_QUALITY
        if fields[10:11] == ["D"] or (not control and name in self.marks):
            self.book.pass_over()
        elif control and not math.dist(mark.position[:2], position[:2]) < SAME_POSITION:
            self.book.skip()  # the project did not hold it
        elif control and CONTROL_QUALITY not in fields[8:10]:
            self.book.remark(Text("Heights that are not of control quality were left out of the control"), name)
            self.marks[name] = _Mark((*mark.position[:2], NAN), (*mark.grid[:2], NAN), True)
        else:
            self.marks[name] = mark._replace(control=control)

    def vector(self, fields: list[str]) -> None:
        """Version, number, from, to, ΔX, ΔY, ΔZ, the covariance's upper triangle, and the two antenna heights."""
        book = self.book
        if self.unit("DistanceUnits") != 1:
            raise InputError("vectors are read only in metres; export the file again in metres")
        mark_to_mark, antennas = self.settings.get("GPSVectors", "").lower() == "marktomark", (0.0, 0.0)
        if not mark_to_mark:
            base, rover = (height_or_zero(book, self.length(field, "ElevationHeightUnits")) for field in fields[13:15])
            antennas = (base, rover)
            note = Text(
                "The file does not say that its vectors are from mark to mark. Its antenna heights were taken as "
                "vertical, up to the vectors' ends."
            )
            book.remark(note)
        components, covariance = ([book.number(field) for field in part] for part in (fields[4:7], fields[7:13]))
        vector = book.vector(fields[2], fields[3], components, covariance if any(fields[7:13]) else (), antennas)
        if any(field.lower() == "float" for field in fields[15:]):
            not_fixed(book)
            vector.use = False
        elif "D" in fields[15:]:
            book.remark(Text("Vectors that were disabled are marked as not in use, in rows"), book.row)
            vector.use = False
        else:
            ends = (self.stations.get(cells.clean(name), NOWHERE) for name in fields[2:4])
            start, end = ((lon, lat, height + up) for (lon, lat, height), up in zip(ends, antennas))
            check_vector(book, vector, start, end)

    def finish(self) -> None:
        for name, mark in self.marks.items():
            provenance = Provenance.KEYED if mark.control else Provenance.COMPUTED
            if in_plan(mark.grid) or not in_plan(mark.position):
                self.book.point(name, mark.grid, "", provenance)
            else:
                self.book.position(name, mark.position, "", provenance)
        if self.marks and not any(mark.control for mark in self.marks.values()):
            note = Text("No station is of control quality, so all are approximate. Set the role of the known ones.")
            self.book.remark(note)


def read(lines: Sequence[str], book: FieldBook) -> None:
    reader, section = _Reader(book), ""
    for row, line in enumerate(map(str.strip, lines), 1):
        if line.startswith("[") and line.endswith("]"):
            section = line.lower()
        elif line:
            key, _, text = line.partition("=")
            with book.record(row, key.strip()):
                reader.record(section, key.strip(), text.strip())
    reader.finish()
