import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from misaha.engines.geodesy.height_fit import HeightMethod, fit_heights


def noisy(random, count, sd=0.02):
    plane = random.uniform(0, 2000, (count, 2)) + np.array([640_000, 815_000])
    return list(map(str, range(count))), plane, -15 + plane @ [3e-5, -2e-5] + random.normal(0, sd, count)


@given(st.integers(0, 10**6), st.integers(4, 12))
def test_the_plane_and_its_misses_are_those_of_plain_least_squares(seed, count):
    ids, plane, rises = noisy(np.random.default_rng(seed), count)
    design = np.column_stack([np.ones(count), plane - plane[0]])
    hat = design @ np.linalg.pinv(design)
    fit = fit_heights(ids, plane, rises, HeightMethod.PLANE, False)
    assert fit.residuals == pytest.approx(hat @ rises - rises, abs=1e-9)
    assert fit.misses == pytest.approx(np.abs(fit.residuals) / np.sqrt(1 - hat.diagonal()), rel=1e-5)
    assert fit.sd == pytest.approx(np.linalg.norm(fit.residuals) / np.sqrt(count - 3))


def test_good_heights_are_called_bad_about_once_in_a_hundred_jobs():
    """The noise is far above the least that the test assumes, which can only make alarms rarer."""
    random = np.random.default_rng(1)
    alarms = [fit_heights(*noisy(random, 7, 1.0), HeightMethod.PLANE, False).bad.any() for _ in range(2000)]
    assert 10 <= sum(alarms) <= 32


def test_one_height_far_off_a_line_of_others_gives_no_tilt_that_nothing_would_check():
    plane = np.array([[0.0, 0], [500, 0], [1000, 0], [500, 800]])
    fit = fit_heights(list("ABCD"), plane, np.array([0, 0.02, -0.02, 0.2]), HeightMethod.AUTOMATIC, False)
    assert (fit.surface.tilts, fit.passed(0.1)) == (0, False)


def test_one_height_gives_a_shift_that_nothing_checks():
    fit = fit_heights(["A"], np.array([[5.0, 7.0]]), np.array([-15.4]), HeightMethod.AUTOMATIC, True)
    assert (fit.surface(np.array([[900.0, np.nan]])).tolist(), fit.passed(0.1)) == ([-15.4], False)
