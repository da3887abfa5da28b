"""Which readings share an instrument's centring, and which are repeats of one quantity."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common import graph
from ..common.arrays import Floats, Ints, first_of_each, numbered
from ..survey.kinds import CENTRED, SPATIAL, VECTOR, kinds_that
from ..survey.survey import Observations

REVERSIBLE = kinds_that(lambda kind: kind.reverse)


class Quantities(NamedTuple):
    """`first` is each quantity's first reading, in the book's order, and `number` each reading's quantity.

    `sense` is −1 for a reading taken from the other end of a line than its quantity's lower-numbered point.
    """

    first: Ints
    number: Ints
    sense: Floats


def occupations(observations: Observations) -> Ints:
    """For each reading, the time that the instrument stood over its station; −1 if nothing is centred for it.

    Rows that follow each other at a station are one occupation, whatever their rounds, and so are rows that share the
    circle's zero. Another instrument height means another occupation.
    """
    at = np.flatnonzero(observations.of(*CENTRED))
    number = np.full(len(observations), -1)
    if not len(at):
        return number
    setup, height = observations.setup[at], np.round(1e5 * observations.instrument_height[at])
    visit = np.cumsum(np.diff(observations.station[at], prepend=-1) != 0) - 1
    on_circle = setup >= 0
    joined = graph.components(len(at) + int(setup.max()) + 1, visit[on_circle], len(at) + setup[on_circle])[visit]
    # A row with directions alone often leaves the height blank.
    given = np.zeros(len(at))
    given[joined[height != 0][::-1]] = height[height != 0][::-1]
    number[at] = numbered(joined, np.where(height != 0, height, given[joined]))
    return number


def quantities(observations: Observations, within: Ints) -> Quantities:
    """Readings of the same thing that have the same label `within`.

    A section levelled out and back is one quantity. Sights at other heights are not, and each baseline is its own.
    """
    station, target = observations.station, observations.target
    back = observations.of(*REVERSIBLE) & (station > target)
    sloping = observations.of(*SPATIAL)
    heights = (np.round(1e5 * own * sloping) for own in (observations.instrument_height, observations.target_height))
    ends = np.where(back, target, station), np.where(back, station, target), observations.backsight
    alone = np.arange(len(observations)) * observations.of(*VECTOR)
    first, number = first_of_each(numbered(observations.kind, *ends, within, *heights, alone))
    return Quantities(np.sort(first), np.argsort(np.argsort(first))[number], np.where(back, -1.0, 1.0))
