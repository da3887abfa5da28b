"""A resection or an intersection never passes with a measurement that contradicts it. All the jobs are simulated."""

import math

import pytest
from simulate import Field

PLACES = {
    "A": (1000, 2000, 20),
    "B": (1450, 2060, 35),
    "C": (1210, 2390, 28),
    "P": (1240, 2150, 24),
    "Q": (1150, 2120, 22),
}
POLAR = ("direction", "zenith", "slope_distance")


def suspects(result):
    return [(row["row"], row["kind"]) for row in result.rows() if row["status"] == "suspect"]


def test_a_station_half_a_metre_from_the_danger_circle_does_not_pass(run):
    field = Field({"A": (-600, 800), "B": (0, 1000), "C": (800, 600), "P": (0, -999.5)}).around("P", "ABC", "direction")
    result = run("resection", field, "ABC")
    assert "only 0.5 m from the danger circle" in result.log
    assert not result["PASSED"]
    assert run("resection", field, "ABC", TOLERANCE=1000)["PASSED"]


def test_a_free_station_on_a_short_base_does_not_pass(run):
    field = Field({"A": (0, 500), "B": (4, 500), "P": (0, 0)}).around("P", "AB", "direction", "distance")
    result = run("resection", field, "AB")
    assert ("narrow angles" in result.log, result["PASSED"]) == (True, False)


@pytest.mark.parametrize(("base", "passed"), [(2, False), (40, True)])
def test_a_weak_intersection_fails_once_its_error_is_beyond_the_tolerance(run, base, passed):
    field = Field({"A": (0, 0), "B": (base, 0), "P": (0, 150)}).around("A", "P", "azimuth").around("B", "P", "azimuth")
    result = run("intersection", field, "AB")
    assert ("weak intersection" in result.log, result["PASSED"]) == (True, passed)


@pytest.mark.parametrize(("kind", "slip"), [("direction", 0.1), ("zenith", 0.1), ("slope_distance", 0.2)])
def test_a_sight_between_two_resected_stations_is_a_check(run, kind, slip):
    field = Field(PLACES, 1, 1.0).around("P", "ABCQ", *POLAR).around("Q", "ABC", *POLAR)
    clean = run("resection", field, "ABC")
    assert (clean["PASSED"], "not used" in clean.log) == (True, False)
    field.rows[3][kind if kind == "slope_distance" else f"{kind}_deg"] += slip
    result = run("resection", field, "ABC")
    assert (suspects(result), result["PASSED"]) == ([(5, kind)], False)
    assert result.place("Q") == pytest.approx(clean.place("Q"), abs=1e-9)
    assert "Checks: measurements that fixed no point" in result.report


def test_the_length_to_a_backsight_shows_that_it_was_the_wrong_one(run):
    field = Field(PLACES).around("A", "C", "direction", "distance").around("A", "P", "direction", "distance")
    field.rows[0]["target"] = "B"
    result = run("intersection", field, "ABC")
    assert (suspects(result), result["PASSED"]) == ([(2, "distance")], False)
    assert result.rows()[1]["residual"] == pytest.approx(math.hypot(450, 60) - math.hypot(210, 390))


def test_a_check_within_the_tolerance_passes(run):
    field = Field(PLACES).around("P", "ABC", "direction")
    field.sight("A", "B", "distance")["distance"] += 0.04
    assert run("resection", field, "ABC")["PASSED"]
    assert not run("resection", field, "ABC", TOLERANCE=0.03)["PASSED"]


def test_a_check_is_allowed_what_its_points_are_uncertain_by(run):
    field = Field({name: [100 * e, 100 * n] for name, (e, n, _) in PLACES.items()})
    field.around("P", "ABC", "direction").around("Q", "ABC", "direction")
    field.sight("P", "Q", "distance")["distance"] += 0.2
    assert run("resection", field, "ABC")["PASSED"]


def test_sights_that_disagree_as_a_whole_do_not_pass(run):
    """Each of 12 residuals is under the limit for w, but together they are far too large."""
    field = Field(PLACES)
    for turn in range(4):
        for target in "ABC":
            field.sight("P", target, "distance")["distance"] += 0.004 * (-1) ** turn
    result = run("resection", field, "ABC")
    assert (suspects(result), "sigma0 is" in result.log, result["PASSED"]) == ([], True, False)


@pytest.mark.parametrize(
    "kinds", [POLAR, ("zenith", "slope_distance"), ("zenith", "distance"), ("height_difference",)], ids=" ".join
)
@pytest.mark.parametrize(
    ("tool", "lines", "station"),
    [("resection", ["PA", "PB"], "P"), ("intersection", ["AB", "AP"], "A"), ("detailpoints", ["AB", "AP"], "A")],
)
def test_a_benchmark_with_no_position_gives_the_heights(run, tool, lines, station, kinds):
    field = Field({**PLACES, "BM": (1100, 2050, 17.5)})
    for line in lines:
        field.sight(*line, *POLAR, hi=1.5, ht=1.3)
    field.sight(station, "BM", *kinds, **({"hi": 1.5, "ht": 2.0} if "zenith" in kinds else {}))
    result = run(tool, field, [*field.control("AB", heights=False), {"id": "BM", "height": 17.5}])
    assert result.place("P", 3) == pytest.approx(PLACES["P"], abs=1e-4)
    assert result["PASSED"]
    assert "rows were not used: 4" not in result.log


def test_collimation_and_index_error_cancel_in_a_free_station_and_are_reported(run):
    field = Field(PLACES).around("P", "ABC", *POLAR).around("P", "CBA", *POLAR, face=2)
    for k, row in enumerate(field.rows):
        row["direction_deg"] += 20 / 3600 * (1 if k < 3 else -1)
        row["zenith_deg"] += 12 / 3600
    result = run("resection", field, "ABC")
    assert (result["PASSED"], len(result.rows()), result.worst(field, 3) < 1e-4) == (True, 18, True)
    assert "+20.0″ +12.0″" in " ".join(result.report.split())


def test_a_wrong_prism_constant_is_named(run):
    field = Field({**PLACES, "D": (1300, 1900, 20)}).around("P", "ABCD", "direction", "distance")
    for row in field.rows:
        row["distance"] += 0.03
    result = run("resection", field, "ABCD")
    assert ("constant" in result.log, "does not fit the others" in result.log, result["PASSED"]) == (True, False, False)


def test_checked_needs_a_redundant_observation_and_rows_can_be_left_out(run):
    field = Field(PLACES).around("P", "ABC", "direction", "distance").around("Q", "ABC", "direction")
    assert [run("resection", field, "ABC").points[name]["checked"] for name in "APQ"] == [True, True, False]
    field.rows[0]["distance"] += 1
    result = run("resection", field, "ABC", EXCLUDE="2:distance")
    assert (result["PASSED"], result.rows()[1]["status"]) == (True, "excluded")


def test_a_check_blames_nothing_for_a_false_twin_but_fails_the_wrong_side(run):
    field = Field(PLACES).around("A", "PQ", "distance").around("B", "PQ", "distance").around("C", "Q", "distance")
    field.sight("P", "Q", "distance")
    assert suspects(run("intersection", field, "ABC")) == []
    assert [run("intersection", field, "ABC", SIDE=side)["PASSED"] for side in (1, 2)] == [False, True]


def test_a_check_read_on_one_face_is_freed_of_the_index_error(run):
    field = Field(PLACES).around("P", "ABCQ", *POLAR).around("P", "ABC", *POLAR, face=2).around("Q", "ABC", *POLAR)
    for row in field.rows[:7]:
        row["zenith_deg"] += 40 / 3600
    zenith = next(row for row in run("resection", field, "ABC").rows() if (row["row"], row["kind"]) == (5, "zenith"))
    assert zenith["residual"] == pytest.approx(0, abs=0.01)


def test_a_station_that_sees_one_known_point_is_told_what_a_resection_needs(run):
    assert "a resection needs" in run.refusal("resection", Field(PLACES).around("P", "A", *POLAR), "A")


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_check_on_points_that_are_held_exactly_is_still_tested(run):
    field = Field(PLACES)
    for target in "PQ":
        field.sight("A", target, "azimuth", "distance").update(sd_azimuth=0, sd_distance=0)
    field.sight("P", "Q", "distance")["distance"] += 0.2
    assert suspects(run("intersection", field, "A")) == [(4, "distance")]
