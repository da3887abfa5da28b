"""Reduce a level book."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engines.adjustment.checked import checked_points
from ....engines.common.text import Text
from ....engines.levelling.level_book import reduce_levels
from ....engines.survey.positions import Positions
from ....engines.survey.unused import misspellings
from ....formats.tables.columns import observation_columns
from ....formats.tables.lists import LEVEL_BOOK, read_level_book
from ....ui.language import tr
from ....ui.reports.sections.levelling import level_book_report
from ...base import Group, Tool
from ...inputs import parameters as p
from ...inputs.job import Job
from ...inputs.limits import levelling_limit
from ...inputs.site import read_control_site
from ...outputs import layers
from ...outputs.outcome import Layer, Outcome


class LevelBook(Tool):
    title = Text("Level book")
    section = Group.FIELD_DATA
    about = (
        Text(
            "Turns backsights, intermediates and foresights into reduced levels, with the arithmetic check and the "
            "misclosure."
        ),
        Text(
            "A change point has its foresight and its backsight on one row. Benchmarks come from a column “height” or "
            "from the control. A column “distance” is the length levelled since the backsight. The height differences "
            "come out ready for adjustment."
        ),
    )
    example = (
        "id,backsight,intermediate,foresight,height\n"
        "BM1,1.525,,,20.000\n"
        "A,,1.810,,\n"
        "CP1,0.965,,2.140,\n"
        "BM2,,,1.372,18.980"
    )

    def declare(self) -> list[Any]:
        return [
            p.table("INPUT", tr("Level book")),
            p.control(),
            levelling_limit(),
            *p.advanced(
                p.number("SETUP_LIMIT", tr("Allowed misclosure without distances (mm × √setups)"), 5.0), p.working_crs()
            ),
            *p.columns(),
            p.points_out(),
            p.table_out("OBSERVATIONS", tr("Height differences")),
            p.sink("BOOK", tr("Reduced level book"), p.TABLE, False),
            *p.report(angles=False),
            p.out_number("MISCLOSURE", tr("Misclosure (m)")),
            p.passed(),
        ]

    def compute(self, job: Job) -> Outcome:
        site, sheet = read_control_site(job), job.sheet("INPUT", LEVEL_BOOK)
        control = site.survey.points
        heights = {
            name: height for name, height in zip(control.ids, control.known()[:, 2].tolist()) if not np.isnan(height)
        }
        book = reduce_levels(read_level_book(sheet), heights, job.number("LIMIT"), job.number("SETUP_LIMIT"))
        ids = tuple(name for name in book.differences.points.ids if name in book.levels)
        located = control.including(ids)
        coordinates = np.column_stack(
            [located.coordinates[[located.numbers()[name] for name in ids], :2], [book.levels[name] for name in ids]]
        )
        points = Positions(
            ids,
            coordinates,
            np.full((len(ids), 3, 3), np.nan),
            tuple("fixed" if name in book.known else "computed" for name in ids),
        )
        known = np.full((len(book.differences.points), 3), np.nan)
        known[:, 2] = [book.levels[name] if name in book.known else np.nan for name in book.differences.points.ids]
        checked = checked_points(book.differences.with_points(coordinates=known), points)
        rows, names, back, middle, fore, _, _ = zip(*book.entries)
        reduced = {
            "row": np.array(rows),
            "id": names,
            **{
                f"{name}_reading": np.array(own)
                for name, own in (("backsight", back), ("intermediate", middle), ("foresight", fore))
            },
            "rise": book.rise,
            "collimation": book.collimation,
            "reduced_level": book.level,
            "correction": book.correction,
            "height": book.level + book.correction,
        }
        products = {
            "POINTS": layers.points_layer(points, site.unit, checked=checked),
            "OBSERVATIONS": Layer(observation_columns(book.differences)),
            "BOOK": Layer(reduced),
        }
        misclosure = max((closure.misclosure.real for closure in book.closures), key=abs, default=None)
        return site.outcome(
            level_book_report(
                book, [*site.survey.notes, *sheet.notes, *misspellings(located, np.isin(located.ids, ids))]
            ),
            products,
            MISCLOSURE=misclosure,
            PASSED=book.passed,
        )
