"""The deviations that the instrument gives."""

import math

import numpy as np
import pytest

from misaha.engines.survey.instrument import Instrument
from misaha.engines.survey.survey import Kind, Observations


def test_the_instrument_model():
    observations = Observations.build(
        [Kind.DIRECTION, Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE, Kind.DX], 0, np.zeros(4), length_km=4.0
    )
    sd = Instrument(direction_arcsec=2, distance_mm=3, distance_ppm=2, centring_mm=1).deviations(
        observations, np.full(4, 500.0), np.ones(4)
    )
    assert sd == pytest.approx(
        [math.hypot(2 / 206264.8, 0.001414214 / 500), math.hypot(0.004, 0.001414214), 0.004, 0.0055]
    )
