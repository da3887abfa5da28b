"""The verdict on a traverse or a network of them, and the table of its checks."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....engines.common.angles import ARCSECOND, DEGREE, dms
from ....engines.common.closure import Closure
from ....engines.common.text import Text, listed, sight_name
from ....engines.traverse.check import Check
from ....engines.traverse.examination import Examination
from ..report import Column, Flag, Number, Table, Verdict, deviation, ratio

MOST_REASONS = 5
MOST_LISTED = 500


def verdict(
    found: Examination,
    angular: Sequence[Closure],
    linear: Sequence[Closure],
    vertical: Sequence[Closure],
    reasons: Sequence[Text],
    advice: Text,
    unclosed: Verdict,
) -> Verdict:
    """A failed check leads, unless it only follows from a failed misclosure. `unclosed` is for a job with none."""
    failed = [_failure(found, check) for check in found.failures]
    leads = bool(failed) and (found.closes or not (found.failures[0].of_result or found.failures[0].vertical))
    others = listed(failed[leads:], MOST_REASONS)
    reasons = [*others, *reasons] if leads else [*reasons, *others]
    if linear and not angular:
        reasons.append(Text("No second known bearing checks the angles."))
    if linear and found.unchecked:
        reasons.append(
            Text("An error could move these points without showing: {points}.", points=listed(found.unchecked))
        )
    if leads:
        mend = Text("Correct that measurement or the control. To compute without it, put 0 in its row's column “use”.")
        return Verdict(False, Text("Not passed. {reason}", reason=failed[0]), reasons, [mend])
    if not found.closes:
        headline = Text(
            "Not passed: a misclosure is outside its limit. The coordinates are computed, but do not use them yet."
        )
        return Verdict(False, headline, reasons, [advice])
    if not found.passed:
        return Verdict(False, unclosed.headline, reasons, unclosed.advice)
    if found.checks and all(check.passed for check in found.checks):
        reasons.append(
            Text("Checks by other measurements, all within their allowances: {count}.", count=len(found.checks))
        )
    if not all(closure.passed for closure in vertical):
        return Verdict(True, Text("Passed in plan. The heights misclose by more than their limit."), reasons)
    return Verdict(True, Text("Passed: the misclosures are within their limits."), reasons)


def _failure(found: Examination, check: Check) -> Text:
    text = Text(
        "A check fails at {sight} ({check}, row {rows}): the difference is {size}, and {allowed} is allowed.",
        sight=_sight(found, check),
        rows=listed(_rows(found, check), 6),
        check=check.against.value,
        size=_size(abs(check.difference), check.angular),
        allowed=_size(check.allowed, check.angular),
    )
    return text if check.cause is None else Text("{failure} Likely cause: {cause}.", failure=text, cause=check.cause)


def _size(value: float, angular: bool) -> str | Text:
    if not angular:
        return Text("{size:.3f} m", size=value)
    return f"{value / ARCSECOND:.0f}″" if value < DEGREE else dms(value, 0)


def _sight(found: Examination, check: Check) -> str:
    station, target, backsight = (*(found.survey.points.ids[point] for point in check.points), None, None)[:3]
    return sight_name(station or "", target, backsight)


def _rows(found: Examination, check: Check) -> list[int]:
    return list(dict.fromkeys(found.survey.observations.row[list(check.readings)].tolist()))


def checks_table(found: Examination) -> Table:
    """Those that fail come first."""
    checks = found.checks
    columns = [
        Column(Text("Rows"), checks, lambda check: Text("{rows}", rows=listed(_rows(found, check), 4))),
        Column(Text("Sight"), checks, lambda check: _sight(found, check)),
        Column(Text("Check"), checks, lambda check: check.against.value),
        Column(Text("Difference"), checks, lambda check: deviation(check.difference, check.angular)),
        Column(Text("Allowed"), checks, lambda check: deviation(check.allowed, check.angular, "")),
        Column(Text("Passed"), checks, lambda check: Flag(check.passed)),
        Column(Text("Likely cause"), checks, lambda check: check.cause or ""),
    ]
    remark = Text(
        "A difference is the measurement in the first row less what it is held against. "
        "Faces and rounds are listed only where they disagree."
    )
    many = len(checks) > MOST_LISTED
    order = sorted(range(len(checks)), key=lambda k: -checks[k].share if many or not checks[k].passed else 0.0)
    return Table(Text("Checks"), columns, remark, order, MOST_LISTED)


def closure_reasons(angular: Sequence[Closure], linear: Sequence[Closure]) -> Iterator[Text]:
    """The worst of each sort."""

    def worst(closures: Sequence[Closure]) -> list[Closure]:
        return sorted(closures, key=lambda closure: -abs(closure.misclosure) / max(closure.allowed, 1e-12))[:1]

    for closure in worst(angular):
        values = {"size": closure.misclosure.real / ARCSECOND, "allowed": closure.allowed / ARCSECOND}
        yield Text("The angular misclosure is {size:+.1f}″, and {allowed:.1f}″ is allowed.", **values)
    for closure in worst(linear):
        yield Text(
            "The linear misclosure is {size:.3f} m, or {ratio}, and {allowed:.3f} m is allowed.",
            size=abs(closure.misclosure),
            ratio=str(accuracy(closure)),
            allowed=closure.allowed,
        )


def accuracy(closure: Closure) -> Number:
    return ratio(closure.size / max(abs(closure.misclosure), 1e-12))
