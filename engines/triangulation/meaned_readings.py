"""The angles and bases of a figure as means of their readings, and the way back from a mean to each reading."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..adjustment.result import SUSPECT, Residuals
from ..common.arrays import Bools, Floats, Ints, filled, first_of_each, mask_of
from ..common.errors import InputError
from ..common.text import Text
from ..readings.means import Means, mean_repeats
from ..readings.sights import sights_of
from ..survey.instrument import Instrument
from ..survey.kinds import BEARINGS, FROM_A_BACKSIGHT, LENGTHS, ON_A_CIRCLE, Kind
from ..survey.survey import Survey
from ..survey.unused import only_kinds, unused_rows

KINDS = (*BEARINGS, *LENGTHS, Kind.ZENITH)
"""Zenith angles only bring slope distances to the horizontal."""


@dataclass(frozen=True)
class MeanedReadings:
    """`means` are the angles and horizontal bases, which are the `plane` ones among `whole.meaned`."""

    means: Survey
    whole: Means
    plane: Bools
    instrument: Instrument
    notes: tuple[Text, ...]

    @property
    def _own(self) -> Bools:
        """Which of the readings in `whole` went into `means`."""
        return self.plane[self.whole.group]

    @property
    def taken(self) -> Ints:
        """The numbers of those readings in the survey given."""
        return self.whole.taken[self._own]

    @property
    def mean(self) -> Ints:
        """Which of `means` each of them went into."""
        return (np.cumsum(self.plane) - 1)[self.whole.group[self._own]]

    @property
    def first(self) -> Ints:
        """The number of each mean's first reading in the survey given."""
        return self.taken[first_of_each(self.mean)[0]]

    @property
    def astray(self) -> Bools:
        """Which of the readings `taken` are too far from their repeats, as a misread face is."""
        return self.whole.outlying[self._own]

    def deviations(self, places: Floats | None) -> Floats:
        """Each mean's deviation (radians or metres), with centring over the lines between `places` (m), if given."""
        read, instrument = self.whole.read, self.instrument
        if places is None:
            named = {name: dataclasses.replace(own, centring_mm=0.0) for name, own in instrument.named.items()}
            instrument = dataclasses.replace(instrument, centring_mm=0.0, named=named)
        else:
            known = read.points.known()
            read = read.with_points(coordinates=np.column_stack([filled(places, known[:, :2]), known[:, 2]]))
        held = mask_of(len(self.plane), self.whole.group[read.observations.held()])
        sd = np.where(held, 0.0, mean_repeats(read, instrument).sd)
        if not ((sd > 1e-15) | held)[self.plane].all():
            raise InputError(
                "A standard deviation is zero. A direction cannot be held, nor can the instrument be faultless: "
                "give a positive one."
            )
        return sd[self.plane]

    def residuals(self, of_means: Residuals) -> Residuals:
        """By reading: its mean's correction plus its own distance from that mean, and that mean's tests.

        Of n repeats, each has the redundancy 1 − (1 − r) / n, where r is the mean's.
        """
        own, mean = self._own, self.mean
        found = Residuals(*(getattr(of_means, field.name)[mean] for field in dataclasses.fields(Residuals)))
        found.residual[:] += self.whole.residual[own]
        found.redundancy[:] = 1 - (1 - found.redundancy) / self.whole.count[self.plane][mean]
        found.status[self.astray] = SUSPECT
        return found


def plane_means(survey: Survey, instrument: Instrument) -> MeanedReadings:
    """The weighted means of faces and rounds, with each slope distance brought to the horizontal: D = S sin z."""
    survey = only_kinds(survey, KINDS)
    read = survey.observations
    if not (read.use & read.of(*ON_A_CIRCLE, *FROM_A_BACKSIGHT)).any():
        raise InputError("There is no angle or direction to adjust. Check the table and its column “use”.")
    whole = mean_repeats(survey, instrument)
    observations = whole.meaned.observations
    sights = sights_of(observations, survey.points.known()[:, 2], instrument)
    slope, level = sights.entry[:, Kind.SLOPE_DISTANCE], sights.entry[:, Kind.DISTANCE]
    sloping = (slope >= 0) & (level < 0) & ~np.isnan(sights.horizontal)
    kind, value = observations.kind.copy(), observations.value.copy()
    kind[slope[sloping]], value[slope[sloping]] = Kind.DISTANCE, sights.horizontal[sloping]
    flat = whole.meaned.with_observations(kind=kind, value=value)
    plane = flat.observations.of(*BEARINGS, Kind.DISTANCE)

    on_base = mask_of(len(sights), sights.line[sloping])[sights.line]
    served = plane | mask_of(len(plane), sights.entry[on_base, Kind.ZENITH])
    notes = (*survey.notes, *unused_rows(survey, mask_of(len(read), whole.taken[served[whole.group]])))
    return MeanedReadings(flat.keeping(plane), whole, plane, instrument, notes)
