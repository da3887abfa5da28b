"""What an adjustment gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..blunders.bad_control import Strain
from ..common.arrays import Bools, Floats
from ..common.text import Text
from ..geodesy.crs import Shift
from ..geodesy.reduction import Reductions
from ..network.settings import Settings
from ..network.variances import KindFit
from ..readings.collimation import StationErrors
from ..survey.positions import Positions
from ..survey.survey import Survey
from .relative_accuracy import Relative

USED, SUSPECT, REJECTED, EXCLUDED = "used", "suspect", "rejected", "excluded"


@dataclass(frozen=True)
class Residuals:
    """One entry for each of the survey's observations, in radians or metres. NaN is not known.

    `residual` is adjusted minus observed, `sd` the a priori deviation, `w` Baarda's standardised residual, `mdb`
    the smallest error that its test would find, and `effect` the most that such an error would move a coordinate (m).
    """

    residual: Floats
    sd: Floats
    redundancy: Floats
    w: Floats
    mdb: Floats
    effect: Floats
    status: np.ndarray

    @classmethod
    def blank(cls, count: int) -> Residuals:
        residual, sd, redundancy, w, mdb, effect = np.full((6, count), np.nan)
        return cls(residual, sd, redundancy, w, mdb, effect, np.full(count, EXCLUDED, dtype=object))


class Finding(NamedTuple):
    """An observation that is `error` too large (radians or metres). `rivals` could be at fault in its place."""

    observation: int
    error: float
    sd: float
    cause: Text | None
    rivals: tuple[int, ...]


class Estimate(NamedTuple):
    """A scale, constant or rotation and its standard deviation, both in `unit`.

    It is `significant` if it differs from zero at the confidence, by Student's test, or the normal one a priori.
    """

    name: Text
    value: float
    sd: float
    unit: str
    significant: bool = True


@dataclass(frozen=True)
class Adjustment:
    """`sigma0` is a posteriori over a priori (NaN without redundancy), and `limits` its chi-square interval.

    `scaled` says whether the covariances were multiplied by its square, and `ellipse_factor` enlarges a standard
    ellipse to the confidence. `survey` includes weighted control as observed coordinates. `critical` is the limit
    for |w|. `unchecked` marks those of `points` that an error could move unseen. `free_sigma0` is that without the
    control, where it was worked out. `left_out` are the points that a partial adjustment could not determine.
    `misreading` names a mistake in the whole table, such as a unit, that would explain the misfit. `faces` has each
    station's collimation and index error, which were taken out of its readings. `constant` is a wrong prism constant
    that would explain the misfit. It was not applied.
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
    ellipse_factor: float
    critical: float
    findings: tuple[Finding, ...]
    strains: tuple[Strain, ...]
    free_sigma0: float
    kinds: tuple[KindFit, ...]
    estimates: tuple[Estimate, ...]
    relative: Relative
    unchecked: Bools
    reductions: Reductions | None
    vector_shift: Shift | None
    left_out: tuple[str, ...]
    notes: tuple[Text, ...]
    misreading: Text | None = None
    faces: tuple[StationErrors, ...] = ()
    constant: Estimate | None = None

    @property
    def passed(self) -> bool:
        """There is redundancy, sigma0 is not too large, nothing is suspect or left out, and no line fails."""
        doubts = (
            (self.residuals.status == SUSPECT).any() or self.strains or self.left_out or self.relative.failing.any()
        )
        return bool(
            self.dof > 0
            and self.sigma0 <= self.limits[1]
            and not doubts
            and self.misreading is None
            and self.constant is None
        )
