"""Unknowns that belong to the whole network: the distances' scale and constant, the baselines' scale and rotations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.angles import ARCSECOND
from ..common.arrays import Floats
from ..common.text import Text
from ..survey.baselines import baselines
from ..survey.kinds import LENGTHS, VECTOR
from .grid_reduction import central_frame
from .network import Network
from .settings import VectorFit

PPM, SECONDS, MM = ("ppm", 1e-6), ("″", ARCSECOND), ("mm", 1e-3)
CONSTANT = Text("Constant in the distances")


class AdditionalParameters(NamedTuple):
    """Each one's name, its unit with the unit's size, and the partials (observations, parameters).

    They are so small that the observed values can stand for the true ones in the derivatives.
    """

    names: list[Text]
    units: list[tuple[str, float]]
    partials: Floats


def additional_parameters(network: Network, coordinates: Floats) -> AdditionalParameters:
    """A distance reads (1 + s) D + k, for the scale s and the constant k. A baseline b reads (1 + s) b + ω × b."""
    observations, settings = network.observations, network.settings
    found: list[tuple[Text, tuple[str, float], Floats]] = []
    measured = observations.of(*LENGTHS) & ~observations.held()  # a held length came from no distance meter
    if settings.distance_scale and (measured & observations.use).any():
        found.append((Text("Scale of the distances"), PPM, observations.value * measured))
    if settings.distance_constant and (measured & observations.use).any():
        # The meter adds it along the slope, so a horizontal distance that it reduced has all but a trifle of it.
        found.append((CONSTANT, MM, 1.0 * measured))
    if settings.vector_fit and (observations.of(*VECTOR) & observations.use).any():
        found.append((Text("Scale of the vectors"), PPM, observations.value * observations.of(*VECTOR)))
        at = baselines(observations)
        names = (Text("Rotation about east"), Text("Rotation about north"), Text("Rotation about the vertical"))
        first = 0 if settings.vector_fit == VectorFit.ROTATIONS_AND_SCALE else 2
        for name, axis in list(zip(names, central_frame(network, coordinates).T))[first:]:
            partial = np.zeros(len(observations))
            partial[at] = np.cross(axis / np.linalg.norm(axis), observations.value[at])
            found.append((name, SECONDS, partial))
    partials = np.array([partial for _, _, partial in found]).reshape(len(found), len(observations)).T
    return AdditionalParameters([name for name, _, _ in found], [unit for _, unit, _ in found], partials)
