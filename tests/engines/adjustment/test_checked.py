import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

from misaha import api
from misaha.engines.adjustment.checked import checked_points
from misaha.engines.survey.positions import Positions


def checked(field, control, folder, without=""):
    survey = api.read_tables(*field.files(folder, control))
    truth = np.array([field.truth[name] for name in survey.points.ids])
    points = Positions.of(survey.points, truth, None, ~np.isin(survey.points.ids, list(without)))
    return "".join(sorted(np.array(points.ids)[checked_points(survey, points)]))


def link():
    return Field(scattered("RAPQBTXY", 3)).along("RAPQBT", "direction", "distance")


def test_a_link_is_checked_and_its_side_shot_is_not(tmp_path):
    assert checked(link().around("P", "X", "direction", "distance"), "RABT", tmp_path) == "ABPQRT"


def test_a_side_shot_from_two_stations_is_checked(tmp_path):
    field = link().around("P", "X", "direction", "distance").around("Q", "X", "direction", "distance")
    assert "X" in checked(field, "RABT", tmp_path)


def test_a_loop_on_one_backsight_can_turn_unseen(tmp_path):
    field = Field(scattered("RAPQ", 3)).along("APQA", "direction", "distance").around("A", "R", "direction")
    assert checked(field, "RA", tmp_path) == "AR"


def test_a_blunder_and_a_point_that_was_not_computed_change_nothing(tmp_path):
    field = link().around("P", "Y", "direction")
    field.rows[3]["direction_deg"] += 70
    assert checked(field, "RABT", tmp_path, without="Y") == "ABPQRT"


def test_control_alone_is_checked(tmp_path):
    assert checked(Field(scattered("AB", 1)).along("AB", "distance"), "AB", tmp_path) == "AB"


@pytest.mark.parametrize("kinds", [("direction", "distance"), ("direction", "slope_distance", "zenith")])
@given(seed=st.integers(0, 10**6), control=st.sampled_from(["RA", "RAB", "RABT", "RT"]), heights=st.booleans())
def test_it_is_what_the_adjustment_says(tmp_path_factory, kinds, seed, control, heights):
    field = Field(scattered("RAPQBTX", seed), seed, 1.0).along("RAPQBT", *kinds).around("Q", "X", *kinds)
    survey = api.read_tables(*field.files(tmp_path_factory.mktemp("job"), field.control(control, heights)))
    result = api.adjust(survey)
    assert checked_points(survey, result.points).tolist() == (~result.unchecked).tolist()
