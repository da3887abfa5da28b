"""Where each setup stood and how its circle was oriented, settled once the whole file is read.

An orientation enters the observations as a keyed row: the circle's reading to the backsight and, only where nothing
better gives it, its azimuth. With no backsight, the row is to a mark named after the station, such as `S#N1`.
"""

from __future__ import annotations

import cmath
import dataclasses
import itertools
import math
import statistics
from collections.abc import Iterator
from typing import NamedTuple

from ...engines.common.angles import ARCMINUTE, middle, signed, whole_circle
from ...engines.common.text import Text
from ...engines.survey.survey import Kind
from .book import UNNAMED, FieldBook
from .register import SAME_POINT, Provenance
from .setups import NAN, Backsight, Coordinates, Setup, Shot, in_plan, plan

ROUNDING = 0.004
"""Metres by which coordinates and readings, as written, may disagree."""
GRID_SCALE = 1e-3
"""The part of a distance by which it may differ from that between known points, which may be on a grid."""


def settle(book: FieldBook) -> None:
    """Give every setup a station, and the keyed row that orients it. Setups with no shot are dropped."""
    numbers = itertools.count(1)
    book.setups = [part for setup in book.setups if setup.shots for part in _where_it_stood(book, setup, numbers)]
    keyed: set[tuple[str, str, float]] = set()
    row: Shot | None
    for number, setup in enumerate(book.setups, 1):
        if setup.backsight is not None and setup.backsight.name:
            row = _to_backsight(book, setup, setup.backsight, keyed)
        else:
            row = _to_mark(book, setup, f"{setup.station}#N{number}")
        if row is not None:
            if read := next((shot for shot in directions(setup) if shot.target == row.target), None):
                del row.values[Kind.DIRECTION]  # a keyed reading gives way to real ones
                # The tools take a setup's opening sight for its backsight, where that is an earlier shot.
                setup.shots = [read, *(shot for shot in setup.shots if shot is not read)]
            row.values = {kind: whole_circle(value) for kind, value in row.values.items() if not math.isnan(value)}
            setup.shots[:0] = [row] if row.values else []


def directions(setup: Setup) -> Iterator[Shot]:
    return (shot for shot in setup.shots if shot.use and Kind.DIRECTION in shot.values)


def _keyed_row(row: int, target: str, reading: float, azimuth: float) -> Shot:
    return Shot(row, target, {Kind.DIRECTION: reading, Kind.AZIMUTH: azimuth}, nominal=True)


def _to_backsight(book: FieldBook, setup: Setup, backsight: Backsight, keyed: set[tuple[str, str, float]]) -> Shot:
    """The azimuth is an observation only if the instrument cannot have computed it, and it is not a default 0."""
    points, name = book.points, backsight.name
    _recognise_keyed_later(book, setup, backsight)
    station_placed, backsight_placed = (
        shot or in_plan(points.control(end)) for end, shot in zip((setup.station, name), backsight.shot_before)
    )
    coincide = abs(plan(points.of(name)) - plan(points.of(setup.station))) < ROUNDING
    computed = station_placed and backsight_placed and not coincide
    default = backsight.azimuth == 0 and (
        backsight.shot_before[0] or (backsight_placed and not coincide) or any(_to_control(book, setup))
    )
    entry = (setup.station, name, backsight.azimuth)
    counts = not (computed or default or entry in keyed)
    keyed.add(entry)
    return _keyed_row(backsight.row, name, backsight.reading, backsight.azimuth if counts else NAN)


def _recognise_keyed_later(book: FieldBook, setup: Setup, backsight: Backsight) -> None:
    """Later coordinates of a backsight are control if they fit its distance, but not the azimuth that was keyed."""
    line = plan(book.points.of(backsight.name)) - plan(book.points.control(setup.station))
    turned = abs(signed(cmath.phase(line) - backsight.azimuth)) * abs(line) > SAME_POINT + GRID_SCALE * abs(line)
    shots = [shot for shot in setup.shots if shot.target == backsight.name and in_plan(shot.stored_later)]
    if turned and not backsight.shot_before[1] and shots and _fits(shots[0], line):
        book.points.given.add(backsight.name)


def _fits(shot: Shot, line: complex) -> bool:
    """Whether a shot's distance, if it has one, is that of a line. If not, its id was used again for another point."""
    return abs(line) > ROUNDING and not abs(shot.reach - abs(line)) > SAME_POINT + GRID_SCALE * abs(line)


def _to_control(book: FieldBook, setup: Setup) -> Iterator[tuple[Shot, complex]]:
    """The directions to control points, each with its line from the station."""
    station = plan(book.points.of(setup.station))
    lines = ((shot, plan(book.points.control(shot.target)) - station) for shot in directions(setup))
    return ((shot, line) for shot, line in lines if _fits(shot, line))


def _to_mark(book: FieldBook, setup: Setup, mark: str) -> Shot | None:
    """For a setup that names no backsight. Control that was sighted overrules what the instrument was told."""
    backsight = setup.backsight
    if backsight is not None and not math.isnan(backsight.reading + backsight.azimuth):
        row = _keyed_row(backsight.row, mark, backsight.reading, backsight.azimuth)
    elif (shown := circle_zero(setup, book.points.of(setup.station))) is not None:
        row = _keyed_row(setup.row, mark, -shown, 0.0)
    elif setup.oriented:
        row = _keyed_row(setup.row, mark, 0.0, 0.0)
    else:
        return None
    zero = row.value(Kind.AZIMUTH) - row.value(Kind.DIRECTION)
    misses = [
        abs(signed(cmath.phase(line) - shot.reading - zero)) * abs(line) for shot, line in _to_control(book, setup)
    ]
    arbitrary = backsight is not None and backsight.azimuth == 0
    if misses and (arbitrary or min(misses) > SAME_POINT):
        if not arbitrary:
            note = Text("The instrument's orientation does not fit the known points, which were used instead, at")
            book.remark(note, setup.station)
        return None
    if arbitrary:
        first = next(directions(setup), None)
        if first is not None and abs(signed(first.reading + zero)) < ARCMINUTE:
            # The circle was zeroed on this target. With the azimuth on it, control for it will overrule the zero.
            return _keyed_row(row.row, first.target, NAN, first.reading + zero)
        note = Text(
            "Setups name no backsight, so the circle's zero was taken as north. To orient them on control instead, "
            "set use to 0 in the rows to"
        )
        book.remark(note, mark)
    return row


def circle_zero(setup: Setup, station: Coordinates) -> float | None:
    """The bearing of the circle's zero, if most of the shots' own coordinates show the same.

    It takes three shots to show a zero other than north.
    """
    lines = ((plan(shot.stored) - plan(station), shot.reading) for shot in directions(setup))
    turns = [(cmath.phase(line) - reading, abs(line)) for line, reading in lines if abs(line) > 1]
    for zero in (0.0, middle([turn for turn, _ in turns])) if turns else ():
        fitting = sum(abs(signed(turn - zero)) * length < ROUNDING for turn, length in turns)
        if fitting > max(len(turns) / 2, 2 * bool(zero)):
            return zero
    return None


def _where_it_stood(book: FieldBook, setup: Setup, numbers: Iterator[int]) -> Iterator[Setup]:
    """The setup, split wherever the shots' own coordinates show that the instrument stood elsewhere."""
    shots = setup.shots
    moves = list(_unrecorded_moves(setup, book.points.of(setup.station)))
    ends = [*(first for first, _ in moves), len(shots)]
    if ends[0]:
        if not setup.station:
            note = Text(
                "Some shots have no station record. Their station is called {name}; if the instrument was moved, "
                "split them.",
                name=UNNAMED,
            )
            book.remark(note)
        yield dataclasses.replace(setup, station=setup.station or UNNAMED, shots=shots[: ends[0]])
    for (first, coordinates), end in zip(moves, ends[1:]):
        station = next(name for k in numbers if (name := f"{UNNAMED}#{k}") not in book.points.coordinates)
        book.point(station, coordinates, provenance=Provenance.KEYED)
        note = Text(
            "The instrument stood at places that the file does not record. "
            "They were worked out from the shots' own coordinates, and listed as control"
        )
        book.remark(note, station)
        yield Setup(station, shots[first].row, shots[first:end], scale=setup.scale)


class _Implied(NamedTuple):
    """Where a shot's readings and its own coordinates put the station."""

    number: int
    place: complex
    height: float
    target: complex


def _unrecorded_moves(setup: Setup, station: Coordinates) -> Iterator[tuple[int, Coordinates]]:
    """Where shots to separate targets, on an oriented circle, agree on another station: the first, and its place."""
    runs: list[list[_Implied]] = []
    for number, shot in enumerate(setup.shots):
        place = plan(shot.stored) - shot.reach * setup.scale * cmath.exp(1j * shot.reading)
        if not cmath.isnan(place):
            if not runs or abs(place - runs[-1][0].place) > ROUNDING + 1e-4 * shot.reach:
                runs.append([])
            runs[-1].append(_Implied(number, place, shot.stored[2] - shot.rise, plan(shot.stored)))
    now = plan(station)
    for run in runs:
        # An instrument that was given no station computes from the origin, which a single shot is enough to show.
        at_origin = cmath.isnan(now) and abs(run[0].place) < ROUNDING
        if at_origin or (_spread_out(run, now) and not abs(run[0].place - now) < SAME_POINT / 2):
            now = sum(own.place for own in run) / len(run)
            for first, height in _heights(run):
                yield first, (round(now.imag, 4), round(now.real, 4), round(height, 4))


def _heights(run: list[_Implied]) -> list[tuple[int, float]]:
    """The first shot and the height for each setup over one unrecorded place. Three shots running show a new one."""
    groups: list[list[_Implied]] = []
    for own in run:
        if not math.isnan(own.height):
            if not groups or abs(own.height - groups[-1][0].height) > SAME_POINT / 5:
                groups.append([])
            groups[-1].append(own)
    found: list[tuple[int, float]] = []
    for group in [group for group in groups if len(group) >= 3] or groups[:1]:
        height = statistics.median(own.height for own in group)
        if not found or abs(height - found[-1][1]) > SAME_POINT / 5:
            found.append((group[0].number if found else run[0].number, height))
    return found or [(run[0].number, NAN)]


def _spread_out(run: list[_Implied], before: complex) -> bool:
    """Whether the targets lie so far apart that their common shift cannot be a common offset or a slight turn.

    Either would move them along or across their sights, and so alike only where the sights are nearly parallel.
    """
    first = run[0]
    if max(abs(own.target - first.target) for own in run) <= 0.5:
        return False
    fan = max(abs(signed(cmath.phase(own.target - own.place) - cmath.phase(first.target - first.place))) for own in run)
    return not fan * abs(first.place - before) < 2 * ROUNDING
