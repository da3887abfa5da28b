"""Setups and their shots, and what the instrument's own coordinates tell about them."""

from __future__ import annotations

import cmath
import math
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...engines.common.angles import middle, signed
from ...engines.survey.survey import Kind

NAN = math.nan
ROUNDING = 0.004
"""Metres by which coordinates and readings, as written, may disagree."""
DISAGREEING = 0.05


@dataclass
class Shot:
    """Radians and metres.

    `place` and `level` are where the instrument itself put the target. A `nominal` reading was only keyed in.
    """

    row: int
    target: str
    values: dict[Kind, float]
    instrument_height: float = 0.0
    target_height: float = 0.0
    length_km: float = NAN
    code: str = ""
    use: bool = True
    nominal: bool = False
    place: complex | None = None
    level: float = NAN

    @property
    def reading(self) -> float:
        """The direction on the first face."""
        return self.values.get(Kind.DIRECTION, NAN) + math.pi * (self.values.get(Kind.ZENITH, 0.0) > math.pi)


@dataclass
class Setup:
    station: str
    row: int
    shots: list[Shot] = field(default_factory=list)


def circle_zero(setup: Setup, station: Sequence[float] | None) -> float | None:
    """The bearing of the circle's zero, where no backsight is recorded but the shots' own coordinates show it."""
    if station is None or any(shot.nominal for shot in setup.shots):
        return None
    lines = [
        (shot.place - complex(station[1], station[0]), shot.reading) for shot in setup.shots if shot.place is not None
    ]
    turns = [
        (cmath.phase(line) - reading, abs(line)) for line, reading in lines if abs(line) > 1 and not math.isnan(reading)
    ]
    for zero in (0.0, middle([turn for turn, _ in turns])) if turns else ():
        if sum(abs(signed(turn - zero)) * length < ROUNDING for turn, length in turns) > max(
            len(turns) / 2, 2 * bool(zero)
        ):
            return zero
    return None


class _Implied(NamedTuple):
    """Where a shot's readings and its own coordinates put the station."""

    number: int
    place: complex
    height: float
    target: complex


def _implied(setup: Setup, zero: float) -> Iterator[_Implied]:
    for k, shot in enumerate(setup.shots):
        zenith, slope = (shot.values.get(kind, NAN) for kind in (Kind.ZENITH, Kind.SLOPE_DISTANCE))
        if shot.place is not None and not math.isnan(zenith + slope + shot.reading):
            place = shot.place - cmath.rect(slope * abs(math.sin(zenith)), shot.reading + zero)
            height = shot.level - slope * math.cos(zenith) + shot.target_height - shot.instrument_height
            yield _Implied(k, place, height, shot.place)


def unrecorded_moves(setup: Setup, station: Sequence[float] | None) -> Iterator[tuple[int, tuple[float, float, float]]]:
    """Where shots to separate targets, on an oriented circle, agree on another station: the first, and its place."""
    runs: list[list[_Implied]] = []
    for own in _implied(setup, 0.0):
        if not runs or abs(own.place - runs[-1][0].place) > ROUNDING + 1e-4 * abs(own.target - own.place):
            runs.append([])
        runs[-1].append(own)
    now = complex(NAN) if station is None else complex(station[1], station[0])
    for run in runs:
        _, places, heights, targets = zip(*run)
        spread = max(abs(target - targets[0]) for target in targets)
        if spread > 0.5 and not abs(places[0] - now) < DISAGREEING / 2:
            now = sum(places) / len(run)
            yield run[0].number, (round(now.imag, 4), round(now.real, 4), round(statistics.median(heights), 4))


def disagreeing(setup: Setup, station: Sequence[float], zero: float) -> Iterator[Shot]:
    """Shots whose readings do not give the instrument's own coordinates: it applied an offset, or they were edited."""
    for own in _implied(setup, zero):
        if abs(own.place - complex(station[1], station[0])) > DISAGREEING or abs(own.height - station[2]) > DISAGREEING:
            yield setup.shots[own.number]
