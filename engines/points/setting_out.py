"""What to turn and measure from a station, to put points on the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..cogo.plane import as_complex
from ..common.angles import whole_circle
from ..common.arrays import Floats
from ..common.errors import InputError
from ..common.text import Text, listed
from ..geodesy.ground import Ground
from ..geodesy.reduction import Reductions, reductions
from ..survey.points import Points
from ..survey.survey import Kind, Observations


@dataclass(frozen=True)
class Stakes:
    """The backsight comes first. Bearings are on the grid; `angle` and `distance` are as measured on the ground.

    Angles are in radians, and the rest in metres.
    """

    station: str
    origin: Floats
    ids: tuple[str, ...]
    coordinates: Floats
    bearing: Floats
    angle: Floats
    distance: Floats
    grid_distance: Floats
    reductions: Reductions | None
    notes: tuple[Text, ...]

    @property
    def back_bearing(self) -> Floats:
        """From each point to the station (radians)."""
        return whole_circle(self.bearing + np.pi)

    @property
    def rise(self) -> Floats:
        """Each point's height less the station's (m)."""
        return self.coordinates[:, 2] - self.origin[2]


def set_out(control: Points, wanted: Points, station: str, backsight: str, ground: Ground | None) -> Stakes:
    """Angle = bearing − the backsight's bearing, and D = √(ΔE² + ΔN²), each plus its reduction from grid to ground.

    The station and the backsight are looked for in the control, then among the wanted points.
    """
    ends = [_position(name, control, wanted) for name in (station, backsight)]
    if np.hypot(*(ends[1] - ends[0])[:2]) < 1e-3:
        raise InputError(
            "The station {station} and the backsight {backsight} coincide. Choose another backsight.",
            station=station,
            backsight=backsight,
        )
    placed = ~np.isnan(wanted.coordinates[:, :2]).any(axis=1)
    notes = (
        []
        if placed.all()
        else [Text("These points have no position, and are left out: {points}.", points=listed(wanted.named(~placed)))]
    )
    for name, place in zip((station, backsight), ends):
        placed &= ~((np.array(wanted.ids) == name) & (wanted.coordinates[:, :2] == place[:2]).all(axis=1))
    coordinates = np.vstack([*ends, wanted.coordinates[placed]])
    ids = (backsight, *wanted.named(placed))
    lines = as_complex(coordinates[1:] - coordinates[0])
    bearing, length = np.where(np.abs(lines) > 1e-6, whole_circle(np.angle(lines)), np.nan), np.abs(lines)
    turn, distance, found = bearing - bearing[0], length, None
    if ground is not None and ground.reduce:
        targets = np.arange(1, len(coordinates))
        flat = Observations.join(
            [
                Observations.build(Kind.ANGLE, 0, turn, target=targets, backsight=1),
                Observations.build(Kind.DISTANCE, 0, length, target=targets),
            ]
        )
        points = replace(Points.blank((station, *ids)), coordinates=coordinates)
        found = reductions(ground, flat, coordinates, ground.default_height(points, np.ones(len(points), dtype=bool)))
        turn, distance = np.split(flat.value + found.corrections, 2)
    return Stakes(
        station,
        coordinates[0],
        ids,
        coordinates[1:],
        bearing,
        whole_circle(turn),
        distance,
        length,
        found,
        tuple(notes),
    )


def _position(name: str, *tables: Points) -> Floats:
    """The point's coordinates (m), from the first table that places it."""
    for points in tables:
        if name in points.ids and not np.isnan((place := points.coordinates[points.ids.index(name)])[:2]).any():
            return place
    raise InputError(
        "No table has a position for the point “{point}”. Check the station's and the backsight's ids.", point=name
    )
