"""A map of the error that a resection would have."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
)

from ....engines.cogo.plane import as_complex
from ....engines.cogo.resection import danger_circle
from ....engines.common.angles import ARCSECOND
from ....engines.common.text import Text
from ....engines.points.error_map import error_map
from ....ui.language import tr
from ....ui.reports.report import Report, Verdict
from ....ui.styles import styles
from ....ui.styles.palette import round_down
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.site import read_control_site
from ...outputs.outcome import Grid, Outcome
from .. import computing


class WhereToStand(Tool):
    title = Text("Where to stand for a resection")
    section = Group.PLANNING
    about = (
        Text(
            "Maps the predicted error of a resection by directions, so that the danger circle shows before you go to "
            "site."
        ),
        Text(
            "Each cell holds the root of the sum of the east and north variances, in metres, with all the points in "
            "reach sighted."
        ),
    )
    example = "id,easting,northing\nA,614400,810800\nB,615000,811000\nC,615800,810600"

    def declare(self) -> list[Any]:
        return [
            p.table("CONTROL", tr("Control points")),
            p.number("SD_DIRECTION", tr("Standard deviation of a direction (″)"), 3.0, 0.001),
            QgsProcessingParameterExtent("EXTENT", tr("Area (blank: around the points)"), optional=True),
            p.working_crs(),
            *p.advanced(
                p.number("CELL_SIZE", tr("Cell size (m; 0: chosen to suit)"), 0.0),
                p.number("FARTHEST", tr("Longest sight (m; blank: any)"), None),
            ),
            *p.columns(),
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Predicted error of a resection")),
            p.sink("DANGER_CIRCLES", tr("Danger circles"), p.LINES),
        ]

    def compute(self, job: Job) -> Outcome:
        site = read_control_site(job)
        points = site.survey.points
        known, names = as_complex(points.coordinates[points.placed()]), tuple(points.named(points.placed()))
        area = None
        if job.given("EXTENT"):
            box = self.parameterAsExtent(
                job.parameters, "EXTENT", job.context, site.crs or QgsCoordinateReferenceSystem()
            )
            area = np.array([box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]) * site.unit
        sd, farthest = job.number("SD_DIRECTION") * ARCSECOND, job.optional_number("FARTHEST") or np.inf
        errors, area = error_map(known, sd, area, job.number("CELL_SIZE"), farthest, job.progress)
        best = float(np.nanmin(errors))
        circles = (
            [("", names, danger_circle(*known.tolist()), complex(known[1]), float(np.abs(known - known[1]).max()))]
            if len(known) == 3
            else []
        )
        west, south, east, north = (area / site.unit).tolist()
        products = {
            "DANGER_CIRCLES": computing.danger_layer(circles),
            "OUTPUT": Grid(
                errors, (west, south, east, north), functools.partial(styles.error_raster, best=round_down(best))
            ),
        }
        headline = Text("At the best place, the predicted error is {error:.1f} mm.", error=1000 * best)
        return site.outcome(Report(Verdict(None, headline), site.survey.notes, []), products)
