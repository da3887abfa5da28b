"""Every sight's bearing and length, for whatever is known so far. All sights at once, in radians and metres."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.angles import DEGREE, group_mean_angles, group_middles, signed
from ..common.arrays import Bools, Floats, Ints, filled, group_means, weights_of
from ..readings.sights import sights_of
from ..survey.instrument import Instrument
from ..survey.survey import Kind, Survey

GROSS = 0.1 * DEGREE
"""A backsight this far from most of the others is outvoted."""
FAR = 1000.0
"""The length (m) taken for a sight to a mark, in weighting it."""


class Bearings(NamedTuple):
    """By sight: its grid `bearing`, that bearing's `variance` (rad²), and whether it is a backsight (`orienting`).

    An `outvoted` backsight has no say. `orientation` is the bearing of each setup's zero. NaN is not known yet.
    """

    bearing: Floats
    variance: Floats
    orientation: Floats
    orienting: Bools
    outvoted: Bools


class Polars:
    """The sights of a survey on the first face. One that lacks a length, a rise or a bearing borrows its line's."""

    def __init__(self, survey: Survey, instrument: Instrument) -> None:
        self.observations = observations = survey.observations
        self.count, self._instrument = len(survey.points), instrument
        self.sights = sights = sights_of(observations, survey.points.known()[:, 2], instrument)
        self._rays, self.ray = np.unique(sights.station * self.count + sights.target, return_inverse=True)
        self.horizontal = filled(sights.horizontal, sights.mean_length)
        self.rise = filled(sights.rise, sights.mean_rise)
        self.horizontal_variance, self.rise_variance = (
            self._shared_out(np.where(np.isnan(values), np.nan, sd**2), sights.line)
            for values, sd in ((sights.horizontal, sights.horizontal_sd), (sights.rise, sights.rise_sd))
        )
        self.setup = sights.pick(Kind.DIRECTION, observations.setup, -1).astype(int)
        self.setups = int(observations.setup.max(initial=0)) + 1
        self.backsight = sights.pick(Kind.ANGLE, observations.backsight, -1).astype(int)
        self.direction, self.angle, self.azimuth = (
            sights.pick(kind, observations.value) for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
        )

    def bearings(self, places: Floats, spread: Floats, circle_is_north: bool) -> Bearings:
        """t = the azimuth, or direction + orientation, or the backsight's bearing + angle.

        A setup's orientation is the mean of t − direction over its backsights, weighted by 1 / σ². `places` are
        northing + easting·i, and `spread` the variance (m²) of each along one axis.
        """
        sights, sd = self.sights, self.deviations(places)
        variance = {kind: sights.pick(kind, sd) ** 2 for kind in (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)}
        azimuths = self._on_rays(self.azimuth, variance[Kind.AZIMUTH])
        known, doubt = self._known(places, spread, sights.target, *azimuths)
        turns, setup = known - self.direction, self.setup % self.setups
        orienting, outvoted = ~np.isnan(turns), self._outvoted(turns, setup)
        weights = np.where(orienting & ~outvoted, weights_of(np.sqrt(variance[Kind.DIRECTION] + doubt)), 0.0)
        orientation = group_mean_angles(setup, turns, self.setups, weights)
        total = np.bincount(setup, weights, self.setups)
        of_zero = 1 / np.where(total > 0, total, np.inf)
        if circle_is_north:
            orientation = filled(orientation, 0.0)

        back, back_doubt = self._known(places, spread, self.backsight, *azimuths)
        found = np.full((2, len(sights)), np.nan)
        for option in (
            (self.azimuth, variance[Kind.AZIMUTH]),
            (self.direction + orientation[setup], variance[Kind.DIRECTION] + of_zero[setup]),
            (back + self.angle, variance[Kind.ANGLE] + back_doubt),
        ):
            found = np.where(np.isnan(found[0]) & ~np.isnan(option[0]), option, found)
        bearing = filled(found[0], self._on_rays(*found)[0][self.ray])
        return Bearings(bearing, self._shared_out(found[1], self.ray), orientation, orienting, outvoted)

    def deviations(self, places: Floats) -> Floats:
        """Each observation's deviation, with centring over the length as measured or else as computed."""
        observations, sights = self.observations, self.sights
        sight = np.abs(places[observations.target] - places[observations.station])
        measured = np.full(len(observations) + 1, np.nan)
        measured[sights.entry] = self.horizontal[:, None]
        back = filled(np.abs(places[observations.backsight] - places[observations.station]), FAR)
        return self._instrument.deviations(observations, filled(filled(measured[:-1], sight), FAR), back)

    def _on_rays(self, angles: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """For each ray from a station to a target, the weighted mean of its sights' angles, and the least variance."""
        read, least = ~np.isnan(angles), np.full(len(self._rays), np.inf)
        np.minimum.at(least, self.ray[read], variance[read])
        weights = np.where(read, weights_of(np.sqrt(variance)), 0.0)
        return group_mean_angles(self.ray, angles, len(self._rays), weights), least

    def _shared_out(self, variance: Floats, lender: Ints) -> Floats:
        """Variances for all the sights, also those (NaN) that borrow their value from others with the same `lender`.

        They are enlarged so that a ray's sights together weigh what its measurements do, and borrowing adds nothing.
        """
        own = ~np.isnan(variance)
        borrowed = group_means(lender, variance, len(own), np.nan_to_num(weights_of(np.sqrt(variance))))[lender]
        sharing = np.bincount(self.ray) / np.maximum(np.bincount(self.ray, own), 1)
        return np.nan_to_num(filled(variance, borrowed)) * sharing[self.ray]

    def _outvoted(self, turns: Floats, setup: Ints) -> Bools:
        """The backsights that are grossly off their setup's median orientation, where more agree with it than not."""
        read = ~np.isnan(turns)
        far = np.abs(signed(turns - group_middles(setup[read], turns[read], self.setups)[setup])) > GROSS
        return far & (np.bincount(setup, read & ~far, self.setups) > np.bincount(setup, far, self.setups))[setup]

    def _known(
        self, places: Floats, spread: Floats, ends: Ints, azimuths: Floats, of_azimuths: Floats
    ) -> tuple[Floats, Floats]:
        """The bearing from each sight's station to `ends`, by coordinates or else by an azimuth, and its variance."""
        station = self.sights.station
        line = np.where(ends >= 0, places[ends] - places[station], np.nan)
        line[np.abs(line) < 1e-4] = np.nan
        ray = np.minimum(np.searchsorted(self._rays, station * self.count + ends), len(self._rays) - 1)
        stated = (self._rays[ray] == station * self.count + ends) & (ends >= 0) & ~np.isnan(azimuths[ray])
        variance = filled((spread[station] + spread[ends]) / np.abs(line) ** 2, np.where(stated, of_azimuths[ray], 0.0))
        return filled(np.angle(line), np.where(stated, azimuths[ray], np.nan)), variance
