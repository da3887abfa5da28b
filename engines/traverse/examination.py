"""What the whole field book says of a computed traverse or network."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..adjustment.checked import checked_points
from ..common.arrays import Bools
from ..common.closure import Closure
from ..common.progress import SILENT, Progress
from ..common.text import Text, arrowed, listed
from ..readings.collimation import StationErrors
from ..survey.kinds import Kind
from ..survey.positions import Positions
from ..survey.survey import Survey
from ..survey.unused import unused_rows
from .book import Pair
from .book_checks import disagreeing_repeats, from_both_ends, horizons
from .causes import with_causes
from .check import Against, Check
from .framework import Framework, used_along
from .hidden_slips import hidden_slips
from .limits import Limits
from .result_checks import ResultChecks


@dataclass(frozen=True)
class Examination:
    """`checks` number the points and readings of `survey`. `failures` fail the job, the leading one first.

    `checked` is by point of the result, and `unchecked` has the ids where it is false. `closes` says that every
    misclosure in plan is within its limit, and `passed` also that there is a linear one and that no check fails.
    """

    survey: Survey
    checks: list[Check]
    failures: list[Check]
    checked: Bools
    unchecked: list[str]
    faces: tuple[StationErrors, ...]
    warnings: list[Text]
    closes: bool
    passed: bool


def all_checks(framework: Framework, limits: Limits) -> list[Check]:
    """Every check that the book allows, in the order of its rows."""
    book = framework.book
    found = list(ResultChecks(framework, limits))
    tested = {(check.against, (check.points[0], check.points[1])) for check in found}
    found += [*from_both_ends(book, limits, tested), *horizons(book, limits), *disagreeing_repeats(book, limits)]
    rows = book.survey.observations.row
    return sorted(found, key=lambda check: rows[check.readings[0]] if check.readings else 0)


def examine(
    framework: Framework,
    points: Positions,
    angular: Sequence[Closure],
    linear: Sequence[Closure],
    limits: Limits,
    progress: Progress = SILENT,
) -> Examination:
    """Test the book against a result, which has these `points` and misclosures."""
    book, survey = framework.book, framework.book.survey
    checks = with_causes(all_checks(framework, limits), framework, limits)
    # A crew that wants no heights need not book the instrument's, so heights count only where some are computed.
    heights = bool((np.isnan(book.known[:, 2]) & ~np.isnan(framework.coordinates[:, 2])).any())
    failures = [check for check in checks if not check.passed and (heights or not check.vertical)]
    failures.sort(key=lambda check: (check.vertical, check.of_result, -check.share))
    closes = all(closure.passed for closure in (*angular, *linear))
    progress(0.2)

    used = _accounted_for(framework, checks)
    located = framework.extended.points
    checked = checked_points(survey.with_observations(use=used), located, book.instrument, progress.part(0.2, 0.6))
    checked = checked[[located.numbers[name] for name in points.ids]]
    warnings = [*survey.notes, *unused_rows(survey, used), *_disagreeing_heights(checks, survey)]
    if closes and not failures:
        warnings += hidden_slips(framework, used, progress.part(0.6, 1))
    progress(1)
    unchecked = [name for name, sound in zip(points.ids, checked.tolist()) if not sound]
    passed = closes and bool(linear) and not failures
    return Examination(survey, checks, failures, checked, unchecked, book.means.faces, warnings, closes, passed)


def _accounted_for(framework: Framework, checks: Sequence[Check]) -> Bools:
    """The observations that the method used or that a check tested, with the side shots on which a check rests."""
    book, extended, observations = framework.book, framework.extended, framework.book.survey.observations
    lines: set[Pair] = set(framework.bearings)
    for point in {point for check in checks if check.of_result for point in check.points}:
        while point in extended.shot_from and (extended.shot_from[point], point) not in lines:
            lines.add((extended.shot_from[point], point))
            point = extended.shot_from[point]
    rays = {*lines, *framework.oriented_on}
    for station in {check.points[0] for check in checks if check.against is Against.DIRECTION} | {a for a, _ in lines}:
        orienting = (target for zeros in extended.zeros(station).values() for target in zeros)
        rays.update((station, target) for target in orienting if extended.shot_from.get(target) != station)

    used = used_along(book, {*lines, *framework.benchmarks}, rays)
    for check in checks:
        # That a side shot agrees with itself says nothing of the traverse.
        if check.of_result or not any(point in extended.shot_from for point in check.points):
            used[list(check.readings)] = True
    # A zenith angle that brought a tested slope distance to the horizontal.
    sight = observations.station * book.count + observations.target
    sloping = sight[used & observations.of(Kind.SLOPE_DISTANCE)]
    return used | observations.use & observations.of(Kind.ZENITH) & np.isin(sight, sloping)


def _disagreeing_heights(checks: Sequence[Check], survey: Survey) -> Iterator[Text]:
    """One warning for each cause, since one wrong height fails several lines."""
    by_cause: dict[str, list[Check]] = {}
    for check in checks:
        if check.vertical and check.cause is not None:
            by_cause.setdefault(str(check.cause), []).append(check)
    for own in by_cause.values():
        rows = sorted({int(survey.observations.row[k]) for check in own for k in check.readings})
        yield Text(
            "The heights disagree on {sights} (row {rows}). Likely cause: {cause}.",
            sights=listed(dict.fromkeys(arrowed(survey.points.ids[k] for k in check.points) for check in own), 6),
            rows=listed(rows),
            cause=own[0].cause,
        )
