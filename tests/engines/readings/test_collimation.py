"""Collimation and index error."""

import numpy as np
import pytest
from adjusting import adjusted, with_status
from generalised import SECOND, left_to_the_instrument
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

PLACES = {"A": (0, 0, 20), "B": (450, 60, 35), "C": (210, 390, 28), "P": (240, 150, 24), "Tower": (30, 40, 70)}


def two_faces(collimation, index, sights=("ABPC", "BAP", "PABC"), places=PLACES, **options):
    field = Field(places, **options)
    for station, *targets in sights:
        for face, sign in ((1, 1), (2, -1)):
            for target in targets[::sign]:
                row = field.sight(station, target, "direction", "zenith", "slope_distance", face=face)
                steepness = abs(np.sin(np.radians(row["zenith_deg"])))
                row["direction_deg"] = (row["direction_deg"] + sign * collimation / 3600 / steepness) % 360
                row["zenith_deg"] += index / 3600
    return left_to_the_instrument(field)


@given(st.integers(0, 10**6), st.floats(-300, 300), st.floats(-300, 300))
def test_they_cancel_and_are_reported(tmp_path, seed, collimation, index):
    field = two_faces(collimation, index, places=scattered("ABCP", seed))
    result = adjusted(field, tmp_path, "ABC")
    assert (result.passed, result.sigma0 < 1e-3, field.worst(result.points, 3) < 1e-5) == (True, True, True)
    assert [own.station for own in result.faces] == ["A", "B", "P"]
    for own in result.faces:
        assert (own.collimation / SECOND, own.index_error / SECOND) == pytest.approx((collimation, index), abs=1e-3)


def test_collimation_grows_on_a_steep_sight(tmp_path):
    assert adjusted(two_faces(40, 0, (["A", "B", "C", "Tower"],)), tmp_path, "ABC").sigma0 < 1e-3


def test_each_error_takes_a_degree_of_freedom(tmp_path):
    result = adjusted(two_faces(20, 20), tmp_path, "ABC")
    assert result.dof == 48 - (3 + 3) - 6 == pytest.approx(result.residuals.redundancy.sum())


def test_a_sight_on_one_face_is_corrected_by_its_stations_error(tmp_path):
    field = two_faces(30, -25, ("ABCP",))
    del field.rows[3]
    assert field.worst(adjusted(field, tmp_path, "ABC").points, 3) < 1e-5


@pytest.mark.parametrize("column", ["direction", "zenith"])
@pytest.mark.parametrize("sights", [("ABPC", "BAP", "PABC"), ("ABPC", "BAP", "PA")])
def test_a_misread_face_still_shows(tmp_path, column, sights):
    """Also at a station with one pair of pointings, where only the other stations can tell."""
    field = two_faces(20, 20, sights, noise=0.5)
    field.rows[-1][f"{column}_deg"] += 60 / 3600
    result = adjusted(field, tmp_path, "ABC")
    assert (len(field.rows) + 1, column) in with_status(result, "suspect")
    assert not result.passed
