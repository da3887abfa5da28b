"""What a report says of the instrument: the deviations that were assumed for it."""

from __future__ import annotations

import numpy as np

from ....engines.common.text import Text
from ....engines.survey.instrument import Instrument
from ....engines.survey.survey import ANGULAR, Kind, Observations
from ..report import Cell, Number


def instrument_facts(instrument: Instrument, observations: Observations) -> list[tuple[Text, Cell]]:
    """The parts of the instrument model that gave a deviation."""
    kinds = {Kind(kind) for kind in np.unique(observations.kind[np.isnan(observations.sd) & observations.use]).tolist()}
    i = instrument
    parts = [
        ({Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH}, Text("Direction"), f"{i.direction_arcsec:g}″"),
        ({Kind.ZENITH}, Text("Zenith angle"), f"{i.zenith_arcsec:g}″"),
        ({Kind.DISTANCE, Kind.SLOPE_DISTANCE}, Text("Distance"), f"{i.distance_mm:g} mm + {i.distance_ppm:g} ppm"),
        ({*ANGULAR, Kind.DISTANCE, Kind.SLOPE_DISTANCE}, Text("Centring"), f"{i.centring_mm:g} mm"),
        ({Kind.HEIGHT_DIFFERENCE}, Text("Levelling"), f"{i.levelling_mm_per_root_km:g} mm/√km"),
        ({Kind.DX}, Text("GNSS vector"), f"{i.vector_mm:g} mm + {i.vector_ppm:g} ppm"),
    ]
    pairs: list[tuple[Text, Cell]] = [
        (Text("SD: {name}", name=name), Number(sd)) for own, name, sd in parts if own & kinds
    ]
    return pairs or [(Text("Standard deviations"), Text("all as given in the input"))]
