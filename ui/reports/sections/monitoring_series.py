"""The report of a series of epochs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime

import numpy as np

from ....engines.common.text import Text, listed
from ....engines.monitoring.comparison import MOVED, Comparison
from ..report import Column, Illustration, Notes, Report, Section, Table, Verdict, plain, signed_mm, whole
from ..time_plot import TimePlot
from . import common
from . import monitoring_verdict as words
from .monitoring import AXES, EPOCH, displacement_plan, displacement_table, how_tested

MOST_PLOTS = 100


def series_report(
    found: Sequence[Comparison], dates: Sequence[datetime], enlarged: float, notes: Sequence[Text]
) -> Report:
    """`dates` has one for each epoch, or none. `notes` are the warnings about the tables."""
    epochs, last, moved = [found[0].first, *(own.second for own in found)], found[-1], _moved(found)
    sections = [
        _what_moved(moved),
        displacement_plan(Text("Displacements: {epoch}", epoch=last.second.name), last, enlarged, found),
        *_plots(found, dates, list(moved)),
        _each_epoch(found),
        displacement_table(Text("All the points: {epoch}", epoch=last.second.name), last, words.by_size(last)),
        *how_tested(epochs, last),
    ]
    warnings = words.epoch_warnings(epochs, notes)
    warnings += [words.about(own.second, note) for own in found for note in (*own.notes, *words.datum_warnings(own))]
    return Report(_verdict(found, moved), warnings, sections)


def _moved(found: Sequence[Comparison]) -> dict[str, list[tuple[Comparison, int]]]:
    """Each point that ever moved, with the comparisons that say so and its number in them. The largest comes first."""
    moved: dict[str, list[tuple[Comparison, int]]] = {}
    for own in found:
        for k in np.flatnonzero(own.having(MOVED)).tolist():
            moved.setdefault(own.ids[k], []).append((own, k))
    size = {name: max(np.nansum(own.displacements.coordinates[k] ** 2) for own, k in at) for name, at in moved.items()}
    return {name: moved[name] for name in sorted(moved, key=lambda name: -size[name])}


def _verdict(found: Sequence[Comparison], moved: dict[str, list[tuple[Comparison, int]]]) -> Verdict:
    open_ones = [own for own in found if not own.conclusive]
    headline = words.moved_headline(list(moved), len({name for own in found for name in own.ids}))
    if open_ones:
        undecided = Text("These epochs are undecided: {epochs}.", epochs=listed(own.second.name for own in open_ones))
        headline = Text("{first} {second}", first=headline, second=undecided) if moved else undecided
    reasons = [
        *words.blunder_reasons([found[0].first, *(own.second for own in found)]),
        *(words.about(own.second, reason) for own in open_ones if (reason := words.obstacle(own))),
        *(words.about(at[-1][0].second, words.movement(*at[-1])) for at in list(moved.values())[: words.NAMED]),
        *(
            words.about(found[-1].second, own)
            for own in (*words.datum_reasons(found[-1]), *words.detectable(found[-1]))
        ),
    ]
    return Verdict(not open_ones and not moved, headline, reasons, words.advice(found))


def _what_moved(moved: dict[str, list[tuple[Comparison, int]]]) -> Table:
    latest = [at[-1] for at in moved.values()]
    shifts = np.reshape([own.displacements.coordinates[k] for own, k in latest], (-1, 3))
    columns = [
        Column(common.POINT, list(moved)),
        Column(Text("First found in"), [at[0][0].second.name for at in moved.values()]),
        Column(Text("Last found in"), [own.second.name for own, _ in latest]),
        *(Column(a, own, signed_mm, Text("Displacement then (mm)")) for a, own in zip(AXES, shifts.T)),
    ]
    return Table(Text("What moved"), columns, rest=common.IN_POINTS)


def _plots(found: Sequence[Comparison], dates: Sequence[datetime], moved: Sequence[str]) -> Iterator[Section]:
    names = [str(found[0].first.name), *(str(own.second.name) for own in found)]
    times = np.array([(own - dates[0]).total_seconds() for own in dates] or range(len(names)), dtype=float)
    for point in moved[:MOST_PLOTS]:
        shifts, sd = np.full((2, len(names), 3), np.nan)
        for epoch, own in enumerate(found, 1):
            if (k := own.displacements.numbers.get(point)) is not None:
                shifts[epoch], sd[epoch] = own.displacements.coordinates[k], own.displacements.sd[k]
        shifts[0, ~np.isnan(shifts).all(axis=0)] = 0.0
        yield Illustration(Text("{point} against time", point=point), TimePlot(names, times, shifts, sd))
    if len(moved) > MOST_PLOTS:
        note = Text("The {count} points that moved most are plotted. {rest}", count=MOST_PLOTS, rest=common.IN_POINTS)
        yield Notes(Text("Other points that moved"), [note])


def _each_epoch(found: Sequence[Comparison]) -> Table:
    def named(ids: list[str]) -> Text:
        return Text("{name}", name=listed(ids, 8)) if ids else Text("none")

    columns = [
        Column(EPOCH, [own.second.name for own in found]),
        Column(Text("Points"), [len(own.ids) for own in found], whole),
        Column(
            Text("Pooled sigma0"),
            [own.yardstick.variance**0.5 if own.yardstick.dof else np.nan for own in found],
            plain,
        ),
        Column(Text("In the datum"), [named(own.named(own.in_datum)) for own in found]),
        Column(
            Text("Points that moved"),
            [named(own.named(own.having(MOVED))) if own.conclusive else Text("undecided") for own in found],
        ),
    ]
    return Table(Text("Each epoch against {epoch}", epoch=found[0].first.name), columns)
