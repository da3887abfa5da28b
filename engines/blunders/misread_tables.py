"""Mistakes that affect a whole table, such as a wrong unit. No test of single observations can name them."""

from __future__ import annotations

import contextlib
import dataclasses
from collections.abc import Callable, Iterator

import numpy as np

from ..common.angles import DEGREE, GON, unpacked
from ..common.arrays import Bools, Floats
from ..common.errors import ConvergenceError, GeometryError, InputError
from ..common.text import Text
from ..common.units import FOOT
from ..readings.faces import second_face
from ..survey.kinds import ANGULAR, LENGTHS
from ..survey.survey import Kind, Survey

MOST_OBSERVATIONS = 3000
"""Each guess is a whole computation, so larger jobs go without."""


def misreading(survey: Survey, fits: Callable[[Survey], bool]) -> Text | None:
    """For a survey that does not fit at all: the other readings of its tables under which it `fits`."""
    found = []
    for cause, variant in _variants(survey) if len(survey.observations) <= MOST_OBSERVATIONS else ():
        with contextlib.suppress(ConvergenceError, GeometryError, InputError):
            found += [cause] if fits(variant) else []
    if not found:
        return None
    cause = found[0]
    for other in found[1:]:
        cause = Text("{first}, or if {second}", first=cause, second=other)
    return Text("Everything fits if {cause}. Nothing was changed: correct the input, and run again.", cause=cause)


def _variants(survey: Survey) -> Iterator[tuple[Text, Survey]]:
    """The survey under each other reading of its tables, with the words for it."""
    observations, points = survey.observations, survey.points

    def reread(which: Bools, values: Floats, **columns: Floats) -> Survey:
        other = dataclasses.replace(observations, value=np.where(which, values, observations.value), **columns)
        return dataclasses.replace(survey, observations=dataclasses.replace(other, face_two=second_face(other)))

    turned, angular = observations.of(Kind.DIRECTION, Kind.ANGLE), observations.of(*ANGULAR)
    if points.placed().sum() > 1:
        yield (
            Text("the control's easting and northing are swapped"),
            survey.with_points(coordinates=points.coordinates[:, [1, 0, 2]]),
        )
    if turned.any():
        yield (
            Text("the angles count anticlockwise, or from the target to the backsight"),
            reread(turned, -observations.value),
        )
    linear = observations.of(*LENGTHS, Kind.HEIGHT_DIFFERENCE)
    for cause, size in ((Text("the lengths are in feet"), FOOT), (Text("the control is in feet"), 1 / FOOT)):
        if linear.any():
            heights = {
                "instrument_height": observations.instrument_height * size,
                "target_height": observations.target_height * size,
            }
            yield cause, reread(linear, observations.value * size, **heights)
    for cause, values in (
        (Text("the angles are in gon, not degrees"), observations.value * GON / DEGREE),
        (Text("the angles are in degrees, not gon"), observations.value * DEGREE / GON),
        (Text("the angles are packed as DDD.MMSS, not decimal degrees"), unpacked(observations.value)),
    ):
        if angular.any() and (np.abs(values[angular & observations.use]) <= 2 * np.pi).all():
            yield cause, reread(angular & ~np.isnan(values), values)
