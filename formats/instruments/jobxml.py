"""Trimble JobXML, after its schema 5.3: always in metres and decimal degrees, whatever the job displayed.

Records refer to each other by id. A sight is raw: it lacks the prism constant, the atmosphere and the orientation.
"""

from __future__ import annotations

import math

from ...engines.common.text import Text
from ...engines.geodesy.ellipsoid import MEAN_RADIUS
from ..xml_tree import Element
from .book import FieldBook
from .conventions import height_or_zero, not_fixed
from .jobxml_points import JobPoints, grid, is_deleted, is_fixed, name_of
from .levels import BACK, FORE, Levels
from .recomputing import check_vector
from .setups import NAN, Coordinates, in_plan
from .xml_fields import NOTHING, check_root, child, content, has, missing_record, root_signature

NAME = "Trimble JobXML"
SIGNATURE = root_signature("JOBFile")
REFERRED_TO = ("StationRecord", "BackBearingRecord", "TargetRecord", "AtmosphereRecord", "AntennaRecord")
HARMLESS = (
    *("Note", "Units", "TimeZone", "JobProperties", "FeatureCoding", "LinkedFiles", "ActiveMap", "Import", "Export"),
    *("Ellipsoid", "Projection", "Datum", "CoordinateSystem", "HorizontalAdjustment", "VerticalAdjustment"),
    *("Corrections", "Calibration", "LocalTransformation", "Instrument", "GPSEquipment", "GNSS", "NTRIP"),
    *("RoverSurveyOptions", "BaseSurveyOptions", "SurveyEvent", "Initialisation", "Continuous", "StationResiduals"),
    *("StartRound", "EndRound", "Round", "Line", "Arc", "Polyline", "Compute", "Image", "Photo"),
)
"""How the names begin of notes, settings, designs, and results that the stored coordinates already hold."""
MEANS = ("MeanTurnedAngle", "MatchedPair")
COVARIANCE = ("VCVxx", "VCVxy", "VCVxz", "VCVyy", "VCVyz", "VCVzz")
WEATHER_CHANGE = 3.0
"""In ppm. The air changes a distance by about 1 ppm for each °C, and 0.3 ppm for each hPa."""


class _Reader:
    """`latest` has the last record of each type. `occupation` is the station and backsight of the present setup."""

    def __init__(self, book: FieldBook, root: Element) -> None:
        self.book, self.levels = book, Levels(book)
        self.system = child(root, "Environment", "CoordinateSystem")
        self.records = {
            own.attributes["ID"]: own for own in child(root, "FieldBook").children if "ID" in own.attributes
        }
        self.records.pop("", None)
        self.points = JobPoints(book, root, self.records)
        self.latest: dict[str, Element] = {}
        self.occupation = (NOTHING, NOTHING)

    def number(self, record: Element, *path: str, blank: float = NAN) -> float:
        value = self.book.number(content(record, *path))
        return blank if math.isnan(value) else value

    def linked(self, record: Element, link: str, tag: str) -> Element:
        """The record that another refers to; with no reference, the last of its type."""
        key = content(record, link)
        found = self.records.get(key, NOTHING) if key else self.latest.get(tag, NOTHING)
        if key and found.tag != tag:
            raise missing_record(tag, key)
        return found

    def record(self, record: Element) -> None:
        book = self.book
        if is_deleted(record):
            book.pass_over("Deleted")
            return
        self.latest[record.tag] = record
        if record.tag == "PointRecord":
            self.point(record)
        elif record.tag == "StationRecord":
            self.latest.pop("BackBearingRecord", None)
        elif record.tag == "CorrectionsRecord" and self.axes_differ(record):
            book.remark(Text("The job's axes or azimuths do not count north and east. Nothing was turned to suit."))
        elif record.tag.startswith(HARMLESS):
            book.pass_over()
        elif record.tag not in (*REFERRED_TO, "ReferenceRecord"):
            book.skip()

    @staticmethod
    def axes_differ(record: Element) -> bool:
        axes = content(record, "GridOrientation")
        return content(record, "SouthAzimuth") == "true" or axes not in ("", "IncreasingNorthEast")

    def point(self, record: Element) -> None:
        book, method = self.book, content(record, "Method")
        if has(record, "ReducedLevelData"):
            self.staff(record)
            return
        self.points.enter_record(record)
        if not is_fixed(record):
            not_fixed(book)
        if has(record, "MTA") or method.startswith(MEANS):
            (book.pass_over if name_of(record) in self.points.sighted else book.skip)("MTA")
        elif has(record, "Circle"):
            self.sight(record)
        elif has(record, "ECEFDeltas"):
            self.vector(record)
        elif has(record, "LevelData") or method == "AzimuthOnly":
            book.pass_over(method)  # the reduced reading, or the backsight's record, has the same
        elif has(record, "LaserOffset") or has(record, "Polar") or name_of(record) not in self.points.best:
            book.skip(method)

    def sight(self, record: Element) -> None:
        book = self.book
        station = self.linked(record, "StationID", "StationRecord")
        backsight = self.linked(record, "BackBearingID", "BackBearingRecord")
        target = self.linked(record, "TargetID", "TargetRecord")
        if station is not self.occupation[0] or backsight is not self.occupation[1]:
            self.occupation = (station, backsight)
            self.set_up(station, backsight)
        direction = book.angle(content(record, "Circle", "HorizontalCircle"))
        zenith = book.angle(content(record, "Circle", "VerticalCircle"))
        if math.isnan(zenith) and content(record, "Circle", "Face") == "Face2":
            direction = (direction + math.pi) % math.tau
        slope = self.number(record, "Circle", "EDMDistance") or NAN
        if not math.isnan(slope):
            slope = (slope + self.number(target, "PrismConstant", blank=0)) * (1 + 1e-6 * self.ppm(record, station))
            book.instrument_height = height_or_zero(book, self.number(station, "TheodoliteHeight"))
            book.target_height = height_or_zero(book, self.number(target, "TargetHeight"))
        else:
            book.target_height = self.number(target, "TargetHeight", blank=0)
        code = content(record, "Code")
        shot = book.shot(name_of(record), code, True, direction=direction, zenith=zenith, slope_distance=slope)
        # A sight to control is checked against that, and not against its own coordinates.
        if shot is not None and shot.target not in book.points.given:
            best = self.points.best.get(name_of(record), NOTHING)
            shot.stored = grid(book, best if self.points.source(best) is record else record)

    def ppm(self, record: Element, station: Element) -> float:
        """The atmosphere's correction, unless the distances already hold it."""
        air = self.linked(station, "AtmosphereID", "AtmosphereRecord")
        if content(air, "ApplyPPMToRawDistances") == "false":
            return 0.0
        warmer, denser = (self.number(record, tag) - self.number(air, tag) for tag in ("Temperature", "Pressure"))
        if abs(warmer - 0.3 * denser) > WEATHER_CHANGE:
            note = Text("The weather changed during a setup, but the setup's ppm was applied, in rows")
            self.book.remark(note, self.book.row)
        return self.number(air, "PPM", blank=0)

    def set_up(self, station: Element, backsight: Element) -> None:
        book, name = self.book, name_of(station, "StationName")
        book.station(name, self.number(station, "TheodoliteHeight", blank=0))
        own_scale = self.number(station, "ScaleFactor", blank=1)
        if content(self.system, "Projection", "Type") == "ScaleOnly":
            book.set_scale(own_scale * self.number(self.system, "Projection", "Scale", blank=1))
        else:
            book.set_scale(own_scale)
            book.setup.scale = own_scale * self.grid_scale(book.points.of(name)[2])
        if backsight is NOTHING:
            return
        reading = book.angle(content(backsight, "Face1HorizontalCircle"))
        if math.isnan(reading):
            reading = book.angle(content(backsight, "Face2HorizontalCircle")) + math.pi
        azimuth = (reading + book.angle(content(backsight, "OrientationCorrection"))) % math.tau
        target = name_of(backsight, "BackSight")
        # The field book knows an azimuth that was computed from control or from shots, but not from other points.
        from_points = not self.points.is_shot(target) and name in self.points.best
        between_control = all(in_plan(book.points.control(end)) for end in (name, target))
        resected = "Resection" in content(station, "StationType") or "Refline" in content(station, "StationType")
        book.backsight(target, reading, NAN if resected or (from_points and not between_control) else azimuth)

    def grid_scale(self, height: float) -> float:
        """The controller's factor on a distance at height h (m): the job's factor k at h₀, times R / (R + h − h₀)."""
        combined = child(self.system, "CombinedScaleFactor")
        above = height - self.number(combined, "Location", "Height", blank=0)
        if content(self.system, "Projection", "ApplySeaLevelCorrection") != "true" or not abs(above) < 1e4:
            above = 0.0
        return self.number(combined, "Scale", blank=1) * MEAN_RADIUS / (MEAN_RADIUS + above)

    def vector(self, record: Element) -> None:
        """From the base's phase centre to the rover's."""
        book, points = self.book, self.points
        reference = self.linked(record, "ReferenceRecordID", "ReferenceRecord")
        base = name_of(record, "RTK_Base") or name_of(reference, "PointName")
        below, above = (height_or_zero(book, points.antenna_height(end)) for end in (reference, record))
        components = [self.number(record, "ECEFDeltas", tag) for tag in ("DeltaX", "DeltaY", "DeltaZ")]
        quality = child(record, "QualityControl2")
        covariance = [self.number(quality, tag) for tag in COVARIANCE] if quality is not NOTHING else []
        vector = book.vector(base, name_of(record), components, covariance, (below, above), content(record, "Code"))
        vector.use = is_fixed(record)
        rover = points.best.get(name_of(record), NOTHING)
        if points.source(rover) is record:
            start = points.position(points.best.get(base, NOTHING))
            check_vector(book, vector, _raised(start, below), _raised(points.position(rover), above))

    def staff(self, record: Element) -> None:
        name, kind, data = name_of(record), content(record, "Classification"), child(record, "ReducedLevelData")
        reading = (name, self.number(data, "VerticalReading"), self.number(data, "HorizontalDistance"))
        if content(data, "PointType") == "PegTest":
            self.book.pass_over("PegTest")
        elif kind == "BackSight":
            self.levels.read(BACK, *reading)
            self.levels.start_height(name, self.number(data, "BackSightElevation"))
        else:
            if kind == "ForeSight":
                self.levels.read(FORE, *reading)
            else:
                self.levels.intermediate(*reading)
            if has(data, "ForeSightElevation"):
                self.levels.height(name, self.number(data, "ForeSightElevation"))


def _raised(position: Coordinates, height: float) -> Coordinates:
    return position[0], position[1], position[2] + height


def read_xml(root: Element, book: FieldBook) -> None:
    check_root(root, "JOBFile", book.name)
    book.length_unit, book.angle_unit = 1.0, "deg"
    reader = _Reader(book, root)
    reader.points.enter()
    for record in child(root, "FieldBook").children:
        with book.record(record.row, record.tag):
            reader.record(record)
    reader.levels.finish()
