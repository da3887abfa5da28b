"""One traverse, from the field book to the sheet."""

from __future__ import annotations

import cmath
import contextlib
import dataclasses
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..adjustment.adjust import adjust
from ..adjustment.result import Adjustment
from ..blunders.misread_tables import misreading
from ..cogo.plane import as_complex, as_rows
from ..common.angles import whole_circle
from ..common.arrays import Floats, mask_of
from ..common.closure import Closure
from ..common.errors import ConvergenceError, GeometryError, InputError
from ..common.progress import SILENT, Progress
from ..common.text import Text
from ..network.network import marks
from ..network.settings import Settings
from ..survey.instrument import Instrument
from ..survey.points import Role
from ..survey.positions import Positions
from ..survey.survey import Kind, Observations, Survey
from ..survey.unused import unused_rows
from .bearings import Carried, carry, unoriented
from .book import MeanedBook
from .heights import carry_heights
from .hints import hints
from .limits import Limits
from .route import found_route, given_route
from .rules import Rule, corrections

GROSS = 5
"""At this many times the limit, the tables may have been misread as a whole."""


class Shape(Enum):
    CLOSED = Text("closed traverse")
    LINK = Text("link traverse, oriented at both ends")
    LINK_ONE_END = Text("link traverse, oriented at one end")
    LINK_UNORIENTED = Text("link traverse, oriented at neither end")
    OPEN = Text("open traverse")


@dataclass(frozen=True)
class TraverseSheet:
    """Legs and places are northing + easting·i. `legs` follow from the corrected angles, and `places` from the rule.

    `part` has the observations that it rests on. `doubts` are disagreements within the field book.
    """

    form: Shape
    rule: Rule
    route: tuple[str, ...]
    part: Survey
    carried: Carried
    legs: Floats
    places: Floats
    linear: list[Closure]
    vertical: list[Closure]
    points: Positions
    unchecked: tuple[str, ...]
    hints: list[Text]
    doubts: list[Text]
    notes: list[Text]
    adjustment: Adjustment | None = None

    @property
    def passed(self) -> bool:
        closures = [*self.carried.closures, *self.linear]
        return bool(self.linear) and all(closure.passed for closure in closures) and not self.doubts

    @property
    def final(self) -> Floats:
        return np.diff(self.places)

    @property
    def area(self) -> float:
        """Of a closed figure, in m² on the grid."""
        ring = self.places - self.places[0]
        return abs(float((ring[:-1].conjugate() * ring[1:]).imag.sum())) / 2 if self.form is Shape.CLOSED else np.nan


def traverse(
    survey: Survey,
    names: Sequence[str] = (),
    rule: Rule = Rule.BOWDITCH,
    limits: Limits | None = None,
    instrument: Instrument | None = None,
    progress: Progress = SILENT,
) -> TraverseSheet:
    limits = limits or Limits()
    result = _sheet(survey, names, rule, limits, progress.part(0, 0.6))
    if any(abs(own.misclosure) > GROSS * own.allowed for own in (*result.carried.closures, *result.linear)):
        cause = misreading(survey, lambda other: _sheet(other, names, rule, limits, progress.part(0.6, 0.6)).passed)
        result = result if cause is None else dataclasses.replace(result, hints=[cause])
    return by_least_squares(result, instrument, progress.part(0.6, 1)) if rule == Rule.LEAST_SQUARES else result


def _sheet(survey: Survey, names: Sequence[str], rule: Rule, limits: Limits, progress: Progress) -> TraverseSheet:
    book = MeanedBook(survey)
    progress(0.5)
    route = _from_known(book, given_route(book, names) if names else found_route(book))
    if not any(book.placed[point] for point in route):
        survey = _in_local_system(survey, book, route)
        book = MeanedBook(survey)
    lengths = _lengths(book, route)
    carried = carry(book, route, lengths, limits)
    known = [k for k, point in enumerate(route) if book.placed[point]]
    legs = lengths * np.exp(1j * carried.bearings)
    if not carried.oriented:
        turn = _turn_onto_control(book, route, known, legs)
        carried = dataclasses.replace(carried, bearings=whole_circle(carried.bearings + turn), raw=carried.raw + turn)
        legs = legs * cmath.rect(1, turn)
    given = np.array(book.places)[route]
    linear = []
    for first, last in zip(known, known[1:]):
        length, gap = float(lengths[first:last].sum()), complex(given[first] + legs[first:last].sum() - given[last])
        if last - first > 1 or (route[first], route[last]) in book.lengths:
            linear.append(
                Closure(tuple(book.ids[k] for k in route[first : last + 1]), gap, limits.linear(length), length)
            )
    places = placed_by(rule, legs, given)
    heights, vertical = carry_heights(book, route, lengths, limits)
    coordinates = np.full((book.count, 3), np.nan)
    coordinates[route] = np.column_stack([as_rows(places), heights])
    progress(1)

    part, used = _own_part(survey, book, route)
    ids = tuple(book.ids[point] for point in route)
    notes = [*survey.notes, *unused_rows(survey, used), *_remarks(legs, places, linear, vertical)]
    return TraverseSheet(
        form=_form(route, known, carried),
        rule=rule,
        route=ids,
        part=part,
        carried=carried,
        legs=legs,
        places=places,
        linear=linear,
        vertical=vertical,
        points=Positions.of(
            survey.points,
            coordinates,
            None,
            survey.observations.touched(book.count, used)
            & (survey.points.placed() | mask_of(book.count, np.array(route))),
        ),
        unchecked=(*ids[: known[0]], *ids[known[-1] + 1 :]),
        hints=list(hints(ids, known, given, lengths, carried, linear)),
        doubts=list({str(doubt): doubt for doubt in book.doubts}.values()),
        notes=notes,
    )


def placed_by(rule: Rule, legs: Floats, given: Floats) -> Floats:
    """The route's places, closed on each of the `given` ones (NaN for a new point)."""
    known, legs = np.flatnonzero(~np.isnan(given)), legs.copy()
    for first, last in zip(known, known[1:]):
        legs[first:last] += corrections(
            rule, legs[first:last], complex(given[first] + legs[first:last].sum() - given[last])
        )
    run = np.append(0, np.cumsum(legs))
    return np.where(np.isnan(given), given[known[0]] + (run - run[known[0]]), given)


def by_least_squares(result: TraverseSheet, instrument: Instrument | None, progress: Progress) -> TraverseSheet:
    part = result.part
    start = np.where(np.arange(3) < 2, result.points.rows(part.points.ids)[:-1], part.points.known())
    adjustment = adjust(part.with_points(coordinates=start), Settings(instrument=instrument or Instrument()), progress)
    places = as_complex(adjustment.points.rows(result.route)[:-1])
    return dataclasses.replace(
        result, rule=Rule.LEAST_SQUARES, places=places, points=adjustment.points, adjustment=adjustment
    )


def other_rules(
    result: TraverseSheet, instrument: Instrument | None, progress: Progress = SILENT
) -> dict[Rule, Floats]:
    """How far each other rule would move every point of the route (m). A rule that cannot be applied is left out."""
    points = result.part.points
    given = as_complex(Positions.of(points, points.known(), None, points.placed()).rows(result.route)[:-1])
    shifts = {}
    for rule in Rule if result.linear else ():
        with contextlib.suppress(GeometryError, ConvergenceError, InputError):
            if rule != result.rule:
                squares = rule == Rule.LEAST_SQUARES
                places = (
                    by_least_squares(result, instrument, progress).places
                    if squares
                    else placed_by(rule, result.legs, given)
                )
                shifts[rule] = np.abs(places - result.places)
    return shifts


def _from_known(book: MeanedBook, route: list[int]) -> list[int]:
    """A closed route is turned to begin at a known point."""
    first = next((k for k, point in enumerate(route) if book.placed[point]), 0)
    return [*route[first:-1], *route[: first + 1]] if route[0] == route[-1] else route


def _in_local_system(survey: Survey, book: MeanedBook, route: list[int]) -> Survey:
    if any(book.placed):
        raise GeometryError(
            "The route from {start} touches no known point. Check that both tables spell the ids alike.",
            start=book.ids[route[0]],
        )
    coordinates, role, observations = survey.points.coordinates.copy(), survey.points.role.copy(), survey.observations
    coordinates[route[0], :2], role[route[0], :2] = 0.0, Role.FIXED
    survey = survey.with_points(coordinates=coordinates, role=role)
    notes = [Text("With no control, {point} is taken at 0, 0. The coordinates are local.", point=book.ids[route[0]])]
    if not book.azimuths:
        north = Observations.build(Kind.AZIMUTH, route[0], [0.0], target=route[1])
        survey = dataclasses.replace(survey, observations=Observations.join([observations, north]))
        notes.append(Text("With no known bearing, the first leg is taken as north."))
    return survey.noting(*notes)


def _lengths(book: MeanedBook, route: list[int]) -> Floats:
    lengths = np.array(
        [book.lengths.get(leg, abs(book.places[leg[1]] - book.places[leg[0]])) for leg in zip(route, route[1:])]
    )
    if not (lengths > 0).all():
        k = int(np.argmin(lengths > 0))
        raise GeometryError("{reason}", reason=book.missing_length(route[k], route[k + 1]))
    return lengths


def _turn_onto_control(book: MeanedBook, route: list[int], known: list[int], legs: Floats) -> float:
    last = max(known, key=lambda k: abs(book.places[route[k]] - book.places[route[known[0]]]))
    line = book.places[route[last]] - book.places[route[known[0]]]
    if abs(line) < 1e-3:
        raise unoriented(book, route[known[0]])
    return cmath.phase(line) - cmath.phase(legs[known[0] : last].sum())


def _form(route: list[int], known: list[int], carried: Carried) -> Shape:
    if route[0] == route[-1]:
        return Shape.CLOSED
    return (
        Shape.OPEN
        if len(known) < 2
        else (Shape.LINK_UNORIENTED, Shape.LINK_ONE_END, Shape.LINK)[min(carried.oriented, 2)]
    )


def _own_part(survey: Survey, book: MeanedBook, route: list[int]) -> tuple[Survey, np.ndarray]:
    """The observations along the route and to its known directions, with all the control held."""
    observations, count = survey.observations, book.count
    on_route, anchors = mask_of(count, np.array(route)), survey.points.placed() | marks(survey)
    legs = np.array([route[:-1], route[1:]])
    along = np.isin(
        observations.station * count + observations.target, [*(legs[0] * count + legs[1]), *(legs[1] * count + legs[0])]
    )
    turned = (
        observations.of(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH)
        & on_route[observations.station]
        & ~observations.touching(~on_route & ~anchors)
    )
    used = observations.use & (turned | (along & (observations.kind < Kind.DX) & ~observations.of(Kind.ANGLE)))
    role = np.where(np.isnan(survey.points.known()), Role.APPROXIMATE, Role.FIXED).astype(np.int8)
    return survey.with_points(role=role).part(np.flatnonzero(used)), used


def _remarks(legs: Floats, places: Floats, linear: list[Closure], vertical: list[Closure]) -> Iterator[Text]:
    largest = float(np.abs(np.diff(places) - legs).max())
    if largest > 3 * max((abs(closure.misclosure) for closure in linear), default=np.inf) + 1e-3:
        yield Text(
            "This rule corrects a leg by {size:.3f} m, far more than the misclosure. Use Bowditch's rule.", size=largest
        )
    for closure in vertical:
        if not closure.passed:
            yield Text(
                "The heights from {start} to {end} misclose by {size:.3f} m, over the {allowed:.3f} m allowed. "
                "Check the instrument and target heights before using them.",
                start=closure.points[0],
                end=closure.points[-1],
                size=closure.misclosure.real,
                allowed=closure.allowed,
            )
