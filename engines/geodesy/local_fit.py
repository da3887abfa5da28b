"""Tying one set of coordinates to local control, through the points that they have in common."""

from __future__ import annotations

import contextlib
import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats, filled
from ..common.errors import GeometryError, InputError
from ..common.statistics import beta_tail
from ..common.text import Text, listed
from ..survey.points import Points
from .crs import NO_SHIFT, Crs, Form, Shift, to_geographic, to_grid, transform
from .transformations import Linear, Transformation, fitted, magnification

ALPHA = 0.05
MOST_TESTED = 60
FAR_OUT = 5


@dataclass(frozen=True)
class Tie:
    """In the plane, the source first goes to the target's grid; in space, each goes to its own geocentric frame."""

    model: Transformation
    source: Crs | None
    target: Crs | None
    wanted: str = ""

    def before(self, coordinates: Floats) -> tuple[Floats, Shift]:
        if self.model.axes == 3:
            return _cartesian(self.source, coordinates), Shift()
        if self.source is None or self.target is None or Form.LOCAL in (self.source.form, self.target.form):
            return coordinates[:, :2], Shift()
        moved, shift = transform(self.source, self.target, coordinates, self.wanted)
        return moved[:, :2], shift

    def goal(self, coordinates: Floats) -> Floats:
        return _cartesian(self.target, coordinates) if self.model.axes == 3 else coordinates[:, :2]

    def after(self, fitted_points: Floats, heights: Floats) -> Floats:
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
    `support` has the used points as the transformation takes them.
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

    @property
    def misses(self) -> Floats:
        return np.linalg.norm(np.nan_to_num(self.residuals), axis=1)

    def passed(self, tolerance: float) -> bool:
        return bool(self.dof > 0 and not (self.bad & self.used).any() and (self.misses[self.used] <= tolerance).all())

    def apply(self, name: str, coordinates: Floats) -> tuple[Floats, list[Text]]:
        """The places of the table `name`, transformed, and a warning if some lie where small residuals prove little."""
        taken = self.tie.before(np.column_stack([coordinates[:, :2], filled(coordinates[:, 2], self.mean_height)]))[0]
        found = self.tie.after(self.linear(taken), coordinates[:, 2])
        found[np.isnan(coordinates[:, 2]), 2] = np.nan
        factor = float(np.nan_to_num(magnification(self.tie.model, self.support, taken)).max(initial=0))
        note = Text(
            "{file} reaches far outside the common points, and their errors are magnified {factor:,.0f} times there. "
            "Add common points that surround it.",
            file=name,
            factor=factor,
        )
        return found, [note] if factor > FAR_OUT else []


def fit_to_control(
    source: Points, control: Points, model: Transformation, systems: tuple[Crs | None, Crs | None], drop: bool
) -> LocalFit:
    """`systems` are the source's and the control's. With `drop`, bad common points are left out of the fit."""
    if systems[0] is not None and systems[0].form is Form.GEOGRAPHIC and systems[1] is None and model.axes == 2:
        raise InputError(
            "Degrees cannot be fitted to a plane directly. Set the control's CRS, or convert them to a grid first."
        )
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
    notes = [
        Text(
            "These common points lack a coordinate, and were not used: {points}.",
            points=listed(source.ids[a] for a, b in pairs if (a, b) not in whole),
        )
    ]
    notes = notes[: len(pairs) - len(whole)]
    here, there = np.array(whole).T
    tie = Tie(model, *systems)
    try:
        start, shift = tie.before(source.coordinates[here])
    except InputError:  # the fit itself takes up an unknown datum shift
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
    if crs is None or crs.form in (Form.GEOCENTRIC, Form.LOCAL):
        return coordinates
    return crs.ellipsoid.geocentric(np.column_stack([to_geographic(crs, coordinates), coordinates[:, 2]]))


def _bad_point(model: Transformation, start: Floats, goal: Floats, among: Bools) -> int | None:
    """The point without which the rest fit far better than chance would have it, by Fisher's test."""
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
