"""Many small adjustments gathered into one result, in which a point that fails costs no other."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ..adjustment.adjust import adjust
from ..adjustment.assembly import sigma0_limits
from ..adjustment.checked import checked_points
from ..adjustment.result import EXCLUDED, SUSPECT, USED, Adjustment, Residuals
from ..blunders.limits import critical_value
from ..common.arrays import Bools, Floats, Ints, filled, mask_of
from ..common.errors import GeometryError
from ..common.text import Lines, Text, listed
from ..geodesy.on_grid import with_loose_heights
from ..geodesy.reduction import Reductions, reductions, with_true_north
from ..network.settings import Settings
from ..readings.collimation import face_errors
from ..survey.baselines import with_whole_baselines
from ..survey.kinds import IN_HEIGHT, ON_A_CIRCLE, VECTOR
from ..survey.points import Role
from ..survey.positions import Positions
from ..survey.survey import Survey
from ..survey.unused import unused_rows
from .checks import misses
from .fixes import Detail, Fixes
from .height_ties import HeightTies, with_nominal_bearings


def for_job(survey: Survey, settings: Settings) -> tuple[Survey, Settings]:
    """The survey with all its control held, unless it is only approximate; and settings that all its parts share.

    The height that stands in for unknown ones is the whole job's, as in an adjustment of the whole.
    """
    role = np.where(np.isnan(survey.points.known()), Role.APPROXIMATE, Role.FIXED).astype(np.int8)
    survey, ground = with_true_north(survey.with_points(role=role), settings.ground), settings.ground
    if ground is not None:
        used = survey.observations.touched(len(role), survey.observations.use)
        ground = dataclasses.replace(ground, mean_height=ground.default_height(survey.points, used))
    return survey, dataclasses.replace(settings, ground=ground, heights_alone=False)


class Batch:
    """`coordinates` (m) and `covariance` (m²) fill as points are solved. `tolerance` (m) is for the checks."""

    def __init__(self, survey: Survey, settings: Settings, tolerance: float) -> None:
        """`survey` and `settings` come from `for_job`."""
        self.survey, self.settings, self.tolerance = survey, settings, tolerance
        self.coordinates = np.full((len(survey.points), 3), np.nan)
        self.covariance = np.full((len(survey.points), 3, 3), np.nan)
        self.residuals = Residuals.blank(len(survey.observations))
        self.refused: list[Text] = []
        self.notes: list[Text] = []
        self.doubts: list[Text] = []
        self._ties = HeightTies(survey)
        self._fits: list[tuple[list[str], float, int]] = []
        self._warnings: list[Text] = []

    def solve(self, which: Ints, starts: dict[int, complex | None]) -> Adjustment:
        """Adjust these observations for the points in `starts`, keep the outcome, and return it a priori."""
        which, ids = self._ties.joined(which), self.survey.points.ids
        part = self.survey.part(which)
        numbers, coordinates = part.points.numbers(), part.points.coordinates.copy()
        for point, start in starts.items():
            if ids[point] not in numbers:
                raise GeometryError("its angles are turned from a point that could not be fixed.")
            if start is not None:
                coordinates[numbers[ids[point]], :2] = start.imag, start.real
        part = with_nominal_bearings(part.with_points(coordinates=coordinates))
        result = adjust(part, dataclasses.replace(self.settings, a_priori=True))
        variance = 1.0 if self.settings.a_priori or result.dof <= 0 else result.sigma0**2
        for point in starts:
            k = result.points.numbers[ids[point]]
            self.covariance[point] = result.points.covariance[k] * variance
            self.coordinates[point] = np.where(np.isnan(result.points.sd[k]), np.nan, result.points.coordinates[k])
        # Directions that orient a station serve every point seen from it. One that failed once stays failed.
        fresh = np.flatnonzero(self.residuals.status[which] != SUSPECT)
        for field in dataclasses.fields(Residuals):
            getattr(self.residuals, field.name)[which[fresh]] = getattr(result.residuals, field.name)[fresh]
        self._judge([ids[point] for point in starts], which, result)
        return result

    def refuse(self, point: int, reason: Text) -> None:
        """Note why a point could not be fixed."""
        self.refused.append(Text("{point}: {reason}", point=self.survey.points.ids[point], reason=reason))

    def warn_of_geometry(self, note: Text, error: float) -> None:
        """Weak geometry is a warning, and fails the job if the predicted `error` (m) is beyond the tolerance."""
        (self.doubts if error > self.tolerance else self.notes).append(note)

    def finish(self, details: Sequence[Detail], twins: Collection[str] = ()) -> Fixes[Detail]:
        """The result, once every measurement that no point used has been tested against it.

        `twins` are the two solutions of one point. Either may be the false one, so nothing is tested against them.
        """
        survey, observations = self.survey, self.survey.observations
        if not details:
            raise GeometryError("No point could be fixed.\n{reasons}", reasons=Lines(listed(self.refused)))
        coordinates = filled(survey.points.known(), self.coordinates)
        faces = face_errors(survey, self.settings.instrument)
        certain = np.where(np.isin(survey.points.ids, list(twins))[:, None], np.nan, coordinates)
        checks = self._check(survey.with_observations(value=observations.value - faces.bias), certain)
        used = self.residuals.status != EXCLUDED
        shown = observations.touched(len(survey.points), used) & ~np.isnan(coordinates[:, 0])
        points = Positions.of(survey.points, self.coordinates, self.covariance, shown)
        status = tuple("ambiguous" if name in twins else own for name, own in zip(points.ids, points.status))
        points = dataclasses.replace(points, status=status)
        notes = [*survey.notes, *self.notes, *_merged(self._warnings), *unused_rows(survey, used)]
        return Fixes(
            survey,
            points,
            self.residuals,
            details,
            self.refused,
            list({str(note): note for note in notes}.values()),
            [*self.doubts, *self._misfits()],
            checks,
            checked_points(survey.with_observations(use=used), points, self.settings.instrument),
            faces.stations,
            self._reductions(coordinates, used),
        )

    def _judge(self, names: list[str], which: Ints, result: Adjustment) -> None:
        """Keep what the adjustment of the points `names` says against them."""
        self._fits.append((names, result.sigma0, result.dof))
        self._warnings += result.notes[result.constant is not None :]
        if result.constant is not None:  # its note comes first
            self.doubts.append(Text("{point}: {reason}", point=names, reason=result.notes[0]))
        if result.misreading is not None:
            self.doubts.append(Text("{point}: {reason}", point=names, reason=result.misreading))
        for strain in result.strains:
            touching = result.survey.observations.touching(np.array(result.survey.points.ids) == strain.point)
            self.residuals.status[which[touching[: len(which)]]] = SUSPECT
            self.doubts.append(
                Text("{point}: the control point {control} does not fit the others.", point=names, control=strain.point)
            )

    def _misfits(self) -> Iterator[Text]:
        """The chi-square test of each adjustment. They share one risk (Bonferroni), or a long clean job would fail."""
        tested = [fit for fit in self._fits if fit[2] > 0]
        confidence = 1 - (1 - self.settings.confidence) / max(len(tested), 1)
        limits = {dof: sigma0_limits(dof, confidence)[1] for dof in {fit[2] for fit in tested}}
        for names, sigma0, dof in tested:
            if sigma0 > limits[dof]:
                yield Text(
                    "{point}: sigma0 is {sigma0:.2f}, so its sightings disagree more than they should.",
                    point=names,
                    sigma0=sigma0,
                )

    def _check(self, survey: Survey, coordinates: Floats) -> Bools:
        """Enter the residuals of the measurements that no point used, and say which those are.

        One fails if it misses by more than the tolerance, and by more than its own and its points' errors explain.
        """
        observations, found = survey.observations, self.residuals
        spare = observations.use & (found.status == EXCLUDED)
        if not spare.any():
            return spare
        missed = misses(survey, coordinates, self.settings.instrument, found.status == USED, self.settings.ground)
        spare &= ~np.isnan(missed.residual)
        # A setup's only direction is all taken up by the circle's zero, so it checks nothing.
        on_circle = observations.of(*ON_A_CIRCLE) & ~np.isnan(missed.residual)
        directions = np.bincount(observations.setup[on_circle], minlength=int(observations.setup.max()) + 2)
        spare &= ~on_circle | (directions[observations.setup] > 1)

        variances = np.vstack([np.fmax(np.einsum("nii->ni", self.covariance), 0.0), np.zeros(3)])
        of_ends = variances[observations.station] + variances[observations.target] + variances[observations.backsight]
        of_points = np.where(observations.of(*IN_HEIGHT), of_ends.max(axis=1), of_ends[:, :2].max(axis=1))
        lever = np.maximum(missed.lever, 1e-3)
        w = missed.residual / np.maximum(np.sqrt(missed.sd**2 + of_points / lever**2), 1e-12)
        failing = (np.abs(w) > critical_value(int(spare.sum()))) & (np.abs(missed.residual) * lever > self.tolerance)
        found.residual[spare], found.sd[spare], found.w[spare] = missed.residual[spare], missed.sd[spare], w[spare]
        found.status[spare] = USED
        found.status[with_whole_baselines(observations, spare & failing)] = SUSPECT
        return spare

    def _reductions(self, coordinates: Floats, used: Bools) -> Reductions | None:
        """The sizes of the reductions over the whole job, for the report. Each adjustment has applied its own."""
        ground, observations = self.settings.ground, self.survey.observations
        if ground is None or not ground.reduce:
            return None
        height = ground.default_height(self.survey.points, mask_of(len(coordinates)))
        observations = observations.take(used & ~observations.of(*VECTOR))
        return reductions(ground, observations, with_loose_heights(observations, coordinates, height), height)


def _merged(notes: list[Text]) -> list[Text]:
    """The adjustments' warnings, with those that differ only in their list of points or rows made into one."""
    lists: dict[tuple[str, ...], dict[str, object]] = {}
    others = []
    for note in notes:
        if len(note.values) == 1 and isinstance(items := next(iter(note.values.values())), list):
            lists.setdefault((note.template, *note.values), {}).update({str(item): item for item in items})
        else:
            others.append(note)
    return [*(Text(text, **{name: listed(items.values())}) for (text, name), items in lists.items()), *others]
