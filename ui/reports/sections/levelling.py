"""The reports of a level book and of levelling loops."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....engines.common.closure import Closure
from ....engines.common.text import Text, listed
from ....engines.geodesy.ground import Ground
from ....engines.levelling.level_book import ReducedLevels, SecondLevel
from ....engines.levelling.levelling_loops import Levelled
from ..report import (
    Cell,
    Column,
    Facts,
    Flag,
    Number,
    Report,
    Section,
    Table,
    Verdict,
    mm,
    plain,
    precise,
    signed_mm,
    whole,
)
from . import common
from .common import adjusted_table
from .traverse import height_closures, route_name


def levelling_report(result: Levelled, ground: Ground | None) -> Report:
    solved = result.solved
    facts: list[tuple[Text, Cell]] = [
        (Text("Conditions"), whole(solved.dof)),
        (Text("Sigma0, by which the deviations are scaled"), plain(solved.sigma0)),
    ]
    closures = height_closures(result.closures)
    correlates = Column(Text("Correlate (per mm)"), solved.correlates / 1000, lambda value: Number(f"{value:+.5f}"))
    sections: list[Section] = [
        Facts(Text("Figures and settings"), facts),
        common.plan(result.points, [common.sights(result.survey, result.points)]),
        Table(closures.title, [*closures.columns[:-1], correlates, closures.columns[-1]], order=closures.order),
        adjusted_table(result.survey, result.residuals, solved.sd_adjusted),
        common.coordinates(result.points, ground),
    ]
    return Report(levelling_verdict(result.closures), result.notes, sections)


def level_book_report(book: ReducedLevels, notes: Sequence[Text]) -> Report:
    entries = book.entries
    readings = {
        name: np.array([getattr(entry, name) for entry in entries]) for name in ("back", "intermediate", "fore")
    }
    rises, falls = (np.where(sign * book.rise >= 0, sign * book.rise, np.nan) for sign in (1, -1))
    columns = [
        Column(common.POINT, [entry.point for entry in entries]),
        *map(
            Column,
            (Text("Backsight reading"), Text("Intermediate reading"), Text("Foresight reading")),
            readings.values(),
            [precise] * 3,
        ),
        Column(Text("Rise"), rises, precise),
        Column(Text("Fall"), falls, precise),
        Column(Text("Height of collimation"), book.collimation, precise),
        Column(Text("Reduced level"), book.level, precise),
        Column(Text("Correction (mm)"), book.correction, signed_mm),
        Column(Text("Corrected level"), book.level + book.correction, precise),
    ]
    sums = [precise(float(np.nansum(column))) for column in (readings["back"], readings["fore"], rises, falls)]
    checks = (Text("Backsights less foresights"), Text("Rises less falls"), Text("Last level less first"))
    sections: list[Section] = [
        height_closures(book.closures),
        _second_levels(book.second_levels),
        Table(Text("Level book"), columns, most=5000, footer=(Text("Sum"), sums[0], "", *sums[1:], "", "", "", "")),
        Facts(Text("Arithmetic check"), [(name, Number(f"{value:+.4f} m")) for name, value in zip(checks, book.sums)]),
    ]
    verdict, failing = levelling_verdict(book.closures), [own for own in book.second_levels if not own.passed]
    if failing:
        verdict = Verdict(
            False,
            Text("Not passed: the book gives a point two different levels."),
            [*listed(map(_two_levels, failing), 3), *verdict.reasons],
            [Text("Check those readings, and that one id was not given to two points.")],
        )
    return Report(verdict, [*map(_two_levels, failing), *notes, *book.notes], sections)


def _two_levels(own: SecondLevel) -> Text:
    if not own.first_row:
        return Text(
            "The intermediate sight to the benchmark {point} in row {row} misses it by {miss:+.4f} m, "
            "and {allowed:.4f} m is allowed.",
            point=own.point,
            row=own.row,
            miss=own.level - own.first,
            allowed=own.allowed,
        )
    return Text(
        "{point} has the level {first:.4f} in row {first_row}, and {level:.4f} in row {row}. "
        "They may differ by {allowed:.4f} m. The first was kept.",
        **own._asdict(),
    )


def _second_levels(levels: Sequence[SecondLevel]) -> Table:
    return Table.of_rows(
        Text("Points levelled again"),
        [
            common.POINT,
            common.ROW,
            Text("Level kept"),
            Text("Level in this row"),
            Text("Difference (mm)"),
            Text("Allowed (mm)"),
            Text("Passed"),
        ],
        [
            (
                own.point,
                whole(own.row),
                precise(own.first),
                precise(own.level),
                signed_mm(own.level - own.first),
                mm(own.allowed),
                Flag(own.passed),
            )
            for own in levels
        ],
    )


def levelling_verdict(closures: Sequence[Closure]) -> Verdict:
    if not closures:
        return Verdict(
            False,
            Text("Not passed: the points are computed, but nothing checks them."),
            [],
            [Text("Close the line on a benchmark.")],
        )
    ranked = sorted(closures, key=lambda closure: -abs(closure.misclosure) / max(closure.allowed, 1e-12))
    reasons = [
        Text(
            "{route} miscloses by {size:+.1f} mm, and {allowed:.1f} mm is allowed.",
            route=route_name(c.points),
            size=1000 * c.misclosure.real,
            allowed=1000 * c.allowed,
        )
        for c in [closure for closure in ranked if not closure.passed][:5] or ranked[:1]
    ]
    if ranked[0].passed:
        return Verdict(True, Text("Passed: the misclosures are within their limits."), reasons)
    headline = Text(
        "Not passed: a misclosure is outside its limit. The coordinates are computed, but do not use them yet."
    )
    return Verdict(False, headline, reasons, [Text("Check the field book, and observe again what is wrong.")])
