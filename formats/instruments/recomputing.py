"""The file checks its reader: what it stores is computed again from the readings, as the tables now give them.

Agreement proves the units, axes, orientation and offsets for that file.
"""

from __future__ import annotations

import cmath
import math
import statistics
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...engines.common.angles import ARCMINUTE, dms, middle, signed
from ...engines.common.text import Text, listed
from ...engines.geodesy.ellipsoid import MEAN_RADIUS, Ellipsoid
from ...engines.survey.kinds import VECTOR
from ...engines.survey.survey import Kind
from .agreement import Recomputed, Stored, pattern
from .book import FieldBook
from .orientation import GRID_SCALE, ROUNDING, directions
from .register import SAME_POINT
from .setups import NAN, NOWHERE, Coordinates, Setup, Shot, in_plan, plan


class _Tolerance(NamedTuple):
    metres: float
    per_metre: float

    def at(self, reach: float) -> float:
        return self.metres + self.per_metre * reach


OWN = _Tolerance(0.005, 1e-4)
"""For the instrument's own coordinates: rounding, and 20" between its orientation and the backsight's readings."""
KNOWN = _Tolerance(SAME_POINT, GRID_SCALE)
"""For control, which has errors of its own. This finds a misread file; the adjustment judges the survey."""
VECTOR_GAP = 0.02


class _Line(NamedTuple):
    """From the station to a target by the readings: northing + i easting, and the rise, in metres."""

    plan: complex
    rise: float


def recompute(book: FieldBook) -> None:
    """Enter in `book.agreement` how the stored coordinates and azimuths, and the control, fit the settled setups."""
    shot_to: dict[str, Coordinates] = {}
    places = ChainMap(book.points.coordinates, shot_to)
    own: list[list[Recomputed]] = []
    best: dict[tuple[str, complex], tuple[int, Recomputed]] = {}
    for number, setup in enumerate(book.setups):
        if not number and setup.station not in places and not book.points.coordinates:
            shot_to[setup.station] = (0.0, 0.0, NAN)  # any origin will do to check the azimuths along a traverse
        station = places.get(setup.station, NOWHERE)
        _check_azimuth(book, setup, places)
        zero = _zero(book, setup, places)
        _check_known_points(book, setup, zero)
        # With no orientation in the tables, the pattern against an oriented circle tells the user most.
        lines = [(shot, _line(shot, 0.0 if math.isnan(zero) else zero)) for shot in setup.shots if shot.use]
        lines = [(shot, line) for shot, line in lines if not cmath.isnan(line.plan)]
        if not in_plan(station):
            if any(in_plan(shot.stored) for shot, _ in lines):
                note = Text("The stored coordinates could not be checked, as the file does not place the stations")
                book.remark(note, setup.station)
            lines = []
        own.append(
            [_compare(s.target, line, s.stored, station, setup.scale, OWN) for s, line in lines if in_plan(s.stored)]
        )
        if not math.isnan(zero):
            for key, comparison in _later_records(book, setup, lines, station):
                if key not in best or comparison.gap < best[key][1].gap:
                    best[key] = (number, comparison)
            for shot, line in lines:
                shot_to.setdefault(shot.target, (station[0] + line.plan.imag, station[1] + line.plan.real, NAN))
    for number, comparison in best.values():
        own[number].append(comparison)
    for setup, comparisons in zip(book.setups, own):
        _report(book, setup, Stored.COORDINATES, comparisons)


def check_vector(book: FieldBook, vector: Shot, base: Coordinates, rover: Coordinates) -> None:
    """Compare a vector with the stored longitude, latitude (degrees) and ellipsoidal height of its two antennas."""
    ends = Ellipsoid().geocentric(np.array([base, rover]))
    gap = math.dist(ends[1] - ends[0], [vector.value(kind) for kind in VECTOR])
    if not math.isnan(gap) and not book.agreement.count(Stored.VECTORS, gap <= VECTOR_GAP):
        finding = Text(
            "Row {row}: the vector to {point} misses its stored position by {gap:.3f} m.",
            row=vector.row,
            point=vector.target,
            gap=gap,
        )
        book.agreement.findings.append(finding)


def _line(shot: Shot, zero: float) -> _Line:
    bearing = shot.values.get(Kind.AZIMUTH, shot.reading + zero)
    return _Line(shot.reach * cmath.exp(1j * bearing), shot.rise)


def _bearing(places: Mapping[str, Coordinates], station: str, target: str) -> float:
    line = plan(places.get(target, NOWHERE)) - plan(places.get(station, NOWHERE))
    return cmath.phase(line) if abs(line) > ROUNDING else NAN


def _zero(book: FieldBook, setup: Setup, places: Mapping[str, Coordinates]) -> float:
    """The bearing of the circle's zero: by the backsight, or else by control, or else by the opening sight."""
    shots = list(directions(setup))
    keyed = {shot.target: shot.values[Kind.AZIMUTH] for shot in setup.shots if Kind.AZIMUTH in shot.values}
    backsight = setup.backsight.name if setup.backsight else ""
    for chosen in (
        [shot for shot in shots if shot.target == backsight or shot.target in keyed],
        [shot for shot in shots if shot.target in book.points.given],
        [shot for shot in shots[:1] if not in_plan(shot.stored) and not in_plan(shot.stored_later)],
    ):
        turns = [keyed.get(shot.target, _bearing(places, setup.station, shot.target)) - shot.reading for shot in chosen]
        turns = [turn for turn in turns if not math.isnan(turn)]
        if turns:
            return middle(turns)
    return NAN


def _compare(
    target: str, line: _Line, stored: Coordinates, station: Coordinates, scale: float, tolerance: _Tolerance
) -> Recomputed:
    """The instrument may or may not have applied the job's scale, and the Earth's curvature, d² / 2R."""
    reach, there = abs(line.plan), plan(stored) - plan(station)
    computed = min(line.plan, line.plan * scale, key=lambda option: abs(abs(option) - abs(there)))
    above, allowed = stored[2] - station[2] - line.rise, tolerance.at(reach)
    differs = above < -allowed or above > allowed + reach**2 / (2 * MEAN_RADIUS)
    return Recomputed(target, computed, there, above if differs else 0.0, allowed)


def _later_records(
    book: FieldBook, setup: Setup, lines: Sequence[tuple[Shot, _Line]], station: Coordinates
) -> Iterator[tuple[tuple[str, complex], Recomputed]]:
    """Coordinates that have a record of their own, against each shot that may have given them, and against the mean."""
    groups: dict[tuple[str, complex], tuple[Coordinates, list[_Line]]] = {}
    for shot, line in lines:
        if in_plan(shot.stored_later) and shot.target not in book.points.given:
            groups.setdefault((shot.target, plan(shot.stored_later)), (shot.stored_later, []))[1].append(line)
    for key, (stored, group) in groups.items():
        mean = _Line(sum(line.plan for line in group) / len(group), statistics.fmean(line.rise for line in group))
        for line in (mean, *group):
            yield key, _compare(key[0], line, stored, station, setup.scale, OWN)


def _check_known_points(book: FieldBook, setup: Setup, zero: float) -> None:
    """Each control point that was measured to, once. A height of exactly 0 is one that was not entered."""

    def entered(coordinates: Coordinates) -> Coordinates:
        return coordinates[0], coordinates[1], coordinates[2] or NAN

    station, found = entered(book.points.of(setup.station)), {}
    for shot in setup.shots:
        known, line = entered(book.points.control(shot.target)), _line(shot, zero)
        if shot.use and not cmath.isnan(line.plan + plan(known) + plan(station)):
            found[shot.target] = _compare(shot.target, line, known, station, setup.scale, KNOWN)
    _report(book, setup, Stored.KNOWN_POINTS, list(found.values()))


def _check_azimuth(book: FieldBook, setup: Setup, places: Mapping[str, Coordinates]) -> None:
    """An azimuth that the instrument computed shows the order of the axes, and that earlier setups are oriented."""
    backsight = setup.backsight
    if backsight is None or not backsight.azimuth or (setup.shots[0].nominal and Kind.AZIMUTH in setup.shots[0].values):
        return
    bearing = _bearing(places, setup.station, backsight.name)
    turn = signed(backsight.azimuth - bearing)
    if math.isnan(turn):
        return
    reach = abs(plan(places[backsight.name]) - plan(places[setup.station]))
    if not book.agreement.count(Stored.AZIMUTHS, abs(turn) <= ARCMINUTE + OWN.metres / reach):
        swapped = abs(signed(backsight.azimuth + bearing - math.pi / 2)) <= ARCMINUTE + OWN.metres / reach
        finding = Text(
            "Station {station} (row {row}): the stored azimuth to {point} is {pattern}.",
            station=setup.station,
            row=backsight.row,
            point=backsight.name,
            pattern=Text("mirrored, as if easting and northing were swapped")
            if swapped
            else Text("turned by {angle}", angle=dms(turn, 0)),
        )
        book.agreement.findings.append(finding)


def _report(book: FieldBook, setup: Setup, what: Stored, comparisons: Sequence[Recomputed]) -> None:
    misses = [own for own in comparisons if not book.agreement.count(what, own.agrees)]
    if misses:
        finding = Text(
            "Station {station} (row {row}): {count} of {total} points are stored up to {gap:.3f} m away, {pattern}: "
            "{points}.",
            station=setup.station,
            row=setup.row,
            count=len(misses),
            total=len(comparisons),
            gap=max(miss.gap for miss in misses),
            pattern=pattern(misses, plan(book.points.of(setup.station))),
            points=listed((miss.target for miss in misses), 6),
        )
        book.agreement.findings.append(finding)
