"""Tying one set of coordinates to local control, through the points that they have in common."""

from __future__ import annotations

import contextlib
import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, filled
from ..common.errors import GeometryError, InputError
from ..common.spelling import alike_ids
from ..common.statistics import beta_tail
from ..common.text import Text, listed
from ..survey.points import Points
from .crs import NO_SHIFT, Crs, Form, Shift, to_geographic, to_grid, transform
from .height_fit import HeightFit, HeightMethod, fit_heights
from .shifts import UnknownShiftError
from .transformations import Linear, Transformation, fitted, magnification

ALPHA = 0.05
MOST_TESTED = 60
FAR_OUT = 5
"""A place where the common points' errors grow more than this many times draws a warning."""


@dataclass(frozen=True)
class Tie:
    """In the plane, the source first goes to the target's grid; in space, each goes to its own geocentric frame."""

    model: Transformation
    source: Crs | None
    target: Crs | None
    wanted: str = ""

    def before(self, coordinates: Floats) -> tuple[Floats, Shift]:
        """The source's rows (metres or degrees) as the transformation takes them (m), and the datum shift used."""
        if self.model.axes == 3:
            return _cartesian(self.source, coordinates), Shift()
        if self.source is None or self.target is None or Form.LOCAL in (self.source.form, self.target.form):
            return coordinates[:, :2], Shift()
        moved, shift = transform(self.source, self.target, coordinates, self.wanted)
        return moved[:, :2], shift

    def heights(self, coordinates: Floats) -> Floats:
        """The heights (m) of the source's rows. Geocentric ones are above their ellipsoid."""
        if self.source is not None and self.source.form is Form.GEOCENTRIC:
            return self.source.ellipsoid.geographic(coordinates)[:, 2]
        return coordinates[:, 2]

    def goal(self, coordinates: Floats) -> Floats:
        """The control's rows as the transformation gives them (m)."""
        return _cartesian(self.target, coordinates) if self.model.axes == 3 else coordinates[:, :2]

    def after(self, fitted_points: Floats, heights: Floats) -> Floats:
        """What the transformation gave, as three coordinates (m) in the control's CRS. A plane one takes `heights`."""
        if self.model.axes == 2:
            return np.column_stack([fitted_points, heights])
        if self.target is None or self.target.form is not Form.PROJECTED:
            return fitted_points
        geographic = self.target.ellipsoid.geographic(fitted_points)
        return np.column_stack([to_grid(self.target, geographic), geographic[:, 2]])


@dataclass(frozen=True)
class LocalFit:
    """`residuals` (common points, 3) are transformed less control, in metres. `bad` points fail the test.

    `used` ones gave the fit. `sd` is that of one coordinate. `mean_height` stands in for a missing one in space.
    `support` has the used points as the transformation takes them. A plane transformation leaves the heights to
    `heights`, which is None if they stay as they are; `has_heights` says whether the source has any.
    """

    tie: Tie
    linear: Linear
    common: list[str]
    residuals: Floats
    used: Bools
    bad: Bools
    dof: int
    sd: float
    shift: Shift
    mean_height: float
    support: Floats
    notes: list[Text]
    heights: HeightFit | None = None
    has_heights: bool = False

    @property
    def misses(self) -> Floats:
        """The length (m) of each residual."""
        return np.linalg.norm(np.nan_to_num(self.residuals), axis=1)

    def transformation_passed(self, tolerance: float) -> bool:
        """Something checks it, no bad point is in it, and no residual exceeds the `tolerance` (m)."""
        return bool(self.dof > 0 and not (self.bad & self.used).any() and (self.misses[self.used] <= tolerance).all())

    def passed(self, tolerance: float) -> bool:
        """The transformation passes, and so do the heights if they were fitted apart."""
        return self.transformation_passed(tolerance) and (self.heights is None or self.heights.passed(tolerance))

    def apply(self, name: str, coordinates: Floats) -> tuple[Floats, list[Text]]:
        """The table `name` in the control's CRS (m), and a warning if some of it lies where residuals prove little."""
        taken = self.tie.before(np.column_stack([coordinates[:, :2], filled(coordinates[:, 2], self.mean_height)]))[0]
        found = self.tie.after(self.linear(taken), self.tie.heights(coordinates))
        found[np.isnan(coordinates[:, 2]), 2] = np.nan
        factors = magnification(self.tie.model, self.support, taken)
        if self.heights is not None:
            found[:, 2] += self.heights.surface(found[:, :2])
            factors = np.append(factors, self.heights.surface.leverage(found[~np.isnan(found[:, 2]), :2]) ** 0.5)
        factor = float(np.nan_to_num(factors).max(initial=0))
        note = Text(
            "{file} reaches far outside the common points, and their errors are magnified {factor:,.0f} times there. "
            "Add common points that surround it.",
            file=name,
            factor=factor,
        )
        return found, [note] if factor > FAR_OUT else []


def fit_to_control(
    source: Points,
    control: Points,
    model: Transformation,
    systems: tuple[Crs | None, Crs | None],
    drop: bool,
    heights: HeightMethod = HeightMethod.AUTOMATIC,
) -> LocalFit:
    """`systems` are the source's and the control's. With `drop`, bad common points are left out of the fit.

    Seven parameters carry the heights with them. After a plane transformation they are fitted by the method `heights`.
    """
    fit = _fit_positions(source, control, model, systems, drop)
    if model.axes == 2:
        fit = _with_heights(fit, source, control, heights, drop)
    known, named = set(control.ids), set(source.ids)
    taken = {*fit.common, *(fit.heights.ids if fit.heights else ())}
    notes = list(fit.notes)
    if unused := [name for name in source.ids if name in known and name not in taken]:
        notes.append(Text("These common points lack a coordinate, and were not used: {points}.", points=listed(unused)))
    new, idle = [name for name in source.ids if name not in known], [name for name in control.ids if name not in named]
    if alike := alike_ids(new, idle, idle):
        notes.append(
            Text("These ids are spelled alike, but were not taken as one point: {pairs}.", pairs=listed(alike))
        )
    return dataclasses.replace(fit, notes=notes)


def _with_heights(fit: LocalFit, source: Points, control: Points, method: HeightMethod, drop: bool) -> LocalFit:
    """Every point with a height in both tables counts, a benchmark too, unless it was set aside in plan."""
    places = fit.apply("", source.coordinates)[0]
    if np.isnan(places[:, 2]).all():
        return fit
    fit = dataclasses.replace(fit, has_heights=True)
    given = dict(zip(control.ids, control.known()[:, 2].tolist()))
    aside = {name for name, used in zip(fit.common, fit.used) if not used}
    levels = np.array([math.nan if name in aside else given.get(name, math.nan) for name in source.ids])
    common = ~np.isnan(places.sum(axis=1) + levels)
    # A flat drawing has 0 for every height, which is no height at all.
    flat = not levels[common].any() or not np.nan_to_num(places[:, 2]).any()
    if method is HeightMethod.UNCHANGED:
        return fit
    if flat:
        note = Text(
            "No common point has a height in both tables (a table of zeros has none), so the heights are as they "
            "were given, and not on the control's datum. Those from GNSS are ellipsoidal, not levelled."
        )
        return dataclasses.replace(fit, notes=[*fit.notes, note])
    heights = fit_heights(source.named(common), places[common, :2], (levels - places[:, 2])[common], method, drop)
    note = Text(
        "The heights were fitted to the control's, which changes them by {shift:+.3f} m amid the common points.",
        shift=heights.surface.shift,
    )
    changed = np.abs(heights.surface(places[common, :2])).max() >= 0.0005
    return dataclasses.replace(fit, heights=heights, notes=[*fit.notes, *[note] * bool(changed)])


def _fit_positions(
    source: Points, control: Points, model: Transformation, systems: tuple[Crs | None, Crs | None], drop: bool
) -> LocalFit:
    """The transformation by least squares, with sd = √(Σv² / dof) in metres, and its bad points."""
    unplaced = systems[1] is None or systems[1].form is Form.LOCAL
    if systems[0] is not None and systems[0].form is Form.GEOGRAPHIC and unplaced and model.axes == 2:
        raise InputError(
            "Degrees cannot be fitted to a plane directly. Set the control's CRS, or convert them to a grid first."
        )
    if systems[0] is not None and systems[0].form is Form.GEOCENTRIC and unplaced and model.axes == 2:
        raise InputError("Geocentric X, Y and Z cannot be fitted to a plane. Set the control's CRS, or fit in 3D.")
    numbers, known = control.numbers(), control.known()
    pairs = [(k, numbers[name]) for k, name in enumerate(source.ids) if name in numbers]
    whole = [(a, b) for a, b in pairs if not np.isnan(source.coordinates[a] + known[b])[: model.axes].any()]
    least = math.ceil(model.unknowns / model.axes)
    if len(whole) < least:
        raise InputError(
            "This transformation needs {least} common points with {axes} coordinates in both tables, but there are "
            "{count}. Check the ids.",
            least=least,
            axes=model.axes,
            count=len(whole),
        )
    here, there = np.array(whole).T
    tie = Tie(model, *systems)
    try:
        start, shift = tie.before(source.coordinates[here])
    except UnknownShiftError:  # the fit itself takes up an unknown datum shift
        tie = Tie(model, *systems, NO_SHIFT)
        start, shift = tie.before(source.coordinates[here])[0], Shift()
    if shift.name:  # other points must take the same shift as these
        tie = Tie(model, *systems, shift.name)
    goal = tie.goal(known[there])
    if np.isnan(start + goal).any():
        raise InputError("Some common points cannot lie in their CRS. Check both CRSs.")

    bad = np.zeros(len(start), dtype=bool)
    while (worst := _bad_point(model, start, goal, ~bad)) is not None:
        bad[worst] = True
    used = ~(bad & drop)
    linear = fitted(model, start[used], goal[used])
    residuals = tie.after(linear(start), np.full(len(start), np.nan)) - known[there]
    dof = int(used.sum()) * model.axes - model.unknowns
    sd = math.sqrt(((linear(start) - goal)[used] ** 2).sum() / dof) if dof else math.nan
    notes = []
    if abs(linear.scale - 1) > 2e-3 or np.linalg.det(linear.matrix) < 0:
        notes.append(
            Text(
                "The scale is {scale:.6f}, or the fit is a mirror image. Check the units and the order of the axes.",
                scale=linear.scale,
            )
        )
    height = float(np.nan_to_num(source.coordinates[here, 2]).mean())
    return LocalFit(tie, linear, source.named(here), residuals, used, bad, dof, sd, shift, height, start[used], notes)


def _cartesian(crs: Crs | None, coordinates: Floats) -> Floats:
    """Geocentric X, Y, Z (m) on the CRS's own ellipsoid. Rows with no place on the Earth stay as they are."""
    if crs is None or crs.form in (Form.GEOCENTRIC, Form.LOCAL):
        return coordinates
    return crs.ellipsoid.geocentric(np.column_stack([to_geographic(crs, coordinates), coordinates[:, 2]]))


def _bad_point(model: Transformation, start: Floats, goal: Floats, among: Bools) -> int | None:
    """The point without which the rest fit far better than chance would have it, by Fisher's test.

    Σv² without it, over Σv² with it, follows a beta distribution. ALPHA is shared among the points (Bonferroni).
    """
    dof = (int(among.sum()) - 1) * model.axes - model.unknowns
    if dof <= 0:
        return None

    def squares(which: Bools) -> Floats:
        return ((fitted(model, start[which], goal[which])(start) - goal) ** 2).sum(axis=1) * which

    whole, rest = squares(among), {}
    for k in np.argsort(-whole)[: min(MOST_TESTED, among.sum())].tolist():
        with contextlib.suppress(GeometryError):
            rest[k] = float(squares(among & (np.arange(len(among)) != k)).sum())
    worst = min(rest, key=rest.__getitem__, default=None)
    if worst is None or whole.sum() - rest[worst] < 0.002**2:
        return None
    return worst if beta_tail(rest[worst] / whole.sum(), dof / 2, model.axes / 2) < ALPHA / among.sum() else None
