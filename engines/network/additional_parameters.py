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


class AdditionalParameters(NamedTuple):
    """Each one's name, its unit with the unit's size, and the partials (observations, parameters).

    They are so small that the observed values can stand for the true ones in the derivatives.
    """

    names: list[Text]
    units: list[tuple[str, float]]
    partials: Floats


def additional_parameters(network: Network, coordinates: Floats) -> AdditionalParameters:
    observations, settings = network.observations, network.settings
    found: list[tuple[Text, tuple[str, float], Floats]] = []
    if settings.distance_scale and (observations.of(*LENGTHS) & observations.use).any():
        found.append((Text("Scale of the distances"), PPM, observations.value * observations.of(*LENGTHS)))
    if settings.vector_fit and (observations.of(*VECTOR) & observations.use).any():
        found.append((Text("Scale of the vectors"), PPM, observations.value * observations.of(*VECTOR)))
        at = np.flatnonzero(observations.of(Kind.DX))[:, None] + np.arange(3)
        names = (Text("Rotation about east"), Text("Rotation about north"), Text("Rotation about the vertical"))
        first = 0 if settings.vector_fit == VectorFit.ROTATIONS_AND_SCALE else 2
        for name, axis in list(zip(names, central_frame(network, coordinates).T))[first:]:
            partial = np.zeros(len(observations))
            partial[at] = np.cross(axis / np.linalg.norm(axis), observations.value[at])
            found.append((name, SECONDS, partial))
    partials = np.array([partial for _, _, partial in found]).reshape(len(found), len(observations)).T
    return AdditionalParameters([name for name, _, _ in found], [unit for _, unit, _ in found], partials)
