"""Sights that bring a height to a station from a benchmark, which need not have a position."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..common.arrays import Ints, mask_of, members, numbered
from ..survey.kinds import BEARINGS, HEIGHT_ONLY, IN_PLAN, LENGTHS, ON_A_CIRCLE, Kind
from ..survey.survey import Observations, Survey


class HeightTies:
    """The measurements between each point of unknown height and the benchmarks, ready to join its adjustment."""

    def __init__(self, survey: Survey) -> None:
        self.observations = observations = survey.observations
        self.placed, benchmark = survey.points.placed(), ~np.isnan(survey.points.known()[:, 2])
        from_benchmark = benchmark[observations.station]
        point = np.where(from_benchmark, observations.target, observations.station)
        mark = np.where(from_benchmark, observations.station, observations.target)
        tying = observations.use & benchmark[mark] & ~benchmark[point]

        line = numbered(observations.station, observations.target)
        steep, measured = (
            mask_of(len(line), line[observations.use & observations.of(*kinds)])[line]
            for kinds in ((Kind.ZENITH,), LENGTHS)
        )
        # A sight to a benchmark with no position must place it too, so it needs its length and brings its direction.
        placing = steep & measured & ~from_benchmark & observations.of(Kind.ZENITH, *LENGTHS, *ON_A_CIRCLE)
        tying &= observations.of(*HEIGHT_ONLY) | np.where(self.placed[mark], observations.of(Kind.ZENITH), placing)
        self._ties = np.flatnonzero(tying)
        self._of_point = members(point[tying], len(benchmark))

    def joined(self, which: Ints) -> Ints:
        """The numbers of these observations, and of the ties of all their points, in order."""
        observations = self.observations
        if not len(self._ties) or not len(which):
            return np.sort(which)
        ends = np.unique([observations.station[which], observations.target[which]])
        ties = np.concatenate([self._ties[self._of_point[end]] for end in ends.tolist()])
        setup = observations.setup[ties]
        return np.union1d(which, ties[(setup < 0) | np.isin(setup, observations.setup[which])])


def with_nominal_bearings(part: Survey) -> Survey:
    """The survey with a bearing to each benchmark that has a length and a zenith angle, but no direction or position.

    Such a sight gives the same height whichever way it runs, and the bearing adds no redundancy.
    """
    observations, points = part.observations, part.points
    adrift = np.isnan(points.coordinates[:, 0]) & ~np.isnan(points.known()[:, 2])
    adrift &= ~mask_of(len(points), observations.station[observations.of(*IN_PLAN)])
    adrift &= ~observations.touched(len(points), observations.of(*BEARINGS))
    at = np.flatnonzero(observations.of(Kind.ZENITH) & adrift[observations.target])
    lines = np.unique(np.column_stack([observations.target[at], observations.station[at]]), axis=0)
    target, station = lines[np.bincount(lines[:, 0], minlength=1)[lines[:, 0]] == 1].T
    nominal = Observations.build(Kind.AZIMUTH, station, np.zeros(len(target)), target=target)
    return dataclasses.replace(part, observations=Observations.join([observations, nominal]))
