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
from ..common.text import Text, listed
from ..network.network import marks
from ..network.settings import Settings
from ..survey.instrument import Instrument
from ..survey.kinds import BEARINGS
from ..survey.points import Role
from ..survey.positions import Positions
from ..survey.survey import Kind, Observations, Survey
from .bearings import Carried, carry, unoriented
from .book import MeanedBook, for_traverses
from .examination import Examination, all_checks, examine
from .framework import Framework, used_along
from .heights import height_warnings, route_heights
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
    """Legs and places are northing + easting·i in metres.

    `legs` follow from the corrected angles, and `places` from the rule. `part` has the observations that it rests on,
    and `framework` is what the others are tested against.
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
    framework: Framework
    hints: list[Text]
    notes: list[Text]
    adjustment: Adjustment | None = None

    @property
    def final(self) -> Floats:
        """The legs between the final places."""
        return np.diff(self.places)


def traverse(
    survey: Survey,
    names: Sequence[str] = (),
    rule: Rule = Rule.BOWDITCH,
    limits: Limits | None = None,
    instrument: Instrument | None = None,
    progress: Progress = SILENT,
) -> TraverseSheet:
    """The traverse along the route that `names` give, or the only one there is. The survey is on a flat grid."""
    book = MeanedBook(for_traverses(survey), instrument or Instrument())
    progress(0.3)
    result = _sheet(book, names, rule, limits or Limits())
    progress(0.6)
    return by_least_squares(result, progress.part(0.6, 1)) if rule == Rule.LEAST_SQUARES else result


def examine_sheet(
    result: TraverseSheet, names: Sequence[str], limits: Limits, progress: Progress = SILENT
) -> tuple[TraverseSheet, Examination]:
    """What the rest of the book says of the traverse. If the tables were misread as a whole, that becomes its hint."""
    book, angular = result.framework.book, result.carried.closures
    found = examine(result.framework, result.points, angular, result.linear, limits, progress)

    def fits(survey: Survey) -> bool:
        progress(1)
        other = _sheet(MeanedBook(survey, book.instrument), names, result.rule, limits)
        in_plan = [check for check in all_checks(other.framework, limits) if not check.vertical]
        closes = bool(other.linear) and all(own.passed for own in (*other.carried.closures, *other.linear))
        return closes and all(check.passed for check in in_plan)

    gross = any(abs(own.misclosure) > GROSS * own.allowed for own in (*angular, *result.linear))
    gross |= any(check.share > GROSS and not check.vertical for check in found.failures)
    cause = misreading(book.survey, fits) if gross else None
    return (result if cause is None else dataclasses.replace(result, hints=[cause])), found


def _sheet(book: MeanedBook, names: Sequence[str], rule: Rule, limits: Limits) -> TraverseSheet:
    """Route, angles, latitudes and departures, coordinates and heights, as on the computation form."""
    route = _from_known(book, given_route(book, names) if names else found_route(book))
    if not any(book.placed[point] for point in route):
        book = MeanedBook(_in_local_system(book, route), book.instrument)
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
    heights, vertical, benchmarks = route_heights(book, route, lengths, limits)
    coordinates = np.full((book.count, 3), np.nan)
    coordinates[route] = np.column_stack([as_rows(places), heights])

    bearings = dict(zip(zip(route, route[1:]), carried.bearings.tolist()))
    framework = Framework(book, bearings, coordinates, carried.oriented_on, benchmarks)
    ids = tuple(book.ids[point] for point in route)
    return TraverseSheet(
        form=_form(route, known, carried),
        rule=rule,
        route=ids,
        part=_own_part(framework),
        carried=carried,
        legs=legs,
        places=places,
        linear=linear,
        vertical=vertical,
        points=framework.points,
        framework=framework,
        hints=list(hints(ids, known, given, lengths, carried, linear)),
        notes=[*_remarks(legs, places, linear), *height_warnings(vertical)],
    )


def placed_by(rule: Rule, legs: Floats, given: Floats) -> Floats:
    """The route's places (northing + easting·i, m), closed on each of the `given` ones (NaN for a new point)."""
    known, legs = np.flatnonzero(~np.isnan(given)), legs.copy()
    for first, last in zip(known, known[1:]):
        legs[first:last] += corrections(
            rule, legs[first:last], complex(given[first] + legs[first:last].sum() - given[last])
        )
    run = np.append(0, np.cumsum(legs))
    return np.where(np.isnan(given), given[known[0]] + (run - run[known[0]]), given)


def by_least_squares(result: TraverseSheet, progress: Progress) -> TraverseSheet:
    """The sheet with the coordinates of an adjustment of its own observations, started from the classical ones.

    The framework stays as Bowditch's rule gave it. The adjustment bends towards a wrong sight, and would hide it.
    """
    part, framework = result.part, result.framework
    start = np.where(np.arange(3) < 2, result.points.rows(part.points.ids)[:-1], part.points.known())
    adjustment = adjust(part.with_points(coordinates=start), Settings(instrument=framework.book.instrument), progress)
    return dataclasses.replace(
        result,
        rule=Rule.LEAST_SQUARES,
        places=as_complex(adjustment.points.rows(result.route)[:-1]),
        points=adjustment.points,
        adjustment=adjustment,
    )


def other_rules(result: TraverseSheet, progress: Progress = SILENT) -> dict[Rule, Floats]:
    """How far each other rule would move every point of the route (m). A rule that cannot be applied is left out."""
    book = result.framework.book
    numbers = book.survey.points.numbers()
    given = np.array(book.places)[[numbers[name] for name in result.route]]
    shifts = {}
    for rule in Rule if result.linear else ():
        with contextlib.suppress(GeometryError, ConvergenceError, InputError):
            if rule != result.rule:
                squares = rule == Rule.LEAST_SQUARES
                places = by_least_squares(result, progress).places if squares else placed_by(rule, result.legs, given)
                shifts[rule] = np.abs(places - result.places)
    return shifts


def _from_known(book: MeanedBook, route: list[int]) -> list[int]:
    """A closed route is turned to begin at a known point."""
    first = next((k for k, point in enumerate(route) if book.placed[point]), 0)
    return [*route[first:-1], *route[: first + 1]] if route[0] == route[-1] else route


def _in_local_system(book: MeanedBook, route: list[int]) -> Survey:
    """For a job with no control: its survey with the first point at 0, 0 and, if need be, the first leg due north."""
    survey, on_route = book.survey, set(route)
    lines = [*book.pointings, *((station, target) for station in route for target in book.readings.get(station, ()))]
    sighted = [point for line in lines if on_route & set(line) for point in line if book.placed[point]]
    if sighted:
        raise GeometryError(
            "No point of the route is known, but it is tied to {points}, as from a free station. "
            "Use “Traverse network” if lengths were measured to them, and otherwise “Adjust network”.",
            points=listed(survey.points.named(sorted(set(sighted)))),
        )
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
    """Each leg's horizontal length (m): as measured, or else between known points."""
    book.refuse_plumbed(zip(route, route[1:]))
    lengths = np.array(
        [book.lengths.get(leg, abs(book.places[leg[1]] - book.places[leg[0]])) for leg in zip(route, route[1:])]
    )
    if not (lengths > 0).all():
        k = int(np.argmin(lengths > 0))
        raise GeometryError("{reason}", reason=book.missing_length(route[k], route[k + 1]))
    return lengths


def _turn_onto_control(book: MeanedBook, route: list[int], known: list[int], legs: Floats) -> float:
    """With no known bearing: the turn (radians) that lays the legs' sum along the line between two known points."""
    last = max(known, key=lambda k: abs(book.places[route[k]] - book.places[route[known[0]]]))
    line = book.places[route[last]] - book.places[route[known[0]]]
    if abs(line) < 1e-3:
        raise unoriented(book, route[known[0]])
    return cmath.phase(line) - cmath.phase(legs[known[0] : last].sum())


def _form(route: list[int], known: list[int], carried: Carried) -> Shape:
    """By its known points, and then by its known bearings."""
    if route[0] == route[-1]:
        return Shape.CLOSED
    return (
        Shape.OPEN
        if len(known) < 2
        else (Shape.LINK_UNORIENTED, Shape.LINK_ONE_END, Shape.LINK)[min(carried.oriented, 2)]
    )


def _own_part(framework: Framework) -> Survey:
    """The observations along the route and to known directions from it, with all the control held.

    A benchmark has no position, so its sights come in as the height difference that they give.
    """
    book, survey = framework.book, framework.book.survey
    observations, legs = survey.observations, list(framework.bearings)
    on_route, anchors = mask_of(book.count, np.array(legs).ravel()), survey.points.placed() | marks(survey)
    turned = observations.of(*BEARINGS) & on_route[observations.station] & ~observations.touching(~on_route & ~anchors)
    used = observations.use & turned | used_along(book, legs, ()) & ~observations.of(*BEARINGS)

    sights, ties = book.sights, {*framework.benchmarks, *(pair[::-1] for pair in framework.benchmarks)}
    tied = np.array([pair in ties for pair in zip(sights.station.tolist(), sights.target.tolist())])
    rises = Observations.build(
        Kind.HEIGHT_DIFFERENCE, sights.station, sights.rise, target=sights.target, row=sights.row, sd=sights.rise_sd
    ).take(tied & ~np.isnan(sights.rise))
    own = dataclasses.replace(survey, observations=Observations.join([observations, rises]))
    role = np.where(np.isnan(book.known), Role.APPROXIMATE, Role.FIXED).astype(np.int8)
    return own.with_points(role=role).part(np.flatnonzero(np.append(used, rises.use)))


def _remarks(legs: Floats, places: Floats, linear: list[Closure]) -> Iterator[Text]:
    """A warning where the rule does more to a leg than there was to put right."""
    largest = float(np.abs(np.diff(places) - legs).max())
    if largest > 3 * max((abs(closure.misclosure) for closure in linear), default=np.inf) + 1e-3:
        yield Text(
            "This rule corrects a leg by {size:.3f} m, far more than the misclosure. Use Bowditch's rule.", size=largest
        )
