"""A network solved with all its observations, from the best start that can be found."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import Floats
from ..common.errors import ConvergenceError, GeometryError
from ..common.progress import Progress
from ..survey.declaration import State
from .initial_values import initial_coordinates, initial_state
from .iteration import Solution, solve
from .model import Model
from .network import Network

ASTRAY = 30.0
"""With sigma0 above this, rough coordinates from the user may have led the iteration to a false minimum."""


class Fit(NamedTuple):
    """`start` is the state from which the iteration began."""

    model: Model
    start: State
    solution: Solution


def initialise(network: Network, given: Floats, progress: Progress) -> tuple[Model, State]:
    """The equations, and the state to start from. `given` (points, 3) are the coordinates known so far (m)."""
    oriented, state = initial_state(network, initial_coordinates(network, given, progress.part(0, 0.75)))
    model = Model(oriented, state.coordinates, progress.part(0.75, 1))
    return model, model.blank(state)


def fit(network: Network, progress: Progress) -> Fit:
    """Start from the user's approximate coordinates and, if that goes badly, once more without them."""
    rough = network.unknown & ~network.observed & ~network.carries & ~np.isnan(network.survey.points.coordinates)
    fits, failure = [], None
    for given in [network.given, *([np.where(rough, np.nan, network.given)] if rough.any() else [])]:
        try:
            model, state = initialise(network, given, progress.part(0, 0.4))
            fits.append(Fit(model, state, solve(model, state, model.network.observations.use, progress.part(0.4, 1))))
        except (ConvergenceError, GeometryError) as error:
            failure = failure or error
        if fits and not fits[0].solution.sigma0 > ASTRAY:
            break
    if failure is not None and not fits:
        raise failure
    return fits[-1] if fits[-1].solution.squares < 0.99 * fits[0].solution.squares else fits[0]
