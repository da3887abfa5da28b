"""What a report says of the instruments: their deviations, their errors, and how their observations fit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ....engines.adjustment.result import Adjustment
from ....engines.common.text import Text, natural
from ....engines.readings.collimation import StationErrors
from ....engines.survey.instrument import Instrument
from ....engines.survey.survey import Kind, Observations
from ..report import Cell, Number, Section, Table, plain, small, whole
from . import common


def instrument_facts(instrument: Instrument, observations: Observations) -> list[tuple[Text, Cell]]:
    """The parts of the instruments' models that gave a deviation."""
    modelled = observations.take(np.isnan(observations.sd) & observations.use)
    names = np.where(np.isin(modelled.instrument, list(instrument.named)), modelled.instrument, "")
    pairs: list[tuple[Text, Cell]] = []
    for name in np.unique(names).tolist():
        own = instrument.named.get(name, instrument)
        kinds = [Kind(kind).declared for kind in np.unique(modelled.kind[names == name]).tolist()]
        parts = [kind.specification(own) for kind in kinds if kind.specification]
        if any(kind.centring for kind in kinds):
            parts.append((Text("Centring"), f"{own.centring_mm:g} mm"))
        for part, sd in {part.template: (part, sd) for part, sd in parts}.values():
            pairs.append((Text("SD: {name}", name=[name, part] if name else part), Number(sd)))
    return pairs or [(Text("Standard deviations"), Text("all as given in the input"))]


def face_errors_table(faces: Sequence[StationErrors]) -> Table:
    return Table.of_rows(
        Text("Instrument errors"),
        [common.STATION, Text("Collimation error"), Text("Index error"), Text("Pairs")],
        [
            (own.station, small(own.collimation), small(own.index_error), whole(own.pairs))
            for own in sorted(faces, key=lambda own: natural(own.station))
        ],
        remark=Text("Half the first face less the second. They are removed from every reading."),
    )


def observation_sections(result: Adjustment) -> Iterator[Section]:
    """What was held, how each kind fits, the instrument's errors, and the additional parameters."""
    observations = result.survey.observations
    yield Table(
        Text("Held observations"),
        common.observation_columns(result.survey),
        Text("Their standard deviation is 0, so they are met exactly and never set aside."),
        np.flatnonzero(observations.held() & observations.use).tolist(),
    )
    yield _kinds(result)
    yield face_errors_table(result.faces)
    yield Table.of_rows(
        Text("Additional parameters"),
        [Text("Parameter"), Text("Estimate"), Text("Differs from zero")],
        [
            (
                own.name,
                Number(f"{own.value:+.2f} ± {own.sd:.2f} {own.unit}"),
                Text("yes") if own.significant else Text("no"),
            )
            for own in result.estimates
        ],
        remark=Text("Tested at {confidence:g}% confidence.", confidence=100 * result.settings.confidence),
    )


def _kinds(result: Adjustment) -> Table:
    return Table.of_rows(
        Text("How each kind of observation fits"),
        [
            Text("Instrument"),
            Text("Kind"),
            Text("Count"),
            Text("Redundancy"),
            Text("Sigma0"),
            Text("Variance factor"),
            Text("Deviations multiplied by"),
        ],
        [
            (
                own.instrument,
                own.kind.declared.whole or own.kind.declared.name,
                whole(own.observations),
                plain(own.redundancy),
                plain(own.sigma0),
                plain(own.sigma0**2),
                plain(own.factor) if result.settings.reweight else "",
            )
            for own in result.kinds
        ],
    )
