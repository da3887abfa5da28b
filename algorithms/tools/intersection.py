"""Intersection by rays and distances."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engines.single.intersection import Side, intersect
from ...engines.text import Text
from ...ui.language import tr
from ...ui.reports.single import fixes_report, intersection_report
from .. import fixing, layers
from .. import parameters as p
from ..base import Group, Tool
from ..job import Job
from ..outcome import Outcome
from ..site import read_site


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
            *fixing.adjusted_parameters(),
            *p.report(),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, settings, side = read_site(job), fixing.settings_of(job), Side(job.choice("SIDE"))
        fixes, reductions = fixing.reduced(
            job, site, lambda survey, progress: intersect(survey, settings, side, progress)
        )
        fixes = fixing.on_ground(fixes, site)
        crossing = layers.by_id(fixes.points, {d.point: np.degrees(d.crossing) for d in fixes.details})
        report = fixes_report(
            fixes, intersection_report(fixes, site.ground, settings.a_priori), site.ground, reductions
        )
        return site.outcome(report, fixing.fixes_layers(fixes, site.unit, crossing_deg=crossing), PASSED=fixes.passed)
