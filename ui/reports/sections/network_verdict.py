"""An adjustment's first screen: passed or not, why, and what to do next."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Optional

import numpy as np

from ....engines.adjustment.result import SUSPECT, Adjustment, Finding
from ....engines.adjustment.warnings import constant_note
from ....engines.common.angles import ARCSECOND, dms
from ....engines.common.text import Text, listed
from ....engines.survey.kinds import ANGULAR
from ..report import Verdict
from .common import observation

NAMED = 3
WILD = 1000
Point = tuple[Text, Optional[Text]]
"""A reason, and the advice that follows from it."""


def verdict(result: Adjustment) -> Verdict:
    if result.passed:
        headline = Text("Passed: the observations agree with each other and with the control.")
        if result.findings:
            headline = Text("Passed, after setting observations aside: {count}.", count=len(result.findings))
    elif result.dof <= 0:
        headline = Text("Not passed: the points are computed, but nothing checks them.")
    else:
        headline = Text("Not passed: do not use these coordinates yet.")
    if result.misreading is not None:
        return Verdict(False, headline, [result.misreading, *(reason for reason, _ in _fit(result))])
    points = [
        *_constant(result),
        *_control(result),
        *_blunders(result),
        *_fit(result),
        *_wild(result),
        *_coverage(result),
    ]
    advice = {str(advice): advice for _, advice in points if advice is not None}
    return Verdict(result.passed, headline, [reason for reason, _ in points], list(advice.values()))


def _size(result: Adjustment, finding: Finding) -> Text | str:
    error = finding.error
    if result.survey.observations.kind[finding.observation] not in ANGULAR:
        return Text("{length:+.3f} m", length=error)
    return f"{error / ARCSECOND:+.1f}″" if abs(error) < 600 * ARCSECOND else dms(error, 0)


def _constant(result: Adjustment) -> Iterator[Point]:
    if result.constant is not None:
        yield (
            constant_note(result.constant),
            Text("Check the prism constant, and correct the distances or estimate an additive constant for them."),
        )
        if result.strains or result.findings:
            yield Text("What follows is wrong as well, or would explain the misfit instead."), None


def _control(result: Adjustment) -> Iterator[Point]:
    for strain in result.strains:
        reason = Text(
            "Control point {point} strains the network: the observations put it {shift:.3f} m from its given place.",
            point=strain.point,
            shift=float(np.linalg.norm(np.nan_to_num(strain.shift))),
        )
        yield reason, Text("Check the coordinates of {point}, or give it the role “approximate”.", point=strain.point)
        if strain.rivals:
            yield (
                Text(
                    "The data cannot tell it from {points}, which may be at fault instead.", points=list(strain.rivals)
                ),
                None,
            )
    if result.strains and not np.isnan(result.free_sigma0):
        yield Text("Without the control, sigma0 is {free:.2f}.", free=result.free_sigma0), None


def _blunders(result: Adjustment) -> Iterator[Point]:
    aside = result.settings.blunders
    advice = (
        Text("Check the rejected rows against the field book, and correct or observe them again.")
        if aside
        else Text("Check the suspect rows against the field book, or set Blunders to “Find and set aside”.")
    )
    # Readings that one mistake would explain have the same rivals, and the worst of them speaks for all.
    distinct: dict[object, Finding] = {}
    for finding in result.findings:
        distinct.setdefault(finding.rivals or finding.observation, finding)
    named = list(distinct.values())[:NAMED]
    for finding in named:
        what, error = observation(result.survey, finding.observation), _size(result, finding)
        reason = Text("{observation} seems to be out by {error}.", observation=what, error=error)
        if finding.cause is not None:
            reason = Text("{finding} Likely cause: {cause}.", finding=reason, cause=finding.cause)
        held = result.survey.observations.held()[finding.observation]
        yield reason, Text("A held value stays in. Check it, or give it a standard deviation.") if held else advice
    if len(result.findings) > len(named):
        yield Text("More are listed below: {count} in all.", count=len(result.findings)), None
    for finding in [finding for finding in distinct.values() if finding.rivals][:NAMED]:
        yield (
            Text(
                "{observation} cannot be told apart from {others}: any one of them may be the wrong one.",
                observation=observation(result.survey, finding.observation),
                others=listed((observation(result.survey, k) for k in finding.rivals), 4),
            ),
            Text("Observe again those that cannot be told apart, or add an observation that checks them."),
        )
    suspects = np.flatnonzero(result.residuals.status == SUSPECT)
    if len(suspects) and not result.findings:
        worst = suspects[np.argsort(-np.nan_to_num(np.abs(result.residuals.w[suspects])))]
        names = listed((observation(result.survey, k) for k in worst.tolist()), NAMED)
        yield (
            Text("These observations fail their test: {names}.", names=names),
            Text("Check them against the field book."),
        )


def _fit(result: Adjustment) -> Iterator[Point]:
    low, high = result.limits
    values = {"sigma0": result.sigma0, "low": low, "high": high, "dof": result.dof}
    if result.dof <= 0:
        yield (
            Text("There is no redundant observation, so an error would not show."),
            Text("Add observations that check the others."),
        )
    elif result.sigma0 > high:
        explained = result.strains or result.constant or (result.findings and not result.settings.blunders)
        yield (
            Text(
                "Sigma0 is {sigma0:.2f}, above its limit of {high:.2f}: the residuals are larger than the stated "
                "deviations allow.",
                **values,
            ),
            None
            if explained
            else Text("See which kind of observation fits badly below, and state realistic deviations or re-weight."),
        )
    elif result.settings.reweight:
        yield Text("The deviations were re-weighted to fit, so sigma0 ({sigma0:.2f}) tests nothing.", **values), None
    elif result.sigma0 < low:
        yield (
            Text(
                "Sigma0 is {sigma0:.2f}, below {low:.2f}: the observations are better than their stated deviations.",
                **values,
            ),
            None,
        )
    else:
        yield Text("Sigma0 is {sigma0:.2f}, within {low:.2f} to {high:.2f}. Degrees of freedom: {dof}.", **values), None


def _wild(result: Adjustment) -> Iterator[Point]:
    if result.sigma0 > WILD and (result.strains or len(result.findings) != 1):
        yield (
            Text("A misfit this large may be no single mistake."),
            Text("Check the units of the angles and lengths, and that easting and northing are not swapped."),
        )


def _coverage(result: Adjustment) -> Iterator[Point]:
    if result.left_out:
        yield (
            Text("These points could not be determined, and were left out: {points}.", points=listed(result.left_out)),
            Text("See the warnings for what each one lacks."),
        )
    yield from acceptance(result)
    if result.dof > 0:
        yield from unchecked(result)


def acceptance(result: Adjustment) -> Iterator[Point]:
    lines = result.relative
    if result.settings.tolerance is not None and len(lines.length):
        failing = int(lines.failing.sum())
        if failing:
            yield (
                Text(
                    "Lines outside the required accuracy: {failing} of {count}.",
                    failing=failing,
                    count=len(lines.length),
                ),
                Text("Strengthen the lines that fail with more or better observations."),
            )
        else:
            yield Text("Every observed line is within the required accuracy."), None


def unchecked(result: Adjustment) -> Iterator[Point]:
    if result.unchecked.any():
        names = listed(np.array(result.points.ids, dtype=object)[result.unchecked], 8)
        yield (
            Text("An error could move these points without showing: {points}.", points=names),
            Text("Sight the unchecked points from another station before you rely on them."),
        )
