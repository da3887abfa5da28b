"""True north, deflections, several instruments, and what the report says of them."""

import numpy as np
import pytest
from adjusting import all_round
from earth import Earth
from generalised import left_to_the_instrument
from simulate import Field, lattice, scattered

EDGE = {"A": (790000, 700000, 0), "P": (790800, 700500, 0), "Q": (791500, 700200, 0)}


def from_true_north(*lines):
    field = Earth("EPSG:22992", EDGE)
    for ends in lines:
        field.sight(*ends, "distance")["geodetic_azimuth_deg"] = field.true_bearing(*ends) % 360
    return field


@pytest.mark.parametrize("tool", ["adjustnetwork", "detailpoints", "traverse"])
def test_geodetic_azimuths_at_a_belts_edge(run, tool):
    field = from_true_north("AP", "PQ")
    assert run(tool, field, "A", CRS="EPSG:22992").worst(field) < 2e-4


def test_the_convergence_applies_even_to_grid_observations(run):
    field = from_true_north("AP")
    field.rows[0]["distance"] = np.hypot(800, 500)
    assert run("adjustnetwork", field, "A", CRS="EPSG:22992", REDUCE_TO_GRID=False).worst(field) < 0.01


def test_true_north_needs_a_crs(run):
    field = from_true_north("AP")
    field.sight("A", "P", "azimuth")
    result = run("adjustnetwork", field, "A")
    assert "need a CRS" in result.log
    assert [row["status"] for row in result.rows() if row["kind"] == "geodetic_azimuth"] == ["excluded"]


def test_a_geodetic_azimuth_keeps_its_column_through_an_import(run):
    field = from_true_north("AP")
    (row,) = run("importfieldbook", INPUT=field).rows("OBSERVATIONS")
    assert (row["azimuth_deg"], row["geodetic_azimuth_deg"]) == (None, pytest.approx(field.true_bearing("A", "P")))


@pytest.mark.parametrize(
    ("cell", "east"),
    [
        ("30 00 00 R", 50),
        ("30°00'00\"L", -50),
        ("L 30 00 00", -50),
        ("30 00 00 يسار", -50),
        ("-30 00 00", -50),
        ("30 00 00", 50),
    ],
)
def test_deflection_angles(run, cell, east):
    rows = [{"station": "B", "backsight": "A", "target": "P", "deflection": cell, "distance": 100}]
    result = run("adjustnetwork", rows, "id,easting,northing\nA,0,-200\nB,0,0\n")
    assert result.place("P") == pytest.approx([east, 7500**0.5], abs=1e-6)


def test_a_deflection_with_no_side_among_marked_ones_is_refused(run):
    rows = [{"station": "B", "backsight": "A", "target": "P", "deflection": cell} for cell in ("3 00 00 R", "4 00 00")]
    assert "row 3, column deflection" in run.refusal("adjustnetwork", rows)


def test_a_bearing_written_from_the_mark(run):
    field = Field(scattered("AMP", 1))
    field.sight("A", "P", "angle", "distance", backsight="M")
    field.sight("M", "A", "azimuth")
    assert run("adjustnetwork", field, "A").worst(field) < 1e-6


def two_instruments():
    """The old one's distances are three times as noisy."""
    field, control = lattice(6, 6, noise=1.0)
    random = np.random.default_rng(1)
    for row in left_to_the_instrument(field).rows:
        row["instrument"] = "old" if int(row["station"][1:]) % 2 else "new"
        row["distance"] += random.normal(0, 0.002 * 8**0.5) * (row["instrument"] == "old")
    return field, control, {"SD_DIRECTION": 2, "SD_DISTANCE_PPM": 0, "SD_CENTRING": 0}


def distance_deviations(result):
    return {
        ("new", "old")[int(row["station"][1:]) % 2]: row["sd"] for row in result.rows() if row["kind"] == "distance"
    }


def test_each_instrument_takes_its_deviations_from_the_table(run):
    field, control, options = two_instruments()
    result = run(
        "adjustnetwork", field, control, INSTRUMENTS="instrument,sd_distance_mm,sd_direction\nold,6,\n", **options
    )
    assert distance_deviations(result) == pytest.approx({"new": 0.002, "old": 0.006})
    assert (result["PASSED"], "no row for new" in result.log, "6 mm + 0 ppm" in result.report) == (True, True, True)


def test_re_weighting_is_by_instrument_and_kind(run):
    field, control, options = two_instruments()
    result = run("adjustnetwork", field, control, REWEIGHT=True, **options)
    assert distance_deviations(result) == pytest.approx({"new": 0.002, "old": 0.006}, rel=0.25)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("instrument,sd_centring\nold,1\n", "_mm"),
        ("instrument,sd_zenith\nold,1\nold,2\n", "one row"),
        ("instrument,ppm\nold,1\n", "ppm"),
    ],
)
def test_a_doubtful_table_of_instruments_is_refused(run, table, words):
    field, control, _ = two_instruments()
    assert words in run.refusal("adjustnetwork", field, control, INSTRUMENTS=table)


@pytest.mark.parametrize("language", [1, 2])
def test_the_report_lists_held_rows_face_errors_and_the_constant(run, language):
    field = Field(scattered("ABCP", 1), 1, 1.0)
    for face in (1, 2):
        all_round(field, "direction", "distance", face=face)
    field.sight("A", "P", "azimuth")["sd_azimuth"] = 0
    report = run("adjustnetwork", field, "ABC", DISTANCE_CONSTANT=True, LANGUAGE=language).report
    titles = [
        ("Held observations", "Collimation error", "Constant in the distances"),
        ("الأرصاد المثبَّتة", "خطأ خط النظر", "الثابت المضاف"),
    ]
    assert [title for title in titles[language - 1] if title not in report] == []


def test_the_verdict_names_one_wrong_height_once(run):
    field = all_round(Field(scattered("ABCP", 3), 3, 0.5), "direction", "zenith", "slope_distance", hi=1.5, ht=1.5)
    for row in field.rows:
        row["target_height"] += 0.4 * (row["target"] == "P")
    log = run("adjustnetwork", field, "ABC").log
    assert (log.count("wrong prism height on P"), log.count("cannot be told apart from")) == (1, 1)
