"""GNSS records as observations: baselines in the grid's frame, and positions as observed grid coordinates."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ....engines.common.arrays import Floats
from ....engines.common.errors import InputError
from ....engines.geodesy.ellipsoid import local_axes
from ....engines.geodesy.ground import Ground
from ....engines.survey.kinds import COORDINATES, VECTOR
from ..draft import Draft, DraftEntry, in_row
from ..local_frame import stretching
from .frames import GridFrame
from .measurements import GnssRecord
from .stations import GRS80, on_grid, on_the_surface


def enter_gnss(
    draft: Draft, file: str, records: list[GnssRecord], places: Floats, ground: Ground, frame: GridFrame
) -> None:
    """`places` are the stations' X, Y, Z (m)."""
    # A record that is not in use may name a station with no place, and any place will do for it.
    places = np.vstack([places, np.tile(places[0], (len(draft.numbers) - len(places), 1))])
    tails = [np.zeros_like(r.values) if _of_positions(r) else places[r.ends[:, 0]] for r in records]
    tips = [_geocentric(file, record) + tail for record, tail in zip(records, tails)]
    values = _in_frame(records, tails, tips, frame)
    fixes = [k for k, record in enumerate(records) if _of_positions(record)]
    to_grid_axes = {}
    if fixes:
        coordinates = on_grid(ground.grid, np.vstack([values[k] for k in fixes]))
        inverse = np.linalg.inv(ground.geocentric(coordinates)[1])
        cuts = np.cumsum([len(values[k]) for k in fixes])[:-1]
        for k, own, partials in zip(fixes, np.split(coordinates, cuts), np.split(inverse, cuts)):
            values[k], to_grid_axes[k] = own, partials
    for k, record in enumerate(records):
        turn = _scaling(record, tips[k] if k in to_grid_axes else tails[k])
        turn = to_grid_axes[k] @ turn if k in to_grid_axes else turn
        count = len(turn)
        covariance = np.einsum("mij,mjnk,nlk->minl", turn, record.covariance.reshape(count, 3, count, 3), turn)
        with in_row(file, record.rows[0]):
            for (station, target), row, three in zip(record.ends.tolist(), record.rows, values[k].tolist()):
                for kind, value in zip(COORDINATES if target < 0 else VECTOR, three):
                    draft.add(DraftEntry(kind, station, target, value, math.nan, row, use=record.use))
            try:
                draft.correlate(covariance.reshape(3 * count, 3 * count))
            except InputError:
                if record.use:
                    raise


def _of_positions(record: GnssRecord) -> bool:
    return bool(record.ends[0, 1] < 0)


def _geocentric(file: str, record: GnssRecord) -> Floats:
    values = record.values if record.form == "XYZ" else GRS80.geocentric(record.values)
    if _of_positions(record) and not on_the_surface(values).all():
        with in_row(file, record.rows[0]):
            raise InputError("the position is not on the Earth's surface")
    return values


def _in_frame(records: list[GnssRecord], tails: list[Floats], tips: list[Floats], frame: GridFrame) -> list[Floats]:
    """Each record's positions or baselines as X, Y, Z (m) in the grid's frame. Those of one frame go at once."""
    alike, values = defaultdict(list), list(tips)
    for k, record in enumerate(records):
        alike[record.frame, _of_positions(record)].append(k)
    for (name, positions), own in alike.items():
        sizes = [len(tips[k]) for k in own]
        years = np.repeat([records[k].epoch for k in own], sizes)
        far, near = np.vstack([tips[k] for k in own]), np.vstack([tails[k] for k in own])
        moved = frame.brought_in(name, far, years) if positions else frame.baselines(name, near, far, years)
        for k, part in zip(own, np.split(moved, np.cumsum(sizes)[:-1])):
            values[k] = part
    return values


def _scaling(record: GnssRecord, places: Floats) -> Floats:
    """(members, 3, 3): T, such that T C Tᵀ is the covariance as written, made geocentric and scaled."""
    whole, north, east, up = np.sqrt(record.scalars)
    if record.form == "XYZ" and north == east == up:
        return np.tile(whole * up * np.eye(3), (len(places), 1, 1))
    geographic = GRS80.geographic(places)
    turn = whole * stretching(geographic, np.array([east, north, up]))
    if record.form == "XYZ":
        return turn
    # A radian of latitude is M + h metres north, and one of longitude (N + h) cos φ metres east.
    meridian, across = (radius + geographic[:, 2] for radius in GRS80.radii(geographic[:, 1]))
    metres = np.column_stack([meridian, across * np.cos(np.radians(geographic[:, 1])), np.ones(len(places))])
    return turn @ (local_axes(geographic)[:, :, [1, 0, 2]] * metres[:, None, :])
