"""Setups and their shots, in radians and metres. NaN is not measured, or not stored."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field

from ...engines.common.angles import whole_circle
from ...engines.survey.survey import Kind

NAN = math.nan
Coordinates = tuple[float, float, float]
"""Easting, northing and height."""
NOWHERE: Coordinates = (NAN, NAN, NAN)


def plan(coordinates: Coordinates) -> complex:
    """Northing + i easting, so that the phase of a difference is its bearing."""
    return complex(coordinates[1], coordinates[0])


def in_plan(coordinates: Coordinates) -> bool:
    return not cmath.isnan(plan(coordinates))


@dataclass
class Shot:
    """One row of the observations table.

    `stored` is where the instrument put the target, by this very shot. `stored_later` is from a later record of the
    target, which any of its shots or their mean may have given. A `nominal` reading was keyed in, not measured.
    `covariance` (m²) is a GNSS vector's: xx, xy, xz, yy, yz, zz. `face_two` marks a second face with no zenith angle.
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
    stored: Coordinates = NOWHERE
    stored_later: Coordinates = NOWHERE
    covariance: tuple[float, ...] = ()
    face_two: bool = False

    def value(self, kind: Kind) -> float:
        return self.values.get(kind, NAN)

    @property
    def reading(self) -> float:
        """The direction on the first face."""
        return self.value(Kind.DIRECTION) + math.pi * (self.face_two or self.value(Kind.ZENITH) > math.pi)

    @property
    def reach(self) -> float:
        """The horizontal distance, S sin z."""
        if Kind.DISTANCE in self.values:
            return self.values[Kind.DISTANCE]
        return self.value(Kind.SLOPE_DISTANCE) * abs(math.sin(self.value(Kind.ZENITH)))

    @property
    def rise(self) -> float:
        """From mark to mark on a flat Earth: S cos z + instrument height − target height."""
        if Kind.HEIGHT_DIFFERENCE in self.values:
            return self.values[Kind.HEIGHT_DIFFERENCE]
        return self._above_instrument + self.instrument_height - self.target_height

    @property
    def _above_instrument(self) -> float:
        zenith = self.value(Kind.ZENITH)
        if Kind.SLOPE_DISTANCE in self.values:
            return self.values[Kind.SLOPE_DISTANCE] * math.cos(zenith)
        return self.reach * math.cos(zenith) / (abs(math.sin(zenith)) or NAN)

    def move_target(self, away: float, right: float, up: float) -> None:
        """Change the readings to those of a point that lies so far from the prism, as seen from the instrument.

        `away` and `right` are horizontal. The shot must have a `reach`.
        """
        line, above = complex(self.reach + away, right), self._above_instrument + up
        zenith = math.atan2(abs(line), above)
        moved = {
            Kind.DIRECTION: whole_circle(self.value(Kind.DIRECTION) + cmath.phase(line)),
            Kind.AZIMUTH: whole_circle(self.value(Kind.AZIMUTH) + cmath.phase(line)),
            Kind.ZENITH: math.tau - zenith if self.value(Kind.ZENITH) > math.pi else zenith,
            Kind.DISTANCE: abs(line),
            Kind.SLOPE_DISTANCE: math.hypot(abs(line), above),
            Kind.HEIGHT_DIFFERENCE: self.value(Kind.HEIGHT_DIFFERENCE) + up,
        }
        self.values = {kind: moved[kind] for kind in self.values}


@dataclass
class Backsight:
    """An orientation as keyed in: the circle read `reading` towards `name`, which lies at `azimuth`.

    `name` is blank if the record names no point. `shot_before` tells whether the station, and the backsight, had been
    occupied or measured to by then, so that the instrument could compute the azimuth itself.
    """

    row: int
    name: str
    reading: float
    azimuth: float
    shot_before: tuple[bool, bool]


@dataclass
class Setup:
    """Shots from one station with one zero of the circle.

    `oriented` is the file's word that the circle reads azimuths. `scale` is the factor that the instrument put on
    distances when it computed coordinates.
    """

    station: str
    row: int
    shots: list[Shot] = field(default_factory=list)
    backsight: Backsight | None = None
    oriented: bool = False
    scale: float = 1.0
