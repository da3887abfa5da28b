"""The area of a closed traverse."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_rows
from ..common.rings import crossing_sides, ring_area
from ..common.text import Text, arrowed
from ..geodesy.ground import Ground
from ..parcels.boundaries import Parcel, Ring
from ..parcels.on_ground import ground_areas
from .traverse import Shape, TraverseSheet


class Enclosed(NamedTuple):
    """In m², on the grid and on the ground; NaN where the traverse encloses no single figure."""

    on_grid: float = np.nan
    on_ground: float = np.nan
    warnings: tuple[Text, ...] = ()


def enclosed(result: TraverseSheet, ground: Ground | None) -> Enclosed:
    """By the coordinate formula, and on the ground at the stations' mean height. With no CRS the two are the same."""
    if result.form is not Shape.CLOSED:
        return Enclosed()
    ring = as_rows(result.places)[:-1]
    crossing = crossing_sides(ring)
    if crossing is not None:
        first, second = (arrowed(result.route[k : k + 2]) for k in crossing)
        note = Text(
            "The traverse crosses itself, where {first} meets {second}. It has no area or polygon. "
            "If it should not cross, check those angles.",
            first=first,
            second=second,
        )
        return Enclosed(warnings=(note,))
    area = ring_area(ring)
    if ground is None or ground.is_site_grid:
        return Enclosed(area, area)
    points, heights = result.part.points, result.points.rows(result.route[:-1])[:-1, 2]
    stand_in = ground.default_height(points, np.ones(len(points), dtype=bool))
    height = stand_in if np.isnan(heights).all() else float(np.nanmean(heights))
    parcel = Parcel("", [Ring(np.arange(len(ring)))])
    return Enclosed(area, float(ground_areas(ground, [parcel], ring, np.array([height]))[0]))
