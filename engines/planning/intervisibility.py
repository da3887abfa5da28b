"""Whether two stations see each other over the ground, with curvature and refraction."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats, filled
from ..common.errors import InputError
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..survey.points import Points

RADIUS = 6_370_000.0
REFRACTION = 0.14
"""With that radius, the sight sags by 0.0675·d1·d2 (m, km)."""
MOST_SAMPLES = 200_000


class StationPair(NamedTuple):
    """Heights above the ground at both ends, and the length if the stations have no positions (m)."""

    station: str
    target: str
    instrument_height: float
    target_height: float
    length: float = math.nan


class Terrain(NamedTuple):
    """Functions of rows of easting and northing (m): the ground's height (m), and the place in cells."""

    heights: Callable[[Floats], Floats]
    cells: Callable[[Floats], Floats]


@dataclass(frozen=True)
class Sight:
    """`ends` are the heights of instrument and target, and `ground` those of the obstacles at distances `along` (m).

    `gaps` counts the samples where the DEM has no height. The sight should clear the ground by `margin`.
    """

    pair: StationPair
    places: Floats
    length: float
    ends: tuple[float, float]
    along: Floats
    ground: Floats
    gaps: int
    margin: float
    refraction: float

    def height_at(self, along: Floats) -> Floats:
        """The sight's height (m) at distances d (m) from the station: the chord's, less (1 − k) d (L − d) / 2R."""
        sag = (1 - self.refraction) / (2 * RADIUS) * along * (self.length - along)
        return self.ends[0] + (self.ends[1] - self.ends[0]) * along / self.length - sag

    @property
    def clearances(self) -> Floats:
        """The sight's height above each obstacle (m), negative where it is blocked."""
        return self.height_at(self.along) - self.ground

    @property
    def worst(self) -> int:
        """Which obstacle has the least clearance."""
        return int(self.clearances.argmin())

    @property
    def visible(self) -> bool:
        """Whether the sight clears every obstacle by the margin, and the DEM has no gap under it."""
        return bool(self.clearances.min() >= self.margin and not self.gaps)

    @property
    def towers(self) -> tuple[float, float, float]:
        """What must be added (m) at the station alone, at the target alone, or at both.

        By similar triangles, a shortfall s at the part t of the line needs s / (1 − t), s / t, or s.
        """
        short, part = np.maximum(self.margin - self.clearances, 0.0), self.along / self.length
        return float((short / (1 - part)).max()), float((short / part).max()), float(short.max())


def sights(
    points: Points,
    pairs: Sequence[StationPair],
    obstacles: Mapping[tuple[str, str], Sequence[tuple[float, float]]],
    terrain: Terrain | None,
    margin: float = 0.0,
    refraction: float = REFRACTION,
    progress: Progress = SILENT,
) -> tuple[list[Sight], list[Text]]:
    """Each pair's sight. `obstacles` are distances from the station and heights, in metres as the `margin` is.

    With neither obstacles nor a DEM, a line is tested against sea level alone, with a note.
    """
    numbers, coordinates = points.numbers(), points.coordinates.copy()
    unknown = [name for pair in pairs for name in pair[:2] if name not in numbers]
    if unknown:
        raise InputError("The stations have no row for {points}.", points=listed(dict.fromkeys(unknown)))
    if terrain is not None:
        coordinates[:, 2] = filled(coordinates[:, 2], terrain.heights(coordinates[:, :2]))
    found, bare = [], []
    for done, pair in enumerate(pairs):
        progress(done / len(pairs))
        start, end = coordinates[[numbers[pair.station], numbers[pair.target]]]
        length = float(filled(np.hypot(*(end - start)[:2]), pair.length))
        if not length > 0 or np.isnan(start[2] + end[2]):
            raise InputError(
                "{station} and {target} need heights, and separate positions or a distance.",
                station=pair.station,
                target=pair.target,
            )
        profile = [*obstacles.get(pair[:2], ()), *((length - d, h) for d, h in obstacles.get(pair[1::-1], ()))]
        if not all(0 < along < length for along, _ in profile):
            raise InputError(
                "An obstacle from {station} to {target} is not between them. "
                "Its distance is in metres from the station.",
                station=pair.station,
                target=pair.target,
            )
        along, ground = np.array(profile).reshape(-1, 2).T
        sampled, heights = _sampled(terrain, start[:2], end[:2])
        along, ground = (
            np.append(along, length * sampled[~np.isnan(heights)]),
            np.append(ground, heights[~np.isnan(heights)]),
        )
        if not len(along):
            along, ground = length * np.linspace(0.01, 0.99, 99), np.zeros(99)
            bare += [] if len(heights) else [f"{pair.station} – {pair.target}"]
        order, ends = np.argsort(along), (start[2] + pair.instrument_height, end[2] + pair.target_height)
        found.append(
            Sight(
                pair,
                np.array([start[:2], end[:2]]),
                length,
                ends,
                along[order],
                ground[order],
                int(np.isnan(heights).sum()),
                margin,
                refraction,
            )
        )
    notes = (
        [Text("Nothing is known of the ground on {lines}, so only sea level was tested.", lines=listed(bare))]
        if bare
        else []
    )
    gappy = [f"{sight.pair.station} – {sight.pair.target}" for sight in found if sight.gaps]
    return found, [
        *notes,
        *([Text("The DEM has gaps on {lines}, which are not counted as clear.", lines=listed(gappy))] if gappy else []),
    ]


def _sampled(terrain: Terrain | None, start: Floats, end: Floats) -> tuple[Floats, Floats]:
    """Fractions of the line, three to a cell, and the ground (m) there. A station's own cell cannot block it."""
    if terrain is None:
        return np.zeros(0), np.zeros(0)
    cells = float(np.hypot(*np.diff(terrain.cells(np.array([start, end])), axis=0)[0]))
    if np.isnan(cells):
        return np.array([0.5]), np.array([np.nan])
    near = min(1 / max(cells, 1e-9), 0.5)
    parts = np.linspace(near, 1 - near, min(int(3 * cells) + 1, MOST_SAMPLES))
    return parts, terrain.heights(start + parts[:, None] * (end - start))
