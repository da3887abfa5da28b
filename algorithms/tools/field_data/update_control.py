"""Add results to a control layer, by id."""

from __future__ import annotations

import dataclasses
from pathlib import Path
from typing import Any

import numpy as np

from ....engines.common.arrays import filled
from ....engines.common.errors import InputError
from ....engines.common.spelling import alike_ids
from ....engines.common.text import Text, listed
from ....engines.geodesy.convert import height_systems
from ....engines.geodesy.crs import Form, transform
from ....engines.survey.points import Points
from ....formats.tables.control import CONTROL
from ....formats.tables.geographic import GEOGRAPHIC
from ....formats.tables.roles import role_column, stated_roles
from ....ui.language import tr
from ....ui.reports.report import Report, Verdict
from ....ui.styles import styles
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.point_tables import PointTable, read_point_table
from ...inputs.sources import source_name
from ...outputs.control_copy import ControlCopy
from ...outputs.outcome import Copied, Outcome

MOVED = 1e-4


class UpdateControl(Tool):
    title = Text("Add results to control")
    section = Group.FIELD_DATA
    about = (
        Text("Adds computed points to a control layer by id, keeping all its rows and fields."),
        Text(
            "The result is a new layer, and the control itself is not changed. Points in another CRS are transformed."
        ),
    )
    example = "id,easting,northing,height,monument\nT1,615120.000,810045.500,21.350,pillar"

    def declare(self) -> list[Any]:
        options = [tr("Keep the control's coordinates"), tr("Take the new coordinates")]
        return [
            p.table("CONTROL", tr("Control points")),
            p.table("INPUT", tr("Points to add"), optional=True),
            p.choice("EXISTING", tr("Where an id is in both"), options),
            *p.columns(),
            p.sink("OUTPUT", tr("Updated control"), p.ANY_GEOMETRY),
        ]

    def compute(self, job: Job) -> Outcome:
        control, new = read_point_table(job, "CONTROL", None), read_point_table(job, "INPUT", None)
        points, notes = _in_system(new, control)
        degrees = control.system is not None and control.system.form is Form.GEOGRAPHIC
        sheet = job.sheet("CONTROL", GEOGRAPHIC if degrees else CONTROL)
        ending = Path(source_name(job.parameters.get("OUTPUT")).split("|")[0]).suffix.lower()
        # An approximate or weighted coordinate must not become a fixed one by being added.
        has_role = stated_roles(points)
        copy = ControlCopy(job.origins["CONTROL"], sheet, control, ending, points)
        old = control.survey.points
        merged = old.including(points.ids)
        numbers = merged.numbers()
        at = np.array([numbers[name] for name in points.ids])
        before = merged.coordinates[at]
        differs = np.abs(points.coordinates - before) > MOVED * np.array([1e-5 if degrees else 1] * 2 + [1])
        moved = differs[:, [0, 0, 2]] | differs[:, [1, 1, 2]]  # easting and northing go together
        taken = np.isnan(before) | (moved & bool(job.choice("EXISTING")))
        coordinates, sd = (np.where(taken, values, np.nan) for values in (points.coordinates, points.sd))
        roles = role_column(
            Points(
                points.ids,
                filled(coordinates, before),
                filled(sd, merged.sd[at]),
                np.where(taken & has_role, points.role, merged.role[at]),
            )
        )
        for k, name in enumerate(points.ids):
            feature = copy.features[at[k]] if at[k] < len(old) else copy.append(name, new.survey.codes.get(name))
            copy.put(feature, coordinates[k], sd[k])
            if (taken[k] & has_role[k]).any():
                copy.put_role(feature, roles[k])
        added, differing = points.named(at >= len(old)), points.named(differs.any(axis=1))
        if alike := alike_ids(added, old.ids):
            note = Text(
                "These ids are spelled almost alike, but were taken for different points: {pairs}. "
                "If they are the same, spell them alike.",
                pairs=listed(alike),
            )
            notes.append(note)
        if differing:
            names = listed(differing)
            kept = Text("These points differ from the control, and were kept as they were: {points}.", points=names)
            notes.append(
                Text("These control points were given new coordinates: {points}.", points=names)
                if job.choice("EXISTING")
                else kept
            )
        headline = Text("Points added: {count}.", count=len(added))
        product = Copied(copy.fields, copy.wkb_type, copy.features, styles.points)
        return Outcome(
            Report(Verdict(None, headline), [*control.survey.notes, *notes], []),
            {"OUTPUT": product},
            {},
            control.crs or new.crs,
        )


def _in_system(new: PointTable, control: PointTable) -> tuple[Points, list[Text]]:
    points, notes = new.survey.points, list(new.survey.notes)
    if "ambiguous" in new.statuses:
        raise InputError("Some points to add have two solutions. Choose the side first.")
    if control.system is None or new.system is None or new.system == control.system:
        if (control.system is not None and control.system.form is Form.GEOGRAPHIC) != (
            new.system is not None and new.system.form is Form.GEOGRAPHIC
        ):
            raise InputError("One table is in degrees and the other has no CRS. Give it one, or convert first.")
        return points, notes
    notes += height_systems(new.system, control.system, points.coordinates[:, 2])
    coordinates, shift = transform(new.system, control.system, points.coordinates)
    notes += [Text("Datum shift: {shift}.", shift=shift.text), *shift.notes] if shift.name else []
    return dataclasses.replace(points, coordinates=coordinates), notes
