"""What the instrument readers fill in: setups, shots and points, with a count of every record."""

from __future__ import annotations

import dataclasses
import itertools
import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ...engines.common.angles import whole_circle
from ...engines.common.errors import InputError
from ...engines.common.text import Lines, Text, listed
from ...engines.common.units import FOOT, US_FOOT
from ...engines.readings.faces import second_face
from ...engines.survey.points import Points, Role
from ...engines.survey.survey import Kind, Observations, Survey
from ..tables import cells
from .setups import NAN, Setup, Shot, circle_zero, disagreeing, unrecorded_moves

UNNAMED = "STATION"
SAME_POINT = 0.05
"""Coordinates under one id that are further apart than this (m) belong to two points."""
MOST_PROBLEMS = 50


class FieldBook:
    """`length_unit` (m) and `angle_unit` (a unit of `cells.angle`) start as the user's, for files that state none."""

    def __init__(self, name: str, length_unit: float | None = None, angle_unit: str = "") -> None:
        self.name, self.length_unit, self.angle_unit = name, length_unit, angle_unit
        self._foot = length_unit if length_unit in (FOOT, US_FOOT) else None
        self.row, self._kind = 0, ""
        self.instrument_height = self.target_height = 0.0
        self.setups: list[Setup] = []
        self.used: Counter[str] = Counter()
        self.skipped: Counter[str] = Counter()
        self._coordinates: dict[str, list[float]] = {}
        self._given: set[str] = set()
        self._sighted: set[str] = set()
        self._codes: dict[str, str] = {}
        self._remarks: dict[str, tuple[Text, list[object]]] = {}
        self._problems: list[Text] = []

    @contextmanager
    def record(self, row: int, kind: str) -> Iterator[None]:
        """Count a record as used, unless it is skipped. A record that cannot be read is gathered for one error."""
        self.row, self._kind = row, kind
        try:
            yield
        except InputError as error:
            self._problems.append(Text("row {row}, record {kind}: {reason}", row=row, kind=kind, reason=error.text))
        if self._kind:
            self.used[kind] += 1

    def skip(self, kind: str = "") -> None:
        self.skipped["".join(filter(str.isprintable, cells.clean(kind or self._kind)))[:24] or "?"] += 1
        self._kind = ""

    def remark(self, text: Text, item: object = None) -> None:
        """A warning, once, with all the items that it was given for."""
        self._remarks.setdefault(text.template, (text, []))[1].extend([] if item is None else [item])

    def number(self, text: str) -> float:
        text = cells.tidy(text)
        try:
            return cells.number(text) if text else NAN
        except InputError:
            raise InputError("“{cell}” is not a number", cell=text[:40]) from None

    def length(self, text: str) -> float:
        value = self.number(text)
        if self.length_unit is None and not math.isnan(value):
            raise InputError("the file states no unit of length; set one under the advanced parameters")
        return value * (self.length_unit or 1.0)

    def angle(self, text: str) -> float:
        value = self.number(text)
        if not self.angle_unit and not math.isnan(value):
            raise InputError("the file states no angle unit; set the unit of unmarked angles")
        return NAN if math.isnan(value) else cells.angle(f"{value:.10f}", self.angle_unit)

    @property
    def setup(self) -> Setup:
        if not self.setups:
            self.remark(
                Text(
                    "Some shots have no station record. Their station is called {name}; if the instrument was moved, "
                    "split them.",
                    name=UNNAMED,
                )
            )
            self.setups.append(Setup(UNNAMED, self.row))
        return self.setups[-1]

    def station(
        self, name: str, height: float = NAN, coordinates: tuple[float, float, float] | None = None, code: str = ""
    ) -> None:
        """Begin a setup. The same id with clearly other coordinates is another station."""
        name = cells.clean(name) or UNNAMED
        if coordinates is not None:
            name = self.point(name, coordinates, code)
        self.set_instrument_height(height)
        self.setups.append(Setup(name, self.row))

    def stand_at(self, name: str) -> None:
        """For records that name their station: begin a setup if it is another."""
        name = cells.clean(name)
        if name and (not self.setups or name not in (self.setup.station, self.setup.station.partition("#")[0])):
            self.station(name)

    def set_target_height(self, height: float) -> None:
        self.target_height = self.target_height if math.isnan(height) else height

    def set_instrument_height(self, height: float) -> None:
        self.instrument_height = self.instrument_height if math.isnan(height) else height

    def foot(self) -> float:
        """For a file that says feet but not which: the user's, or else the international one."""
        if self._foot is None:
            self.remark(Text("The file does not say which foot it uses. The international one, 0.3048 m, was taken."))
        return self._foot or FOOT

    def new_circle(self) -> None:
        """The circle was set again, so later directions have another zero."""
        if self.setups and self.setup.shots:
            self.setups.append(Setup(self.setup.station, self.row))

    def point(self, name: str, coordinates: tuple[float, float, float], code: str = "", computed: bool = False) -> str:
        """Easting, northing and height.

        They are control unless `computed`, or the point has been shot. Returns its id.
        """
        name = base = cells.clean(name)
        if not name:
            raise InputError("the point's id is missing")
        if all(map(math.isnan, coordinates)):
            return name
        copies = 1
        while name in self._coordinates and math.dist(self._coordinates[name][:2], coordinates[:2]) > SAME_POINT:
            if computed and name in self._given:
                return name  # a check on a known point, however badly it fits
            copies += 1
            name = f"{base}#{copies}"
        if name not in self._coordinates and name != base:
            self.remark(Text("Ids are repeated for different places. The later points were renamed"), name)
        if not computed and name not in self._sighted:
            self._given.add(name)
        before = self._coordinates.get(name, [NAN] * 3)
        if not (computed and name in self._given):
            if name in self._given and any(abs(a - b) > 0.002 for a, b in zip(before, coordinates)):
                self.remark(Text("Known points were given new coordinates, and the last were kept"), name)
            self._coordinates[name] = [old if math.isnan(new) else new for old, new in zip(before, coordinates)]
        if cells.clean(code):
            self._codes.setdefault(name, cells.clean(code))
        return name

    def shot(self, target: str, code: str = "", use: bool = True, **values: float) -> Shot | None:
        """`values` are by column name. A length of zero is none, and a horizontal one beside a slope only checks it."""
        target, found = cells.clean(target), {Kind[name.upper()]: v for name, v in values.items() if not math.isnan(v)}
        found = {kind: v for kind, v in found.items() if v or kind not in (Kind.DISTANCE, Kind.SLOPE_DISTANCE)}
        if not target or not found:
            self.skip(f"{self._kind} (?)")
            return None
        if any(found.get(kind, 1.0) < 0 for kind in (Kind.DISTANCE, Kind.SLOPE_DISTANCE)):
            raise InputError("a length must be more than zero")
        if any(abs(v) > math.tau + 1e-6 for kind, v in found.items() if kind <= Kind.ZENITH):
            raise InputError("more than a full circle; is the unit right?")
        found = {kind: whole_circle(v) if kind <= Kind.ZENITH else v for kind, v in found.items()}
        if Kind.SLOPE_DISTANCE in found and Kind.ZENITH in found and Kind.DISTANCE in found:
            level = found.pop(Kind.DISTANCE)
            if abs(found[Kind.SLOPE_DISTANCE] * abs(math.sin(found[Kind.ZENITH])) - level) > 0.02 + 2e-3 * level:
                self.remark(
                    Text("The horizontal distance does not follow from the slope distance and zenith angle in rows"),
                    self.row,
                )
        if target == self.setup.station:
            target = f"{target}#2"
            self.remark(Text("Ids are repeated for different places. The later points were renamed"), target)
        shot = Shot(
            self.row, target, found, self.instrument_height, self.target_height, code=cells.clean(code), use=use
        )
        self.setup.shots.append(shot)
        self._sighted.add(target)
        return shot

    def placed(self, shot: Shot, coordinates: tuple[float, float, float]) -> None:
        """The instrument's own coordinates for a shot."""
        shot.target = self.point(shot.target, coordinates, computed=True)
        if not math.isnan(coordinates[0] + coordinates[1]):
            shot.place, shot.level = complex(coordinates[1], coordinates[0]), coordinates[2]

    def backsight(self, name: str, reading: float, azimuth: float) -> None:
        """An orientation as keyed in. The azimuth counts only if the instrument cannot have computed it."""
        self.new_circle()
        name = cells.clean(name)
        if not name or name == self.setup.station:
            name = f"{self.setup.station}#N{len(self.setups)}"
        computed = (
            name in self._coordinates or name in self._sighted or any(s.station == name for s in self.setups[-500:])
        )
        computed = computed or self.setup.station in self._sighted
        values = {Kind.DIRECTION: reading, Kind.AZIMUTH: NAN if computed and "#N" not in name else azimuth}
        values = {kind: whole_circle(value) for kind, value in values.items() if not math.isnan(value)}
        if values:
            self.setup.shots.append(Shot(self.row, name, values, self.instrument_height, nominal=True))

    def levelled(self, back: str, fore: str, rise: float, length: float) -> None:
        if cells.clean(back) != cells.clean(fore):
            self.setups.append(Setup(cells.clean(back), self.row))
            self.setup.shots.append(
                Shot(self.row, cells.clean(fore), {Kind.HEIGHT_DIFFERENCE: rise}, length_km=length / 1000 or NAN)
            )
        else:
            self.remark(Text("A level reading has the same id as its backsight, and was not used, in rows"), self.row)

    def sighted(self, name: str) -> None:
        self._sighted.add(cells.clean(name))

    def finish(self) -> Survey:
        if self._problems:
            raise InputError(
                "{file} cannot be used as it is. Correct these records:\n{problems}",
                file=self.name,
                problems=Lines(listed(self._problems, MOST_PROBLEMS)),
            )
        self.setups = [part for setup in self.setups for part in self._where_it_stood(setup)]
        shots = [(k, setup.station, shot) for k, setup in enumerate(self.setups) for shot in self._complete(k, setup)]
        if not shots and not self._coordinates:
            raise InputError("{file} has no observation or point that can be used.", file=self.name)
        known = Points.blank(self._coordinates)
        known.coordinates[:] = np.reshape(list(self._coordinates.values()), (-1, 3))
        known.role[[name not in self._given for name in known.ids]] = Role.APPROXIMATE
        points = known.including(name for _, station, shot in shots for name in (station, shot.target))
        numbers = points.numbers()
        entries = [
            (
                kind,
                numbers[station],
                value,
                numbers[s.target],
                k,
                s.instrument_height,
                s.target_height,
                s.length_km,
                s.row,
                s.use,
            )
            for k, station, s in shots
            for kind, value in s.values.items()
        ]
        names = (
            "kind",
            "station",
            "value",
            "target",
            "setup",
            "instrument_height",
            "target_height",
            "length_km",
            "row",
            "use",
        )
        observations = Observations.build(**dict(zip(names, zip(*entries)))) if entries else Observations.join([])
        notes = [
            Text("{remark}: {items}.", remark=text, items=listed(dict.fromkeys(items))) if items else text
            for text, items in self._remarks.values()
        ]
        row_codes = {shot.row: shot.code for _, _, shot in shots if shot.code and not shot.nominal}
        return Survey(
            points,
            dataclasses.replace(observations, face_two=second_face(observations)),
            (),
            tuple(notes),
            self._codes,
            row_codes,
        )

    def _where_it_stood(self, setup: Setup) -> Iterator[Setup]:
        """The setup, split wherever the shots' own coordinates show that the instrument stood elsewhere."""
        start, station = 0, setup.station
        for first, coordinates in unrecorded_moves(setup, self._coordinates.get(setup.station)):
            yield Setup(station, setup.row, setup.shots[start:first])
            start, station = (
                first,
                next(n for k in itertools.count(1) if (n := f"{UNNAMED}#{k}") not in self._coordinates),
            )
            self.point(station, coordinates)
            self.remark(
                Text(
                    "The instrument stood at places that the file does not record. "
                    "They were worked out from the shots' own coordinates, and listed as control"
                ),
                station,
            )
        yield Setup(station, setup.row, setup.shots[start:])

    def _complete(self, number: int, setup: Setup) -> Iterator[Shot]:
        """A keyed reading gives way to real ones. An oriented circle is recorded as a mark due north."""
        read = {shot.target for shot in setup.shots if not shot.nominal and shot.use and Kind.DIRECTION in shot.values}
        zero = circle_zero(setup, self._coordinates.get(setup.station))
        if zero is not None:
            for shot in disagreeing(setup, self._coordinates[setup.station], zero):
                self.remark(Text("The readings do not give the instrument's own coordinates for"), shot.target)
            values = {Kind.DIRECTION: whole_circle(-zero), Kind.AZIMUTH: 0.0}
            yield Shot(setup.row, f"{setup.station}#N{number + 1}", values, nominal=True)
        for shot in setup.shots if any(not shot.nominal for shot in setup.shots) else ():
            if shot.nominal and shot.target in read:
                shot.values.pop(Kind.DIRECTION, None)
            if shot.values:
                yield shot
