"""The first screen of a comparison of epochs: blunders first, then what moved, and on what datum."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ....engines.common.text import Text, listed
from ....engines.monitoring.comparison import MOVED, STABLE, UNDECIDED, AdjustedEpoch, Comparison
from ....engines.monitoring.screening import in_doubt
from ..report import Verdict
from .network_verdict import verdict as adjustment_verdict

NAMED = 5
NO_DATUM = Text("No stable datum was found, so no displacement is given.")
DOUBT = Text("Undecided: an epoch may hold a blunder, which would look like a movement.")


def comparison_verdict(found: Comparison) -> Verdict:
    moved = found.having(MOVED)
    headline = obstacle(found) or moved_headline(found.named(moved), len(moved))
    reasons = [
        *blunder_reasons([found.first, found.second]),
        *(movement(found, k) for k in by_size(found)[: min(NAMED, int(moved.sum()))]),
        *datum_reasons(found),
        *detectable(found),
    ]
    return Verdict(found.conclusive and not moved.any(), headline, reasons, advice([found]))


def obstacle(found: Comparison) -> Text | None:
    """Why a comparison is not conclusive, if it is not."""
    doubtful = in_doubt(found.first.adjustment) or in_doubt(found.second.adjustment)
    return DOUBT if doubtful else None if found.search.found else NO_DATUM


def moved_headline(moved: Sequence[str], count: int) -> Text:
    if not moved:
        return Text("No movement was found. Points compared: {count}.", count=count)
    return Text(
        "Points that moved: {points} ({moved} of {count}).", points=listed(moved, 8), moved=len(moved), count=count
    )


def by_size(found: Comparison) -> list[int]:
    """Those that moved, then the undecided, each from the largest displacement down."""
    size = np.linalg.norm(np.nan_to_num(found.displacements.coordinates), axis=1)
    return np.lexsort((-size, ~found.having(UNDECIDED), ~found.having(MOVED))).tolist()


def movement(found: Comparison, k: int) -> Text:
    east, north, up = (1000 * found.displacements.coordinates[k]).tolist()
    parts = []
    if found.compared[k, 0]:
        bearing = round(np.degrees(np.arctan2(east, north))) % 360
        parts.append(
            Text("{size:.1f} mm in plan on a bearing of {bearing}", size=np.hypot(east, north), bearing=f"{bearing}°")
        )
    if found.compared[k, 2]:
        parts.append(Text("{size:.1f} mm down", size=-up) if up < 0 else Text("{size:.1f} mm up", size=up))
    return Text("{point} moved {parts}.", point=found.ids[k], parts=parts)


def about(epoch: AdjustedEpoch, remark: Text) -> Text:
    return Text("{epoch}: {remark}", epoch=epoch.name, remark=remark)


def faults(epoch: AdjustedEpoch) -> list[Text]:
    """What the epoch's own adjustment says, if it found a blunder or did not fit."""
    result = epoch.adjustment
    if not (result.findings or in_doubt(result) or result.sigma0 > result.limits[1]):
        return []
    return [about(epoch, reason) for reason in adjustment_verdict(result).reasons]


def blunder_reasons(epochs: Iterable[AdjustedEpoch]) -> Iterator[Text]:
    """What was wrong within the epochs themselves."""
    for epoch in epochs:
        result = epoch.adjustment
        if in_doubt(result):
            yield about(epoch, Text("An error may be left in the observations. See the warnings."))
        elif result.findings:
            rows = np.unique(result.survey.observations.row[[own.observation for own in result.findings]]).tolist()
            yield about(epoch, Text("Blunders were set aside before comparing, in rows {rows}.", rows=listed(rows)))
        if result.left_out:
            lost = Text(
                "These points could not be determined, and were left out: {points}.", points=listed(result.left_out)
            )
            yield about(epoch, lost)


def datum_reasons(found: Comparison) -> Iterator[Text]:
    search = found.search
    if search.rival is not None:
        yield Text(
            "Two groups of one size each kept their shape, and moved against each other: {one}; and {other}.",
            one=listed(found.named(search.group), 8),
            other=listed(found.named(search.rival), 8),
        )
    elif not search.found:
        yield Text("No group of these points kept its shape: {points}.", points=listed(found.named(found.reference)))
    else:
        yield Text("The datum rests on {points}.", points=listed(found.named(search.group)))
        if not found.reference.all() and (lost := found.reference & found.having(MOVED)).any():
            yield Text("These were believed stable, but moved: {points}.", points=listed(found.named(lost)))


def detectable(found: Comparison) -> Iterator[Text]:
    """What “stable” is worth."""
    sizes = 1000 * found.tests.detectable[found.having(STABLE)]
    parts = [
        Text(text.template, size=np.nanmax(own))
        for text, own in zip((Text("{size:.1f} mm in plan"), Text("{size:.1f} mm in height")), sizes.T)
        if not np.isnan(own).all()
    ]
    if parts:
        yield Text("At the weakest stable point, a movement under {sizes} could have been missed.", sizes=parts)


def datum_warnings(found: Comparison) -> Iterator[Text]:
    if not found.search.found:
        return
    group = found.search.group
    if 2 * group.sum() <= found.reference.sum():
        yield Text(
            "Only {kept} of the {count} points that could carry the datum kept their shape, which may be by chance. "
            "Make sure that they stand on firm ground: {points}.",
            kept=int(group.sum()),
            count=int(found.reference.sum()),
            points=listed(found.named(group)),
        )
    if (strained := found.reference & ~group & found.having(STABLE)).any():
        yield Text(
            "These points did not fit the datum's group, though their own displacements pass their test: {points}. "
            "Watch them in the next epoch.",
            points=listed(found.named(strained)),
        )


def advice(comparisons: Sequence[Comparison]) -> list[Text]:
    given = []
    if any(obstacle(own) is DOUBT for own in comparisons):
        given.append(
            Text("Correct the rows that the warnings name, or set their column “use” to 0, and compare again.")
        )
    if any(own.search.rival is not None for own in comparisons):
        given.append(Text("Name the group that stands on firm ground as the points believed stable."))
    elif not all(own.search.found for own in comparisons):
        given.append(Text("Name other points as believed stable, or tie the network to points on firmer ground."))
    return given


def epoch_warnings(epochs: Sequence[AdjustedEpoch], said: Sequence[Text]) -> list[Text]:
    """Blunders first. A remark that every epoch has is made once, and one that was `said` is not repeated."""
    warnings = [fault for epoch in epochs for fault in faults(epoch)]
    shared = set.intersection(*({str(note) for note in epoch.notes} for epoch in epochs))
    remarks = [note if str(note) in shared else about(epoch, note) for epoch in epochs for note in epoch.notes]
    return list({str(own): own for own in (*warnings, *said, *remarks)}.values())
