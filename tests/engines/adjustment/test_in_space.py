"""Points that only zenith angles, slope distances and plumb lines fix."""

import numpy as np
import pytest
from adjusting import adjusted, notes, with_status
from earth import Earth
from generalised import SECOND, left_to_the_instrument
from hypothesis import given
from hypothesis import strategies as st
from simulate import Field, scattered

from misaha import api
from misaha.engines.approximate.along_rays import places_along
from misaha.engines.cogo.loci import Ray

STEEP = {"A": (0, 0, 20), "P": (90, 10, 44), "Q": (120, 60, 31), "C": (170, 70, 8)}


def benchmarks(field, names):
    return [{"id": name, "height": field.truth[name][2]} for name in names]


@pytest.mark.parametrize("length", ["slope_distance", "distance"])
@pytest.mark.parametrize("placed", [False, True])
def test_heights_alone(tmp_path, length, placed):
    field = Field(STEEP)
    for ends in ("AP", "PQ", "QC"):
        for face in (1, 2):
            field.sight(*ends, "zenith", length, hi=1.52, ht=1.8, face=face)["zenith_deg"] += 20 / 3600
    result = adjusted(field, tmp_path, "AC" if placed else benchmarks(field, "AC"))
    assert [result.points[name][2] for name in "PQ"] == pytest.approx([44, 31], abs=1e-4)
    assert (np.isnan(result.points["P"][0]), result.passed, set(result.residuals.status)) == (True, True, {"used"})
    assert "only their heights" in notes(result)


def test_their_residuals_are_angles(tmp_path):
    """Two level sights of 100 m between benchmarks share a misclosure of 10″ equally."""
    field = Field({"A": (0, 0, 20), "P": (100, 0, 20), "C": (200, 0, 20)})
    field.sight("A", "P", "zenith", "slope_distance")["zenith_deg"] += 10 / 3600
    field.sight("P", "C", "zenith", "slope_distance", face=2)
    result = adjusted(field, tmp_path, benchmarks(field, "AC"), a_priori=True)
    assert result.residuals.residual[::2] / SECOND == pytest.approx([-5, 5], abs=1e-3)
    assert result.points.sd[result.points.numbers["P"], 2] == pytest.approx(100 * 2 * SECOND / 2**0.5, rel=1e-3)
    assert [api.Kind(kind).column for kind in result.survey.observations.kind[:2]] == ["zenith", "slope_distance"]


def test_they_allow_for_curvature(tmp_path):
    field = Earth("EPSG:22992", {"A": (615000, 810000, 20), "P": (617000, 810000, 60)})
    field.sight("A", "P", "zenith", "slope_distance")
    result = adjusted(field, tmp_path, benchmarks(field, "A"), ground=api.Ground("EPSG:22992"))
    assert result.points["P"][2] == pytest.approx(60, abs=0.001)


@given(st.integers(0, 10**6), st.sampled_from(["BP", "PB"]))
def test_a_ray_and_a_slope_distance(tmp_path, seed, ends):
    places = scattered("ABCP", seed)
    places["B"] = places["A"] + 0.3 * np.linalg.norm(places["P"] - places["A"]) * np.array([0.6, 0.8, 0.1])
    field = Field(places).around("A", "CP", "direction").around("A", "P", "zenith", hi=1.5, ht=1.2)
    field.sight(*ends, "slope_distance", hi=1.4, ht=2.0)
    assert field.worst(adjusted(field, tmp_path, "ABC").points, 3) < 1e-5


def test_a_ray_that_meets_its_sphere_twice_is_ambiguous_until_a_zenith_decides(tmp_path):
    field = Field({"A": (0, 0, 0), "B": (300, 80, 5), "C": (0, 200, 40), "P": (400, 0, 30)})
    field.around("A", "CP", "direction").around("A", "P", "zenith").around("B", "P", "slope_distance")
    with pytest.raises(api.UndeterminedError, match="ambiguous"):
        adjusted(field, tmp_path, "ABC")
    assert field.worst(adjusted(field.around("C", "P", "zenith"), tmp_path, "ABC").points, 3) < 1e-5


@pytest.mark.parametrize("ends", ["SU", "US"])
def test_a_plumb_line_carries_a_position_down_a_shaft(tmp_path, ends):
    field = Field({"A": (0, 0, 100), "M": (-100, 100, 100), "S": (40, 10, 101), "U": (40, 10, 41), "V": (90, 30, 40.5)})
    field.around("A", "MS", "direction", "zenith", "slope_distance")
    field.sight(*ends, "zenith", "slope_distance", hi=1.5, ht=0.2)
    field.around("U", "V", "azimuth", "zenith", "slope_distance")
    result = adjusted(left_to_the_instrument(field), tmp_path, "AM", a_priori=True)
    assert field.worst(result.points, 3) < 1e-5
    top, bottom = (result.points.sd[result.points.numbers[name], 0] for name in "SU")
    length = field.rows[2]["slope_distance"]
    assert bottom**2 - top**2 == pytest.approx((5 * SECOND * length) ** 2 + 2e-6, rel=1e-3)
    assert with_status(result, "excluded") == {(4, "zenith")}


def test_curvature_on_a_site_grid(tmp_path):
    field = Earth(
        "+proj=tmerc +R=6371000 +x_0=5000 +y_0=5000",
        {"A": (5000, 5000, 10), "B": (5000, 5500, 9), "P": (6800, 5000, 12)},
    )
    field.around("A", "BP", "direction", "zenith", "slope_distance", face=2)
    assert adjusted(field, tmp_path, "AB", ground=api.Ground()).points["P"][2] == pytest.approx(12, abs=2e-4)
    flat = adjusted(field, tmp_path, "AB")
    assert (flat.points["P"][2], "curvature" in notes(flat)) == (
        pytest.approx(12 - 0.87 * 1800**2 / 12742000, abs=0.03),
        True,
    )


def test_the_heights_of_instrument_and_prism_do_not_average_out(tmp_path):
    field = Field({"A": (0, 0, 20), "P": (50, 0, 20)})
    for _ in range(4):
        field.sight("A", "P", "zenith", "slope_distance")
    result = adjusted(left_to_the_instrument(field), tmp_path, benchmarks(field, "A"), a_priori=True)
    assert result.points.sd[1, 2] == pytest.approx(np.sqrt((50 * 5 * SECOND) ** 2 / 4 + 2 * 0.001**2))


def test_the_start_on_a_ray_allows_for_the_heights_of_both_sights(tmp_path):
    field = Field({"A": (0, 0, 20), "B": (-6, 9, 26), "P": (21, 26, 38)})
    field.sight("A", "P", "zenith", hi=1.5, ht=0.2)
    field.sight("P", "B", "slope_distance", hi=1.6, ht=4.0)
    survey = api.read_tables(*field.files(tmp_path, "AB"))
    ray = Ray(0j, np.radians(field.bearing("A", "P")))
    (place,) = places_along(ray, 2, survey.observations, survey.points.coordinates)
    assert place == pytest.approx(field.truth["P"], abs=1e-3)
