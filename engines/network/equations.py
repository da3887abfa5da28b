"""The observation equations, on a flat grid. Each kind declares its own."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Floats
from ..survey.declaration import State
from ..survey.survey import Observations


def computed_values(observations: Observations, state: State) -> Floats:
    """What each observation would be (radians or metres) at the state's coordinates and orientations."""
    values = np.empty(len(observations))
    with np.errstate(divide="ignore", invalid="ignore"):
        for kind, at, own in observations.by_kind():
            values[at] = kind.declared.equation(own, state)[0]
    return values
