"""The search for an epoch's blunders, judged against the scatter that its observations really have."""

from __future__ import annotations

import dataclasses

from ..adjustment.adjust import adjust
from ..adjustment.result import SUSPECT, Adjustment
from ..common.progress import Progress
from ..common.text import Text
from ..network.settings import Settings
from ..survey.instrument import Instrument
from ..survey.survey import Survey

LEAST_DOF = 10
"""With less redundancy, a wide scatter cannot be told from a blunder."""
MOST_ROUNDS, WIDEST = 6, 10.0
"""A scatter of more times the stated one comes from a mistake, and must not be passed as noise."""


def in_doubt(result: Adjustment) -> bool:
    """Whether an error may be left in the epoch: one that cannot be pinned on one reading, or that all share."""
    return bool((result.residuals.status == SUSPECT).any() or result.misreading or result.constant)


def screened(survey: Survey, settings: Settings, progress: Progress) -> tuple[Adjustment, list[Text]]:
    """The adjustment with its blunders set aside, and a warning if its deviations had to be enlarged for that.

    Against deviations that are too small, sound readings are taken for blunders. Without them the variance comes out
    too low, and still points seem to move. So while sigma0 is too large even then, all deviations are multiplied by it.
    """
    result, factor = adjust(survey, settings, progress), 1.0
    for _ in range(MOST_ROUNDS):
        explained = result.misreading or result.constant or not (result.findings or in_doubt(result))
        limit = result.limits[1] if factor == 1 else 1.05
        if explained or result.dof + len(result.findings) < LEAST_DOF or not result.sigma0 > limit:
            break
        if factor * result.sigma0 > WIDEST:
            wild = Text(
                "The observations scatter over {most:g} times more widely than their standard deviations say. Check "
                "their units, their ids and those deviations.",
                most=WIDEST,
            )
            return dataclasses.replace(result, misreading=wild), []
        factor *= result.sigma0
        wider = dataclasses.replace(settings, instrument=_coarser(settings.instrument, factor))
        result = adjust(survey.with_observations(sd=survey.observations.sd * factor), wider, progress.part(1, 1))
    note = Text(
        "The observations scatter more widely than their standard deviations say. To look for blunders, those were "
        "multiplied by {factor:.1f}. State realistic ones.",
        factor=factor,
    )
    return result, [note] * (factor > 1)


def _coarser(instrument: Instrument, factor: float) -> Instrument:
    parts = {name: value * factor for name, value in vars(instrument).items() if name != "named"}
    return Instrument(**parts, named={name: _coarser(own, factor) for name, own in instrument.named.items()})
