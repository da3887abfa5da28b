"""Intersection by rays and distances."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.common.text import Text
from ....engines.points.intersection import SolutionChoice, intersect
from ....ui.language import tr
from ....ui.reports.sections.points import fixes_report, intersection_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...outputs import layers
from ...outputs.outcome import Outcome
from .. import computing


class Intersection(Tool):
    title = Text("Intersection")
    section = Group.POINTS
    about = (
        Text(
            "Fixes points by angles, bearings or distances from known points, by least squares where there are more "
            "than two."
        ),
        Text(
            "Two distances, or a bearing and a distance, may have two solutions. A further observation or an "
            "approximate position decides; otherwise choose the side. Right and left are of the line between the two "
            "known points, in the order of their rows."
        ),
    )
    example = "station,backsight,target,angle_gon\nA,P,B,68.2304\nB,A,P,55.4320"

    def declare(self) -> list[Any]:
        sides = [
            tr("Give both, marked"),
            tr("The right one, or the nearer along the ray"),
            tr("The left one, or the farther along the ray"),
        ]
        return [
            *p.two_tables(),
            p.choice("SIDE", tr("Of two solutions"), sides),
            *computing.adjusted_parameters(),
            *p.report(),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, side = computing.site_of(job), SolutionChoice(job.choice("SIDE"))
        settings = computing.settings_of(job, site)
        fixes = intersect(site.survey, settings, side, job.number("TOLERANCE"), job.progress.part(0.15, 0.95))
        crossing = layers.by_id(fixes.points, {d.point: np.degrees(d.crossing) for d in fixes.details})
        report = fixes_report(fixes, intersection_report(fixes, site.ground, settings.a_priori), site.ground)
        return site.outcome(
            report, computing.fixes_layers(fixes, site.unit, crossing_deg=crossing), PASSED=fixes.passed
        )
