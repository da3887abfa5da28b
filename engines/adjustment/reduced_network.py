"""A network as another program needs it: on a flat grid and the first face, with every deviation and initial value."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import Bools, Floats, Ints, members, numbered
from ..common.errors import ConvergenceError
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..network.datum import check_datum
from ..network.deviations import own_deviations, whole_deviations
from ..network.fit import fit, initialise
from ..network.grid_reduction import with_reductions
from ..network.model import Model
from ..network.network import prepare
from ..network.settings import Datum, Settings
from ..readings.repeats import occupations
from ..survey.baselines import baseline_covariances, baselines
from ..survey.declaration import State
from ..survey.survey import Kind, Observations, Survey

TO_MARK = 1000.0
"""The nominal distance (m) at which a mark becomes a point."""
MOST_CORRELATED = 150
NEARLY_HELD = 1e-3


class SightSet(NamedTuple):
    """Observations from one station with at most one orientation, and their covariance unless it is diagonal."""

    numbers: Ints
    covariance: Floats | None


@dataclass(frozen=True)
class ReducedNetwork:
    """In metres and radians. The masks are (points, 3).

    Baselines run along the grid's axes, and each has a covariance matrix. `sets` hold all the sights.
    """

    ids: tuple[str, ...]
    coordinates: Floats
    needs: Bools
    held: Bools
    carries: Bools
    observations: Observations
    sets: list[SightSet]
    vector_covariances: Floats
    confidence: float
    notes: tuple[Text, ...]


def reduce_network(survey: Survey, settings: Settings, progress: Progress = SILENT) -> ReducedNetwork:
    """The observations in use, less their reductions to the grid and the instrument's face errors."""
    network = prepare(survey, settings)
    check_datum(network)
    try:
        model, _, solution = fit(network, progress)
        state = solution.state
    except ConvergenceError:  # a second opinion is most wanted here
        model, state = initialise(network, network.given, progress)
    network, state = model.network, with_reductions(model.network, state)
    read, notes = network.observations, list(network.whole.notes)

    sd = whole_deviations(network, state)
    if model.held.any():
        sd = np.where(model.held, NEARLY_HELD * own_deviations(network, model.centring, state), sd)
        notes.append(Text("Held observations were given a thousandth of the instrument's deviation."))
    if model.faces.stations:
        notes.append(Text("Collimation and index error were taken out, which the file's degrees of freedom omit."))
    value = dataclasses.replace(read, value=read.value - state.corrections - model.faces.bias).face_one()
    at, covariance = baselines(read), baseline_covariances(network.survey, sd)
    if state.frames is not None:
        back = np.linalg.inv((state.frames[read.station[at[:, 0]]] + state.frames[read.target[at[:, 0]]]) / 2)
        value[at], covariance = np.einsum("nij,nj->ni", back, value[at]), back @ covariance @ back.transpose(0, 2, 1)
    used = dataclasses.replace(read, value=value, sd=sd).take(read.use)
    sets, exact = _sets(model, state, sd)
    if not exact:
        notes.append(Text("The centring that rounds or very many sights share is given only approximately."))

    coordinates, needs, marks = state.coordinates.copy(), network.needs.copy(), np.flatnonzero(network.mark)
    stations = np.array([read.station[((read.target == mark) & read.use).argmax()] for mark in marks], dtype=int)
    bearings = coordinates[marks, 0]
    coordinates[marks, :2] = coordinates[stations, :2] + TO_MARK * np.column_stack([np.sin(bearings), np.cos(bearings)])
    needs[marks, :2] = True
    nominal = Observations.build(Kind.DISTANCE, stations, np.full(len(marks), TO_MARK), target=marks, sd=0.01)
    sets += [SightSet(np.array([len(used) + k]), None) for k in range(len(marks))]
    if len(marks):
        names = listed(survey.points.named(marks))
        notes.append(Text("The marks {points} were given a nominal distance, which changes no result.", points=names))

    carries = network.carries.copy()
    if settings.datum == Datum.FREE:
        carries[:, ~carries.any(axis=0)] = network.unknown[:, ~carries.any(axis=0)]
    return ReducedNetwork(
        ids=survey.points.ids,
        coordinates=coordinates,
        needs=needs,
        held=network.held,
        carries=carries,
        observations=Observations.join([used, nominal]),
        sets=sets,
        vector_covariances=covariance[read.use[at[:, 0]]],
        confidence=settings.confidence,
        notes=tuple(notes),
    )


def _sets(model: Model, state: State, sd: Floats) -> tuple[list[SightSet], bool]:
    """The sights in use, numbered among those in use; and whether the covariances are all that they share.

    A set's covariance is diag(σ²) + Z·c²·Zᵀ, for the partials Z by the errors of centring. An error that n sets share
    is given to each with n times its variance, so that it does not average out.
    """
    observations, centring = model.network.observations, model.centring
    occupation = occupations(observations)
    at = np.flatnonzero(observations.use & (occupation >= 0))
    if not len(at):
        return [], True
    # What has no circle of its own goes with the last direction before it, or else the first, of its occupation.
    setup = np.full(len(observations), -1)
    for own in (at[part] for part in members(occupation[at], int(occupation.max()) + 1)):
        circle = np.flatnonzero(observations.setup[own] >= 0)
        before = circle[np.maximum(np.searchsorted(circle, np.arange(len(own)), "right") - 1, 0)] if len(circle) else 0
        setup[own] = observations.setup[own][before]
    label = numbered(np.where(setup[at] >= 0, setup[at], -1 - occupation[at]))
    parts = [at[part] for part in members(label, int(label.max()) + 1)]

    felt = [np.unique(centring.numbers[part][centring.numbers[part] >= 0]) for part in parts]
    sharing = np.bincount(np.concatenate(felt), minlength=centring.count)
    design, own_sd = model.linearise(state)[0], own_deviations(model.network, centring, state)
    own_sd, number = np.where(model.held, sd, own_sd), np.cumsum(observations.use) - 1
    sets, exact = [], bool((sharing <= 1).all())
    for part, errors in zip(parts, felt):
        covariance = None
        if len(errors) and len(part) > MOST_CORRELATED:
            exact = False
        elif len(errors) and len(part) > 1:
            rows = design.take(part)
            partials = (rows.values[:, :, None] * (rows.columns[:, :, None] == model.centring_index[errors])).sum(
                axis=1
            )
            partials *= observations.take(part).face_sense()[:, None]
            covariance = np.diag(own_sd[part] ** 2) + partials * (sharing * centring.sd**2)[errors] @ partials.T
        sets.append(SightSet(number[part], covariance))
    return sets, exact
