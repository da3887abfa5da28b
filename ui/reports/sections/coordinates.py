"""The reports of conversions and of fits to local control."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.common.angles import ARCSECOND
from ....engines.common.arrays import Floats
from ....engines.common.text import Text, listed
from ....engines.geodesy.convert import Converted
from ....engines.geodesy.crs import Crs, Form
from ....engines.geodesy.local_fit import LocalFit
from ....engines.geodesy.transformations import Transformation
from ....formats.tables.geographic import geographic_text
from ...styles import palette
from ..plot import Plot, Strokes
from ..report import (
    Angle,
    Cell,
    Column,
    Facts,
    Flag,
    Illustration,
    Number,
    Report,
    Section,
    Table,
    Verdict,
    decimals,
    metres,
    mm,
    precise,
    signed_mm,
    whole,
)
from . import common

MODELS = {
    Transformation.SIMILARITY: Text("2D similarity: shift, turn and scale"),
    Transformation.AFFINE: Text("2D affine"),
    Transformation.SEVEN_PARAMETERS: Text("3D, seven parameters"),
}


def place_columns(geographic: Floats) -> list[Column]:
    return [
        Column(Text("Latitude"), geographic[:, 1], lambda value: Number(geographic_text(value, "NS") or "")),
        Column(Text("Longitude"), geographic[:, 0], lambda value: Number(geographic_text(value, "EW") or "")),
    ]


def conversion_report(ids: Sequence[str], source: Crs, result: Converted, notes: Sequence[Text]) -> Report:
    target = result.target
    titles = [Text("Easting"), Text("Northing"), Text("Height")]
    if target.form is Form.GEOCENTRIC:
        titles = [Text("{name}", name=axis) for axis in "XYZ"]
    axes = list(map(Column, titles, (result.coordinates / [target.unit, target.unit, 1.0]).T, [precise] * 3))
    columns = [
        Column(common.POINT, ids),
        *axes[2 * (target.form is Form.GEOGRAPHIC) :],
        *place_columns(result.geographic),
        Column(Text("Scale factor"), result.scale, decimals(8)),
        Column(Text("Convergence"), result.convergence, Angle),
    ]
    headline = Text("Converted from {source} to {target}.", source=source.label, target=target.label)
    reasons = [Text("Datum shift: {shift}.", shift=result.shift.text)]
    remark = Text("Convergence is clockwise from true north to grid north.")
    return Report(
        Verdict(None, headline, reasons), [*notes, *result.notes], [Table(Text("Coordinates"), columns, remark)]
    )


def fit_report(fit: LocalFit, control: Floats, tolerance: float, notes: Sequence[Text]) -> Report:
    """`control` has the common points' given places."""
    enlarged = palette.magnification(fit.misses, np.array([np.ptp(control, axis=0).max() / 2]))
    arrows = Strokes(
        Text("residual, magnified {factor:,.0f} times", factor=enlarged),
        control,
        control + enlarged * fit.residuals[:, :2],
        palette.RED,
        2.0,
    )
    columns = [
        Column(common.POINT, fit.common),
        *map(Column, (Text("East (mm)"), Text("North (mm)"), Text("Up (mm)")), fit.residuals.T, [signed_mm] * 3),
        Column(Text("Used"), fit.used, Flag),
        Column(Text("Passed"), ~fit.bad & (fit.misses <= tolerance), Flag),
    ]
    sections: list[Section] = [
        Facts(Text("Transformation"), list(_parameters(fit))),
        Table(
            Text("Residuals"),
            columns,
            Text("Transformed less control."),
            np.argsort(-fit.misses, kind="stable").tolist(),
        ),
        Illustration(Text("Plan"), Plot(fit.common, control, np.ones(len(control), dtype=bool), [arrows])),
    ]
    return Report(_verdict(fit, tolerance), [*notes, *fit.notes], sections)


def _parameters(fit: LocalFit) -> Iterator[tuple[Text, Cell]]:
    linear, model = fit.linear, fit.tie.model
    yield Text("Method"), MODELS[model]
    if fit.shift.name:
        yield Text("Datum shift applied first"), fit.shift.text
    yield Text("Translation at the origin (m)"), Number(", ".join(map(precise, linear.translation)))
    yield Text("Centre of the common points, before (m)"), Number(", ".join(map(precise, linear.source)))
    yield Text("Centre of the common points, after (m)"), Number(", ".join(map(precise, linear.target)))
    yield Text("Scale"), Number(f"{linear.scale:.9f} ({(linear.scale - 1) * 1e6:+.3f} ppm)")
    if model.axes == 2:
        yield Text("Rotation, clockwise"), Angle(linear.rotations[0], decimals=2)
    else:
        yield (
            Text("Rotations about X, Y and Z (position vector)"),
            Number(", ".join(f"{turn / ARCSECOND:+.4f}″" for turn in linear.rotations)),
        )
    if model is Transformation.AFFINE:
        yield (
            Text("Matrix, by rows"),
            Number("; ".join(", ".join(f"{value:.10f}" for value in row) for row in linear.matrix)),
        )
    yield Text("Degrees of freedom"), whole(fit.dof)
    yield Text("Standard deviation of a coordinate (mm)"), mm(fit.sd)


def _verdict(fit: LocalFit, tolerance: float) -> Verdict:
    names = np.array(fit.common, dtype=object)
    largest = metres(float(fit.misses[fit.used].max()))
    reasons = [
        Text(
            "The largest residual is {largest} m, and {allowed:g} m is allowed.",
            largest=str(largest),
            allowed=tolerance,
        )
    ]
    if fit.bad.any():
        reasons.append(Text("These common points do not fit the others: {points}.", points=listed(names[fit.bad])))
    if not fit.dof:
        return Verdict(
            False,
            Text("Not passed: the points are computed, but nothing checks them."),
            [],
            [Text("Add another common point.")],
        )
    if fit.passed(tolerance):
        headline = (
            Text("Passed: the common points agree.")
            if fit.used.all()
            else Text("Passed, after setting common points aside.")
        )
        return Verdict(True, headline, reasons)
    advice = (
        Text("Check the worst common point, or set Blunders to “Find and set aside”.")
        if fit.bad.any()
        else Text("Add common points, so that a bad one can be singled out.")
    )
    return Verdict(False, Text("Not passed: do not use these coordinates yet."), reasons, [advice])
