"""What a report says of the instrument: the deviations that were assumed for it."""

from __future__ import annotations

import numpy as np

from ....engines.common.text import Text
from ....engines.survey.instrument import Instrument
from ....engines.survey.survey import Kind, Observations
from ..report import Cell, Number


def instrument_facts(instrument: Instrument, observations: Observations) -> list[tuple[Text, Cell]]:
    """The parts of the instrument model that gave a deviation."""
    modelled = observations.take(np.isnan(observations.sd) & observations.use)
    kinds = [Kind(kind).declared for kind in np.unique(modelled.kind).tolist()]
    parts = [kind.specification(instrument) for kind in kinds if kind.specification]
    if any(kind.centring for kind in kinds):
        parts.append((Text("Centring"), f"{instrument.centring_mm:g} mm"))
    pairs: list[tuple[Text, Cell]] = [
        (Text("SD: {name}", name=name), Number(sd)) for name, sd in {part[0].template: part for part in parts}.values()
    ]
    return pairs or [(Text("Standard deviations"), Text("all as given in the input"))]
