"""The report of a comparison of two epochs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.common.text import Text, natural
from ....engines.monitoring.comparison import MOVED, STABLE, UNDECIDED, AdjustedEpoch, Comparison
from ....engines.monitoring.fisher import f_limit
from ....engines.survey.positions import Ellipses
from ..displacement_plot import DisplacementPlot, noticed_heights, scale_length, settlement_step
from ..report import (
    Cell,
    Column,
    Facts,
    Flag,
    Illustration,
    Number,
    Report,
    Section,
    Table,
    decimals,
    mm,
    plain,
    precise,
    signed_mm,
    whole,
)
from . import common
from .monitoring_verdict import by_size, comparison_verdict, datum_warnings, epoch_warnings

EPOCH = Text("Epoch")
AXES = (Text("East"), Text("North"), Text("Up"))
STATUS: dict[str, Cell] = {
    STABLE: Text("stable"),
    MOVED: Flag(False, Text("moved")),
    UNDECIDED: Flag(False, Text("undecided")),
}
MOST_TESTS = 30


def comparison_report(found: Comparison, enlarged: float, notes: Sequence[Text]) -> Report:
    """`notes` are the warnings about the control."""
    epochs = [found.first, found.second]
    everything = sorted(range(len(found.ids)), key=lambda k: natural(found.ids[k]))
    moved = by_size(found)[: int(found.having(MOVED).sum())]
    sections = [
        displacement_table(Text("What moved"), found, moved),
        displacement_plan(Text("Displacements"), found, enlarged, [found]),
        displacement_table(
            Text("All the points"), found, everything if len(everything) <= Table.most else by_size(found)
        ),
        _coordinates(found, everything),
        _group_tests(found),
        *how_tested(epochs, found),
    ]
    warnings = [*epoch_warnings(epochs, notes), *found.notes, *datum_warnings(found)]
    return Report(comparison_verdict(found), warnings, sections)


def displacement_table(title: Text, found: Comparison, order: Sequence[int]) -> Table:
    shifts, tests = found.displacements, found.tests
    least, test = Text("Detectable (mm)"), Text("Test")
    columns = [
        Column(common.POINT, found.ids),
        *(Column(a, own, signed_mm, Text("Displacement (mm)")) for a, own in zip(AXES, shifts.coordinates.T)),
        *(Column(a, own, mm, Text("Standard deviation (mm)")) for a, own in zip(AXES, shifts.sd.T)),
        Column(Text("Value"), tests.value, plain, test),
        Column(Text("Limit"), tests.limit, plain, test),
        Column(Text("In plan"), tests.detectable[:, 0], mm, least),
        Column(Text("In height"), tests.detectable[:, 1], mm, least),
        Column(Text("Status"), shifts.status, STATUS.__getitem__),
    ]
    remark = Text(
        "A displacement is the later epoch less the first. A point has moved if its test value is over the limit. "
        "A movement of the detectable size is found four times in five."
    )
    return Table(title, columns, remark, order, rest=common.IN_POINTS)


def displacement_plan(title: Text, found: Comparison, enlarged: float, series: Sequence[Comparison]) -> Illustration:
    """Its scales suit the whole `series`."""
    standard, factor = found.displacements.ellipses, found.ellipse_factor
    plot = DisplacementPlot(
        found.ids,
        found.places[:, :2],
        found.in_datum,
        ellipses=Ellipses(factor * standard.a, factor * standard.b, standard.azimuth),
        enlarged=enlarged,
        ellipse_meaning=Text("ellipse of the test: an arrow that leaves it is significant in plan"),
        shifts=np.column_stack([found.displacements.coordinates[:, :2], noticed_heights(found)]),
        status=found.displacements.status,
        scale=scale_length(series),
        step=settlement_step(series),
    )
    return Illustration(title, plot)


def how_tested(epochs: Sequence[AdjustedEpoch], last: Comparison) -> Iterator[Section]:
    """The level of the tests, each epoch's own adjustment, and the grid."""
    yardstick, results = last.yardstick, [epoch.adjustment for epoch in epochs]
    scope = Text("All the points together") if yardstick.together else Text("Each point by itself")
    pairs: list[tuple[Text, Cell]] = [
        (Text("Confidence of the tests (%)"), Number(f"{100 * (1 - yardstick.alpha):g}")),
        (Text("The confidence holds for"), scope),
    ]
    if len(epochs) == 2:
        pairs.append((Text("Confidence of one point's test (%)"), Number(f"{100 * last.ellipse_confidence:.6g}")))
        pairs.append((Text("Pooled sigma0"), plain(yardstick.variance**0.5) if yardstick.dof else Text("not used")))
    yield Facts(Text("Tests"), pairs)
    yield Table(
        Text("The epochs, each as a free network"),
        [
            Column(EPOCH, [epoch.name for epoch in epochs]),
            Column(Text("Points"), [len(own.points) for own in results], whole),
            Column(Text("Observations"), [own.survey.observations.use.sum() for own in results], whole),
            Column(Text("Set aside"), [len(own.findings) for own in results], whole),
            Column(Text("Degrees of freedom"), [own.dof for own in results], whole),
            Column(Text("Sigma0"), [epoch.sigma0 for epoch in epochs], plain),
            Column(
                Text("Passed"),
                [own.adjustment.passed and own.sigma0 <= own.adjustment.limits[1] for own in epochs],
                Flag,
            ),
        ],
    )
    for epoch in epochs:
        yield _blunders(epoch)
    yield from common.grid(results[0].settings.ground, results[0].reductions)


def _blunders(epoch: AdjustedEpoch) -> Table:
    result = epoch.adjustment
    errors = np.full(len(result.survey.observations), np.nan)
    order = [finding.observation for finding in result.findings]
    errors[order] = [finding.error for finding in result.findings]
    columns = [
        *common.observation_columns(result.survey),
        common.sized(Text("Estimated error"), result.survey, errors),
        common.status_column(result.residuals),
    ]
    return Table(Text("Blunders: {epoch}", epoch=epoch.name), columns, order=order, rest=common.IN_LINES)


def _coordinates(found: Comparison, order: Sequence[int]) -> Table:
    plane = decimals(4, 1 / common.unit_of(found.first.adjustment.settings.ground))
    titles, writers = (Text("Easting"), Text("Northing"), Text("Height")), (plane, plane, precise)
    columns = [
        Column(title, values, write, epoch)
        for epoch, places in ((Text("First epoch"), found.places), (Text("Second epoch"), found.coordinates))
        for title, values, write in zip(titles, np.where(found.compared, places, np.nan).T, writers)
    ]
    return Table(Text("Coordinates"), [Column(common.POINT, found.ids), *columns], order=order, rest=common.IN_POINTS)


def _group_tests(found: Comparison) -> Table:
    """Of a long search, its start and its end."""
    tests, yardstick = found.search.tests, found.yardstick
    shown = tests if len(tests) <= MOST_TESTS else (*tests[: MOST_TESTS - 5], *tests[-5:])
    rows = [
        (
            whole(test.size),
            whole(test.dof),
            plain(test.value),
            plain(f_limit(yardstick.alpha, test.dof, yardstick.dof)),
            Flag(test.congruent),
            test.dropped or "",
        )
        for test in shown
    ]
    return Table.of_rows(
        Text("The search for stable points"),
        [
            Text("Points"),
            Text("Degrees of freedom"),
            Text("Test value"),
            Text("Limit"),
            Text("Kept its shape"),
            Text("Then dropped"),
        ],
        rows,
        remark=Text(
            "While the group has changed its shape, or one of its points fails its own test, the point that fits "
            "worst is dropped. Tests made: {count}.",
            count=len(tests),
        ),
    )
