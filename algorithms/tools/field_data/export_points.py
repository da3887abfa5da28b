"""Export points for an instrument."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.common.errors import InputError
from ....engines.common.text import Text
from ....engines.geodesy.crs import Form
from ....engines.survey.points import AXES
from ....formats.exchange.gsi_writer import gsi_bytes
from ....formats.tables.csv_writer import csv_bytes
from ....ui.language import tr
from ....ui.reports.report import Report, Verdict
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.point_tables import read_point_table
from ...outputs.outcome import Outcome


class ExportPoints(Tool):
    title = Text("Export points for an instrument")
    section = Group.FIELD_DATA
    about = (
        Text("Writes points as CSV or as Leica GSI, in metres."),
        Text(
            "The CSV opens in Excel with its Arabic intact. "
            "An id that Excel would run as a formula gets an apostrophe in front, which Misaha takes off again."
        ),
    )
    example = "id,easting,northing,height,code\nT1,615120.000,810045.500,21.350,peg"

    def declare(self) -> list[Any]:
        formats = [tr("By the file's ending"), "CSV", "GSI-16", "GSI-8"]
        return [
            p.table("INPUT", tr("Points")),
            p.choice("FORMAT", tr("Format"), formats),
            *p.columns(),
            p.file_out(tr("Exported points"), "CSV (*.csv);;Leica GSI (*.gsi)"),
        ]

    def compute(self, job: Job) -> Outcome:
        table = read_point_table(job, "INPUT", None)
        if table.system is not None and table.system.form is Form.GEOGRAPHIC:
            raise InputError("An instrument needs grid coordinates, but the points are in degrees. Convert them first.")
        points, codes, notes = table.survey.points, table.survey.codes, list(table.survey.notes)
        form = job.choice("FORMAT") or (
            2 if self.parameterAsFileOutput(job.parameters, "OUTPUT", job.context).lower().endswith(".gsi") else 1
        )
        if form == 1:
            rows = (
                [name, *(None if np.isnan(v) else round(v, 4) for v in own), codes.get(name)]
                for name, own in zip(points.ids, points.coordinates.tolist())
            )
            data = csv_bytes(["id", *AXES, "code"], rows)
        else:
            data, more = gsi_bytes(points, codes, 16 if form == 2 else 8)
            notes += more
        return Outcome(
            Report(Verdict(None, Text("Points exported: {count}.", count=len(points))), notes, []), {"OUTPUT": data}
        )
