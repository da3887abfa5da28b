"""The F distribution, against values from scipy 1.10's `stats.f` and `stats.ncf`."""

import pytest

from misaha.engines.monitoring.fisher import detectable_shift, exceeding, f_limit, for_all_together


@pytest.mark.parametrize(
    ("alpha", "top", "bottom", "limit"),
    [
        (0.05, 1, 1, 161.44764),
        (0.05, 2, 7, 4.7374141),
        (0.05, 3, 60, 2.7580783),
        (0.05, 11, 2, 19.404958),
        (0.05, 1, 200000, 3.8415053),
        (0.05, 3, 3000, 2.60787),
        (0.05, 6000, 60, 1.3909872),
        (0.05, 6000, 200000, 1.0306879),
        (2.5e-05, 1, 1, 6.4845557e08),
        (2.5e-05, 2, 7, 68.767383),
        (2.5e-05, 3, 60, 9.7410948),
        (2.5e-05, 11, 2, 39999.409),
        (2.5e-05, 1, 200000, 17.76537),
        (2.5e-05, 3, 3000, 8.0301828),
        (2.5e-05, 6000, 60, 2.3686133),
        (2.5e-05, 6000, 200000, 1.076988),
    ],
)
def test_limits_are_fishers(alpha, top, bottom, limit):
    assert f_limit(alpha, top, bottom) == pytest.approx(limit, rel=1e-5)


def test_a_known_variance_gives_chi_square_and_baardas_shift():
    assert 2 * f_limit(0.05, 2, 0) == pytest.approx(5.991, abs=1e-3)
    assert detectable_shift(0.001, 1, 0) == pytest.approx(17.075, abs=1e-3)


@pytest.mark.parametrize(
    ("alpha", "top", "bottom", "shift"),
    [(0.05, 1, 1, 266.8), (0.05, 2, 30, 10.6651), (0.001, 3, 4, 253.267), (1e-05, 3, 9000, 33.0534)],
)
def test_the_detectable_shift_is_found_four_times_in_five(alpha, top, bottom, shift):
    assert detectable_shift(alpha, top, bottom) == pytest.approx(shift, rel=1e-4)


@pytest.mark.parametrize("bottom", [0, 5, 20_000])
def test_no_misfit_and_a_huge_one(bottom):
    assert (exceeding(0.0, 3, bottom), exceeding(1e14, 3, bottom)) == pytest.approx((1, 0))


def test_a_hundred_tests_share_one_level():
    assert (1 - for_all_together(0.05, 100)) ** 100 == pytest.approx(0.95)
