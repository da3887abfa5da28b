"""Levelling by condition equations."""

from __future__ import annotations

from typing import Any

from ....engines.common.text import Text
from ....engines.levelling.levelling_loops import adjust_levelling
from ....ui.language import tr
from ....ui.reports.sections.levelling import levelling_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.instrument import instrument_of, instrument_parameters
from ...inputs.job import Job
from ...inputs.limits import levelling_limit
from ...inputs.site import read_site
from ...outputs import layers
from ...outputs.outcome import Outcome


class LevellingLoops(Tool):
    title = Text("Levelling loops")
    section = Group.NETWORKS
    about = (
        Text(
            "Finds a levelling network's loops and its lines between benchmarks, tests their misclosures, and "
            "adjusts them by condition equations."
        ),
        Text("To see the loops on the map, list the new points' positions in the control, with their heights blank."),
    )
    example = "station,target,height_difference,length_km\nA,B,1.090,4\nB,C,5.070,4\nA,C,6.170,4"

    def declare(self) -> list[Any]:
        return [
            p.observations(),
            p.control(),
            levelling_limit(),
            p.working_crs(),
            *instrument_parameters(("SD_LEVELLING",)),
            *p.advanced(p.angle_unit()),
            *p.columns(),
            p.points_out(),
            p.lines_out(),
            p.sink("LOOPS", tr("Loops"), p.LINES),
            *p.report(angles=False),
            p.out_number("DOF", tr("Number of conditions")),
            p.out_number("SIGMA0", tr("Sigma0")),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site = read_site(job)
        result = adjust_levelling(site.survey, instrument_of(job), job.number("LIMIT"), job.progress.part(0.15, 1))
        products = {
            "POINTS": layers.points_layer(result.points, site.unit, site.survey.codes, checked=result.checked),
            "LOOPS": layers.closures_layer(result.points, result.closures),
            "LINES": layers.observations_layer(result.survey, result.points, result.residuals),
        }
        return site.outcome(
            levelling_report(result, site.ground),
            products,
            DOF=result.solved.dof,
            SIGMA0=result.solved.sigma0,
            PASSED=result.passed,
        )
