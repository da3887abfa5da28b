import numpy as np
import pytest

from misaha.engines.geodesy.pseudoranges import locate

RECEIVER = np.array([6378137.0, 0, 0])
SKY = np.radians([(90, 0), (10, 0), (10, 120), (10, 240), (30, 50), (50, 170), (40, 300)])
WAYS = np.array([(np.sin(up), np.cos(up) * np.sin(az), np.cos(up) * np.cos(az)) for up, az in SKY])
SATELLITES = RECEIVER + 2.2e7 * WAYS


def test_the_earth_turns_east_while_the_signals_travel():
    """Simulated in the frame of the transmission, where the receiver has moved 34 m east by the reception."""
    turn = 7.2921151467e-5 * 2.2e7 / 299_792_458
    moved = RECEIVER[0] * np.array([np.cos(turn), np.sin(turn), 0])
    ranges = np.linalg.norm(SATELLITES - moved, axis=1) + 150
    assert locate(SATELLITES, ranges, earth_turns=True).geocentric == pytest.approx(RECEIVER, abs=0.001)


def test_the_deviation_of_a_range_has_four_unknowns_taken_off():
    noise = np.random.default_rng(2).normal(0, 3, 7)
    squares = np.linalg.lstsq(np.column_stack([WAYS, np.ones(7)]), noise, rcond=None)[1][0]
    assert locate(SATELLITES, 2.2e7 + noise).sd == pytest.approx((squares / 3) ** 0.5, rel=1e-4)
