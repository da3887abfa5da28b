"""Adjust another program's job."""

from __future__ import annotations

from typing import Any

from ....engines.common.text import Text
from ....ui.language import tr
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.job_file import read_job_file
from ...inputs.site import Site
from ...outputs.outcome import Outcome
from .. import adjusting

PATTERNS = "*.dat *.snproj *.prj *.gps *.msr *.stn *.gkf *.xml"


class AdjustNetworkFile(Tool):
    title = Text("Adjust a STAR*NET, DynAdjust or Gama job")
    section = Group.NETWORKS
    about = (
        Text("Adjusts another program's job as it stands: STAR*NET, DynAdjust DNA 3.01 or gama-local."),
        Text(
            "The format is told from the content. The datum and the deviations come from the file, and from the "
            "STAR*NET project (.snproj or .prj) or the DNA station file (.stn) beside it. Results are in metres, or "
            "in the CRS's unit."
        ),
        Text(
            "With a CRS, a STAR*NET job is on that grid. A DNA job with none goes on its own MGA or UTM zone. As in "
            "Gama, a gama-local network lies on a flat plane, and its x and y come out as true easting and northing."
        ),
    )
    example = ".2D\nC A 1000.000 1000.000 ! !\nC B 1000.000 1200.000 ! !\nM A-B-P 305-55-25 133.750\nD B-P 162.790"
    writing_share = 0.4

    def declare(self) -> list[Any]:
        return [
            p.file("INPUT", tr("Job file"), f"STAR*NET, DynAdjust, gama-local ({PATTERNS} {PATTERNS.upper()})"),
            p.crs("CRS", tr("CRS of the job's grid")),
            adjusting.blunders(),
            *p.advanced(adjusting.confidence(None)),
            *adjusting.acceptance(),
            *adjusting.review(),
            *adjusting.adjustment_outputs(),
        ]

    def compute(self, job: Job) -> Outcome:
        found, crs = read_job_file(job, "INPUT")
        site = Site(found.survey, found.settings.ground, crs, found.grid.unit if found.grid else 1.0)
        return adjusting.adjusted(job, site, found.settings)
