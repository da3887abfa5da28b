"""What an adjustment gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..positions import Positions
from ..survey import Survey
from ..text import Text
from .settings import Settings

USED, SUSPECT, REJECTED, EXCLUDED = "used", "suspect", "rejected", "excluded"


@dataclass(frozen=True)
class Residuals:
    """One entry for each of the survey's observations, in radians or metres. NaN is not known.

    `residual` is adjusted minus observed, `sd` the a priori deviation, `w` Baarda's standardised residual, and `mdb`
    the smallest error that its test would find.
    """

    residual: Floats
    sd: Floats
    redundancy: Floats
    w: Floats
    mdb: Floats
    status: np.ndarray


@dataclass(frozen=True)
class Adjustment:
    """`sigma0` is a posteriori over a priori (NaN without redundancy), and `limits` its chi-square interval.

    `scaled` says whether the covariances were multiplied by its square. `survey` includes weighted control as
    observed coordinates. An observation is suspect when |w| exceeds `critical`.
    """

    survey: Survey
    settings: Settings
    points: Positions
    residuals: Residuals
    dof: int
    unknowns: int
    defect: int
    iterations: int
    sigma0: float
    limits: tuple[float, float]
    scaled: bool
    critical: float
    notes: tuple[Text, ...]

    @property
    def passed(self) -> bool:
        """There is redundancy, sigma0 is not above its interval, and no observation is suspect."""
        return bool(self.dof > 0 and self.sigma0 <= self.limits[1] and not (self.residuals.status == SUSPECT).any())
