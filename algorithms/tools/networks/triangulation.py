"""Triangulation by condition equations or equal shifts."""

from __future__ import annotations

import dataclasses
from typing import Any

from ....engines.adjustment.checked import checked_points
from ....engines.common.text import Text
from ....engines.triangulation.triangulation import ORDERS, triangulate
from ....ui.language import say, tr
from ....ui.reports.sections.triangulation import ORDER_NAMES, triangulation_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.instrument import instrument_of, instrument_parameters
from ...inputs.job import Job
from ...inputs.site import read_site
from ...outputs import layers
from ...outputs.outcome import Outcome
from .. import computing


class Triangulation(Tool):
    title = Text("Triangulation")
    section = Group.NETWORKS
    about = (
        Text(
            "Adjusts chains of triangles, braced quadrilaterals and centred polygons by condition equations, or one "
            "figure by equal shifts."
        ),
        Text(
            "The triangle, local, side, base and bearing conditions are found and formed from the observations. "
            "With a CRS, the spherical excess applies. Coordinates follow from two known points, or from a base line."
        ),
    )
    example = "station,backsight,target,angle\nA,B,C,57 42 30\nB,C,A,69 50 21\nC,A,B,52 27 07"

    def declare(self) -> list[Any]:
        return [
            *p.two_tables(),
            p.choice("METHOD", tr("Method"), [tr("Condition equations"), tr("Equal shifts")]),
            p.choice("ORDER", tr("Order required"), [say(name) for name in ORDER_NAMES], len(ORDERS) - 1),
            *instrument_parameters(),
            *p.ground(),
            *p.columns(),
            p.points_out(),
            p.lines_out(),
            *p.report(),
            p.out_number("DOF", tr("Number of conditions")),
            p.out_number("SIGMA0", tr("Sigma0")),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, options, order = read_site(job), (instrument_of(job), job.choice("METHOD") == 1), job.choice("ORDER")
        result, reductions = computing.reduced(
            job, site, lambda survey, progress: triangulate(survey, *options, progress)
        )
        if reductions is not None:
            read = result.survey.observations.value + reductions.corrections[result.taken]
            result = dataclasses.replace(result, survey=result.survey.with_observations(value=read))
        readings, read = result.readings, site.survey.part(result.readings.taken)
        sd_adjusted = result.sd_adjusted[readings.mean] / layers.small_units(read)
        checked = checked_points(result.survey, result.points, instrument_of(job))
        lines = layers.observations_layer(
            read, result.points, readings.residuals(result.residuals), sd_adjusted=sd_adjusted
        )
        products = {
            "POINTS": layers.points_layer(result.points, site.unit, site.survey.codes, checked=checked),
            "LINES": lines,
        }
        report = triangulation_report(result, order, site.ground, reductions)
        return site.outcome(
            report, products, DOF=result.solved.dof, SIGMA0=result.solved.sigma0, PASSED=result.meets(order)
        )
