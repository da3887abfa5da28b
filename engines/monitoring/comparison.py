"""Compare epochs: which points moved, by how much, and how small a movement would have shown."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..common.arrays import Bools, Floats, filled
from ..common.errors import InputError
from ..common.progress import SILENT, Progress
from ..common.statistics import ellipse_factor
from ..common.text import Text, listed
from ..survey.points import Points
from ..survey.positions import Positions
from .differences import Differences
from .epoch import Epoch, FreeEpoch, first_epoch, later_epoch
from .fisher import exceeding
from .point_tests import PointTests, Yardstick, point_tests
from .screening import in_doubt
from .stable_group import GroupSearch, stable_group

STABLE, MOVED, UNDECIDED = "stable", "moved", "undecided"
FLAWLESS = 1e-6
"""A pooled variance below this comes from computed observations, or from luck, and measures nothing."""


@dataclass(frozen=True)
class Criteria:
    """`reference` are the ids believed stable; none stands for all. With `together` the `confidence` holds for all the
    points at once, and otherwise for each. `a_priori` tests against the stated deviations, and not the residuals.
    """

    reference: tuple[str, ...] = ()
    confidence: float = 0.95
    together: bool = True
    a_priori: bool = False


@dataclass(frozen=True)
class AdjustedEpoch:
    """What is kept of an epoch once its normal equations are freed. `sigma0` is against its stated deviations."""

    name: Text | str
    adjustment: Adjustment
    sigma0: float
    notes: tuple[Text, ...]


@dataclass(frozen=True)
class Comparison:
    """The common points, in metres. NaN is not known, and with no stable datum that is every displacement.

    `places` (points, 3) are the first epoch's coordinates. `displacements` are second less first, with their
    covariances and each point's status.
    """

    first: AdjustedEpoch
    second: AdjustedEpoch
    places: Floats
    compared: Bools
    displacements: Positions
    tests: PointTests
    reference: Bools
    search: GroupSearch
    yardstick: Yardstick
    notes: tuple[Text, ...]

    @property
    def ids(self) -> tuple[str, ...]:
        return self.displacements.ids

    @property
    def coordinates(self) -> Floats:
        """The second epoch's. One that was not compared is passed on as the first has it."""
        return np.where(self.compared, self.places + self.displacements.coordinates, self.places)

    @property
    def in_plan(self) -> Floats:
        """The length of each displacement in plan."""
        return np.hypot(*self.displacements.coordinates[:, :2].T)

    @property
    def in_datum(self) -> Bools:
        return self.search.group & self.search.found

    @property
    def conclusive(self) -> bool:
        """There is a stable datum, and no blunder is left that could pass for a movement."""
        return self.search.found and not (in_doubt(self.first.adjustment) or in_doubt(self.second.adjustment))

    @property
    def ellipse_confidence(self) -> float:
        """That of a point's own test, so that in plan a point has moved if its arrow leaves its ellipse."""
        return 1 - self.yardstick.level(False)

    @property
    def ellipse_factor(self) -> float:
        return ellipse_factor(self.ellipse_confidence, self.yardstick.dof)

    def having(self, status: str) -> Bools:
        return np.array(self.displacements.status) == status

    def named(self, which: Bools) -> list[str]:
        return [self.ids[k] for k in np.flatnonzero(which).tolist()]


def compare_epochs(
    epochs: Sequence[Epoch], control: Points, criteria: Criteria, progress: Progress = SILENT
) -> list[Comparison]:
    """Each later epoch against the first. The `control` places and orients the result, and never strains it."""
    share = 1 / (3 * len(epochs) - 2)
    first = first_epoch(epochs[0], control, progress.part(0, share))
    found = []
    for k, epoch in enumerate(epochs[1:]):
        stage = progress.part((3 * k + 1) * share, (3 * k + 4) * share)
        found.append(compare(first, later_epoch(epoch, first, stage.part(0, 1 / 3)), criteria, stage.part(1 / 3, 1)))
    return found


def compare(first: FreeEpoch, second: FreeEpoch, criteria: Criteria, progress: Progress = SILENT) -> Comparison:
    """The Hannover method: pool the variances, find a congruent group, and test every point in its datum."""
    differences = Differences(first, second)
    compared, count = differences.compared, len(differences.ids)
    reference = _reference(differences, criteria.reference, first, second)
    yardstick = _pooled(first, second, criteria, count)
    search = stable_group(differences, reference, yardstick, progress)

    found = differences.in_datum(search.group)
    known = compared & search.found
    tests = point_tests(found, compared, search.group, yardstick)
    if not search.found:
        tests = PointTests(*(np.full_like(own, np.nan) for own in tests))
    doubtful = in_doubt(first.adjustment) or in_doubt(second.adjustment)
    status = np.select([np.isnan(tests.value), tests.failing], [UNDECIDED, UNDECIDED if doubtful else MOVED], STABLE)
    displacements = Positions(
        differences.ids,
        np.where(known, found.displacement, np.nan),
        np.where(known[:, :, None] & known[:, None, :], yardstick.variance * found.cofactors, np.nan),
        tuple(status.tolist()),
    )
    notes = (*_on_points(differences, criteria, first, second), *_on_variances(first, second, criteria, yardstick))
    before, after = (AdjustedEpoch(own.name, own.adjustment, own.solution.sigma0, own.notes) for own in (first, second))
    places = filled(differences.first, differences.second)
    return Comparison(before, after, places, compared, displacements, tests, reference, search, yardstick, notes)


def _reference(differences: Differences, named: Sequence[str], first: FreeEpoch, second: FreeEpoch) -> Bools:
    known = {*first.points.ids, *second.points.ids}
    if unknown := [name for name in named if name not in known]:
        raise InputError(
            "These reference points are not in {first} or {second}: {points}. Check their spelling.",
            first=first.name,
            second=second.name,
            points=listed(unknown),
        )
    wanted = set(named or differences.ids)
    reference = np.array([name in wanted for name in differences.ids])
    if not differences.can_test(reference):
        raise InputError(
            "Too few reference points are common to {first} and {second} to test them: {points}. It takes two with "
            "heights and two with positions, of whichever are compared, and more where an epoch has no lengths or no "
            "zenith angles. Name more of them, or none.",
            first=first.name,
            second=second.name,
            points=listed(name for name in differences.ids if name in wanted) or Text("none"),
        )
    return reference


def _pooled(first: FreeEpoch, second: FreeEpoch, criteria: Criteria, count: int) -> Yardstick:
    """s² = (Ω₁ + Ω₂) / (f₁ + f₂), with Ω = vᵀPv. Without redundancy it is 1, and the tests are chi-square."""
    dof = first.solution.dof + second.solution.dof
    variance = (first.solution.squares + second.solution.squares) / max(dof, 1)
    if criteria.a_priori or dof <= 0 or variance < FLAWLESS:
        variance, dof = 1.0, 0
    return Yardstick(variance, dof, 1 - criteria.confidence, criteria.together, count)


def _on_points(differences: Differences, criteria: Criteria, first: FreeEpoch, second: FreeEpoch) -> Iterator[Text]:
    common = set(differences.ids)
    for epoch in (first, second):
        alone = [name for name in epoch.points.named((epoch.index >= 0).any(axis=1)) if name not in common]
        if alone:
            yield Text(
                "These points are in {epoch} alone, and were not compared: {points}.",
                epoch=epoch.name,
                points=listed(alone),
            )
        numbers = epoch.points.numbers()
        unmatched = (epoch.index[[numbers[name] for name in differences.ids]] >= 0) & ~differences.compared
        if unmatched.any():
            yield Text(
                "Only {epoch} gives these points a height or a position, so that was not compared: {points}.",
                epoch=epoch.name,
                points=listed(name for name, own in zip(differences.ids, unmatched) if own.any()),
            )
    if lost := [name for name in criteria.reference if name not in common]:
        yield Text("These reference points are not in both epochs: {points}.", points=listed(lost))


def _on_variances(first: FreeEpoch, second: FreeEpoch, criteria: Criteria, yardstick: Yardstick) -> Iterator[Text]:
    """The two variances are compared by a two-sided F test."""
    if not yardstick.dof:
        if not criteria.a_priori:
            yield Text("No residuals show the precision, so the tests rest on the stated standard deviations.")
        return
    better, worse = sorted((first.solution, second.solution), key=lambda own: own.sigma0)
    if math.isnan(better.sigma0 + worse.sigma0):
        return
    ratio = worse.sigma0**2 / max(better.sigma0**2, FLAWLESS)
    if exceeding(ratio, worse.dof, better.dof) < yardstick.alpha / 2:
        yield Text(
            "The epochs differ in precision: sigma0 is {one:.2f} in {first} and {other:.2f} in {second}. They were "
            "pooled all the same. State each epoch's own standard deviations.",
            one=first.solution.sigma0,
            first=first.name,
            other=second.solution.sigma0,
            second=second.name,
        )
