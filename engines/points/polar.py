"""Every sight's bearing, and the place that it gives, for whatever is known so far. All sights at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.angles import DEGREE, group_mean_angles, group_middles, signed
from ..common.arrays import Floats, filled, group_means
from ..readings.sights import Sights
from ..survey.instrument import Instrument
from ..survey.survey import Kind, Observations

GROSS = 0.1 * DEGREE
FAR = 1000.0
"""The length (m) taken for a sight to a mark, in weighting it."""


class Bearings(NamedTuple):
    """For each sight, its bearing with the variance of its own reading and of its orientation; for each setup, that."""

    bearing: Floats
    own: Floats
    shared: Floats
    orientation: Floats
    orienting: np.ndarray


class Polars:
    def __init__(self, observations: Observations, sights: Sights, count: int, instrument: Instrument) -> None:
        self.observations, self.sights, self.count = observations, sights, count
        self.horizontal = filled(sights.horizontal, sights.along_lines(sights.horizontal))
        self.setup = sights.pick(Kind.DIRECTION, observations.setup, -1).astype(int)
        self.setups = int(observations.setup.max(initial=0)) + 1
        self.backsight = sights.pick(Kind.ANGLE, observations.backsight, -1).astype(int)
        values = observations.face_one()
        self.direction, self.angle, self.azimuth, self.zenith = (
            sights.pick(kind, values) for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.ZENITH)
        )
        self._keys, self._ray = np.unique(sights.station * count + sights.target, return_inverse=True)
        self._azimuths = group_mean_angles(self._ray, self.azimuth, len(self._keys))
        self._instrument = instrument

    def deviations(self, places: Floats) -> Floats:
        observations, sights = self.observations, self.sights
        sight = np.abs(places[observations.target] - places[observations.station])
        measured = np.full(len(observations) + 1, np.nan)
        measured[sights.entry] = self.horizontal[:, None]
        back = filled(np.abs(places[observations.backsight] - places[observations.station]), FAR)
        return self._instrument.deviations(observations, filled(filled(measured[:-1], sight), FAR), back)

    def bearings(self, places: Floats, spread: Floats, circle_is_north: bool) -> Bearings:
        """`spread` is the variance (m²) of each placed point along one axis."""
        sights, sd = self.sights, self.deviations(places)
        variance = {kind: sights.pick(kind, sd) ** 2 for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)}
        known, doubt = self._known(places, spread, sights.target)
        turns = known - self.direction
        weights = np.nan_to_num(1 / np.maximum(variance[Kind.DIRECTION] + doubt, 1e-24))
        setup = self.setup % self.setups
        # Among three or more backsights, a gross one is outvoted. It still shows in its residual.
        read = ~np.isnan(turns)
        middles = group_middles(setup[read], turns[read], self.setups)[setup]
        far = np.abs(signed(turns - middles)) > GROSS
        weights[far & (np.bincount(setup, read & ~far, self.setups) > np.bincount(setup, far, self.setups))[setup]] = (
            0.0
        )
        orientation = group_mean_angles(setup, turns, self.setups, weights)
        total = np.bincount(setup, np.where(np.isnan(turns), 0.0, weights), self.setups)
        if circle_is_north:
            orientation = filled(orientation, 0.0)
        back, back_doubt = self._known(places, spread, self.backsight)
        options = [
            (self.azimuth, variance[Kind.AZIMUTH], 0 * doubt),
            (
                self.direction + orientation[setup],
                variance[Kind.DIRECTION],
                (1 / np.where(total > 0, total, np.inf))[setup],
            ),
            (back + self.angle, variance[Kind.ANGLE], back_doubt),
        ]
        found = np.full((3, len(sights)), np.nan)
        for option in options:
            found = np.where(np.isnan(found[0]), option, found)
        rays = len(self._keys)
        borrowed = [
            group_mean_angles(self._ray, found[0], rays),
            *(group_means(self._ray, part, rays) for part in found[1:]),
        ]
        bearing, own, shared = np.where(np.isnan(found[0]), np.array(borrowed)[:, self._ray], found)
        return Bearings(bearing, own, shared, orientation, ~np.isnan(turns))

    def _known(self, places: Floats, spread: Floats, ends: np.ndarray) -> tuple[Floats, Floats]:
        """The bearing from each sight's station to `ends`, by coordinates or by an azimuth, and its variance."""
        station = self.sights.station
        line = np.where(ends >= 0, places[ends] - places[station], np.nan)
        line[np.abs(line) < 1e-4] = np.nan
        at = np.minimum(np.searchsorted(self._keys, station * self.count + ends), len(self._keys) - 1)
        stated = np.where((self._keys[at] == station * self.count + ends) & (ends >= 0), self._azimuths[at], np.nan)
        return filled(np.angle(line), stated), np.nan_to_num((spread[station] + spread[ends]) / np.abs(line) ** 2)
