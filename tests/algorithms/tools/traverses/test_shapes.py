"""The shapes that crews run, and the ways in which they book them. All jobs are simulated."""

import re

import numpy as np
import pytest
from earth import Earth
from simulate import Field

TOOLS = pytest.mark.parametrize("tool", ["traverse", "traversenetwork"])
EVERY_WAY = pytest.mark.parametrize(("tool", "method"), [("traverse", 0), ("traverse", 4), ("traversenetwork", None)])
PLACES = {
    "M": (700, 2500, 40),
    "N": (1900, 2500, 35),
    "A": (1000, 2000, 20),
    "B": (1000, 2200, 22),
    "C": (1250, 2230, 27),
    "D": (1280, 1980, 19),
    "E": (1500, 2400, 25),
    "F": (1520, 2150, 21),
    "Z": (1030, 2180, 17.5),
}


def turned(field, route, *kinds, **options):
    """An angle and a length at each inner point of the route."""
    for back, station, fore in zip(route, route[1:], route[2:]):
        field.sight(station, fore, "angle", *(kinds or ["distance"]), backsight=back, **options)
    return field


@EVERY_WAY
def test_a_loop_with_no_closing_angle(run, tool, method):
    field = turned(Field(PLACES), "MABCDA")
    result = run(tool, field, "MA", METHOD=method)
    assert result.worst(field) < 1e-6
    assert result["PASSED"]
    assert "No second known bearing" in result.log


def test_a_loop_from_a_free_station_is_handed_on(run):
    field = Field(PLACES).around("A", "MNBD", "direction", "distance")
    turned(field, "ABCDA")
    assert re.search("tied to M, N.*“Traverse network”", run.refusal("traverse", field, "MN"))
    assert run("traversenetwork", field, "MN").worst(field) < 1e-6


def test_a_junction_occupied_twice(run):
    field = turned(turned(Field(PLACES), "MABCFN"), "MDCEN")
    assert "“Traverse network”" in run.refusal("traverse", field, "MNAFDE")
    assert "from different setups" in run.refusal("traverse", field, "MNAFDE", ROUTE="A,B,C,E")
    result = run("traversenetwork", field, "MNAFDE")
    assert result.worst(field) < 1e-6
    assert result["PASSED"]


def test_a_figure_of_eight_is_handed_on(run):
    field = turned(Field(PLACES), "MABCEFCDAB")
    for route in ("", "A,B,C,E,F,C,D,A"):
        assert "“Traverse network”" in run.refusal("traverse", field, "MA", ROUTE=route)
    result = run("traversenetwork", field, "MA")
    assert result.worst(field) < 1e-6
    assert result["PASSED"]


@EVERY_WAY
def test_a_starting_bearing_written_from_the_mark(run, tool, method):
    field = turned(Field(PLACES), "MABCDAB").around("M", "A", "azimuth")
    result = run(tool, field, "A", METHOD=method)
    assert result.worst(field) < 1e-6
    assert "not used" not in result.log


@EVERY_WAY
@pytest.mark.parametrize("kinds", [("slope_distance", "zenith"), ("height_difference",)])
def test_a_benchmark_with_no_position_gives_the_heights(run, tool, method, kinds):
    field = turned(Field(PLACES), "MABCDAB", "slope_distance", "zenith", hi=1.5, ht=1.3)
    field.sight("B", "Z", *kinds, **({"hi": 1.5, "ht": 2.0} if "zenith" in kinds else {}))
    result = run(tool, field, [*field.control("MA", heights=False), {"id": "Z", "height": 17.5}], METHOD=method)
    assert [result.points[name]["height"] for name in "ABCD"] == pytest.approx([20, 22, 27, 19], abs=1e-6)
    assert "not used" not in result.log


@TOOLS
def test_a_plumbed_leg_is_handed_on(run, tool):
    field = Field({**PLACES, "U": (1000, 2200, -40), "V": (1050, 2220, -41)})
    turned(field, "MAB").around("B", "U", "zenith", "slope_distance").around("U", "V", "azimuth", "distance")
    assert re.search("B to U is plumbed.*“Adjust network”", run.refusal(tool, field, "MA"))


@TOOLS
def test_deflection_angles(run, tool):
    field = turned(Field(PLACES), "MABCDAB")
    for row in field.rows:
        right = row.pop("angle_deg") - 180
        del row["sd_angle"]
        minutes, seconds = divmod(round(abs(right) * 3600, 2), 60)
        row["deflection"] = f"{minutes // 60:.0f} {minutes % 60:.0f} {seconds:.2f} {'R' if right > 0 else 'L'}"
    assert run(tool, field, "MA").worst(field) < 1e-4


def test_a_loop_that_crosses_itself_has_no_area(run):
    result = run("traverse", turned(Field(PLACES), "MABDCAB"), "MA")
    assert "where B → D meets C → A" in result.log
    assert result["PASSED"]
    assert (result["AREA"], result.rows("POLYGON")) == (None, [])
    assert "feddan" not in result.report


def test_the_area_in_feddan(run):
    """A field of 100 by 50 m is 1 feddan and 799.167 m², or 109.58 sahm of 7.2931 m²."""
    field = Field({"A": (0, 0), "B": (100, 0), "C": (100, 50), "D": (0, 50)})
    assert "1 feddan, 4 qirat, 13.58 sahm" in run("traverse", turned(field, "DABCDA"), "AB").report


def at_the_belts_edge():
    return Earth("EPSG:22992", {name: np.add(place, (800_000, 340_000, 1500)) for name, place in PLACES.items()})


def test_the_ground_area_follows_the_measured_lengths(run):
    field = turned(at_the_belts_edge(), "MABCDAB", "distance", "height_difference")
    result = run("traverse", field, "MA", CRS="EPSG:22992")
    on_ground = float(re.search(r"Area on the ground \(m²\)\s+([\d.]+)", result.report)[1])
    assert on_ground == pytest.approx(result["AREA"] * (field.rows[0]["distance"] / 200) ** 2, rel=5e-6)
    assert abs(on_ground - result["AREA"]) > 5


@EVERY_WAY
def test_an_azimuth_from_true_north_orients_a_loop(run, tool, method):
    field = turned(at_the_belts_edge(), "DABCDA", "distance", "height_difference")
    field.rows[0]["geodetic_azimuth_deg"] = field.true_bearing("A", "B")
    assert run(tool, field, "A", CRS="EPSG:22992", METHOD=method).worst(field) < 0.001


def test_least_squares_holds_a_value_with_no_deviation(run):
    field = turned(Field(PLACES, 1, 3.0), "MABCDAB")
    field.rows[1]["sd_distance"] = 0
    result = run("traverse", field, "MA", METHOD=4)
    assert np.hypot(*np.subtract(result.place("B"), result.place("C"))) == pytest.approx(
        field.rows[1]["distance"], abs=1e-6
    )


@TOOLS
def test_repeats_are_weighted(run, tool):
    """Errors in the ratio of the variances, 1 to −100, cancel in a weighted mean alone."""
    field = turned(Field(PLACES), "MABCDAB")
    first, again = field.rows[1], field.sight("B", "C", "angle", backsight="A")
    back = field.sight("C", "B", "distance")
    first.update(angle_deg=first["angle_deg"] - 0.4 / 3600, distance=first["distance"] - 0.0003)
    again.update(angle_deg=again["angle_deg"] + 40 / 3600, sd_angle=20)
    back.update(distance=back["distance"] + 0.03, sd_distance=0.02)
    assert run(tool, field, "MA").worst(field) < 1e-6


@TOOLS
def test_collimation_and_index_error_cancel_and_are_reported(run, tool):
    field = Field(PLACES)
    for back, station, fore in ("DAB", "ABC", "BCD", "CDA"):
        for face, target in ((1, back), (1, fore), (2, fore), (2, back)):
            row = field.sight(station, target, "direction", "slope_distance", "zenith", face=face)
            row["direction_deg"] += (3 - 2 * face) * 150 / 3600 / abs(np.sin(np.radians(row["zenith_deg"])))
            row["zenith_deg"] += 110 / 3600
    result = run(tool, field, "AC")
    assert result.worst(field, 3) < 1e-5
    assert result["PASSED"]
    assert re.search(r"B\s+\+150\.0″\s+\+110\.0″", result.report)


def test_the_form_runs_from_angles_to_coordinates(run):
    """B – C is 250 m east and 30 m north."""
    words = " ".join(run("traverse", turned(Field(PLACES), "MABCDAB"), "MA").report.split())
    angle, bearing = "263°09'26.0\"", "83°09'26.0\""
    leg = "+250.000 +30.000"
    assert f"B A C {angle} +0.0″ {angle} {bearing} 251.794 {leg} +0.0 +0.0 {leg} 1000.000 2200.000" in words
