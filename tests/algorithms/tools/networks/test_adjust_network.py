"""The levelling and plane examples are Dawod's (Geodetic Surveying, CT 277), with their misprints corrected."""

import csv
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer
from running import SAMPLES, Log, rows
from simulate import lattice

LEVELS = "station,target,dh,length_km\na,c,6.16,4\na,d,12.57,2\nc,d,6.41,2\na,b,1.09,4\nb,d,11.58,2\nb,c,5.07,4\n"
CONTROL = "id,easting,northing\nP1,842.281,925.523\nP2,1337.544,996.249\nP3,1831.727,723.962\nP4,840.408,658.345\n"
PLANE = """
station,backsight,target,distance,sd_distance,angle,sd_angle
P,,P1,244.512,0.012,,
P,,P2,321.570,0.016,,
P,,P3,773.154,0.038,,
P,,P4,279.992,0.014,,
P,P1,P2,,,123 38 01.4,2
"""


@pytest.mark.parametrize("tool", ["adjustnetwork", "levellingloops"])
def test_the_levelling_example(run, tool):
    result = run(tool, LEVELS, "id,height\na,0\n")
    assert [result.points[name]["height"] for name in "bcd"] == pytest.approx([1.05, 6.16, 12.59], abs=1e-4)
    assert [result.points[name]["sd_height"] for name in "bcd"] == pytest.approx([0.03266, 0.03266, 0.02828], abs=1e-5)
    assert result["DOF"] == 3
    assert not any(feature.hasGeometry() for feature in result["POINTS"].getFeatures())


def test_the_plane_example(run):
    result = run("adjustnetwork", PLANE, CONTROL)
    assert result.place("P") == pytest.approx([1065.2554, 825.18572], abs=1e-4)
    assert (result.points["P"]["sd_easting"], result["SIGMA0"]) == pytest.approx((0.00473, 0.5296), rel=2e-3)
    angle = result.rows()[-1]
    assert (angle["row"], angle["kind"], angle["backsight"], angle["sd"], angle["status"]) == (
        6,
        "angle",
        "P1",
        pytest.approx(2),
        "used",
    )
    assert (angle["adjusted"] - angle["observed"]) * 3600 == pytest.approx(angle["residual"], abs=1e-6)
    assert result.report.index("Passed") < result.report.index("Plan") < result.report.index("Coordinates")
    assert not result["POINTS"].crs().isValid()


def test_the_sample_returns_its_truth(run):
    result = run("adjustnetwork", SAMPLES / "observations.csv", SAMPLES / "control.csv", CRS="EPSG:22992")
    truth = list(csv.reader((SAMPLES / "truth.csv").read_text().splitlines()))[1:7]
    for name, *place in truth:
        assert result.place(name, 3) == pytest.approx([float(value) for value in place], abs=0.012)
    assert result["PASSED"]


def test_ellipses_are_drawn_at_their_stated_size(run):
    result = run("adjustnetwork", PLANE, CONTROL, MAGNIFICATION=1000, A_PRIORI=True, CONFIDENCE=99)
    (ellipse,) = result["ELLIPSES"].getFeatures()
    assert ellipse["confidence_a"] == pytest.approx(3.0349 * result.points["P"]["ellipse_a"], rel=1e-4)
    assert ellipse.geometry().area() == pytest.approx(
        3.14159e6 * ellipse["confidence_a"] * ellipse["confidence_b"], rel=0.01
    )
    assert ellipse.geometry().boundingBox().width() == pytest.approx(
        2000 * 3.0349 * result.points["P"]["sd_easting"], rel=0.01
    )


@pytest.mark.parametrize("suffix", ["", ".gpkg", ".shp", ".csv"])
@pytest.mark.parametrize("datum", [0, 1])
def test_points_are_a_valid_control_table(run, tmp_path, suffix, datum):
    first = run("adjustnetwork", PLANE, CONTROL, **({"POINTS": tmp_path / f"points{suffix}"} if suffix else {}))
    again = run("adjustnetwork", PLANE, first["POINTS"], DATUM=datum)
    assert again.place("P") == pytest.approx([1065.2554, 825.18572], abs=1e-4)
    assert again.points["P"]["status"] == ("fixed", "weighted")[datum]


@pytest.mark.parametrize(
    ("observations", "control", "words"),
    [
        (PLANE + "P,,Lost,50,0.01,,\n", CONTROL, ["Lost", "not determined"]),
        (PLANE, None, ["datum is missing", "P1"]),
        (PLANE, CONTROL + "P1,1,2\n", ["repeats an id", "P1 (rows 2, 6)"]),
        (PLANE + "P1,,Twin,5,0.01,,\n", CONTROL + "Twin,842.281,925.523\n", ["coincide", "Twin"]),
        (PLANE.replace("0.016", "-0.016"), CONTROL, ["row 3", "sd_distance", "negative"]),
        (PLANE.replace("321.570", "321.57O"), CONTROL, ["row 3", "distance", "321.57O"]),
        (PLANE.replace("123 38 01.4", "123.38"), CONTROL, ["row 6", "no unit"]),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(run, tmp_path, observations, control, words):
    message = run.refusal(
        "adjustnetwork", observations, control, POINTS=tmp_path / "out.gpkg", REPORT=tmp_path / "out.html"
    )
    assert [word for word in words if word not in message] == []
    assert not list(tmp_path.glob("out*"))


def test_an_output_never_overwrites_an_input_or_another_output(run, tmp_path):
    control = run.file(CONTROL)
    assert "overwrite" in run.refusal("adjustnetwork", PLANE, control, POINTS=control)
    assert Path(control).read_text() == CONTROL
    assert "overwrite" in run.refusal(
        "adjustnetwork", PLANE, control, POINTS=tmp_path / "a.gpkg", LINES=tmp_path / "a.gpkg"
    )


def test_layers_share_one_geopackage(run, tmp_path):
    path = tmp_path / "all.gpkg"
    run(
        "adjustnetwork",
        PLANE,
        CONTROL,
        **{name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("POINTS", "LINES", "ELLIPSES")},
    )
    assert [QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in ("POINTS", "LINES", "ELLIPSES")] == [
        5,
        5,
        1,
    ]


@pytest.mark.parametrize("at", [10, 40, 65, 80])
def test_cancel_leaves_nothing(run, tmp_path, at):
    field, fixed = lattice(12, 12)
    feedback = Log()
    feedback.progressChanged.connect(lambda percent: percent > at and percent < 100 and feedback.cancel())
    outputs = {"POINTS": tmp_path / "out.shp", "LINES": tmp_path / "out.gpkg", "REPORT": tmp_path / "out.html"}
    if at == 80:
        field, fixed = lattice(40, 40)
    assert "Cancelled" in run.refusal("adjustnetwork", field, fixed, feedback=feedback, **outputs)
    assert not list(tmp_path.glob("out*"))


def test_the_first_screen_says_why_and_what_to_do(run):
    field, fixed = lattice(4, 4)
    field.rows[20]["distance"] += 1
    result = run("adjustnetwork", field, fixed)
    first = result.report.partition("Plan")[0]
    assert [word for word in ("Not passed", "(row 22)", "whole metres", "What to do next") if word not in first] == []
    again = run("adjustnetwork", field, fixed, EXCLUDE="22:distance")
    assert again["PASSED"]
    assert [(row["row"], row["kind"]) for row in again.rows() if row["status"] == "excluded"] == [(22, "distance")]
    assert "999" in run.refusal("adjustnetwork", field, fixed, EXCLUDE="999")


def test_users_text_stays_text(run, tmp_path):
    hostile = ["<script>alert(1)</script>", "=1+1", "a'b\"&{x}"]
    field, fixed = lattice(3, 3)
    for name, new in zip(("P3", "P4", "P5"), hostile):
        for row in field.rows:
            row.update({end: new for end in ("station", "target") if row[end] == name})
    result = run("adjustnetwork", field, fixed, POINTS=tmp_path / "points.csv")
    assert "<script" not in result.html
    assert all(name in result.report for name in hostile)
    assert "'=1+1" in [row["id"] for row in rows(result["POINTS"])]
    assert "=1+1" in run("adjustnetwork", field, result["POINTS"]).points


def test_a_big_jobs_report_shows_the_worst_and_says_so(run):
    result = run("adjustnetwork", *lattice(35, 35))
    assert "1000 of 1225 rows are shown" in result.report
    assert len(result.html) < 1_000_000
    assert result["LINES"].featureCount() == 2 * len(lattice(35, 35)[0].rows)
