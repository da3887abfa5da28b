"""Mean faces, rounds and repeats."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.adjustment.result import REJECTED, SUSPECT, USED
from ....engines.common.angles import DEGREE
from ....engines.common.arrays import filled
from ....engines.common.text import Text
from ....engines.readings.means import Means, mean_repeats
from ....engines.survey.kinds import ANGULAR
from ....engines.survey.survey import Survey
from ....formats.tables.columns import observation_columns
from ....formats.tables.observations import REPEATS, read_survey
from ....ui.language import tr
from ....ui.reports.sections.means import means_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.instrument import TOTAL_STATION, instrument_of, instrument_parameters
from ...inputs.job import Job
from ...outputs import layers
from ...outputs.outcome import Layer, Outcome
from .. import adjusting


class ReduceRounds(Tool):
    title = Text("Mean faces and rounds")
    section = Group.FIELD_DATA
    about = (
        Text(
            "Means faces, rounds and repeated measurements into most probable values, with their deviations and the "
            "instrument's errors."
        ),
        Text(
            "Rounds are found from the readings, also where the circle was moved. Means are weighted by a column "
            "“weight”, by stated deviations, or by the length levelled. Outlying pointings are marked."
        ),
    )
    example = "station,target,direction\nS,A,0 00 05\nS,B,54 04 38\nS,B,234 04 32\nS,A,179 59 57"

    def declare(self) -> list[Any]:
        return [
            p.observations(),
            p.angle_unit(),
            adjusting.blunders(),
            *p.advanced(
                p.flag("OWN_DEVIATIONS", tr("Give each mean its own deviation, as its weight in an adjustment"))
            ),
            *instrument_parameters((*TOTAL_STATION[:4], "SD_LEVELLING")),
            *p.columns(),
            p.table_out("OUTPUT", tr("Meaned observations")),
            p.sink("MEANS", tr("Means and their deviations"), p.TABLE, False),
            p.sink("POINTINGS", tr("Pointings and their residuals"), p.TABLE, False),
            *p.report(),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        sheet = job.sheet("OBSERVATIONS", REPEATS)
        weights = sheet.values("weight")
        sheet.refuse(weights <= 0, "weight", Text("a weight must be more than zero"))
        survey = read_survey(sheet)
        weights = weights[np.searchsorted(sheet.rows, survey.observations.row)]
        result = mean_repeats(survey, instrument_of(job), weights, job.choice("BLUNDERS") == 1, job.progress)
        meaned = result.meaned
        if job.flag("OWN_DEVIATIONS"):
            meaned = meaned.with_observations(
                sd=filled(np.where(result.sd_mean > 1e-9, result.sd_mean, np.nan), meaned.observations.sd)
            )
        products = {
            "OUTPUT": Layer(observation_columns(meaned)),
            "MEANS": _means(result),
            "POINTINGS": _pointings(result),
        }
        return Outcome(means_report(result), products, {"PASSED": result.passed})


def _values(survey: Survey) -> Any:
    return survey.observations.value / np.where(survey.observations.of(*ANGULAR), DEGREE, 1.0)


def _means(result: Means) -> Layer:
    small = layers.small_units(result.meaned)
    found = {
        "mean": _values(result.meaned),
        "count": result.count,
        "sd_reading": result.spread / small,
        "sd_mean": result.sd_mean / small,
    }
    return Layer({**layers.sight_columns(result.meaned), **found})


def _pointings(result: Means) -> Layer:
    found = {
        "round": result.round + 1,
        "face": result.read.observations.face_two + 1,
        "observed": _values(result.read),
        "residual": result.residual / layers.small_units(result.read),
        "status": np.where(result.kept, np.where(result.outlying, SUSPECT, USED), REJECTED).astype(object),
    }
    return Layer({**layers.sight_columns(result.read), **found})
