"""Polar shots on a flat grid, station after station: E = E₀ + D sin t, N = N₀ + D cos t, H = H₀ + Δh."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..cogo.plane import as_complex
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each, group_means, mask_of, weights_of
from ..common.progress import Progress
from ..survey.instrument import Instrument
from ..survey.survey import Survey
from .polar import Bearings, Polars

PLUMBED = 1e-6
"""A shot with a shorter horizontal length (m) is straight up or down, and needs no bearing."""
FINEST = 1e-14
"""The least variance (m²) of a shot, so that one measured with a deviation of zero still has a weight."""
THINNEST = 1e-9
"""The least ratio of a shot's two variances in weighting it, so that its covariance can be inverted."""


class Radiation(NamedTuple):
    """By point: `coordinates` (m) and `covariance` (m²). By setup: its `orientation` (radians). NaN is not known.

    By sight: whether it is a backsight (`orienting`), an `outvoted` one, or a `shot` at a new point; and for a shot
    its `cluster`. That is 0 for those that gave the point, and 1, 2, … for those that fell elsewhere.
    """

    polars: Polars
    coordinates: Floats
    covariance: Floats
    orientation: Floats
    orienting: Bools
    outvoted: Bools
    shot: Bools
    cluster: Ints


class _Shots(NamedTuple):
    """For each sight: where it puts its target (m), and the covariance (m²) that its own measurements give that."""

    coordinates: Floats
    covariance: Floats


def radiate(
    survey: Survey, instrument: Instrument, tolerance: float, circle_is_north: bool, sifting: bool, progress: Progress
) -> Radiation:
    """Place the new stations, each from those before it, and then all other targets. Readings are on the first face.

    When `sifting`, a shot that is more than the tolerance (m) from the first at its target is kept out of the mean.
    """
    apart = tolerance if sifting else np.inf
    polars, coordinates = Polars(survey, instrument), survey.points.known()
    sights, count = polars.sights, len(coordinates)
    covariance = np.zeros((count, 3, 3))
    occupied = mask_of(count, sights.station)
    _level_stations(polars, occupied, apart, coordinates[:, 2], covariance[:, 2, 2])

    shots = _Shots(np.full((len(sights), 3), np.nan), np.zeros((len(sights), 3, 3)))
    orientation, cluster = np.full(polars.setups, np.nan), np.zeros(len(sights), dtype=int)
    orienting, outvoted, shot = np.zeros((3, len(sights)), dtype=bool)

    def place(which: Bools) -> None:
        shot[which], cluster[which] = True, _clusters(shots.coordinates[which], sights.target[which], apart)
        _enter_means(shots, which & (cluster == 0), polars, coordinates, covariance)

    for turn in range(count):
        progress(1 - 0.7**turn)
        spread = (covariance[:, 0, 0] + covariance[:, 1, 1]) / 2
        bearings = polars.bearings(as_complex(coordinates), spread, circle_is_north)
        found = _shots(polars, bearings, coordinates)
        fresh = np.isnan(shots.coordinates[:, 0]) & ~np.isnan(found.coordinates[:, 0])
        for kept, new in zip(shots, found):
            kept[fresh] = new[fresh]
        # A setup keeps the orientation that it first gets. Points that are placed later are checks on it.
        standing = mask_of(polars.setups, polars.setup[~np.isnan(coordinates[sights.station, 0])])
        oriented = np.isnan(orientation) & standing
        orientation[oriented] = bearings.orientation[oriented]
        orienting |= bearings.orienting & np.append(oriented, False)[polars.setup]
        outvoted |= bearings.outvoted & np.append(oriented, False)[polars.setup]
        # Only new stations are placed now: a detail point must not become a backsight while there is another way.
        onward = fresh & occupied[sights.target] & np.isnan(coordinates[sights.target, 0])
        if not onward.any():
            onward = _earlier_shots_as_backsights(polars, shots, coordinates, orientation, tolerance)
        if not onward.any():
            break
        place(onward)
    place(~np.isnan(shots.coordinates[:, 0]) & np.isnan(coordinates[sights.target, 0]))
    unknown = np.isnan(coordinates)
    covariance[unknown[:, :, None] | unknown[:, None, :]] = np.nan
    return Radiation(polars, coordinates, covariance, orientation, orienting, outvoted, shot, cluster)


def _level_stations(polars: Polars, occupied: Bools, tolerance: float, heights: Floats, variance: Floats) -> None:
    """Enter the stations' heights (m) and their variances (m²).

    A station takes its height from the shots at it. Where none has a height to give, it takes it from its own sights
    to points that have one, such as a benchmark with no position.
    """
    sights = polars.sights
    at = np.flatnonzero(~np.isnan(polars.rise) & (occupied | ~np.isnan(heights))[sights.target])
    station, target, rise = sights.station[at], sights.target[at], polars.rise[at]
    while True:
        forward = ~np.isnan(heights[station]) & np.isnan(heights[target])
        start, end, step = (station, target, rise) if forward.any() else (target, station, -rise)
        own = np.flatnonzero(~np.isnan(heights[start]) & np.isnan(heights[end]))
        if not len(own):
            return
        own = own[_clusters((heights[start] + step)[own, None], end[own], tolerance) == 0]
        points, group = np.unique(end[own], return_inverse=True)
        heights[points], variance[points] = _mean_heights(
            group, (heights[start] + step)[own], polars.rise_variance[at[own]], variance[start[own]]
        )


def _earlier_shots_as_backsights(
    polars: Polars, shots: _Shots, coordinates: Floats, orientation: Floats, tolerance: float
) -> Bools:
    """The shots at points that open a setup which has a known station, but no other way to be oriented.

    Ids get used again, so the opening sight's length, if it has one, must fit the earlier shot within the tolerance.
    """
    sights = polars.sights
    read = np.flatnonzero(polars.setup >= 0)
    opening = read[first_of_each(polars.setup[read])[0]]
    opening = opening[np.isnan(orientation[polars.setup[opening]]) & ~np.isnan(coordinates[sights.station[opening], 0])]
    earlier = ~np.isnan(shots.coordinates[:, 0]) & np.isnan(coordinates[sights.target, 0])
    earlier &= ~mask_of(len(earlier), opening)
    places = np.full(len(coordinates), np.nan, dtype=complex)
    places[sights.target[earlier][::-1]] = as_complex(shots.coordinates[earlier])[::-1]
    length = np.abs(places[sights.target[opening]] - as_complex(coordinates)[sights.station[opening]])
    fitting = ~(np.abs(length - sights.horizontal[opening]) > tolerance)
    return earlier & mask_of(len(coordinates), sights.target[opening[fitting]])[sights.target]


def _shots(polars: Polars, bearings: Bearings, coordinates: Floats) -> _Shots:
    """The polar formula. Its variances are σ_D² along the sight, D² σ_t² across it, and σ_Δh² in height."""
    length = polars.horizontal
    bearing = np.where(length < PLUMBED, np.nan_to_num(bearings.bearing), bearings.bearing)
    along = np.column_stack([np.sin(bearing), np.cos(bearing)])
    across = along[:, ::-1] * [1, -1]
    found = coordinates[polars.sights.station] + np.column_stack([along * length[:, None], polars.rise])
    covariance = np.zeros((len(length), 3, 3))
    sideways = np.where(length < PLUMBED, polars.horizontal_variance, length**2 * bearings.variance)
    for axis, variance in ((along, polars.horizontal_variance), (across, sideways)):
        covariance[:, :2, :2] += variance[:, None, None] * axis[:, :, None] * axis[:, None, :]
    covariance[:, 2, 2] = polars.rise_variance
    return _Shots(found, covariance)


def _clusters(places: Floats, target: Ints, tolerance: float) -> Ints:
    """For each place (m), 0 if it agrees with the first for its target, 1 if with the first of the rest, and so on."""
    cluster, left = np.zeros(len(target), dtype=int), np.arange(len(target))
    while len(left):
        first, group = first_of_each(target[left])
        gap = np.nan_to_num(places[left] - places[left[first]][group])
        left = left[np.linalg.norm(gap, axis=1) > tolerance]
        cluster[left] += 1
    return cluster


def _enter_means(shots: _Shots, which: Bools, polars: Polars, coordinates: Floats, covariance: Floats) -> None:
    """Enter each target as x = (Σ W)⁻¹ Σ W xᵢ over these shots, with W the inverse of a shot's covariance.

    The stations' errors may be one and the same, so the mean does not shrink them. A height that is known stays.
    """
    if not which.any():
        return
    first, group = first_of_each(polars.sights.target[which])
    points, of_station = polars.sights.target[which][first], covariance[polars.sights.station[which]]
    places, own = shots.coordinates[which], shots.covariance[which]

    def summed(values: Floats) -> Floats:
        total = np.zeros((len(first), *values.shape[1:]))
        np.add.at(total, group, values)
        return total

    whole = own[:, :2, :2] + of_station[:, :2, :2]
    weights = np.linalg.inv(whole + (FINEST + THINNEST * np.einsum("nii->n", whole))[:, None, None] * np.eye(2))
    gain = np.linalg.inv(summed(weights))[group] @ weights
    offsets = places[:, :2] - places[first][group, :2]
    coordinates[points, :2] = places[first, :2] + summed(np.einsum("nij,nj->ni", gain, offsets))
    share = np.einsum("nii->n", gain)[:, None, None] / 2
    covariance[points, :2, :2] = summed(gain @ own[:, :2, :2] @ gain.transpose(0, 2, 1) + share * of_station[:, :2, :2])

    heights, variance = _mean_heights(group, places[:, 2], own[:, 2, 2], of_station[:, 2, 2])
    new = np.isnan(coordinates[points, 2])
    coordinates[points[new], 2], covariance[points[new], 2, 2] = heights[new], variance[new]


def _mean_heights(group: Ints, heights: Floats, own: Floats, of_station: Floats) -> tuple[Floats, Floats]:
    """Each group's weighted mean height (m) and its variance (m²), from those of its shots and their stations."""
    count = int(group.max()) + 1
    weights = np.where(np.isnan(heights), 0.0, weights_of(np.sqrt(own + np.nan_to_num(of_station))))
    total = np.bincount(group, weights)
    share = weights / np.where(total > 0, total, np.nan)[group]
    variance = np.bincount(group, share**2 * own + share * np.nan_to_num(of_station))
    return group_means(group, heights, count, weights), filled(variance, 0.0)
