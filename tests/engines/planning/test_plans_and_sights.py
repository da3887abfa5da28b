import dataclasses

import numpy as np
import pytest

from misaha.engines.planning.drawn_plan import planned_from_lines
from misaha.engines.planning.intervisibility import StationPair, sights
from misaha.engines.survey.points import Points
from misaha.engines.survey.survey import Kind, Observations, Survey

SITES = dataclasses.replace(Points.blank("AB"), coordinates=np.array([[0.0, 0, 100], [3000, 4000, 200]]))


def test_an_obstacle_listed_from_the_far_end_is_measured_from_there():
    """4 km from A the chord is at 180 m, and the sight 0.0675 · 4 · 1 m lower."""
    (sight,), _ = sights(SITES, [StationPair("A", "B", 0, 0)], {("B", "A"): [(1000, 150)]}, None)
    assert [*sight.along, *sight.clearances] == pytest.approx([4000, 30 - 0.27], abs=0.001)


def test_a_drawn_levelling_line_has_its_length_in_kilometres():
    lines = [(1, SITES.coordinates[:, :2])]
    plan = planned_from_lines(Survey(SITES, Observations.join([])), lines, [Kind.HEIGHT_DIFFERENCE])
    assert plan.observations.length_km.tolist() == [5]
