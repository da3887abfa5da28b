"""One traverse by a classical rule."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.cogo.plane import as_rows
from ....engines.common.angles import ARCSECOND
from ....engines.common.text import Text
from ....engines.traverse.area import enclosed
from ....engines.traverse.rules import Rule
from ....engines.traverse.traverse import examine_sheet, other_rules, traverse
from ....ui.language import say, tr
from ....ui.reports.sections.traverse import RULES, traverse_report
from ....ui.styles import styles
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.instrument import instrument_of, instrument_parameters
from ...inputs.job import Job
from ...inputs.limits import limit_parameters, limits_of
from ...inputs.site import read_site
from ...outputs import layers
from ...outputs.outcome import POLYGON, Layer, Outcome
from .reducing import reduced


class Traverse(Tool):
    title = Text("Traverse")
    section = Group.TRAVERSES
    about = (
        Text("Computes a closed, link or open traverse from the field book, and prints the classical sheet."),
        Text(
            "Give angles, or circle readings on one face or two, and lengths from either end. A known point or an "
            "azimuth orients it. Leave the route blank if there is only one."
        ),
        Text("Every measurement that the method does not use is a check, and one that fails stops it from passing."),
        Text(
            "The tangent rule depends on how the grid is turned, and has no statistical basis. "
            "It gives no correction to a leg within 1° of east or west."
        ),
    )
    example = (
        "station,backsight,target,angle,distance,azimuth\n"
        "A,C,B,60 00 05,100.02,90 00 00\n"
        "B,A,C,59 59 50,99.99,\n"
        "C,B,A,60 00 11,100.01,"
    )

    def declare(self) -> list[Any]:
        return [
            *p.two_tables(),
            p.text("ROUTE", tr("Route (such as A,B,C,A; blank: find it)")),
            p.choice("METHOD", tr("Method"), [say(name) for name in RULES.values()]),
            *limit_parameters(),
            *instrument_parameters(),
            *p.ground(),
            *p.columns(),
            p.points_out(),
            p.lines_out(),
            p.sink("POLYGON", tr("Closed figure"), p.POLYGONS),
            *p.report(),
            p.out_number("ANGULAR_MISCLOSURE", tr("Angular misclosure (″)")),
            p.out_number("LINEAR_MISCLOSURE", tr("Linear misclosure (m)")),
            p.out_number("AREA", tr("Area on the grid (m²)")),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, limits, instrument = read_site(job), limits_of(job), instrument_of(job)
        names, rule = job.ids("ROUTE"), Rule(job.choice("METHOD"))
        result, reductions = reduced(
            job, site, lambda survey, progress: traverse(survey, names, rule, limits, instrument, progress)
        )
        result, found = examine_sheet(result, names, limits, job.progress.part(0.9, 0.96))
        shifts = other_rules(result, job.progress.part(0.96, 1)) if job.given("REPORT") else {}
        area = enclosed(result, site.ground)
        figures = [] if np.isnan(area.on_grid) else [result]
        outline = {
            "route": [",".join(result.route) for _ in figures],
            "area": np.array([area.on_grid for _ in figures]),
            "perimeter": np.array([np.abs(result.final).sum() for _ in figures]),
        }
        products = {
            "POINTS": layers.points_layer(result.points, site.unit, site.survey.codes, checked=found.checked),
            "LINES": layers.legs_layer(result.points, result.route[:-1], result.route[1:], result.legs, result.final),
            "POLYGON": Layer(outline, POLYGON, [as_rows(result.places) for _ in figures], styles.area),
        }
        return site.outcome(
            traverse_report(result, found, area, limits, shifts, site.ground, reductions),
            products,
            ANGULAR_MISCLOSURE=max(
                (c.misclosure.real / ARCSECOND for c in result.carried.closures), key=abs, default=None
            ),
            LINEAR_MISCLOSURE=max((abs(closure.misclosure) for closure in result.linear), default=None),
            AREA=area.on_grid,
            PASSED=found.passed,
        )
