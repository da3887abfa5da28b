"""Unknowns that belong to the whole network: a scale for the distances, and rotations and a scale for vectors."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.angles import ARCSECOND
from ..common.arrays import Floats
from ..common.text import Text
from ..survey.survey import LENGTHS, VECTOR, Kind
from .grid_reduction import central_frame
from .network import Network
from .settings import VectorFit

PPM, SECONDS = ("ppm", 1e-6), ("″", ARCSECOND)


class Extras(NamedTuple):
    """Each extra's name, its unit with the unit's size, and the observations' derivatives (observations, extras).

    They are so small that the observed values can stand for the true ones in the derivatives.
    """

    names: list[Text]
    units: list[tuple[str, float]]
    slopes: Floats


def extras_of(network: Network, coordinates: Floats) -> Extras:
    seen, settings = network.seen, network.settings
    found: list[tuple[Text, tuple[str, float], Floats]] = []
    if settings.distance_scale and (seen.of(*LENGTHS) & seen.use).any():
        found.append((Text("Scale of the distances"), PPM, seen.value * seen.of(*LENGTHS)))
    if settings.vector_fit and (seen.of(*VECTOR) & seen.use).any():
        found.append((Text("Scale of the vectors"), PPM, seen.value * seen.of(*VECTOR)))
        at = np.flatnonzero(seen.of(Kind.DX))[:, None] + np.arange(3)
        names = (Text("Rotation about east"), Text("Rotation about north"), Text("Rotation about the vertical"))
        first = 0 if settings.vector_fit == VectorFit.ROTATIONS_AND_SCALE else 2
        for name, axis in list(zip(names, central_frame(network, coordinates).T))[first:]:
            slope = np.zeros(len(seen))
            slope[at] = np.cross(axis / np.linalg.norm(axis), seen.value[at])
            found.append((name, SECONDS, slope))
    slopes = np.array([slope for _, _, slope in found]).reshape(len(found), len(seen)).T
    return Extras([name for name, _, _ in found], [unit for _, unit, _ in found], slopes)
