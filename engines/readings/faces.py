"""Which readings were taken on the telescope's second face."""

from __future__ import annotations

import numpy as np

from ..common.angles import DEGREE, signed
from ..common.arrays import Bools, first_of_each, mask_of
from ..survey.survey import Kind, Observations

SAME_POINTING = 2 * DEGREE


def second_face(observations: Observations) -> Bools:
    """Zenith angles past 180°, the directions on their rows, and directions opposite another to the same target.

    Where no zenith angle tells, a setup's first directions to all its targets are taken to be on one face.
    A single direction among two-face ones is taken for the first face.
    """
    zenith = observations.of(Kind.ZENITH)
    face_two = zenith & (observations.value > np.pi)
    at = np.flatnonzero(observations.of(Kind.DIRECTION))
    row = observations.row[at]
    told_two, told_one = np.isin(row, observations.row[face_two]), np.isin(row, observations.row[zenith & ~face_two])
    face_two[at] = told_two
    # Each pointing is compared with the most trustworthy one to its target.
    order = np.lexsort((at, ~told_two, ~told_one, ~observations.use[at]))
    at, told = at[order], told_one | told_two
    first, line = first_of_each(_line(observations)[at])
    told = told[order][first][line]
    reading = observations.value[at] - np.pi * face_two[at]
    face_two[at] ^= np.abs(signed(reading - reading[first][line] - np.pi)) < SAME_POINTING
    opening = np.sort(at[told])
    opening = opening[first_of_each(observations.setup[opening])[0]]
    setup, paired = observations.setup[at], mask_of(len(first), line[face_two[at] & ~told])[line]
    on_two = np.isin(setup, observations.setup[opening[face_two[opening]]])
    face_two[at] ^= ~told & on_two & (paired | ~np.isin(setup, setup[told & ~face_two[at]]))
    return face_two


def unsettled_faces(observations: Observations) -> Bools:
    """Directions whose face no zenith angle tells, in setups that use the second face."""
    direction = observations.of(Kind.DIRECTION)
    if not observations.face_two.any():
        return np.zeros(len(observations), dtype=bool)
    line = _line(observations)
    told = np.isin(line, line[direction & np.isin(observations.row, observations.row[observations.of(Kind.ZENITH)])])
    untold = direction & ~told
    return (
        untold
        & mask_of(int(observations.setup.max()) + 2, observations.setup[direction & observations.face_two])[
            observations.setup
        ]
    )


def _line(observations: Observations) -> np.ndarray:
    return observations.setup * (int(observations.target.max(initial=0)) + 1) + observations.target
