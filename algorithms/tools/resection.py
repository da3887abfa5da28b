"""Resection and free stations."""

from __future__ import annotations

from typing import Any

from ...engines.single.resection import resect
from ...engines.text import Text
from ...ui.language import tr
from ...ui.reports.single import fixes_report, resection_report
from .. import fixing, layers
from .. import parameters as p
from ..base import Group, Tool
from ..job import Job
from ..outcome import Outcome
from ..site import read_site


class Resection(Tool):
    title = Text("Resection")
    section = Group.POINTS
    about = (
        Text(
            "Fixes stations from their sightings to known points: three by directions or angles, or two with distances."
        ),
        Text(
            "Three points are solved by two circles, and more by least squares. A station near the danger circle gets "
            "a warning, and one on it is refused. A station that fails does not stop the others."
        ),
    )
    example = "station,target,direction\nP,A,0 00 00\nP,B,63 03 21\nP,C,129 31 12"

    def declare(self) -> list[Any]:
        return [
            *p.two_tables(),
            *fixing.adjusted_parameters(),
            p.sink("DANGER_CIRCLES", tr("Danger circles"), p.LINES),
            *p.report(),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, settings = read_site(job), fixing.settings_of(job)
        fixes, reductions = fixing.reduced(job, site, lambda survey, progress: resect(survey, settings, progress))
        fixes = fixing.on_ground(fixes, site)
        fields = {"danger_distance": "from_danger", "predicted_error": "error", "dof": "dof", "sigma0": "sigma0"}
        more = {
            name: layers.by_id(fixes.points, {d.station: getattr(d, own) for d in fixes.details})
            for name, own in fields.items()
        }
        circled = [
            (d.station, d.through, t.danger, d.place, max(abs(end - d.place) for end in t[:3]))
            for d in fixes.details
            if (t := d.triple)
        ]
        products = {**fixing.fixes_layers(fixes, site.unit, **more), "DANGER_CIRCLES": fixing.danger_layer(circled)}
        report = fixes_report(fixes, resection_report(fixes, site.ground, settings.a_priori), site.ground, reductions)
        return site.outcome(report, products, PASSED=fixes.passed)
