"""Convert a table of points to another CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.geodesy import belts
from ....engines.geodesy.convert import Chooser, convert
from ....engines.geodesy.crs import WGS84, Crs, describe
from ....engines.survey.points import AXES
from ....formats.tables.geographic import geographic_text
from ....formats.tables.roles import role_column
from ....ui.language import say, tr
from ....ui.reports.sections.coordinates import conversion_report
from ....ui.styles import styles
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.point_tables import read_point_table
from ...inputs.rasters import definition_of
from ...outputs.outcome import POINT, Layer, Outcome

NAMED = {
    "": Text("As in the CRS box"),
    belts.RED: Text("Red belt (29° to 33° E)"),
    belts.BLUE: Text("Blue belt (east of 33° E)"),
    belts.PURPLE: Text("Purple belt (west of 29° E)"),
    belts.EXTENDED_PURPLE: Text("Extended purple belt (west of 29° E, south of 28°11′ N)"),
    "EPSG:4229": Text("Egypt 1907, latitude and longitude"),
    WGS84: Text("WGS 84, latitude and longitude"),
    "EPSG:4978": Text("WGS 84, geocentric X, Y, Z"),
}
CHOOSERS = {
    belts.belt_of: Text("The belt that the points are in"),
    belts.zone_of: Text("The UTM zone that the points are in"),
}


class ConvertCoordinates(Tool):
    title = Text("Convert coordinates")
    section = Group.COORDINATES
    about = (
        Text(
            "Converts points between the Egyptian belts, UTM, geographic, geocentric and any other CRS, with scale "
            "factor and convergence."
        ),
        Text(
            "The project's datum transformation, or else the best for the area, is used and named. Usual slips, such "
            "as the wrong belt or swapped axes, are pointed out but never corrected. Geographic tables have the "
            "columns longitude and latitude; geocentric ones have x, y and z."
        ),
    )
    example = "id,easting,northing\nCairo,637731.940,814945.326"
    writing_share = 0.5

    def declare(self) -> list[Any]:
        return [
            p.table("INPUT", tr("Points")),
            p.choice("SOURCE_GRID", tr("From"), [say(name) for name in NAMED.values()]),
            p.crs("SOURCE_CRS", tr("From CRS (blank: the layer's)")),
            p.choice("TARGET_GRID", tr("To"), [say(name) for name in (*NAMED.values(), *CHOOSERS.values())]),
            p.crs("TARGET_CRS", tr("To CRS")),
            *p.advanced(
                p.text(
                    "DATUM_SHIFT",
                    tr("Datum shift (blank: the project's, or the best; a code such as EPSG:1148; or none)"),
                ),
                p.angle_unit(),
            ),
            *p.columns(),
            p.points_out(),
            *p.report(created=False),
            p.out_text("SHIFT", tr("Datum shift used")),
            p.out_number("SHIFT_ACCURACY", tr("Accuracy of the datum shift (m)")),
        ]

    def compute(self, job: Job) -> Outcome:
        table, goal = read_point_table(job, "INPUT", self._named(job, "SOURCE")), self._named(job, "TARGET")
        if table.system is None:
            raise InputError("The points' CRS is not known. Choose it under “From”.")
        chosen = job.choice("TARGET_GRID") - len(NAMED)
        if goal is None and chosen < 0:
            raise InputError("Choose the CRS to convert to.")
        target: Crs | Chooser = list(CHOOSERS)[chosen] if chosen >= 0 else describe(definition_of(goal))
        points = table.survey.points
        result = convert(points, table.system, target, job.text("DATUM_SHIFT"))
        unit, (longitude, latitude) = result.target.unit, result.geographic.T
        columns = {
            "id": points.ids,
            **dict(zip(AXES, (result.coordinates / result.target.units).T)),
            **{f"sd_{axis}": sd for axis, sd in zip(AXES, points.sd.T)},
            "scale_factor": result.scale,
            "convergence": np.degrees(result.convergence),
            "longitude": longitude,
            "latitude": latitude,
            "position_dms": [
                a and f"{a} {geographic_text(b, 'EW')}"
                for a, b in zip((geographic_text(v, "NS") for v in latitude.tolist()), longitude.tolist())
            ],
            "role": role_column(points),
            "status": table.statuses,
            "code": [table.survey.codes.get(name) for name in points.ids],
        }
        return Outcome(
            conversion_report(points.ids, table.system, result, table.survey.notes),
            {"POINTS": Layer(columns, POINT, result.coordinates[:, None, :2], styles.points)},
            {"SHIFT": say(result.shift.text), "SHIFT_ACCURACY": result.shift.accuracy},
            QgsCoordinateReferenceSystem(result.target.code) if chosen >= 0 else goal,
            unit,
        )

    def _named(self, job: Job, end: str) -> Any:
        code, crs = [*NAMED, *[""] * len(CHOOSERS)][job.choice(f"{end}_GRID")], job.crs(f"{end}_CRS")
        if job.choice(f"{end}_GRID") and crs is not None and crs.authid() != code:
            raise InputError(
                "“{label}” names one CRS, and the box below it another. Clear one of them.",
                label=job.label(f"{end}_GRID"),
            )
        return QgsCoordinateReferenceSystem(code) if code else crs
