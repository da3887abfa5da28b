"""The search for the points that kept their shape: the congruence test of the Hannover method."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import Bools
from ..common.progress import Progress
from .differences import Differences
from .fisher import exceeding
from .misfit import GroupMisfit
from .point_tests import Yardstick, point_tests

STRAIGHT = 1e-5
"""The search is repeated if the linear S-transformation was out by more than this (m)."""
MOST_SEARCHES = 4


class GroupTest(NamedTuple):
    """`value` is R / (h·s²) for a group of `size` points, with h = `dof`. `dropped` is the point that left it next."""

    size: int
    dof: int
    value: float
    congruent: bool
    dropped: str | None


@dataclass(frozen=True)
class GroupSearch:
    """`group` is the last one that was tested, and it is `congruent` or not. `rival` is another of its size."""

    group: Bools
    congruent: bool
    tests: tuple[GroupTest, ...]
    rival: Bools | None = None

    @property
    def found(self) -> bool:
        return self.congruent and self.rival is None


def stable_group(differences: Differences, reference: Bools, yardstick: Yardstick, progress: Progress) -> GroupSearch:
    """The largest congruent group that is found among the reference points. Leaves the second epoch laid on it."""
    differences.lay_on(reference)
    for attempt in range(MOST_SEARCHES):
        stage = progress.part(1 - 0.2**attempt, 1 - 0.2 ** (attempt + 1))
        search = _largest(differences, reference, yardstick, stage)
        if differences.lay_on(search.group) < STRAIGHT:
            break
    return search


def _largest(differences: Differences, reference: Bools, yardstick: Yardstick, progress: Progress) -> GroupSearch:
    """A block that slid as one is congruent too, so the points that were dropped are searched in their turn."""
    best = _whittled(differences, reference, yardstick, progress.part(0, 0.9))
    rest = reference & ~best.group
    while rest.sum() >= best.group.sum() and differences.can_test(rest):
        other = _whittled(differences, rest, yardstick, progress.part(1, 1))
        rest = rest & ~other.group
        if not other.congruent:
            break
        if other.group.sum() > best.group.sum():
            best = replace(other, tests=(*best.tests, *other.tests))
        elif other.group.sum() == best.group.sum() and best.congruent:
            best = replace(best, rival=other.group)
    return best


def _whittled(differences: Differences, start: Bools, yardstick: Yardstick, progress: Progress) -> GroupSearch:
    """Drop the point that lowers R most, until the group is congruent or too few are left to test.

    One point's movement is lost in the R of a large group, so each point of it must pass its own test as well.
    """
    misfit = GroupMisfit(differences, start, progress.part(0, 0.9))
    tests: list[GroupTest] = []
    while True:
        progress(0.9 + 0.1 * len(tests) / len(start))
        group, dof = misfit.group.copy(), differences.dof(misfit.group)
        value = misfit.squares / (dof * yardstick.variance)
        congruent, candidates = exceeding(value, dof, yardstick.dof) >= yardstick.alpha, group
        if congruent:
            own = point_tests(differences.in_datum(group), differences.compared, group, yardstick)
            candidates = group & own.failing
        test = GroupTest(int(group.sum()), dof, value, congruent, None)
        if not candidates.any():
            return GroupSearch(group, True, (*tests, test))
        worst = int(np.where(candidates, misfit.shares(), -np.inf).argmax())
        if not differences.can_test(group & (np.arange(len(group)) != worst)):
            return GroupSearch(group, False, (*tests, test))
        tests.append(test._replace(dropped=differences.ids[worst]))
        misfit.drop(worst)
