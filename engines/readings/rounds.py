"""Which round and face each circle reading belongs to, also where the circle was moved without a word."""

from __future__ import annotations

import math

import numpy as np

from ..common import graph
from ..common.angles import DEGREE, signed
from ..common.arrays import Ints, first_of_each
from ..survey.survey import Kind, Observations

OPPOSITE = 15 * DEGREE
REPEATED = (1.5 * DEGREE, 0.05 * DEGREE)
"""A pointing this near the one before repeats it: before, and after, its target has been read on both faces."""


def rounds_of(observations: Observations) -> Ints:
    """For each direction its round, and -1 for the rest. A round ends when a target comes again on the same face."""
    number, rounds = np.full(len(observations), -1), 0
    at = np.flatnonzero(observations.of(Kind.DIRECTION) & observations.use)
    at = at[np.argsort(observations.setup[at], kind="stable")]
    zeniths = dict(
        zip(
            observations.row[observations.of(Kind.ZENITH)].tolist(),
            (observations.value[observations.of(Kind.ZENITH)] > math.pi).tolist(),
        )
    )
    first: dict[int, tuple[float, bool | None]] = {}
    turned: set[int] = set()
    before = (-1, -1, 0.0)
    for k, setup, target, value, row in zip(
        *(
            column.tolist()
            for column in (
                at,
                observations.setup[at],
                observations.target[at],
                observations.value[at],
                observations.row[at],
            )
        )
    ):
        face = zeniths.get(row)
        repeated = (setup, target) == before[:2] and abs(signed(value - before[2])) < REPEATED[target in turned]
        other = False
        if target in first and target not in turned:
            told = face is not None and first[target][1] is not None
            other = face != first[target][1] if told else abs(signed(value - first[target][0] - math.pi)) < OPPOSITE
        if setup != before[0] or (target in first and not other and not repeated):
            rounds, first, turned = rounds + 1, {}, set()
        elif other:
            turned.add(target)
        first.setdefault(target, (value, face))
        number[k], before = rounds - 1, (setup, target, value)
    return number


def joined_rounds(observations: Observations, number: Ints) -> Ints:
    """For each direction, its fan: the rounds at one station that are linked by common targets."""
    at = np.flatnonzero(number >= 0)
    rounds = int(number.max(initial=-1)) + 1
    ray = first_of_each(
        observations.station[at] * (int(observations.target.max(initial=0)) + 1) + observations.target[at]
    )[1]
    label = graph.components(rounds + len(at), number[at], rounds + ray)
    fan = np.full(len(observations), -1)
    fan[at] = first_of_each(label[number[at]])[1]
    return fan
