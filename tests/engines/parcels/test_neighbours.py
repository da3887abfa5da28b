import numpy as np
import pytest

from misaha.engines.parcels.neighbours import nearest_neighbours
from misaha.engines.survey.points import Points


def test_neighbours_are_the_nearest_points_that_stand_apart():
    points = Points.blank("ABCDEF")
    points.coordinates[:, :2] = [[0, 0], [0, 90], [0, 0], [-20, 0], [np.nan, np.nan], [0, -50]]
    found = nearest_neighbours(points, np.array([0, 4]), 2, None)
    assert (found.station.tolist(), points.named(found.target)) == ([0, 0], ["D", "F"])
    assert np.degrees(found.bearing) == pytest.approx([270, 180])
