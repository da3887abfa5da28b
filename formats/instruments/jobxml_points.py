"""The one place that a Trimble job gives each name, and whether that is control.

A job keeps every record of a name, and ranks them itself: `Reductions` has the best, with the id of its record.
"""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...engines.common.text import Text
from ...engines.geodesy.ellipsoid import Ellipsoid
from ..tables import cells
from ..xml_tree import Element
from .book import FieldBook, checked_position
from .register import SAME_POINT, Provenance
from .setups import NOWHERE, Coordinates, in_plan, plan
from .xml_fields import NOTHING, child, content, has

NOT_FIXED = ("Autonomous", "Float", "NetworkFloat", "Code", "WAAS", "SBAS", "Inertial")
KEYED = ("Coordinates", "CopiedPoint", "FromBase")
"""Methods of points that were typed, uploaded or broadcast by a base."""
LESSER = ("Check", "BackSight", "Stakeout")
"""Classes of record that give way to any other of their name."""


def is_deleted(record: Element) -> bool:
    return content(record, "Deleted").lower() in ("true", "1")


def is_fixed(record: Element) -> bool:
    return content(record, "SurveyMethod") not in NOT_FIXED


def name_of(record: Element, tag: str = "Name") -> str:
    return cells.clean(content(record, tag))


def grid(book: FieldBook, record: Element) -> Coordinates:
    place = child(record, "Grid" if has(record, "Grid") else "ComputedGrid")
    east, north, height = (book.number(content(place, axis)) for axis in ("East", "North", "Elevation"))
    return east, north, height


class JobPoints:
    """`records` are the field book's by id. `best` has, by name, the element that gives the point's coordinates."""

    def __init__(self, book: FieldBook, root: Element, records: Mapping[str, Element]) -> None:
        self.book, self.records = book, records
        live = [own for own in child(root, "FieldBook").children if own.tag == "PointRecord" and not is_deleted(own)]
        self.sighted = {name_of(own) for own in live if has(own, "Circle")}
        self._by_gnss = {name_of(own) for own in live if content(own, "Method").startswith("Gps") and is_fixed(own)}
        self.best: dict[str, Element] = {}
        self._reductions = child(root, "Reductions").children
        placed = [own for own in live if any(has(own, tag) for tag in ("Grid", "ComputedGrid", "WGS84", "ECEF"))]
        for point in (*self._reductions, *sorted(placed, key=self._rank)):
            if not is_deleted(self.source(point)):
                self.best.setdefault(name_of(point), point)

    @staticmethod
    def _rank(record: Element) -> tuple[bool, bool, bool, bool]:
        """For a name not under `Reductions`: control first, then means, then keyed points, then the earliest."""
        kind = content(record, "Classification")
        return kind != "Control", kind != "Averaged", kind in LESSER, not has(record, "Grid")

    def source(self, point: Element) -> Element:
        """The field book's record behind a point, or NOTHING if the file has only the results."""
        return point if point.tag == "PointRecord" else self.records.get(content(point, "ID"), NOTHING)

    def is_control(self, point: Element) -> bool:
        source, name = self.source(point), name_of(point)
        method = content(source, "Method")
        if not is_fixed(point) or has(source, "Circle") or has(source, "MTA"):
            return False
        if content(source, "Classification") == "Averaged":
            return name in self._by_gnss and name not in self.sighted
        return source is NOTHING or method in KEYED or method.startswith("Gps")

    def is_shot(self, name: str) -> bool:
        """Whether a name's coordinates, if it has any, come from a sight to it."""
        source = self.source(self.best.get(name, NOTHING))
        return name not in self.best or has(source, "Circle") or has(source, "MTA")

    def enter(self) -> None:
        """Store the points under `Reductions`. `enter_record` does the same for a record, if it is its name's best."""
        for point in self._reductions:
            with self.book.record(point.row, point.tag):
                if point.tag != "Point" or self.best.get(name_of(point)) is not point:
                    self.book.skip()
                elif has(self.source(point), "ReducedLevelData"):
                    self.book.pass_over()  # its record gives the same height
                else:
                    self._store(point)

    def enter_record(self, record: Element) -> None:
        book, name = self.book, name_of(record)
        best = self.best.get(name, NOTHING)
        if best is record:
            self._store(record)
        elif has(record, "Grid") and self.source(best) is not record:
            gap = abs(plan(grid(book, record)) - plan(grid(book, best)))
            if gap > SAME_POINT:
                book.remark(Text("Ids have other coordinates too, and the job's own choice was kept"), name)

    def _store(self, point: Element) -> None:
        book, place, name, code = self.book, grid(self.book, point), name_of(point), content(point, "Code")
        provenance = Provenance.KEYED if self.is_control(point) else Provenance.COMPUTED
        if not in_plan(place) and not math.isnan((position := self.position(point))[0]):
            book.position(name, position, code, provenance)
        else:
            book.point(name, place, code, provenance)
        if not is_fixed(point) and self.source(point) is NOTHING:
            book.remark(Text("GNSS positions are not fixed solutions, and may be far out, in rows"), book.row)

    def antenna_height(self, record: Element) -> float:
        """Metres from the mark up to the phase centre."""
        return self.book.number(content(self.records.get(content(record, "AntennaID"), NOTHING), "ReducedHeight"))

    def position(self, point: Element) -> Coordinates:
        """The mark's longitude, latitude (degrees) and ellipsoidal height. A receiver's record is of its antenna."""
        book = self.book
        if content(point, "WGS84", "Latitude"):
            values = [book.number(content(point, "WGS84", axis)) for axis in ("Longitude", "Latitude", "Height")]
        elif has(point, "ECEF"):
            geocentric = [book.number(content(point, "ECEF", axis)) for axis in "XYZ"]
            values = Ellipsoid().geographic(np.array([geocentric]))[0].tolist()
        else:
            return NOWHERE
        antenna = self.antenna_height(point) if has(point, "AntennaID") else 0.0
        return checked_position((values[0], values[1], values[2] - antenna))
