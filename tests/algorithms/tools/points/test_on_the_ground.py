"""Resections, intersections and detail points on a grid or a curved Earth. All the jobs are simulated."""

import pytest
from earth import Earth
from simulate import Field

UTM, RED_BELT = "EPSG:32636", "EPSG:22992"
PLACES = {
    "A": (330000, 3325000, 20),
    "B": (331500, 3325200, 35),
    "C": (330700, 3326300, 28),
    "P": (330800, 3325500, 24),
}
POLAR = ("direction", "zenith", "slope_distance")


@pytest.mark.parametrize(("tool", "line"), [("resection", "PA"), ("intersection", "AP")])
def test_a_baseline_is_geocentric_and_runs_between_antennas(run, tool, line):
    antennas = Earth(UTM, {**PLACES, line[0]: [*PLACES[line[0]][:2], PLACES[line[0]][2] + 1.8]})
    antennas.vector(*line, instrument_height=1.8)
    field = Field(PLACES)
    assert run(tool, antennas, field.control("A"), CRS=UTM).worst(field, 3) < 1e-3


def test_sights_and_a_baseline_check_each_other(run):
    field = Earth(UTM, PLACES).around("P", "ABC", "direction")
    field.vector("P", "A")
    result = run("resection", field, "ABC", CRS=UTM)
    assert (result.worst(field, 3) < 1e-3, result["PASSED"]) == (True, True)
    field.rows[-1]["dy"] += 0.5
    assert not run("resection", field, "ABC", CRS=UTM)["PASSED"]


def test_a_baseline_between_control_points_is_a_check(run):
    field = Earth(UTM, PLACES).around("P", "ABC", "direction")
    field.vector("A", "B")
    assert run("resection", field, "ABC", CRS=UTM)["PASSED"]
    field.rows[-1]["dx"] += 0.5
    result = run("resection", field, "ABC", CRS=UTM)
    assert [row["status"] for row in result.rows()] == ["used"] * 3 + ["suspect"] * 3
    assert result.rows()[3]["residual"] == pytest.approx(-0.5, abs=1e-3)


def test_detail_points_leave_a_baseline_out_and_say_so(run):
    field = Earth(UTM, PLACES).around("A", "BP", *POLAR)
    field.vector("A", "P")
    result = run("detailpoints", field, "AB", CRS=UTM)
    assert "“GNSS vector”. Rows where it was left out: 1" in result.log
    assert result.worst(field, 3) < 1e-3


def test_both_solutions_are_reduced(run):
    control = "id,easting,northing,height\nA,500000,2990000,100\nB,501000,2990000,100\n"
    result = run("intersection", "station,target,distance\nA,P,640.5787\nB,P,781.3498\n", control, CRS=UTM)
    assert [*result.place("P_right"), *result.place("P_left")] == pytest.approx(
        [500400, 2989500, 500400, 2990500], abs=0.002
    )
    assert [row["observed"] for row in result.rows()] == pytest.approx([640.5787, 781.3498] * 2)
    assert result.points["P_left"]["ellipse_a"] == pytest.approx(result.points["P_right"]["ellipse_a"], rel=1e-3)


def test_circles_that_meet_only_on_the_grid(run):
    control = "id,easting,northing,height\nA,800000,340000,100\nB,801000,340000,100\n"
    result = run("intersection", "station,target,distance\nA,P,400.0169\nB,P,599.8741\n", control, CRS=RED_BELT, SIDE=1)
    assert result.place("P") == pytest.approx([800400, 339988], abs=0.01)


def test_three_clean_distances_start_no_search_for_blunders(run, monkeypatch):
    """Unreduced, they would disagree by decimetres, and the search would take seconds to find nothing."""
    monkeypatch.setattr("misaha.engines.adjustment.adjust.search", lambda *_: pytest.fail("searched"))
    field = Earth(UTM, PLACES)
    for station in "ABC":
        field.sight(station, "P", "distance")
    assert run("intersection", field, "ABC", CRS=UTM).worst(field) < 1e-3


def test_a_shot_with_a_reused_id_is_reduced_along_its_own_line(run):
    field = Earth(UTM, {**PLACES, "near": (330015, 3325020, 21)}).around("A", ["B", "near", "P"], *POLAR)
    field.rows[1]["target"] = "P"
    result = run("detailpoints", field, "AB", CRS=UTM)
    assert result.place("P#2", 3) == pytest.approx(PLACES["P"], abs=1e-3)
    assert result.place("P", 3) == pytest.approx(field.truth["near"], abs=1e-3)


def test_shots_from_two_stations_are_compared_once_reduced(run):
    field = Earth(RED_BELT, {k: (e + 470_000, n - 3_000_000, h) for k, (e, n, h) in PLACES.items()})
    field.around("A", "BP", *POLAR).around("B", "AP", *POLAR)
    result = run("detailpoints", field, "AB", CRS=RED_BELT)
    assert (set(result.points), result["PASSED"]) == (set("ABP"), True)


@pytest.mark.parametrize(
    ("tool", "lines", "kinds"),
    [("resection", ["PA", "PB"], ()), ("intersection", ["AP", "BP"], ()), ("detailpoints", ["AP"], ("distance",))],
)
def test_a_geodetic_azimuth_counts_as_an_azimuth(run, tool, lines, kinds):
    field = Earth(UTM, PLACES)
    for line in lines:
        field.sight(*line, *kinds, geodetic_azimuth_deg=field.true_bearing(*line) % 360)
    assert run(tool, field, "AB", CRS=UTM).worst(field) < 1e-3


@pytest.mark.parametrize(
    ("tool", "lines"),
    [("resection", ["PA", "PB"]), ("intersection", ["AB", "AP", "BA", "BP"]), ("detailpoints", ["AB", "AP"])],
)
def test_curvature_applies_on_a_site_grid(run, tool, lines):
    field = Field(PLACES)
    for line in lines:
        row = field.sight(*line, "direction", "zenith", "distance")
        row["zenith_deg"] += 0.87 * row["distance"] / (2 * 6_371_000) * 57.29578
    assert run(tool, field, "AB", CURVATURE=True).worst(field, 3) < 1e-4
    assert run(tool, field, "AB").worst(field, 3) > 0.03


def test_a_ray_and_a_slope_distance_meet_in_space(run):
    field = Field({"A": (1000, 2000, 20), "B": (940, 2090, 26), "C": (1150, 1960, 18), "P": (1210, 2260, 58)})
    field.around("A", "C", "direction").around("A", "P", "direction", "zenith").around("B", "P", "slope_distance")
    assert run("intersection", field, "ABC").worst(field, 3) < 1e-4


def test_a_ray_that_passes_through_a_sphere_has_two_solutions(run):
    field = Field({"A": (0, 0, 0), "B": (30, 100, 0), "P": (0, 140, 0)})
    field.around("A", "P", "azimuth", "zenith").around("B", "P", "slope_distance")
    result = run("intersection", field, "AB")
    assert [result.place(name)[1] for name in ("P_near", "P_far")] == pytest.approx([60, 140])


@pytest.mark.parametrize(("tool", "lines"), [("resection", ["PA", "PB", "PC"]), ("intersection", ["AP", "BP", "CP"])])
def test_a_deviation_of_zero_holds_a_distance(run, tool, lines):
    field = Field(PLACES, 3, 1.0)
    for line in lines:
        field.sight(*line, "distance")
    field.rows[0]["sd_distance"] = 0
    residuals = [abs(row["residual"]) for row in run(tool, field, "ABC").rows()]
    assert residuals[0] < 1e-8 < 1e-5 < min(residuals[1:])


def test_three_slope_distances_need_a_rough_position_to_choose_a_mirror_image(run):
    field = Field({**PLACES, "P": (330800, 3325500, 400)})
    for station in "ABC":
        field.sight(station, "P", "slope_distance")
    assert "mirror images" in run.refusal("intersection", field, "ABC")
    rough = {"id": "P", "easting": 330790, "northing": 3325510, "height": 350, "role": "approximate"}
    assert run("intersection", field, [*field.control("ABC"), rough]).worst(field, 3) < 1e-4
