"""Simulated: the source's heights are the true ones plus a known plane."""

import numpy as np
import pytest
from earth import pyproj
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

SQUARE = {"A": (0, 0, 20), "B": (1000, 0, 35), "C": (1000, 1000, 28), "D": (0, 1000, 26)}
P = (300, 800, 24)
SHIFT, PLANE, UNCHANGED = 1, 2, 3


def table(points, height=lambda name, e, n, h: h):
    return [
        {"id": name, "easting": e + 5000, "northing": n + 7000, "height": height(name, e, n, h)}
        for name, (e, n, h) in points.items()
    ]


def fit(run, common=SQUARE, tilt=(40e-6, -25e-6), errors=None, control=None, **options):
    def lifted(name, e, n, h):
        return h + 15 + tilt[0] * e + tilt[1] * n + (errors or {}).get(name, 0)

    return run("fittocontrol", None, control or table(common), SOURCE=table({**common, "P": P}, lifted), **options)


@pytest.mark.parametrize("method", [0, 1])
def test_four_points_give_a_tilted_plane(run, method):
    result = fit(run, METHOD=method)
    assert result.points["P"]["height"] == pytest.approx(24, abs=1e-6)
    assert (result["HEIGHT_SHIFT"], result["PASSED"]) == (pytest.approx(-15.0075), True)
    assert all(words in result.report for words in ("A tilted plane", "-40.00", "+25.00"))
    assert "changes them by -15.00" in result.log


def test_three_points_give_a_shift_and_show_the_tilt_as_residuals_unless_a_plane_is_asked_for(run):
    three = {name: SQUARE[name] for name in "ABD"}
    result = fit(run, three, (30e-6, 0))
    assert [result.points[name]["residual_up"] for name in "ABD"] == pytest.approx([-0.01, 0.02, -0.01])
    assert (result["HEIGHT_SD"], result["PASSED"]) == (pytest.approx(0.0003**0.5), True)
    asked = fit(run, three, HEIGHTS=PLANE)
    assert (asked.points["P"]["height"], asked["PASSED"]) == (pytest.approx(24), False)
    assert "nothing checks the heights" in asked.report
    assert fit(run, tilt=(40e-6, 0), HEIGHTS=SHIFT).points["P"]["height"] == pytest.approx(24 + 0.012 - 0.02)


def test_points_along_a_road_give_its_slope_and_no_tilt_across_it(run):
    road = {name: (1000 * k, 3 * (-1) ** k, 20) for k, name in enumerate("ABCDE")}
    result = fit(run, road, (40e-6, 0), {"A": 0.003, "B": -0.003, "C": 0.003, "D": -0.003, "E": 0.003})
    assert result.points["P"]["height"] == pytest.approx(24, abs=0.001)
    assert "A slope along the line" in result.report
    line = table({name: (e, 0, h) for name, (e, _, h) in road.items()})
    assert "not in one line" in run.refusal("fittocontrol", None, line, SOURCE=line, HEIGHTS=PLANE)


def test_a_bad_height_is_named_and_set_aside_on_request_without_losing_its_position(run):
    result = fit(run, tilt=(1e-6, 0), errors={"C": 0.3})
    assert not result["PASSED"]
    assert "do not fit the others: C." in result.report
    result = fit(run, tilt=(1e-6, 0), errors={"C": 0.3}, BLUNDERS=1)
    assert (result.points["P"]["height"], result["PASSED"]) == (pytest.approx(24, abs=0.001), True)
    assert [result.points["C"][f"residual_{axis}"] for axis in ("east", "up")] == pytest.approx([0, 0.3], abs=0.001)


def test_a_plane_that_leans_to_meet_a_bad_height_does_not_pass(run):
    """Each corner of a square has a redundancy of a quarter, so 0.3 m leaves residuals of only 0.075 m."""
    result = fit(run, errors={"C": 0.3})
    assert abs(result.points["C"]["residual_up"]) == pytest.approx(0.075)
    assert not result["PASSED"]
    assert "The largest miss in height is 0.150 m" in result.report


def test_a_benchmark_with_no_position_in_the_control_counts(run):
    control = table(SQUARE)
    control[3].update(easting="", northing="")
    result = fit(run, control=control)
    assert result.points["P"]["height"] == pytest.approx(24)
    assert "were not used" not in result.log


@pytest.mark.parametrize("blank", ["", 0])
def test_heights_that_cannot_be_fitted_are_said_to_be_as_given(run, blank):
    result = fit(run, tilt=(0, 0), control=table(SQUARE, lambda *_: blank))
    assert (result.points["P"]["height"], result["PASSED"]) == (39, True)
    assert "ellipsoidal, not levelled" in result.log
    assert "not on the control's datum" in result.report


def test_heights_are_left_alone_on_request(run):
    result = fit(run, tilt=(0, 0), errors={"C": 5}, HEIGHTS=UNCHANGED)
    assert (result.points["P"]["height"], result["PASSED"]) == (39, True)
    assert "not on the control's datum" in result.report


def test_a_layer_takes_the_fitted_heights(run):
    layer = QgsVectorLayer("LineStringZ?crs=", "kerb", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt("LineStringZ(5000 7000 45, 5500 7000 45)"))
    layer.dataProvider().addFeatures([feature])
    (moved,) = fit(run, INPUT=layer)["OUTPUT"].getFeatures()
    assert [vertex.z() for vertex in moved.geometry().vertices()] == pytest.approx([30, 29.98])


def test_a_geocentric_source_brings_its_heights_and_not_its_z(run):
    points = {name: np.add(place, (330_000, 3_325_000, 0)).tolist() for name, place in {**SQUARE, "P": P}.items()}
    to_space = pyproj.Transformer.from_crs(32636, 4978, always_xy=True)
    source = [{"id": k, **dict(zip("xyz", to_space.transform(e, n, h + 15.4)))} for k, (e, n, h) in points.items()]
    control = [dict(zip(("id", "easting", "northing", "height"), (k, *points[k]))) for k in "ABCD"]
    tables = {"SOURCE": source, "CONTROL": control, "SOURCE_CRS": "EPSG:4978"}
    result = run("fittocontrol", **tables, CRS="EPSG:32636")
    assert [*result.place("P", 3), result["HEIGHT_SHIFT"]] == pytest.approx([*points["P"], -15.4], abs=1e-4)
    assert "cannot be fitted to a plane" in run.refusal("fittocontrol", **tables)


def test_ids_that_differ_only_in_spelling_are_pointed_out(run):
    control = table({**SQUARE, "TP 1": P})
    assert "TP1" in run("fittocontrol", None, control, SOURCE=table({**SQUARE, "TP1": P})).log
