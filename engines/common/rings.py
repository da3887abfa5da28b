"""Closed figures on a plane. A ring is (corners, 2) of easting and northing in metres, in order round the figure.

The first corner may be repeated at the end. Side k runs from corner k to the next.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import Floats, Ints

TOUCHING = 1e-6
"""Metres within which two corners are one, and a corner lies on a side."""
SIDES_AT_ONCE = 128


def signed_area(ring: Floats) -> float:
    """½ Σ Eᵢ (Nᵢ₊₁ − Nᵢ₋₁) in m², the coordinate (shoelace) formula. It is positive for an anticlockwise ring."""
    east, north = (ring[:, :2] - ring[0, :2]).T  # from one corner, or a grid's millions would swamp the digits
    return float(east @ (np.roll(north, -1) - np.roll(north, 1)) / 2)


def ring_area(ring: Floats) -> float:
    """The area in m², whichever way round. It means nothing for a ring that crosses itself."""
    return abs(signed_area(ring))


def area_partials(ring: Floats) -> Floats:
    """(corners, 2): how `signed_area` changes with each corner's easting and northing, in m² per metre.

    ∂A/∂Eᵢ = (Nᵢ₊₁ − Nᵢ₋₁) / 2 and ∂A/∂Nᵢ = (Eᵢ₋₁ − Eᵢ₊₁) / 2.
    """
    across = np.roll(ring[:, :2], -1, axis=0) - np.roll(ring[:, :2], 1, axis=0)
    return across[:, ::-1] * [0.5, -0.5]


def crosses_itself(ring: Floats) -> bool:
    """Whether the boundary crosses, touches or runs back along itself, so that it does not enclose one figure."""
    return crossing_sides(ring) is not None


def crossing_sides(ring: Floats) -> tuple[int, int] | None:
    """Two sides that meet anywhere but at the corner that joins them, the earlier first. None for a sound ring."""
    start = ring[:, :2] - ring[0, :2]
    end = np.roll(start, -1, axis=0)
    sides = np.flatnonzero(np.hypot(*(end - start).T) > TOUCHING)
    start, end, count = start[sides], end[sides], len(sides)
    if count == 2:
        return int(sides[0]), int(sides[1])
    for one, other in _near_pairs(start, end):
        a, b, c, d = start[one], end[one], start[other], end[other]
        follows, precedes = other == (one + 1) % count, other == (one - 1) % count
        meets = (_offset(c, a, b) * _offset(d, a, b) < 0) & (_offset(a, c, d) * _offset(b, c, d) < 0)
        meets &= ~(follows | precedes)
        meets |= ~follows & ((_distance(c, a, b) <= TOUCHING) | (_distance(b, c, d) <= TOUCHING))
        meets |= ~precedes & ((_distance(d, a, b) <= TOUCHING) | (_distance(a, c, d) <= TOUCHING))
        if meets.any():
            first, second = sorted(sides[[one[meets][0], other[meets][0]]].tolist())
            return first, second
    return None


def _near_pairs(start: Floats, end: Floats) -> Iterator[tuple[Ints, Ints]]:
    """The pairs of sides whose bounding boxes overlap, in batches. No others can meet."""
    low, high = np.minimum(start, end) - TOUCHING, np.maximum(start, end) + TOUCHING
    for first in range(0, len(start), SIDES_AT_ONCE):
        batch = slice(first, first + SIDES_AT_ONCE)
        near = np.flatnonzero(((low <= high[batch].max(axis=0)) & (high >= low[batch].min(axis=0))).all(axis=1))
        one, other = np.nonzero(((low[batch, None] <= high[near]) & (high[batch, None] >= low[near])).all(axis=2))
        one, other = one + first, near[other]
        yield one[one < other], other[one < other]


def _offset(point: Floats, start: Floats, end: Floats) -> Floats:
    """How far a point lies to the left of a line, in metres. Within `TOUCHING` it is zero."""
    along, away = end - start, point - start
    left = (along[..., 0] * away[..., 1] - along[..., 1] * away[..., 0]) / np.hypot(along[..., 0], along[..., 1])
    return np.where(np.abs(left) > TOUCHING, left, 0.0)


def _distance(point: Floats, start: Floats, end: Floats) -> Floats:
    """From a point to the nearest place on a side, in metres."""
    along, away = end - start, point - start
    share = np.clip((along * away).sum(axis=-1) / (along * along).sum(axis=-1), 0, 1)
    return np.linalg.norm(away - share[..., None] * along, axis=-1)
