"""A network as another program needs it: flat, on the first face, with every deviation and starting coordinate."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.errors import ConvergenceError
from ..common.progress import SILENT, Progress
from ..common.text import Text, listed
from ..network.datum import check_datum
from ..network.deviations import whole_deviations
from ..network.fit import fit, initialise
from ..network.grid_reduction import with_reductions
from ..network.network import prepare
from ..network.settings import Datum, Settings
from ..survey.baselines import baseline_covariances, baselines
from ..survey.survey import VECTOR, Kind, Observations, Survey

TO_MARK = 1000.0


@dataclass(frozen=True)
class ReducedNetwork:
    """The masks are (points, 3). Vectors run along the grid's axes, and each has a covariance matrix."""

    ids: tuple[str, ...]
    coordinates: Floats
    needs: Bools
    held: Bools
    carries: Bools
    observations: Observations
    vector_covariances: Floats
    confidence: float
    notes: tuple[Text, ...]


def reduce_network(survey: Survey, settings: Settings, progress: Progress = SILENT) -> ReducedNetwork:
    network = prepare(survey, settings)
    check_datum(network)
    try:
        model, _, solution = fit(network, progress)
        state = solution.state
    except ConvergenceError:  # a second opinion is most wanted here
        model, state = initialise(network, network.given, progress)
    network, state = model.network, with_reductions(model.network, state)
    observations = dataclasses.replace(
        network.observations,
        value=network.observations.value - state.corrections - model.faces.bias,
        sd=whole_deviations(network, state),
    )
    value = observations.face_one()

    at, covariance = baselines(observations), baseline_covariances(network.survey, observations.sd)
    if state.frames is not None:
        back = np.linalg.inv(
            (state.frames[observations.station[at[:, 0]]] + state.frames[observations.target[at[:, 0]]]) / 2
        )
        value[at], covariance = np.einsum("nij,nj->ni", back, value[at]), back @ covariance @ back.transpose(0, 2, 1)

    # A mark becomes a point, held at a nominal distance that strains nothing.
    coordinates, needs, marks = state.coordinates.copy(), network.needs.copy(), np.flatnonzero(network.mark)
    stations = np.array([observations.station[(observations.target == mark).argmax()] for mark in marks], dtype=int)
    bearings = coordinates[marks, 0]
    coordinates[marks, :2] = coordinates[stations, :2] + TO_MARK * np.column_stack([np.sin(bearings), np.cos(bearings)])
    needs[marks, :2] = True
    nominal = Observations.build(Kind.DISTANCE, stations, np.full(len(marks), TO_MARK), target=marks, sd=0.01)
    notes = [
        Text(
            "The marks {points} were given a nominal distance, which changes no result.",
            points=listed(survey.points.named(marks)),
        )
    ]

    carries = network.carries.copy()
    if settings.datum == Datum.FREE:
        carries[:, ~carries.any(axis=0)] = network.unknown[:, ~carries.any(axis=0)]
    exported = Observations.join([dataclasses.replace(observations, value=value).take(observations.use), nominal])
    covariance = covariance[observations.use[observations.of(VECTOR[0])]]
    return ReducedNetwork(
        survey.points.ids,
        coordinates,
        needs,
        network.held,
        carries,
        exported,
        covariance,
        settings.confidence,
        (*network.whole.notes, *notes[: len(marks)]),
    )
