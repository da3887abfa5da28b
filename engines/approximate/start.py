"""Starting coordinates in all three dimensions."""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from ..cogo.plane import as_complex, as_rows
from ..common.arrays import Bools, Floats, filled
from ..common.progress import SILENT, Progress
from ..survey.survey import COORDINATES, Kind, Observations
from .heights import Rivals, carry_heights, horizontal_lengths, trilaterate
from .positions import positions
from .sightings import Sightings


@dataclass(frozen=True)
class Start:
    """Coordinates (NaN where none were found), and both places of the points that fit a mirror image as well."""

    coordinates: Floats
    rivals: Rivals


def approximate(
    observations: Observations, given: Floats, needs: Bools, mark: Bools, progress: Progress = SILENT
) -> Start:
    """Complete the `given` coordinates wherever `needs` (points, 3) asks for one."""
    coordinates = given.copy()
    for axis, kind in enumerate(COORDINATES):
        at = observations.of(kind)
        coordinates[observations.station[at], axis] = filled(
            coordinates[observations.station[at], axis], observations.value[at]
        )
    observations = observations.take(observations.target >= 0)
    rivals: Rivals = {}
    left = None
    while left != (left := int((needs & np.isnan(coordinates)).sum())) and left:
        progress(0)
        carry_heights(observations, coordinates)
        if (needs & np.isnan(coordinates))[:, :2].any():
            rivals.update(_place(observations, coordinates, needs, mark, progress))
            carry_heights(observations, coordinates)
        progress(1)
        if observations.of(Kind.SLOPE_DISTANCE).any():
            rivals.update(trilaterate(observations, coordinates))
    missing = (needs & np.isnan(coordinates)).any(axis=1)
    return Start(coordinates, {point: both for point, both in rivals.items() if missing[point]})


def _place(observations: Observations, coordinates: Floats, needs: Bools, mark: Bools, progress: Progress) -> Rivals:
    plane = as_complex(coordinates)
    known = np.flatnonzero(~np.isnan(plane) & needs[:, 0])
    sightings = Sightings(
        observations, horizontal_lengths(observations, coordinates[:, 2]), mark, progress.part(0, 0.25)
    )
    steps = itertools.count()

    def tick() -> None:
        step = next(steps)
        if not step % 256:
            progress(0.25 + 0.75 * step / len(plane))

    placed, rivals = positions(sightings, dict(zip(known.tolist(), plane[known].tolist())), tick)
    found = np.array(list(placed), dtype=int)
    coordinates[found, :2] = filled(coordinates[found, :2], as_rows(list(placed.values())))
    return {point: (as_rows([a])[0], as_rows([b])[0]) for point, (a, b) in rivals.items()}
