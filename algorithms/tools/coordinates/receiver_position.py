"""A GNSS receiver's position from pseudoranges."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engines.common.errors import GeometryError, SurveyError
from ....engines.common.text import Lines, Text, listed
from ....engines.geodesy.crs import WGS84
from ....engines.geodesy.pseudoranges import LIGHT, locate
from ....formats.tables.lists import PSEUDORANGES, read_pseudoranges
from ....ui.language import tr
from ....ui.reports.sections.receivers import receivers_report
from ....ui.styles import styles
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...outputs.outcome import POINT, Layer, Outcome


class ReceiverPosition(Tool):
    title = Text("Receiver position from pseudoranges")
    section = Group.COORDINATES
    about = (
        Text(
            "Computes a GNSS receiver's position, clock error and DOP from four or more pseudoranges to satellites "
            "at known positions."
        ),
        Text(
            "Positions are geocentric, in metres on WGS 84. "
            "The ranges must already be corrected for the satellites' clocks and the atmosphere. "
            "A column “receiver” separates several."
        ),
    )
    example = (
        "satellite,x,y,z,pseudorange\nG02,15600000,7540000,20140000,21110000\nG05,18760000,2750000,18610000,21220000"
    )

    def declare(self) -> list[Any]:
        turning = p.flag("EARTH_ROTATION", tr("Positions are at transmission: allow for the Earth's rotation"))
        return [
            p.table("INPUT", tr("Satellites and pseudoranges")),
            *p.advanced(turning),
            *p.columns(),
            p.points_out(),
            *p.report(),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        sheet = job.sheet("INPUT", PSEUDORANGES)
        jobs, found, refused = read_pseudoranges(sheet), {}, []
        for name, (_, satellites, ranges) in jobs.items():
            try:
                found[name] = locate(satellites, ranges, job.flag("EARTH_ROTATION"))
            except SurveyError as error:
                refused.append(Text("{point}: {reason}", point=name, reason=error.text))
            job.progress(len(found) / len(jobs))
        if not found:
            raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(refused)))
        own = list(found.values())
        geographic, clock = np.array([r.geographic for r in own]), np.array([r.clock for r in own])
        columns = {
            "id": list(found),
            **dict(zip(("longitude", "latitude", "height"), geographic.T)),
            **dict(zip("xyz", np.array([r.geocentric for r in own]).T)),
            "clock_m": clock,
            "clock_s": clock / LIGHT,
            **{name: np.array([r.dops[name] for r in own]) for name in own[0].dops},
            "satellites": np.array([len(r.residuals) for r in own]),
            "sd": np.array([r.sd for r in own]),
        }
        report = receivers_report(found, {name: entry[0] for name, entry in jobs.items()}, refused, sheet.notes)
        layer = Layer(columns, POINT, geographic[:, None, :2], styles.points)
        return Outcome(
            report, {"POINTS": layer}, {"PASSED": report.verdict.passed}, QgsCoordinateReferenceSystem(WGS84)
        )
