"""Converting a list of points to another CRS."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.text import Lines, Text, listed
from ..survey.points import Points
from . import belts
from .crs import Crs, Form, Shift, describe, to_geographic, transform
from .ground import is_mirrored, point_factors, point_scale
from .systems import ELLIPSOIDAL, inside

Chooser = Callable[[float, float], str]


@dataclass(frozen=True)
class Converted:
    """`coordinates` are metres or degrees. `scale` and `convergence` (radians) are NaN unless the target is projected.

    `geographic` (degrees) is on the target's datum: from Greenwich for a grid, and a geographic CRS's own otherwise.
    """

    target: Crs
    coordinates: Floats
    geographic: Floats
    scale: Floats
    convergence: Floats
    shift: Shift
    notes: list[Text]


def convert(points: Points, source: Crs, target: Crs | Chooser, wanted: str = "") -> Converted:
    """The points (metres or degrees) by the datum shift `wanted`, or by the one that `transform` chooses.

    `target` may be a function that chooses a CRS's code from longitude and latitude in degrees.
    """
    given, notes = points.coordinates.copy(), list(belts.slips(source, points.ids, points.coordinates))
    placed = ~np.isnan(given[:, : 3 if source.form is Form.GEOCENTRIC else 2]).any(axis=1)
    if not placed.all():
        notes.append(
            Text(
                "These points have no position, and are passed on without one: {points}.",
                points=listed(points.named(~placed)),
            )
        )
    where = to_geographic(source, given)
    _refuse_lost(points, placed & np.isnan(where[:, 0]), source, notes)
    if not placed.any():
        raise InputError("No point has a position to convert.")
    if not isinstance(target, Crs):
        target = _chosen(points, where, placed, target, notes)
    if target.form is Form.GEOCENTRIC and (bare := placed & np.isnan(given[:, 2])).any():
        notes.append(
            Text(
                "These points have no height, and were put on the ellipsoid: {points}.",
                points=listed(points.named(bare)),
            )
        )
        given[bare, 2] = 0.0
    if (source.form is Form.GEOCENTRIC) != (target.form is Form.GEOCENTRIC):
        notes.append(Text("Heights that go with geocentric coordinates are ellipsoidal, not levelled."))
    notes += height_systems(source, target, points.coordinates[:, 2])
    coordinates, shift = transform(source, target, given, wanted)
    _refuse_lost(points, placed & np.isnan(coordinates[:, 0]), target, notes)
    geographic = to_geographic(target, coordinates)
    outside = placed & ~inside(target.bounds or (-180, -90, 180, 90), geographic, belts.MARGIN)
    if outside.any() and target != source:
        notes.append(
            Text(
                "These points lie outside the area of {crs}: {points}.",
                crs=target.label,
                points=listed(points.named(outside)),
            )
        )
        notes.append(Text("A grid that suits them is {advice}.", advice=belts.suggestion(geographic[outside])))
    notes += _turned_roles(points, source, target)
    scale = convergence = np.full(len(points), np.nan)
    if is_mirrored(target):
        scale = point_scale(target, coordinates[:, :2])
        notes.append(Text("{crs} has mirrored axes, so no convergence is given.", crs=target.label))
    elif target.form is Form.PROJECTED:
        scale, convergence = point_factors(target, coordinates[:, :2])
    elif target.form is Form.GEOGRAPHIC and target.meridian:
        geographic = coordinates[:, :2]
        notes.append(
            Text(
                "The longitudes of {crs} count from its own prime meridian, which is {meridian:+.7f}° from Greenwich.",
                crs=target.label,
                meridian=target.meridian,
            )
        )
    return Converted(target, coordinates, geographic, scale, convergence, shift, [*notes, *shift.notes])


def height_systems(source: Crs, target: Crs, heights: Floats) -> list[Text]:
    """Heights (m) are never converted. Refuse them between two stated systems, and warn where one is only assumed."""
    if source.heights == target.heights or not target.heights or np.isnan(heights).all():
        return []
    if source.heights:
        raise InputError(
            "{source} and {target} have different height systems, and Misaha does not convert between those. "
            "Choose a CRS with no height system, to keep the heights as they are.",
            source=source.label,
            target=target.label,
        )
    if target.heights == ELLIPSOIDAL:
        return []
    return [Text("The heights were not converted. Check that they are in {heights}.", heights=target.heights)]


def _turned_roles(points: Points, source: Crs, target: Crs) -> list[Text]:
    """A point held along one axis alone is held along another line once the axes have turned."""
    roles = points.role[:, : 3 if Form.GEOCENTRIC in (source.form, target.form) else 2]
    mixed = (roles != roles[:, :1]).any(axis=1)
    if source == target or not mixed.any():
        return []
    return [
        Text(
            "The roles of {points} differ from axis to axis, and now apply to the axes of {crs}.",
            points=listed(points.named(mixed)),
            crs=target.label,
        )
    ]


def _refuse_lost(points: Points, lost: np.ndarray, crs: Crs, notes: list[Text]) -> None:
    """Refuse the `lost` points, with the notes so far, which may explain them."""
    if lost.any():
        reason = Text(
            "These points cannot be converted to {crs}: {points}.", crs=crs.label, points=listed(points.named(lost))
        )
        raise InputError("{reason}", reason=Lines([reason, *notes]))


def _chosen(points: Points, where: Floats, placed: np.ndarray, choose: Chooser, notes: list[Text]) -> Crs:
    """A layer has one CRS, so it is that of most points. `where` has their longitudes and latitudes in degrees."""
    if choose is belts.belt_of and not inside(belts.EGYPT, where[placed], belts.MARGIN).any():
        raise InputError(
            "The points are not in Egypt, so no belt suits them. Check the source CRS, or choose a UTM zone."
        )
    codes = np.array([choose(*place) if known else "" for place, known in zip(where.tolist(), placed.tolist())])
    names, counts = np.unique(codes[placed], return_counts=True)
    target = describe(str(names[counts.argmax()]))
    for other in names[names != target.code].tolist():
        notes.append(
            Text(
                "{points} belong to {other}, but are given in {crs} with the rest.",
                points=listed(points.named(codes == other)),
                other=describe(other).label,
                crs=target.label,
            )
        )
    return target
