"""What the adjustment takes for granted, and may be wrong about: the prism constant, and the held observations."""

from __future__ import annotations

import contextlib
import dataclasses
import math
from typing import NamedTuple

import numpy as np

from ..common.progress import Progress
from ..network.additional_parameters import CONSTANT
from ..network.network import Network
from ..survey.kinds import LENGTHS
from .limits import UNSOLVED
from .snooping import Snooped
from .trials import blunders_in

ALWAYS_TRIED = 2000
"""In a network of more observations, a constant is tried only if the distances' residuals lean one way."""
LARGEST_CONSTANT = 0.5
"""Metres. Prisms differ by some 30 to 70 mm, and no setting is further out than this."""
SMALLEST_CONSTANT = 1.5
"""In deviations of a distance. Many distances can show a smaller one, but the instrument's own error is as large."""


class Constant(NamedTuple):
    """Every distance is `size` too long (m), give or take `sd`. `snooped` is the network with that allowed for."""

    size: float
    sd: float
    snooped: Snooped


def wrong_constant(network: Network, fixed: Snooped | None, progress: Progress) -> Constant | None:
    """The distances' additive constant, if it differs from zero by more than an observation may."""
    observations = network.observations
    measured = observations.use & observations.of(*LENGTHS) & ~observations.held()
    if network.settings.distance_constant or measured.sum() < 2:
        return None
    if fixed is not None and len(observations) > ALWAYS_TRIED:
        w = np.clip(np.nan_to_num(fixed.checks.w[measured]), -3, 3)
        if abs(w.sum()) < 4 * math.sqrt(len(w)):
            return None
    with contextlib.suppress(*UNSOLVED):
        settings = dataclasses.replace(network.settings, distance_constant=True)
        snooped = blunders_in(dataclasses.replace(network, settings=settings), None, progress)
        solution, model = snooped.solution, snooped.model
        k = model.additional.names.index(CONSTANT)
        unit = np.arange(model.size) == model.additional_index[k]
        size, sd = float(solution.state.additional[k]), math.sqrt(max(solution.normals.factor.solve(unit)[unit][0], 0))
        least = max(snooped.limit[measured].max() * sd, SMALLEST_CONSTANT * np.median(solution.sd[measured]))
        if least < abs(size) < LARGEST_CONSTANT:
            return Constant(size, sd, snooped)
    return None


def wrongly_held(network: Network, progress: Progress) -> Snooped | None:
    """The network with its held observations weighted like any other, if one of them is then at fault."""
    held = network.observations.use & network.observations.held()
    if not held.any():
        return None
    survey = network.survey.with_observations(sd=np.where(held, np.nan, network.observations.sd))
    with contextlib.suppress(*UNSOLVED):
        snooped = blunders_in(dataclasses.replace(network, survey=survey), None, progress)
        if held[snooped.rejected].any() or any(held[rivals].any() for rivals in snooped.rivals.values()):
            return snooped
    return None
