"""Many small adjustments gathered into one result, in which a point that fails costs no other."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from ..adjustment.adjust import adjust
from ..adjustment.result import EXCLUDED, SUSPECT, Adjustment, Residuals
from ..common.arrays import Ints
from ..common.errors import GeometryError
from ..common.text import Lines, Text, listed
from ..network.settings import Settings
from ..survey.points import Role
from ..survey.positions import Positions
from ..survey.survey import Survey
from ..survey.unused import unused_rows

Detail = TypeVar("Detail")


@dataclass(frozen=True)
class Fixes(Generic[Detail]):
    """`details` has an entry for each point or setup computed, and `refused` the reason for each that was not."""

    survey: Survey
    points: Positions
    residuals: Residuals
    details: Sequence[Detail]
    refused: Sequence[Text]
    notes: Sequence[Text]

    @property
    def passed(self) -> bool:
        doubtful = (self.residuals.status == SUSPECT).any() or "ambiguous" in self.points.status
        return not (self.refused or doubtful)


class Batch:
    def __init__(self, survey: Survey, settings: Settings) -> None:
        """All the control is held, whatever its role, unless it is only approximate."""
        role = np.where(np.isnan(survey.points.known()), Role.APPROXIMATE, Role.FIXED).astype(np.int8)
        self.survey, self.settings = survey.with_points(role=role), settings
        self.coordinates = np.full((len(role), 3), np.nan)
        self.covariance = np.full((len(role), 3, 3), np.nan)
        self.residuals = Residuals.blank(len(survey.observations))
        self.refused: list[Text] = []
        self.notes: list[Text] = []

    def solve(self, which: Ints, starts: dict[int, complex | None]) -> Adjustment:
        """Adjust these observations for the points in `starts`, keep the outcome, and return it a priori."""
        part, ids = self.survey.part(which), self.survey.points.ids
        numbers, coordinates = part.points.numbers(), part.points.coordinates.copy()
        for point, start in starts.items():
            if ids[point] not in numbers:
                raise GeometryError("its angles are turned from a point that could not be fixed.")
            if start is not None:
                coordinates[numbers[ids[point]], :2] = start.imag, start.real
        result = adjust(part.with_points(coordinates=coordinates), dataclasses.replace(self.settings, a_priori=True))
        variance = 1.0 if self.settings.a_priori or result.dof <= 0 else result.sigma0**2
        for point in starts:
            k = result.points.numbers[ids[point]]
            self.covariance[point] = result.points.covariance[k] * variance
            self.coordinates[point] = np.where(np.isnan(result.points.sd[k]), np.nan, result.points.coordinates[k])
        for field in dataclasses.fields(Residuals):
            getattr(self.residuals, field.name)[which] = getattr(result.residuals, field.name)
        names = [ids[point] for point in starts]
        if result.misreading is not None:
            self.notes.append(Text("{point}: {reason}", point=names, reason=result.misreading))
        for strain in result.strains:
            self.residuals.status[which[part.observations.touching(np.array(part.points.ids) == strain.point)]] = (
                SUSPECT
            )
            self.notes.append(
                Text("{point}: the control point {control} does not fit the others.", point=names, control=strain.point)
            )
        if result.sigma0 > result.limits[1]:
            self.notes.append(
                Text(
                    "{point}: sigma0 is {sigma0:.2f}, so its sightings disagree more than they should.",
                    point=names,
                    sigma0=result.sigma0,
                )
            )
        return result

    def refuse(self, point: int, reason: Text) -> None:
        self.refused.append(Text("{point}: {reason}", point=self.survey.points.ids[point], reason=reason))

    def finish(self, details: Sequence[Detail]) -> Fixes[Detail]:
        survey, observations = self.survey, self.survey.observations
        if not details:
            raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(self.refused)))
        used = self.residuals.status != EXCLUDED
        shown = observations.touched(len(survey.points), used) & (
            survey.points.placed() | ~np.isnan(self.coordinates[:, 0])
        )
        notes = [*survey.notes, *self.notes, *unused_rows(survey, used)]
        return Fixes(
            survey,
            Positions.of(survey.points, self.coordinates, self.covariance, shown),
            self.residuals,
            details,
            self.refused,
            notes,
        )
