"""Predict a planned network's precision and reliability."""

from __future__ import annotations

import dataclasses
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....engines.adjustment.prediction import predict, prediction_passed
from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.network.settings import Datum, Settings
from ....engines.survey.kinds import VECTOR
from ....engines.survey.survey import Kind
from ....ui.language import say, tr
from ....ui.reports.sections.network import magnification, prediction_report
from ....ui.styles import styles
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.instrument import EVERYTHING, instrument_of, instrument_parameters
from ...inputs.job import Job
from ...inputs.planned import plan_parameters, read_plan
from ...outputs.outcome import Outcome
from .. import adjusting

KINDS = {
    (Kind.DIRECTION,): Text("Directions"),
    (Kind.DISTANCE,): Text("Horizontal distances"),
    (Kind.ZENITH, Kind.SLOPE_DISTANCE): Text("Zenith angles and slope distances"),
    (Kind.HEIGHT_DIFFERENCE,): Text("Levelling"),
    VECTOR: Text("GNSS vectors"),
}
NOT_YET_KNOWN = ("observed", "adjusted", "residual", "w", "error", "cause")


class PreAnalysis(Tool):
    title = Text("Pre-analysis")
    section = Group.PLANNING
    about = (
        Text("Predicts a network's ellipses, relative accuracy and reliability before anyone goes to site."),
        Text(
            "The control holds all the sites, new ones with the role “approximate”. The plan is a table of "
            "observations, in which any entry only marks what will be measured, or lines drawn between the sites."
        ),
    )
    example = "station,target,direction,distance\nA,B,x,\nA,P,x,x\nB,P,,x"
    writing_share = 0.4

    def declare(self) -> list[Any]:
        label, kinds = (
            tr("Measured along a drawn line, or where a row marks nothing"),
            [say(name) for name in KINDS.values()],
        )
        return [
            p.table("CONTROL", tr("Sites, known and new")),
            *plan_parameters(),
            QgsProcessingParameterEnum("MEASURED", label, kinds, True, [0, 1]),
            p.working_crs(),
            adjusting.datum(),
            *instrument_parameters(EVERYTHING),
            *p.ground(),
            *p.advanced(adjusting.confidence(), p.angle_unit()),
            *adjusting.acceptance(),
            *p.columns(),
            *adjusting.network_sinks(),
        ]

    def compute(self, job: Job) -> Outcome:
        kinds = sorted(
            kind for k in self.parameterAsEnums(job.parameters, "MEASURED", job.context) for kind in list(KINDS)[k]
        )
        if not kinds:
            raise InputError("Choose what will be measured.")
        site = read_plan(job, kinds)
        settings = adjusting.settings_of(
            job, Settings(Datum(job.choice("DATUM")), instrument_of(job), ground=site.ground)
        )
        result = predict(site.survey, settings, job.progress.part(0.15, 1))
        enlarged = job.number("MAGNIFICATION") or magnification(result)
        products = adjusting.network_layers(result, site.unit, enlarged)
        columns = {name: column for name, column in products["LINES"].columns.items() if name not in NOT_YET_KNOWN}
        products["LINES"] = dataclasses.replace(products["LINES"], columns=columns, style=styles.planned_lines)
        return site.outcome(
            prediction_report(result, enlarged), products, DOF=result.dof, PASSED=prediction_passed(result)
        )
