"""What an adjustment gives."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geodesy.crs import Shift
from ..geodesy.reduction import Reductions
from ..positions import Ellipses, Positions
from ..survey import Kind, Survey
from ..text import Text
from .settings import Settings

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


class Strain(NamedTuple):
    """A control point that the observations put `shift` (east, north, up; NaN if not at fault) from its given place.

    `sigma0` is that of the network once the point is let go. Letting one of the `rivals` go would do as well.
    """

    point: str
    shift: Floats
    rivals: tuple[str, ...]
    sigma0: float


class KindFit(NamedTuple):
    """One kind's own sigma0, after its stated deviations were multiplied by `factor`."""

    kind: Kind
    observations: int
    redundancy: float
    sigma0: float
    factor: float


class Estimate(NamedTuple):
    """A scale or rotation and its standard deviation, both in `unit`."""

    name: Text
    value: float
    sd: float
    unit: str


@dataclass(frozen=True)
class Relative:
    """Lines between the survey's points. `error` is the relative ellipse's semi-major axis at the confidence (m)."""

    first: Ints
    second: Ints
    length: Floats
    ellipses: Ellipses
    error: Floats
    allowed: Floats

    @property
    def failing(self) -> Bools:
        return self.error > self.allowed

    @property
    def ratio(self) -> Floats:
        """The N of a relative accuracy of 1:N."""
        return self.length / np.maximum(self.error, 1e-9)


@dataclass(frozen=True)
class Adjustment:
    """`sigma0` is a posteriori over a priori (NaN without redundancy), and `limits` its chi-square interval.

    `scaled` says whether the covariances were multiplied by its square, and `ellipse_factor` enlarges a standard
    ellipse to the confidence. `survey` includes weighted control as observed coordinates. `critical` is the limit
    for |w|. `unchecked` marks those of `points` that an error could move unseen. `free_sigma0` is that without the
    control, where it was worked out. `left_out` are the points that a partial adjustment could not determine.
    `misreading` names a mistake in the whole table, such as a unit, that would explain the misfit.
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

    @property
    def passed(self) -> bool:
        """There is redundancy, sigma0 is not too large, nothing is suspect or left out, and no line fails."""
        doubts = (
            (self.residuals.status == SUSPECT).any() or self.strains or self.left_out or self.relative.failing.any()
        )
        return bool(self.dof > 0 and self.sigma0 <= self.limits[1] and not doubts and self.misreading is None)
