"""A parcel's boundary as rings of corners, and the checks that it encloses an area."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import Ints
from ..common.errors import GeometryError, InputError
from ..common.rings import TOUCHING, crossing_sides
from ..common.text import Lines, Text, dashed, listed
from ..survey.points import Points


class Ring(NamedTuple):
    """`corners` are point numbers, in order round the boundary. A `hole` is land inside that is not the parcel's."""

    corners: Ints
    hole: bool = False


class Parcel(NamedTuple):
    """Each outer ring is followed by its holes."""

    name: str
    rings: Sequence[Ring]

    @property
    def corners(self) -> Ints:
        return np.concatenate([ring.corners for ring in self.rings])


def listed_parcels(corners: Mapping[str, Sequence[str]], points: Points) -> list[Parcel]:
    """From each parcel's name and its corners' ids."""
    placed = ~np.isnan(points.coordinates[:, :2]).any(axis=1)
    numbers = {name: number for name, number in points.numbers().items() if placed[number]}
    missing = [
        Text("{parcel}: {points}", parcel=parcel, points=listed(unknown))
        for parcel, ids in corners.items()
        if (unknown := [name for name in dict.fromkeys(ids) if name not in numbers])
    ]
    if missing:
        raise InputError(
            "These parcels have corners with no easting and northing. Add them to the control, or check the ids' "
            "spelling.\n{parcels}",
            parcels=Lines(listed(missing)),
        )
    return [Parcel(parcel, [Ring(np.array([numbers[name] for name in ids]))]) for parcel, ids in corners.items()]


def checked(parcels: Sequence[Parcel], points: Points) -> list[Parcel]:
    """The parcels without sides of no length, such as the first corner written again. Unsound ones are refused."""
    tidy = [Parcel(name, [_without_repeats(ring, points) for ring in rings]) for name, rings in parcels]
    faults = [fault for name, rings in tidy for ring in rings if (fault := _fault(name, ring.corners, points))]
    if faults:
        raise GeometryError(
            "These parcels have no area that can be stated. Give the corners of each in order round its boundary."
            "\n{parcels}",
            parcels=Lines(listed(faults)),
        )
    return tidy


def _without_repeats(ring: Ring, points: Points) -> Ring:
    places = points.coordinates[ring.corners, :2]
    kept = np.append(True, np.hypot(*np.diff(places, axis=0).T) > TOUCHING)
    corners, places = ring.corners[kept], places[kept]
    closed = np.hypot(*(places[-1] - places[0])) <= TOUCHING
    return Ring(corners[:-1] if closed else corners, ring.hole)


def _fault(parcel: str, corners: Ints, points: Points) -> Text | None:
    if len(corners) < 3:
        return Text("{parcel}: it has fewer than three separate corners.", parcel=parcel)
    crossing = crossing_sides(points.coordinates[corners])
    if crossing is None:
        return None
    first, second = (dashed(points.named(corners[[side, (side + 1) % len(corners)]])) for side in crossing)
    return Text("{parcel}: the side {first} crosses or touches {second}.", parcel=parcel, first=first, second=second)
