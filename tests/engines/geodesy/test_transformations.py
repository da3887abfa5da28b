import numpy as np
import pytest
from earth import pyproj

from misaha.engines.geodesy.transformations import Transformation, fitted

POINTS = np.random.default_rng(3).uniform(-5000, 5000, (6, 3))


def test_seven_parameters_are_those_of_projs_position_vector_helmert():
    helmert = "+proj=helmert +x=10 +y=-20 +z=30 +rx=1.5 +ry=-2.5 +rz=4 +s=7 +convention=position_vector"
    moved = np.column_stack(pyproj.Transformer.from_pipeline(helmert).transform(*POINTS.T))
    linear = fitted(Transformation.SEVEN_PARAMETERS, POINTS, moved)
    assert np.degrees(linear.rotations) * 3600 == pytest.approx([1.5, -2.5, 4], abs=1e-3)
    assert [*linear.translation, (linear.scale - 1) * 1e6] == pytest.approx([10, -20, 30, 7], abs=1e-3)


def test_seven_parameters_never_fit_by_a_mirror():
    linear = fitted(Transformation.SEVEN_PARAMETERS, POINTS, POINTS[:, [1, 0, 2]])
    assert np.linalg.det(linear.matrix) > 0


def test_a_turn_in_the_plane_is_clockwise():
    """North goes to east."""
    linear = fitted(Transformation.SIMILARITY, np.array([[0.0, 0], [0, 100]]), np.array([[0.0, 0], [100, 0]]))
    assert linear.rotations == pytest.approx([np.pi / 2])
