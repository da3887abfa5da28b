"""The motions of a whole network that the comparison cannot see: the columns of G in the S-transformation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats
from ..survey.kinds import COORDINATES, VECTOR, Kind
from .epoch import FreeEpoch

INDEPENDENT = 1e-7


def _motion(*entries: tuple[int, int, float]) -> Floats:
    """The matrix (3, 4) that gives a point's movement from its (easting, northing, height, 1)."""
    matrix = np.zeros((3, 4))
    for row, column, value in entries:
        matrix[row, column] = value
    return matrix


SHIFTS = [_motion((axis, 3, 1)) for axis in range(3)]
TURN, SCALE, STRETCH = _motion((0, 1, 1), (1, 0, -1)), _motion((0, 0, 1), (1, 1, 1)), _motion((2, 2, 1))
TILTS = [_motion((axis, 2, 1), (2, axis, -1)) for axis in range(2)]


@dataclass(frozen=True)
class Motions:
    """`matrices` (motions, 3, 4) act on coordinates that are taken from `centre`, in units of `radius` (m)."""

    matrices: Floats
    centre: Floats
    radius: float

    def at(self, coordinates: Floats, compared: Bools) -> Floats:
        """G as (points, 3, motions), with zeros for the coordinates that are not compared."""
        return np.einsum("mij,nj->nim", self.matrices, self._reduced(coordinates)) * compared[:, :, None]

    def undone(self, coordinates: Floats, amounts: Floats) -> Floats:
        """The coordinates with these amounts (m) of the motions taken out.

        G·t is only the first term of a rotation. The series of the exponential keeps the network's shape.
        """
        step = np.vstack([np.tensordot(-amounts / self.radius, self.matrices, 1), np.zeros(4)])
        term, change = np.eye(4), np.zeros((4, 4))
        for order in range(1, 16):
            term = term @ step / order
            change += term
        return coordinates + self.radius * self._reduced(coordinates) @ change[:3].T

    def _reduced(self, coordinates: Floats) -> Floats:
        return np.column_stack([np.nan_to_num(coordinates - self.centre) / self.radius, np.ones(len(coordinates))])


def free_motions(epochs: Sequence[FreeEpoch], coordinates: Floats, compared: Bools) -> Motions:
    """The shifts; the turn, unless GNSS orients every epoch; the scale, if one has no length; and the tilts, if the
    heights of one hang on slope distances alone. Those that move no compared coordinate are left out.

    Azimuths do not count: they are seldom as good as the network, and are often assumed.
    """
    matrices = list(SHIFTS)
    if not all(epoch.has(*VECTOR, *COORDINATES) for epoch in epochs):
        matrices.append(TURN)
    for epoch in epochs:
        if (epoch.index[:, 0] >= 0).any() and not epoch.has_lengths:
            levelled = epoch.has(Kind.HEIGHT_DIFFERENCE) and not epoch.has(Kind.ZENITH)
            matrices.append(SCALE if levelled else SCALE + STRETCH)
        if epoch.has(Kind.SLOPE_DISTANCE) and not epoch.has(Kind.ZENITH, Kind.HEIGHT_DIFFERENCE, *VECTOR):
            matrices += TILTS * bool((epoch.index[:, 2] >= 0).any())
    known = ~np.isnan(coordinates)
    centre = np.where(known, coordinates, 0.0).sum(axis=0) / np.maximum(known.sum(axis=0), 1)
    radius = max(float(np.abs(np.where(compared, coordinates - centre, 0.0)).max()), 1.0)
    columns = Motions(np.array(matrices), centre, radius).at(coordinates, compared)[compared]
    kept: list[int] = []
    for k in range(len(matrices)):
        if rank(columns[:, [*kept, k]]) > len(kept):
            kept.append(k)
    return Motions(np.array(matrices)[kept], centre, radius)


def rank(columns: Floats) -> int:
    """Of some rows of G, whose entries are about 1."""
    return int(np.linalg.matrix_rank(columns, INDEPENDENT)) if columns.size else 0
