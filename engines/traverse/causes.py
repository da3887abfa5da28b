"""The likely cause of a check that fails."""

from __future__ import annotations

import cmath
import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..blunders.causes import slip_in_value
from ..blunders.limits import TALLEST_POLE
from ..common.angles import signed
from ..common.text import Text, listed
from ..survey.kinds import Kind
from .book import mean_zero
from .check import DEVIATIONS, Against, Check
from .framework import Framework
from .limits import MARKS, Limits

MOST_EXPLAINED = 50
ON_RESULT = (Against.LENGTH, Against.DIRECTION, Against.BEARING, Against.KNOWN_DIRECTIONS)


def with_causes(checks: Sequence[Check], framework: Framework, limits: Limits) -> list[Check]:
    """The checks, with a cause for the worst of those that fail."""
    failing = sorted((k for k, check in enumerate(checks) if not check.passed), key=lambda k: -checks[k].share)
    ends = Counter(point for k in failing if checks[k].vertical for point in checks[k].points)
    found = list(checks)
    by_sight: dict[tuple[int, ...], Text] = {}
    for k in sorted(failing[:MOST_EXPLAINED], key=lambda k: checks[k].vertical):
        check = checks[k]
        if check.vertical:  # a sight that is wrong in plan too has more amiss than a height
            cause = by_sight.get(check.points) or _in_height(check, framework, ends)
        else:
            cause = by_sight[check.points] = _in_plan(check, framework, limits)
        found[k] = check._replace(cause=cause)
    return found


def _in_plan(check: Check, framework: Framework, limits: Limits) -> Text:
    book = framework.book
    station, known = book.ids[check.points[0]], [book.ids[point] for point in check.points if book.placed[point]]
    if check.angular and abs(signed(check.difference - math.pi)) <= check.allowed:
        return Text("the wrong face: it is 180° out")
    if check.against in ON_RESULT and (others := _fitting_targets(check, framework, limits)):
        return Text("a wrong target id: it fits {point}", point=listed(others, 3))
    if slip := _in_writing(check, framework):
        return slip
    if check.against not in ON_RESULT:
        return Text("a misread or miscopied value, or a wrong target, at {station}", station=station)
    if not check.of_result:
        return Text("a wrong backsight, or wrong coordinates of one of {points}", points=known or [station])
    return Text("a slip in this sight, in the legs or the orientation before it, or in the control")


def _fitting_targets(check: Check, framework: Framework, limits: Limits) -> list[str]:
    """The other points that lie where the sight ends, the nearest first.

    The direction counts only if other sights orient the circle: a wrong backsight shows in its length alone.
    """
    book, extended = framework.book, framework.extended
    station, target = line = check.points[:2]
    reading, length = book.readings.get(station, {}).get(target), book.lengths.get((station, target))
    bearing = book.azimuths.get((station, target))
    if reading is not None and line not in framework.oriented_on:
        zeros = {point: zero for point, zero in extended.zeros(station).get(reading.fan, {}).items() if point != target}
        bearing = mean_zero(zeros) + reading.value if zeros else bearing
    if bearing is None and length is None:
        return []
    spans = np.array(extended.places) - extended.places[station]
    reach = np.abs(spans) if length is None else length
    misses = np.abs(np.abs(spans) - reach if bearing is None else spans - reach * cmath.rect(1, bearing))
    misses[[station, target]] = np.nan
    near = np.flatnonzero(np.nan_to_num(misses, nan=np.inf) < limits.linear(length or 0.0) / 2 + MARKS)
    return [book.ids[point] for point in near[np.argsort(misses[near])].tolist()]


def _in_writing(check: Check, framework: Framework) -> Text | None:
    """Swapped digits or whole units: too many in the first reading, or too few in one that it is held against."""
    book, observations = framework.book, framework.book.survey.observations
    at = np.array(check.readings[:6])
    sd = book.means.sd[book.means.group[np.searchsorted(book.means.taken, at)]]
    near = DEVIATIONS * math.sqrt(2) * float(sd.max())
    for k, error in zip(at.tolist(), [check.difference, *[-check.difference] * len(at)]):
        if slip := slip_in_value(Kind(observations.kind[k]), float(observations.value[k]), error, near):
            return slip
    return None


def _in_height(check: Check, framework: Framework, ends: Counter[int]) -> Text:
    """A wrong height of instrument or prism spoils every line at its point, so the end that fails most is named."""
    book = framework.book
    most = max(ends[point] for point in check.points)
    points = [book.ids[point] for point in check.points if ends[point] == most]
    levelled = book.survey.observations.of(Kind.HEIGHT_DIFFERENCE)[list(check.readings)].all()
    if check.angular or levelled or abs(check.difference) > TALLEST_POLE:
        return Text("a misread value, a wrong target or a wrong known height, at {points}", points=points)
    if check.against is Against.RISE:
        return Text("a wrong height of instrument or prism, or a wrong known height, at {points}", points=points)
    return Text("a wrong height of instrument or prism at {points}", points=points)
