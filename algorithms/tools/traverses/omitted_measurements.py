"""Two omitted lengths or bearings of a closed figure."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.common.text import Text
from ....engines.traverse.omitted import solve_figure
from ....formats.tables.lists import read_figure
from ....formats.tables.observations import OBSERVATIONS
from ....ui.language import tr
from ....ui.reports.sections.omitted import omitted_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.site import read_control_site
from ...outputs import layers
from ...outputs.outcome import Outcome


class OmittedMeasurements(Tool):
    title = Text("Omitted measurements")
    section = Group.TRAVERSES
    about = (
        Text("Finds any two lengths or bearings that were not measured in a closed figure."),
        Text(
            "List the legs in order, and leave the two unknowns blank. The figure closes on itself, or runs between "
            "two control points. Where there are two solutions, both are given."
        ),
    )
    example = "station,target,distance,azimuth\nA,B,200,\nB,C,350,102 00 00\nC,D,150,\nD,A,400,270 00 00"

    def declare(self) -> list[Any]:
        outputs = [p.points_out(), p.lines_out(), *p.report(), p.out_number("SOLUTIONS", tr("Number of solutions"))]
        return [*p.two_tables(), *p.ground(), *p.columns(), *outputs]

    def compute(self, job: Job) -> Outcome:
        site, sheet = read_control_site(job), job.sheet("OBSERVATIONS", OBSERVATIONS)
        route, figure = read_figure(sheet)
        result = solve_figure(site.survey.noting(*sheet.notes), route, figure, site.ground)
        solutions, legs = result.solutions, len(route) - 1
        blanks = [
            ("length " * bool(np.isnan(length)) + "bearing" * bool(np.isnan(bearing))).strip()
            for length, bearing in zip(*figure)
        ]
        lines = layers.lines_layer(
            result.points,
            [name for ids in result.routes for name in ids[:-1]],
            [name for ids in result.routes for name in ids[1:]],
            solution=np.repeat(np.arange(1, len(solutions) + 1), legs),
            distance=np.concatenate([solution.lengths for solution in solutions]),
            azimuth_deg=np.degrees(np.concatenate([solution.bearings for solution in solutions])),
            omitted=blanks * len(solutions),
        )
        products = {"POINTS": layers.points_layer(result.points, site.unit), "LINES": lines}
        return site.outcome(omitted_report(result, figure, site.ground), products, SOLUTIONS=len(solutions))
