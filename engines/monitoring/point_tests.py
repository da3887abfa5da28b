"""The test of each point's displacement, and the least movement that it would find."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Bools, Floats, Ints
from .differences import InDatum
from .fisher import detectable_shift, f_limit, for_all_together

UNSEEN = 1e-9
"""A direction in which less than this part of a point's movement shows is one that the point alone holds."""


@dataclass(frozen=True)
class Yardstick:
    """The pooled `variance` of unit weight s² and its `dof` (0 if it is taken as known), and the level `alpha`.

    With `together`, alpha is the chance of any false alarm among the `count` points; otherwise that of each point.
    """

    variance: float
    dof: int
    alpha: float
    together: bool
    count: int

    def level(self, in_group: bool) -> float:
        """A point's chance of a false alarm. The group is tested as a whole, so its points always share alpha."""
        return for_all_together(self.alpha, self.count) if self.together or in_group else self.alpha


class PointTests(NamedTuple):
    """`value` is T = dᵀQ⁻¹d / (k·s²) for a point's k coordinates, and `limit` the quantile of F(k, f) for it.

    `detectable` (points, 2) is the least movement (m) that is found four times in five: in the worst direction in
    plan, and in height. It is NaN where there is none.
    """

    value: Floats
    limit: Floats
    detectable: Floats

    @property
    def failing(self) -> Bools:
        return self.value > self.limit


def point_tests(found: InDatum, compared: Bools, group: Bools, yardstick: Yardstick) -> PointTests:
    """A point of the group gets the very T that it would have in the datum of the others."""
    weights, counts = inverse_blocks(found.cofactors, found.shown)
    squares = np.einsum("ni,nij,nj->n", found.displacement, weights, found.displacement)
    limit, shift = np.full((2, len(group)), np.nan)
    for count, inside in set(zip(counts[counts > 0].tolist(), group[counts > 0].tolist())):
        alike, test = (counts == count) & (group == inside), (yardstick.level(inside), count, yardstick.dof)
        limit[alike], shift[alike] = f_limit(*test), detectable_shift(*test)

    # A movement δ shows as S·δ, and is detectable when (S·δ)ᵀQ⁻¹(S·δ) / s² reaches the non-centrality λ.
    felt = found.shown @ weights @ found.shown
    weakest = np.column_stack([np.linalg.eigvalsh(felt[:, :2, :2])[:, 0], felt[:, 2, 2]])
    seen = compared[:, 1:] & (weakest > UNSEEN * np.einsum("nii->n", felt)[:, None])
    detectable = np.sqrt(shift[:, None] * yardstick.variance / np.where(seen, weakest, np.nan))
    return PointTests(squares / np.where(counts > 0, counts, np.nan) / yardstick.variance, limit, detectable)


def inverse_blocks(blocks: Floats, shown: Floats) -> tuple[Floats, Ints]:
    """The pseudo-inverses of the points' blocks (points, 3, 3) of Q or W, and their ranks.

    A block is singular just where the point's movement does not show. That is a matter of geometry, so no threshold
    on the variances decides it.
    """
    parts, axes = np.linalg.eigh(shown)
    seen = parts > UNSEEN
    both = seen[:, :, None] & seen[:, None, :]
    turned = np.where(both, axes.transpose(0, 2, 1) @ blocks @ axes, np.eye(3))
    return axes @ (np.linalg.inv(turned) * both) @ axes.transpose(0, 2, 1), seen.sum(axis=1)
