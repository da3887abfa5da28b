"""The reports of conversions and of fits to local control."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.common.angles import ARCSECOND
from ....engines.common.arrays import Floats
from ....engines.common.text import Text, listed
from ....engines.geodesy.convert import Converted
from ....engines.geodesy.crs import Crs, Form
from ....engines.geodesy.height_fit import HeightFit, HeightMethod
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
HEIGHT_METHODS = {
    HeightMethod.AUTOMATIC: Text("A tilted plane if the points allow it, or else a shift"),
    HeightMethod.SHIFT: Text("A shift"),
    HeightMethod.PLANE: Text("A tilted plane"),
    HeightMethod.UNCHANGED: Text("Left as they are"),
}
SURFACES = (
    HEIGHT_METHODS[HeightMethod.SHIFT],
    Text("A slope along the line of the points"),
    HEIGHT_METHODS[HeightMethod.PLANE],
)
"""By the number of ways in which the surface tilts."""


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
    axes = list(map(Column, titles, (result.coordinates / target.units).T, [precise] * 3))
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
    table = Table(Text("Coordinates"), columns, remark)
    heights = Text("ellipsoidal") if Form.GEOCENTRIC in (source.form, target.form) else None
    return Report(Verdict(None, headline, reasons), [*notes, *result.notes], [table], heights)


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
        *(_height_sections(fit.heights, tolerance) if fit.heights else ()),
        Illustration(Text("Plan"), Plot(fit.common, control, np.ones(len(control), dtype=bool), [arrows])),
    ]
    return Report(_verdict(fit, tolerance), [*notes, *fit.notes], sections, _height_datum(fit))


def _height_datum(fit: LocalFit) -> Text | None:
    """What the resulting heights are, if there are any."""
    if fit.heights is not None or fit.tie.model.axes == 3:
        return Text("fitted to the control's")
    if fit.has_heights:
        return Text("as in the points to fit, and not on the control's datum")
    return None


def _height_sections(heights: HeightFit, tolerance: float) -> Iterator[Section]:
    surface = heights.surface
    pairs: list[tuple[Text, Cell]] = [
        (Text("Method"), SURFACES[surface.tilts]),
        (Text("Added at the centre (m)"), Number(f"{surface.shift:+.4f}")),
    ]
    if surface.tilts:
        pairs += [
            (Text("Centre of the common heights (m)"), Number(", ".join(map(precise, surface.centre)))),
            (Text("Tilt to the east (mm/km)"), Number(f"{surface.gradient[0] * 1e6:+.2f}")),
            (Text("Tilt to the north (mm/km)"), Number(f"{surface.gradient[1] * 1e6:+.2f}")),
        ]
    pairs.append((Text("Degrees of freedom"), whole(heights.dof)))
    if heights.dof:
        pairs.append((Text("Standard deviation of a height (mm)"), mm(heights.sd)))
    yield Facts(Text("Fit of the heights"), pairs)
    columns = [
        Column(common.POINT, heights.ids),
        Column(Text("Up (mm)"), heights.residuals, signed_mm),
        Column(Text("Miss (mm)"), heights.misses, mm),
        Column(Text("Used"), heights.used, Flag),
        Column(Text("Passed"), ~heights.bad & (heights.misses <= tolerance) & (heights.dof > 0), Flag),
    ]
    remark = Text(
        "Fitted less control. The miss is the residual over the root of its redundancy, since the fit leans "
        "towards each point."
    )
    yield Table(Text("Residuals of the heights"), columns, remark, np.argsort(-heights.misses, kind="stable").tolist())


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
    heights = fit.heights
    if heights is not None:
        reasons += _height_reasons(heights, tolerance)
    elif fit.has_heights:
        reasons.append(Text("The heights are {datum}.", datum=_height_datum(fit)))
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
            if fit.used.all() and (heights is None or heights.used.all())
            else Text("Passed, after setting common points aside.")
        )
        return Verdict(True, headline, reasons)
    if heights is not None and fit.transformation_passed(tolerance):
        return _height_verdict(heights, reasons)
    advice = (
        Text("Check the worst common point, or set Blunders to “Find and set aside”.")
        if fit.bad.any()
        else Text("Add common points, so that a bad one can be singled out.")
    )
    return Verdict(False, Text("Not passed: do not use these coordinates yet."), reasons, [advice])


def _height_reasons(heights: HeightFit, tolerance: float) -> Iterator[Text]:
    if heights.dof:
        yield Text(
            "The largest miss in height is {largest} m, and {allowed:g} m is allowed.",
            largest=str(metres(float(heights.misses[heights.used].max()))),
            allowed=tolerance,
        )
    if heights.bad.any():
        names = np.array(heights.ids, dtype=object)[heights.bad]
        yield Text("The heights of these points do not fit the others: {points}.", points=listed(names))


def _height_verdict(heights: HeightFit, reasons: list[Text]) -> Verdict:
    """For a fit that fails by its heights alone."""
    leave = Text("If only the positions matter, set Heights to “Left as they are”.")
    if not heights.dof:
        headline = Text("Not passed: the positions agree, but nothing checks the heights.")
        return Verdict(False, headline, reasons, [Text("Add another common point with a height."), leave])
    advice = (
        Text("Check the worst common point, or set Blunders to “Find and set aside”.")
        if heights.bad.any()
        else Text("Check the heights, their units and the antenna heights, or add common points with heights.")
    )
    return Verdict(False, Text("Not passed: the positions agree, but the heights do not."), reasons, [advice, leave])
