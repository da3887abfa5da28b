"""How both traverse tools come to the grid."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from ....engines.common.progress import Progress
from ....engines.geodesy.reduction import Reductions
from ....engines.survey.positions import Positions
from ....engines.survey.survey import Survey
from ....engines.traverse.network import CorrectedNetwork
from ....engines.traverse.traverse import TraverseSheet
from ...inputs.job import Job
from ...inputs.site import Site
from .. import computing

Computed = TypeVar("Computed", TraverseSheet, CorrectedNetwork)


class _WithSideShots(NamedTuple):
    result: Any
    points: Positions


def reduced(
    job: Job, site: Site, compute: Callable[[Survey, Progress], Computed]
) -> tuple[Computed, Reductions | None]:
    """The side shots are placed too, though they are no result, so that the checks on them are reduced."""

    def with_side_shots(survey: Survey, progress: Progress) -> _WithSideShots:
        result = compute(survey, progress)
        return _WithSideShots(result, result.framework.extended.points)

    found, reductions = computing.reduced(job, site, with_side_shots)
    return found.result, reductions
