"""What the tools that fix single points give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from ..adjustment.result import SUSPECT, Residuals
from ..common.arrays import Bools
from ..common.text import Text
from ..geodesy.reduction import Reductions
from ..readings.collimation import StationErrors
from ..survey.positions import Positions
from ..survey.survey import Survey

TOLERANCE = 0.05
"""Metres: how far a check may miss, and how uncertain a weakly fixed point may be, unless the user says otherwise."""

Detail = TypeVar("Detail")


@dataclass(frozen=True)
class Fixes(Generic[Detail]):
    """`survey` has the observations as they were read, and `details` an entry for each point or setup computed.

    `refused` gives the reason for each point that was not computed, and `doubts` the reasons not to trust one that was.
    `notes` are warnings that do not fail the job. `checks` marks the observations that were only tested against the
    result, and `checked` those of `points` that no error could move unseen.
    """

    survey: Survey
    points: Positions
    residuals: Residuals
    details: Sequence[Detail]
    refused: Sequence[Text]
    notes: Sequence[Text]
    doubts: Sequence[Text] = ()
    checks: Bools | None = None
    checked: Bools | None = None
    faces: Sequence[StationErrors] = ()
    reductions: Reductions | None = None

    @property
    def passed(self) -> bool:
        """Every point was fixed, at one place, and nothing speaks against any."""
        doubtful = (self.residuals.status == SUSPECT).any() or "ambiguous" in self.points.status
        return not (self.refused or self.doubts or doubtful)
