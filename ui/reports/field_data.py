"""The reports of meaned rounds and of a level book."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engines.level_book import LevelBook
from ...engines.means import Means
from ...engines.text import Text, listed
from ...engines.traverse.limits import Closure
from ..report import Column, Facts, Number, Report, Section, Table, Verdict, precise, signed_mm, small, whole
from . import common
from .traverse import height_closures, route_name


def means_report(result: Means) -> Report:
    read, meaned = result.read, result.meaned

    outlying = np.flatnonzero(result.outlying).tolist()
    means = [
        *common.observation_columns(meaned)[1:3],
        common.observation_columns(meaned)[3]._replace(title=Text("Most probable value")),
        Column(Text("Count"), result.count, whole),
        common.sized(Text("SD of one reading"), meaned, result.spread, ""),
        common.sized(Text("SD of the mean"), meaned, result.sd_mean, ""),
    ]
    sections: list[Section] = [
        Table(
            Text("Outlying pointings"),
            [*common.observation_columns(read), common.sized(Text("Residual"), read, result.residual)],
            order=outlying,
        ),
        Table.of_rows(
            Text("Instrument errors"),
            [common.STATION, Text("Collimation error"), Text("Index error"), Text("Pairs")],
            [(own.station, small(own.collimation), small(own.index_error), whole(own.pairs)) for own in result.faces],
            remark=Text("Half the first face less the second. They are removed from every reading."),
        ),
        Table(
            Text("Most probable values"),
            means,
            Text("With weights, the deviation of one reading is that of unit weight."),
        ),
    ]
    reasons = [Text("Readings: {read}. Means: {means}.", read=len(read.observations), means=len(meaned.observations))]
    if outlying:
        reasons.append(Text("Outlying: {names}.", names=listed((common.observation(read, k) for k in outlying), 5)))
    if result.passed:
        headline = (
            Text("Passed, after setting observations aside: {count}.", count=len(outlying))
            if outlying
            else Text("Passed: no pointing is outlying.")
        )
        return Report(Verdict(True, headline, reasons), meaned.notes, sections)
    advice = [Text("Check the suspect rows against the field book, or set Blunders to “Find and set aside”.")]
    return Report(
        Verdict(False, Text("Not passed: outlying pointings are in the means."), reasons, advice),
        meaned.notes,
        sections,
    )


def level_book_report(book: LevelBook, notes: Sequence[Text]) -> Report:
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
        Table(Text("Level book"), columns, most=5000, footer=(Text("Sum"), sums[0], "", *sums[1:], "", "", "", "")),
        Facts(Text("Arithmetic check"), [(name, Number(f"{value:+.4f} m")) for name, value in zip(checks, book.sums)]),
    ]
    return Report(levelling_verdict(book.closures), [*notes, *book.notes], sections)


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
