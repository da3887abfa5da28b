"""What is declared of a kind of observation, and the values that its formulas are given. The kinds are in `kinds/`."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, Union

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.text import Text

if TYPE_CHECKING:
    from .instrument import Instrument
    from .survey import Observations

STATION, TARGET, BACKSIGHT, SETUP = "station", "target", "backsight", "setup"
E, N, H = range(3)

Slot = tuple[str, int]
"""What a partial belongs to: one of the observation's points and an axis, or its setup's orientation."""

Computed = tuple[Floats, list[Union[Floats, float]]]
"""The observations' values (radians or metres), and their partials, one for each slot."""


@dataclass(frozen=True)
class State:
    """Values of the unknowns, in metres and radians, and what is worked out again as they change.

    `coordinates` (points, 3) are easting, northing and height; the easting of a `mark` is its bearing. `orientations`
    are the bearings of the circles' zeros, and `centring` the instruments' and targets' errors of centring.
    `corrections` turn each flat value into a ground value. `frames` (points, 3, 3) turn the grid's axes into those of
    the baselines. `inflation` multiplies the observations' standard deviations. The network is `anchored` if control
    holds it in space.
    """

    coordinates: Floats
    orientations: Floats
    mark: Bools
    additional: Floats = field(default_factory=lambda: np.zeros(0))
    centring: Floats = field(default_factory=lambda: np.zeros(0))
    corrections: Floats | float = 0.0
    frames: Floats | None = None
    inflation: Floats | float = 1.0
    anchored: bool = False


class GroundLines(NamedTuple):
    """Each observation's line on the Earth and on the grid, in metres and radians. NaN where it has none.

    `arc` is its length on the ellipsoid, and `chord` that on the grid. `raised` is its mean height over the Earth's
    radius. `turn` is the geodesic's grid bearing at the station less the chord's (T − t), and `back_turn` the same
    towards the backsight. `convergence` is the azimuth of grid north at the station. From instrument to target, `rise`
    is the difference in height, `slope` the length in space, and `zenith` the angle that is seen, with refraction.
    """

    arc: Floats
    chord: Floats
    raised: Floats
    turn: Floats
    back_turn: Floats
    convergence: Floats
    rise: Floats
    slope: Floats
    zenith: Floats


class Centring(NamedTuple):
    """How much an observation changes (radians or metres) for a metre of centring error, in the worst direction."""

    station: Floats
    targets: Floats


@dataclass(frozen=True)
class Declaration:
    """All that readers, engines, reports and styles need to know of one kind of observation.

    Every formula takes all the observations of its kind at once.
    """

    number: int
    """The next free one. Scripts may have stored it, so it never changes."""
    column: str
    """Its name in tables and in the field `kind`. In capitals, its name in `Kind`."""
    name: Text
    slots: tuple[Slot, ...]
    equation: Callable[[Observations, State], Computed]
    """Its value on a flat grid."""
    deviation: Callable[[Instrument, Observations, Floats], Floats | float]
    """The deviation of one reading, without centring, given the sight's length (m)."""
    specification: Callable[[Instrument], tuple[Text, str]] | None = None
    """The part of the instrument that `deviation` uses, for the report."""
    centring: Callable[[Observations, Floats, Floats], Centring] | None = None
    """Given the lengths (m) to the target and to the backsight. None if nothing is centred over the marks."""
    reduction: Callable[[Observations, GroundLines], Floats] | None = None
    """Its value on the ground less its value on the flat grid."""
    synonyms: str | None = ""
    """Other headers of its column, between commas, the best first. None if tables have no such column."""
    angular: bool = False
    length: bool = False
    """It is a measured length: more than zero, and subject to the distance meter's scale and constant."""
    sloping: bool = False
    """It runs from the instrument to the target, so their heights above the marks count."""
    fixes_north: bool = False
    fixes_scale: bool = False
    can_be_held: bool = False
    """A deviation of zero holds it exactly."""
    needs_crs: bool = False
    first_face: Callable[[Floats], Floats] | None = None
    """What the telescope's first face would have read, from the second's reading."""
    reverse: Callable[[Floats], Floats] | None = None
    """Its value from the line's other end, if that is a repeat of the same measurement."""
    never_negative: Text | None = None
    """Why a negative value is refused."""
    counts_as: str | None = None
    """The column of the kind that it becomes on the grid. Every tool then takes it for that kind."""
    whole: Text | None = None
    """The name of what it is one component of. The components share a variance factor."""

    def touches(self, *axes: int) -> bool:
        return any(end != SETUP and axis in axes for end, axis in self.slots)
