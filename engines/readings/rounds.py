"""Which round and face each circle reading belongs to, also where the circle was moved without a word."""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from ..common import graph
from ..common.angles import ARCMINUTE, DEGREE, middle, signed
from ..common.arrays import Ints, first_of_each, members, numbered
from ..survey.survey import Kind, Observations
from .faces import second_face

OPPOSITE = 15 * DEGREE
REPEATED = (1.5 * DEGREE, 0.05 * DEGREE)
"""A pointing this near the one before repeats it: before, and after, its target has been read on both faces."""


MOVED = ARCMINUTE
"""The circle was moved if a round's readings all differ from the last one's by more than this."""
SAME_MOVE = 0.1 * DEGREE


def with_moved_circles(observations: Observations) -> tuple[Observations, Ints]:
    """The observations with a new setup wherever the circle was moved without a word; and those setups' first readings.

    At least two targets, and half of those that come again, must agree on the move. One alone may be a slip.
    """
    direction = np.flatnonzero(observations.of(Kind.DIRECTION) & observations.use)
    line = numbered(observations.setup[direction], observations.target[direction])
    value = observations.value[direction]
    differing = np.abs(signed(2 * (value - value[first_of_each(line)[0]][line]))) > MOVED  # whatever the face
    if not differing.any():
        return observations, np.zeros(0, dtype=int)

    doubtful = np.isin(observations.setup, observations.setup[direction[differing]])
    number = rounds_of(dataclasses.replace(observations, use=observations.use & doubtful))
    setup, fresh, moves = observations.setup.copy(), int(observations.setup.max()), []
    labelled = current = -1
    before: dict[int, float] = {}
    for at in members(number + 1, int(number.max()) + 2)[1:]:
        readings = dict(zip(observations.target[at].tolist()[::-1], observations.value[at].tolist()[::-1]))
        if observations.setup[at[0]] != labelled:
            labelled = current = int(observations.setup[at[0]])
            before = {}
        elif _moved([reading - before[target] for target, reading in readings.items() if target in before]):
            current, fresh, before = fresh + 1, fresh + 1, {}
            moves.append(at[0])
        before = {**readings, **before}
        # A row that is not in use stays with the rows before it.
        setup[(observations.setup == labelled) & (np.arange(len(setup)) >= at[0])] = current
    split = dataclasses.replace(observations, setup=setup)
    return dataclasses.replace(split, face_two=second_face(split)), np.array(moves, dtype=int)


def _moved(differences: list[float]) -> bool:
    """Whether most of a round's differences from the readings before it (radians) are one and the same turn."""
    doubled = [2 * difference for difference in differences]  # so that the face does not matter
    if len(doubled) < 2:
        return False
    turn = signed(middle(doubled))
    agreeing = sum(abs(signed(own - turn)) < min(abs(turn) / 3, 2 * SAME_MOVE) for own in doubled)
    return abs(turn) > 2 * MOVED and agreeing >= max(2, len(doubled) / 2)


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


def rounds_with_own_zero(observations: Observations) -> Ints:
    """As `rounds_of`, but a round that repeats one target alone stays on the circle before it.

    That is a check shot, or an id used twice. Given a zero of its own, it would turn every later shot by its error.
    Only where the instrument comes back from another station is one backsight enough.
    """
    number = rounds_of(observations)
    at = np.flatnonzero(number >= 0)
    if not len(at):
        return number
    own, target, setup = number[at], observations.target[at], observations.setup[at]
    first, line = first_of_each(numbered(setup, target))
    again = first_of_each(numbered(own, target))[0]
    repeated = np.bincount(own[again], own[again] != own[first][line][again])
    opening = first_of_each(own)[0]
    arriving = np.diff(observations.station[at], prepend=-1)[opening] != 0
    number[at] = (np.cumsum((repeated != 1) | arriving) - 1)[own]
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
