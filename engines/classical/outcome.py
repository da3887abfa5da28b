"""A condition adjustment's residuals, in the form that the network core gives them."""

from __future__ import annotations

import numpy as np

from ..network.precision import UNCHECKED
from ..network.result import USED, Residuals
from ..network.snooping import DETECTABLE
from .conditions import Solved


def residuals_of(solved: Solved) -> Residuals:
    redundancy = solved.redundancy
    root = np.sqrt(np.where(redundancy > UNCHECKED, redundancy, np.nan))
    w, mdb = solved.corrections / solved.sd / root, DETECTABLE * solved.sd / root
    return Residuals(solved.corrections, solved.sd, redundancy, w, mdb, np.nan * w, np.full(len(w), USED, dtype=object))
