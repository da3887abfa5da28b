"""LandXML 1.0 to 2.0: `CgPoints` and `Survey`. Coordinates run northing, easting, height."""

from __future__ import annotations

import math
from collections.abc import Iterator

from ...engines.common.errors import InputError
from ...engines.common.text import Text
from ...engines.common.units import FOOT, US_FOOT
from ..tables import cells
from ..xml_tree import Element
from .book import FieldBook
from .conventions import height_or_zero, zenith_from_rise
from .register import Provenance
from .setups import NAN, NOWHERE, Coordinates, Shot, in_plan
from .units import unknown_units
from .xml_fields import NOTHING, attribute, check_root, child, content, missing_record, root_signature

NAME = "LandXML"
SIGNATURE = root_signature("LandXML")
LENGTHS = {
    "millimeter": 0.001,
    "centimeter": 0.01,
    "meter": 1.0,
    "kilometer": 1000.0,
    "inch": FOOT / 12,
    "foot": FOOT,
    "ussurveyfoot": US_FOOT,
    "mile": 5280 * FOOT,
}
ANGLES = {"radians": "rad", "grads": "gon", "decimal degrees": "deg", "decimal dd.mm.ss": cells.PACKED}
GROUPS = ("CgPoints", "Survey", "ObservationGroup", "InstrumentSetup", "ControlChecks")
OBSERVATIONS = ("RawObservation", "ReducedObservation")
HARMLESS = (
    *("Project", "Application", "FeatureDictionary", "Feature", "FieldNote", "Amendment", "PlanFeatures", "Monuments"),
    *("SurveyHeader", "Equipment", "SurveyMonument", "TargetPoint", "PointResults"),
)
KNOWN = ("control", "monument", "control point")
MEASURED = ("sideshot", "traverse", "measured")
"""Values of a point's `pntSurv` or `role`."""
UNCLEAR = "\0"
"""In place of a setup's id, after a list of setups. No XML can hold it."""


def _walk(group: Element, setup: str = "") -> Iterator[tuple[Element, str]]:
    """The records in the file's order, each with the id of the setup that it stands in, or that was named last."""
    after_setup = False
    for element in group.children:
        if element.tag == "InstrumentSetup":
            yield element, ""
            yield from _walk(element, attribute(element, "id"))
            setup = UNCLEAR if after_setup else attribute(element, "id")
        elif element.tag in GROUPS:
            yield from _walk(element, attribute(element, "setupID") or setup)
        else:
            setup = attribute(element, "setupID") or setup
            yield element, setup
        after_setup = element.tag == "InstrumentSetup"


def _name(point: Element) -> str:
    return cells.clean(attribute(point, "pntRef", "name"))


def _provenance(point: Element) -> Provenance:
    kinds = {attribute(point, name).lower() for name in ("pntSurv", "role")}
    return Provenance.KEYED if kinds & {*KNOWN} else Provenance.COMPUTED if kinds & {*MEASURED} else Provenance.UNSTATED


class _Reader:
    """`waiting` has the `CgPoint`s not yet stored: whether each is control depends on its first use."""

    def __init__(self, book: FieldBook, records: list[tuple[Element, str]]) -> None:
        self.book, self.direction_unit = book, "rad"
        self.setups = {attribute(own, "id"): own for own, _ in records if own.tag in ("InstrumentSetup", "TargetSetup")}
        self.raw = {self.line(own, setup) for own, setup in records if own.tag == "RawObservation"}
        self.waiting: dict[str, list[tuple[Coordinates, Element]]] = {}
        self.setup: Element | None = None
        self.backsight = NOTHING
        # Some programs list all setups and their backsights first, so each waits for its first sight.
        self.backsights: dict[str, Element] = {}
        self.unused: set[str] = set()
        self.unoccupied = dict(self.setups)

    def units(self, element: Element) -> None:
        book, units = self.book, element.children[0] if element.children else NOTHING
        length = attribute(units, "linearUnit")
        angle, direction = (attribute(units, name) or "radians" for name in ("angularUnit", "directionUnit"))
        for name, known in ((length, LENGTHS), (angle, ANGLES), (direction, ANGLES)):
            if name and name.lower() not in known:
                raise unknown_units(name)
        book.length_unit = LENGTHS.get(length.lower(), book.length_unit)
        book.angle_unit, self.direction_unit = ANGLES[angle.lower()], ANGLES[direction.lower()]
        heights = attribute(units, "elevationUnit").lower().replace("feet", "foot")
        if heights and heights != length.lower().replace("ussurvey", ""):
            note = Text("Heights were read in the unit of length, although the file gives them another")
            book.remark(note, heights[:40])

    def azimuth(self, text: str) -> float:
        """Azimuths have a unit of their own."""
        value = self.book.number(text)
        return value if math.isnan(value) else cells.angle(f"{value:.10f}", self.direction_unit)

    def place(self, point: Element) -> Coordinates:
        values = content(point).split(None, 3)
        if len(values) not in (0, 2, 3):
            raise InputError("a point needs a northing, an easting and perhaps a height")
        north, east, height = (self.book.length(value) for value in (*values, "", "", "")[:3])
        return east, north, height

    def cg_point(self, point: Element) -> None:
        book, place = self.book, self.place(point)
        name = cells.clean(attribute(point, "name", "oID")) or f"#{point.row}"
        if not in_plan(place):
            (book.pass_over if attribute(point, "pntRef") else book.skip)()  # a group lists its members so
        elif _provenance(point) is Provenance.KEYED:
            book.point(name, place, attribute(point, "code", "desc"), Provenance.KEYED)
        else:
            self.waiting.setdefault(name, []).append((place, point))

    def store(self, name: str) -> None:
        for place, point in self.waiting.pop(name, ()):
            self.book.point(name, place, attribute(point, "code", "desc"), _provenance(point))

    def station_of(self, setup: Element) -> str:
        point = child(setup, "InstrumentPoint")
        return cells.clean(attribute(point, "pntRef") or attribute(setup, "stationName") or _name(point))

    def line(self, observation: Element, setup: str) -> tuple[str, str]:
        """The station and the target. A cadastral plan names its target by a setup there."""
        far = self.setups.get(attribute(observation, "targetSetupID"), NOTHING)
        target = _name(child(observation, "TargetPoint")) or self.station_of(far)
        return self.station_of(self.setups.get(setup, NOTHING)), target

    def stand(self, key: str) -> Element:
        """Begin a setup if the instrument was elsewhere, and orient it if a backsight has come since."""
        book, setup = self.book, self.setups.get(key, NOTHING)
        if key == UNCLEAR:
            raise InputError("it does not say which setup it is from; give it a setupID")
        if key and setup.tag != "InstrumentSetup":
            raise missing_record("InstrumentSetup", key)
        if setup is not self.setup:
            self.setup, self.backsight, name = setup, NOTHING, self.station_of(setup)
            self.unoccupied.pop(key, None)
            self.store(name)
            height = book.length(attribute(setup, "instrumentHeight") or "0")
            book.station(name, height, self.place(child(setup, "InstrumentPoint")))
            if key not in self.backsights and book.number(attribute(setup, "orientationAzimuth") or "0"):
                book.skip_part("orientationAzimuth")
        if self.backsights.get(key, NOTHING) is not self.backsight:
            self.orient(self.backsights[key])
            self.unused.discard(key)
        return setup

    def orient(self, backsight: Element) -> None:
        book, point, self.backsight = self.book, child(backsight, "BacksightPoint"), backsight
        if name := _name(point):
            self.store(name)
            book.point(name, self.place(point))
        row, book.row = book.row, backsight.row
        book.backsight(name, book.angle(attribute(backsight, "circle")), self.azimuth(attribute(backsight, "azimuth")))
        book.row = row

    def observation(self, element: Element, key: str) -> None:
        book, line, reduced = self.book, self.line(element, key), element.tag == "ReducedObservation"
        if reduced and line in self.raw:
            book.pass_over()
            return
        setup = self.stand(key)
        values = self.readings(element)
        if attribute(element, "setID") and line[1] == _name(child(self.backsight, "BacksightPoint")):
            book.backsight_in_set(values["direction"] + math.pi * (values["zenith"] > math.pi))
        far = self.setups.get(attribute(element, "targetSetupID"), NOTHING)
        height = book.length(attribute(element, "targetHeight") or attribute(far, "targetHeight"))
        if values["slope_distance"] > 0 and not reduced:
            book.instrument_height = height_or_zero(book, book.length(attribute(setup, "instrumentHeight")))
            height = height_or_zero(book, height)
        book.target_height = 0.0 if math.isnan(height) else height
        if reduced:
            book.remark(Text("Reduced observations were read as they stand. Check that they are not on the grid."))
        target, use = child(element, "TargetPoint"), attribute(element, "unused") not in ("true", "1")
        shot = book.shot(line[1], attribute(target, "code", "desc"), use, **values)
        if shot is not None:
            self.stored(shot, target)

    def readings(self, element: Element) -> dict[str, float]:
        """A negative angle is turned to the left, which is the same on a whole circle."""
        book = self.book
        direction, zenith = (book.angle(attribute(element, name)) for name in ("horizAngle", "zenithAngle"))
        slope, level, up = (
            book.length(attribute(element, name)) for name in ("slopeDistance", "horizDistance", "vertDistance")
        )
        if math.isnan(zenith) and attribute(element, "directFace") in ("false", "0"):
            direction = (direction + math.pi) % math.tau
        if math.isnan(zenith) and element.tag == "RawObservation":
            zenith = zenith_from_rise(book, level, up)
        if math.isnan(zenith) and not math.isnan(up):
            book.skip_part("vertDistance")
        # Beside a circle reading, an azimuth only follows from it.
        azimuth = self.azimuth(attribute(element, "azimuth")) if math.isnan(direction) else NAN
        angles = {"direction": direction, "azimuth": azimuth, "zenith": zenith}
        return {**angles, "slope_distance": slope, "distance": level}

    def stored(self, shot: Shot, target: Element) -> None:
        """With no backsight, only the shots' own coordinates can show how the circle was oriented."""
        book, place = self.book, self.place(target)
        if in_plan(place) and shot.target not in self.waiting:
            book.placed(shot, place)
        elif book.setup.backsight is None:
            shot.stored = self.waiting.get(shot.target, [(NOWHERE, NOTHING)])[0][0]

    def record(self, element: Element, setup: str) -> None:
        book = self.book
        if attribute(element, "status") == "deleted":
            book.pass_over("deleted")
        elif element.tag in OBSERVATIONS:
            self.observation(element, setup)
        elif element.tag == "Backsight":
            if setup in self.unused or setup not in self.setups:
                book.skip()  # only a setup's last backsight orients it
            self.backsights[setup] = element
            self.unused.add(setup)
        elif element.tag == "CoordinateSystem":
            code = attribute(element, "epsgCode")
            book.pass_over(f"EPSG:{code}" if code else "")
        elif element.tag in HARMLESS:
            book.pass_over()
        elif element.tag not in ("InstrumentSetup", "InstrumentPoint", "TargetSetup"):
            book.skip()


def read_xml(root: Element, book: FieldBook) -> None:
    check_root(root, "LandXML", book.name)
    records = list(_walk(root))
    reader = _Reader(book, records)
    first = {"Units": reader.units, "CgPoint": reader.cg_point}
    for tag, read in first.items():
        for element in (element for element, _ in records if element.tag == tag):
            with book.record(element.row, tag):
                read(element)
    for element, setup in records:
        if element.tag not in first:
            with book.record(element.row, element.tag):
                reader.record(element, setup)
    for name in list(reader.waiting):
        reader.store(name)
    for unoccupied in reader.unoccupied.values():
        if content(point := child(unoccupied, "InstrumentPoint")):
            with book.record(point.row, point.tag):
                book.point(reader.station_of(unoccupied), reader.place(point))
