"""Parcel areas."""

from __future__ import annotations

import dataclasses
from typing import Any

from ....engines.common.text import Text
from ....engines.parcels.areas import parcel_areas
from ....ui.language import tr
from ....ui.reports.sections.parcels import parcels_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.parcels import read_parcels
from ...outputs.outcome import Outcome
from ...outputs.parcel_layers import overlaps, parcels_layer, sides_layer


class ParcelAreas(Tool):
    title = Text("Parcel areas")
    section = Group.DELIVERABLES
    about = (
        Text(
            "Gives each parcel's area on the ground and on the grid, in square metres and in feddan, qirat and sahm, "
            "with a sheet of its sides and bearings."
        ),
        Text(
            "Give a polygon layer, or a table that lists each parcel's corners in order. The corners' coordinates come "
            "from the control, or from the same table. Where they have standard deviations, the area gets one."
        ),
    )
    example = "parcel,id\n17,A\n17,B\n17,C\n17,D\n18,B\n18,E\n18,C"

    def declare(self) -> list[Any]:
        return [
            p.table("INPUT", tr("Parcels (polygons, or a table of their corners)")),
            p.control(),
            p.working_crs(),
            *(own for own in p.ground() if own.name() in ("MEAN_HEIGHT", "GEOID_SEPARATION")),
            *p.columns(),
            p.sink("PARCELS", tr("Parcels"), p.POLYGONS),
            p.lines_out(tr("Sides")),
            *p.report(),
            p.out_number("AREA", tr("Total area on the ground (m²)")),
        ]

    def compute(self, job: Job) -> Outcome:
        site, parcels, correlation = read_parcels(job)
        ground = site.ground and dataclasses.replace(
            site.ground, mean_height=job.optional_number("MEAN_HEIGHT"), geoid=job.optional_number("GEOID_SEPARATION")
        )
        found = parcel_areas(parcels, site.survey.points, correlation, ground, job.progress.part(0.2, 0.8))
        notes = [*site.survey.notes, *overlaps(found.parcels, found.points.coordinates)]
        return site.outcome(
            parcels_report(found, ground, notes),
            {"LINES": sides_layer(found), "PARCELS": parcels_layer(found, site.unit)},
            AREA=float(found.area.sum()),
        )
