import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from misaha.engines.common import angles, graph, statistics
from misaha.engines.common.loops import circuits


@given(st.floats(-100, 100))
def test_wrapping_keeps_the_direction(angle):
    assert 0 <= angles.whole_circle(angle) < math.tau
    assert math.sin(angles.signed(angle)) == pytest.approx(math.sin(angle), abs=1e-12)


@pytest.mark.parametrize(
    ("degrees", "text"),
    [(10.999999, "11°00'00.0\""), (359.9999999, "0°00'00.0\""), (-0.5, "-0°30'00.0\""), (-1e-9, "0°00'00.0\"")],
)
def test_seconds_never_show_sixty(degrees, text):
    assert angles.dms(math.radians(degrees)) == text


def test_a_mean_across_north():
    assert np.degrees(angles.group_mean_angles(np.zeros(2, dtype=int), np.radians([359.0, 3.0]), 1)) == pytest.approx(
        [1.0]
    )


@pytest.mark.parametrize(
    ("probability", "dof", "value"),
    [(0.975, 1, 5.0239), (0.025, 10, 3.2470), (0.95, 100, 124.3421), (0.975, 1000, 1089.531)],
)
def test_chi_square_agrees_with_the_tables(probability, dof, value):
    assert statistics.chi_square_quantile(probability, dof) == pytest.approx(value, rel=2e-5)


def test_ellipse_factors_and_fishers_test_agree_with_the_tables():
    assert statistics.ellipse_factor(0.95, None) == pytest.approx(2.4477, abs=1e-4)
    assert statistics.ellipse_factor(0.95, 10) == pytest.approx(math.sqrt(2 * 4.1028), abs=1e-4)
    assert statistics.beta_tail(10 / (10 + 3 * 3.7083), 5, 1.5) == pytest.approx(0.05, abs=1e-5)


@given(
    st.lists(
        st.tuples(st.integers(0, 9), st.integers(0, 9)).filter(lambda pair: pair[0] != pair[1]), min_size=1, max_size=25
    ),
    st.sets(st.integers(0, 9)),
)
def test_loops_are_independent_and_complete(pairs, held):
    (first, second), fixed = np.array(pairs).T, np.isin(np.arange(10), list(held))
    found = circuits(first, second, np.ones(len(pairs)), fixed)
    incidence = 1.0 * (second[:, None] == np.arange(10)) - (first[:, None] == np.arange(10))
    matrix = np.zeros((len(found.loops) + 1, len(pairs)))
    for row, loop in zip(matrix, found.loops):
        for line, sense in found.lines(loop):
            row[line] += sense
    assert not (matrix @ incidence[:, ~fixed]).any()
    rank = np.linalg.matrix_rank(incidence * ~fixed)
    assert len(found.loops) == np.linalg.matrix_rank(matrix) == len(pairs) - rank
    assert len(set(graph.components(10, first, second).tolist())) == 10 - np.linalg.matrix_rank(incidence)


@pytest.mark.parametrize(("dof", "limit"), [(1, 12.706), (5, 2.571), (30, 2.042), (0, 1.960)])
def test_students_test_agrees_with_the_tables(dof, limit):
    assert [statistics.differs_from_zero(-2 * t, 2, 0.95, dof) for t in (limit - 0.002, limit + 0.002)] == [False, True]
