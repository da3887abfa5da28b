import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsGeometry, QgsPointXY

from misaha.engines.common.feddan import in_feddan
from misaha.engines.common.rings import area_partials, crosses_itself, crossing_sides, ring_area, signed_area

RECTANGLE = np.array([[0, 0], [100, 0], [100, 50], [0, 50.0]])
FAR = np.array([615_000.123, 3_310_000.456])


def test_an_area_is_positive_anticlockwise_and_keeps_its_digits_far_from_the_origin():
    assert signed_area(RECTANGLE + FAR) == pytest.approx(5000, abs=1e-6)
    assert signed_area(RECTANGLE[::-1]) == -5000
    assert ring_area(RECTANGLE[[0, 3, 2, 1, 0]]) == 5000


def test_the_partials_are_the_change_in_area_as_a_corner_moves():
    ring = np.array([[0, 0], [90, 7], [70, 60], [40, 31], [-9, 44.0]])
    moved = [signed_area(ring + step.reshape(-1, 2)) - signed_area(ring) for step in np.eye(10)]
    assert area_partials(ring).ravel() == pytest.approx(moved)


def test_the_sides_that_cross_are_named():
    assert crossing_sides(RECTANGLE[[0, 1, 3, 2]]) == (1, 3)
    assert crossing_sides(RECTANGLE[[0, 0, 1, 3, 2, 0]]) == (2, 4)
    assert crossing_sides(RECTANGLE[[0, 1, 2, 3, 0]]) is None
    assert crosses_itself(RECTANGLE[[0, 1, 0]])


def test_a_crossing_is_found_between_distant_sides_of_a_long_ring():
    turns = np.linspace(0, 2 * np.pi, 1000, endpoint=False)
    ring = 100 * np.column_stack([np.cos(turns), np.sin(turns)])
    assert crossing_sides(ring) is None
    ring[200] = 1.001 * (ring[700] + ring[701]) / 2
    assert crossing_sides(ring) == (199, 700)


@given(
    st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=3, max_size=7).filter(lambda c: len({*c}) > 2)
)
def test_crossings_and_areas_agree_with_geos(corners):
    """A coarse lattice gives many corners on sides, and sides along sides."""
    polygon = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in (*corners, corners[0])]])
    turned = np.array(corners) @ [[0.6, 0.8], [-0.8, 0.6]] + FAR
    assert crosses_itself(turned) != polygon.isGeosValid()
    assert ring_area(turned) == pytest.approx(polygon.area(), abs=1e-7)


@pytest.mark.parametrize(
    ("area", "expected"),
    [(5000, (1, 4, 13.58)), (4200.83, (1, 0, 0)), (175.034, (0, 1, 0)), (7.293, (0, 0, 1)), (25_205_000, (6000, 0, 0))],
)
def test_feddan_qirat_and_sahm_carry_when_rounded(area, expected):
    assert in_feddan(area) == expected


@given(st.floats(0, 1e9))
def test_the_parts_add_up_to_the_area(area):
    feddan, qirat, sahm = in_feddan(area)
    assert max(qirat, sahm) < 24
    assert (feddan + qirat / 24 + sahm / 576) * 25205 / 6 == pytest.approx(area, abs=0.0365)
