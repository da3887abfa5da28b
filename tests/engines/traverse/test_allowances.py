import math

import numpy as np
import pytest

from misaha.engines.traverse.book_checks import odd_ones
from misaha.engines.traverse.framework import Ways
from misaha.engines.traverse.limits import Limits, Standard


def test_the_allowances_of_the_manual():
    rural, own = Limits(), Limits(Standard.OWN)
    assert math.degrees(rural.angle_check(2)) * 3600 == pytest.approx(198.0, abs=0.05)
    assert (rural.repeated_length(200), own.repeated_length(200)) == pytest.approx((0.18, 0.11))
    assert (own.length_check(200, 50), own.length_check(200, 800)) == pytest.approx((0.11, 0.23))
    assert rural.height_check(500) == pytest.approx(0.2 + 0.0392 + 0.03, abs=1e-4)


def test_the_odd_one_is_held_against_the_mean_of_the_others():
    groups, values = np.array([0, 0, 0, 1, 1, 2, 2]), np.array([10.0, 16.0, 12.0, 5.0, 4.0, 7.0, np.nan])
    assert list(odd_ones(groups, values)) == [([1, 0, 2], pytest.approx(5.0)), ([4, 3], pytest.approx(-1.0))]


def test_the_way_back_is_along_the_legs_or_through_the_control():
    """A link 0 – 1 – 2 – 3 – 4 between known ends, and a known point 5 apart."""
    ways = Ways(np.array([1, 0, 0, 0, 1, 1], dtype=bool), [(0, 1), (1, 2), (2, 3), (3, 4)], [10.0, 50.0, 70.0, 20.0])
    assert [ways.between(*ends) for ends in ((1, 2), (1, 3), (2, 5), (0, 5))] == [50, 30, 60, 0]
