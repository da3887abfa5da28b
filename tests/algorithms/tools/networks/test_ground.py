import itertools

import numpy as np
import pytest
from earth import Earth
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop
from running import SAMPLES, Log

from misaha.algorithms.outputs.outcome import Grid
from misaha.algorithms.outputs.raster import write_raster

SHAPE = {
    "A": (0, 0, 40),
    "B": (12000, 1500, 310),
    "C": (10500, 11000, 120),
    "D": (1000, 9500, 520),
    "P": (6000, 4500, 230),
}
ORIGINS = {
    "EPSG:22991": (130_000, 900_000),
    "EPSG:22992": (790_000, 700_000),
    "EPSG:22993": (870_000, 150_000),
    "EPSG:22994": (520_000, 600_000),
    "EPSG:32636": (230_000, 3_300_000),
    "EPSG:3035": (5_500_000, 1_700_000),  # equal-area, so not conformal
    "EPSG:2277": (3_100_000, 10_070_000),  # US survey feet
}
SPATIAL = ("direction", "slope_distance", "zenith")


def earth(crs, scale=1.0):
    return Earth(
        crs, {name: np.multiply(place, (scale, scale, 1)) + (*ORIGINS[crs], 0) for name, place in SHAPE.items()}
    )


@pytest.mark.parametrize("crs", ORIGINS)
@pytest.mark.parametrize("kinds", [SPATIAL, ("direction", "distance", "height_difference")])
def test_error_free_ground_observations_over_15_km_return_the_grid(run, crs, kinds):
    field = earth(crs)
    for station, target in itertools.permutations(SHAPE, 2):
        field.sight(station, target, *kinds, hi=1.5, ht=2.0)
    result = run("adjustnetwork", field, "AB", CRS=crs)
    assert result.worst(field, 3) < 0.001
    assert result["POINTS"].crs().authid() == crs
    assert all(word in result.report for word in ("Line scale", "Arc to chord", "Height above the ellipsoid"))
    assert run("adjustnetwork", field, "AB", CRS=crs, REDUCE_TO_GRID=False).worst(field, 3) > 0.05


@pytest.mark.parametrize("crs", ["EPSG:22992", "EPSG:3035", "EPSG:2277"])
@pytest.mark.parametrize(
    "tool", ["resection", "intersection", "detailpoints", "traverse", "traversenetwork", "triangulation"]
)
def test_every_tool_reduces(run, crs, tool):
    field, control = earth(crs, 0.4), "ABCD"
    if tool == "resection":
        field.around("P", "ABC", *SPATIAL)
    elif tool == "intersection":
        field.around("A", "BP", "direction").around("B", "AP", "direction")
    elif tool == "detailpoints":
        field.around("A", "BP", *SPATIAL)
    elif tool == "triangulation":
        control = "AB"
        for station in "ABC":
            field.around(station, [name for name in "ABC" if name != station], "direction")
    else:
        field.along("BAPCD", *SPATIAL)
    assert (
        run(tool, field, control, CRS=crs).worst(field, 2 if tool in ("intersection", "triangulation") else 3) < 0.001
    )


def test_slopes_are_reduced_right_where_no_height_is_known(run):
    field = Earth(
        "EPSG:22992", {"A": (790_000, 700_000, 0), "B": (790_500, 700_000, 0), "P": (790_000, 700_600, 200)}
    ).around("A", "BP", *SPATIAL)
    assert run("detailpoints", field, field.control("AB", heights=False), CRS="EPSG:22992").worst(field) < 1e-4


def test_the_mean_height_stands_in(run):
    field = Earth("EPSG:22992", {"A": (615_000, 810_000, 800), "P": (617_000, 810_000, 800)}).around(
        "A", "P", "azimuth", "distance"
    )
    control = field.control("A", heights=False)
    assert run("adjustnetwork", field, control, CRS="EPSG:22992", MEAN_HEIGHT=800).worst(field) < 0.001
    assert run("adjustnetwork", field, control, CRS="EPSG:22992").worst(field) == pytest.approx(
        2000 * 800 / 6.37e6, rel=0.01
    )


@pytest.mark.parametrize("crs", ["EPSG:22992", "EPSG:3035"])
def test_setting_out_gives_ground_values(run, crs):
    field = earth(crs, 0.3)
    expected = field.sight("A", "P", "angle", "distance", backsight="B")
    line = run(
        "settingout", None, field.control("AB"), INPUT=field.control("P"), STATION="A", BACKSIGHT="B", CRS=crs
    ).rows()[1]
    assert line["distance"] == pytest.approx(expected["distance"], abs=3e-4)
    assert line["angle_deg"] == pytest.approx(expected["angle_deg"], abs=0.001 / 3600)


def test_omitted_lengths_are_ground_values(run):
    field = earth("EPSG:22992", 0.3)
    lengths = [field.sight(*ends, "azimuth", "distance").pop("distance") for ends in ("AP", "PB")]
    for row in field.rows:
        row["distance"] = ""
    result = run("omittedmeasurements", field, "AB", CRS="EPSG:22992", MEAN_HEIGHT=230)
    assert [row["distance"] for row in result.rows()] == pytest.approx(lengths, abs=3e-4)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_a_geographic_or_web_crs_is_refused_with_advice(run, crs):
    control = run("convertcoordinates", INPUT=SAMPLES / "control.csv", SOURCE_CRS="EPSG:22992", TARGET_CRS=crs)[
        "POINTS"
    ]
    message = run.refusal("adjustnetwork", SAMPLES / "observations.csv", control)
    assert "Red Belt" in message
    assert "UTM zone 36N" in message


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32636"])
def test_control_in_another_crs_is_transformed(run, crs):
    control = run("convertcoordinates", INPUT=SAMPLES / "control.csv", SOURCE_CRS="EPSG:22992", TARGET_CRS=crs)[
        "POINTS"
    ]
    moved, direct = (
        run("adjustnetwork", SAMPLES / "observations.csv", own, CRS="EPSG:22992")
        for own in (control, SAMPLES / "control.csv")
    )
    assert moved.place("P3") == pytest.approx(direct.place("P3"), abs=0.02)
    assert "EPSG:7697" in moved.log


def test_control_far_outside_the_crs_warns(run):
    assert (
        "outside the area"
        in run("adjustnetwork", SAMPLES / "observations.csv", SAMPLES / "control.csv", CRS="EPSG:22993").log
    )


@pytest.mark.parametrize("crs", ["EPSG:32636", "EPSG:22992", "EPSG:3035"])
def test_gnss_and_total_station_together(run, crs):
    field = earth(crs)
    field.truth["Q"] = field.truth["P"] + (60, 40, 3)
    for ends in ("AC", "BC", "CD", "DA", "PB", "PD"):
        field.vector(*ends)
    field.around("P", "Q", *SPATIAL).around("P", "C", "direction")
    result = run("adjustnetwork", field, "AB", CRS=crs)
    assert result.worst(field, 3) < 0.001
    assert "mixed with levelled" in result.log
    assert ("EPSG:7697" in result.report) == (crs == "EPSG:22992")


def test_vector_covariances_come_out_as_east_north_and_up(run):
    field = earth("EPSG:32636", 0.01)
    up = field.position("P", 1.0) - field.position("P")
    covariance = 0.003**2 * np.eye(3) + (0.012**2 - 0.003**2) * np.outer(up, up)
    field.vector("A", "P", **{f"cov_{'xyz'[i]}{'xyz'[j]}": covariance[i, j] for i in range(3) for j in range(i, 3)})
    point = run("adjustnetwork", field, "A", CRS="EPSG:32636").points["P"]
    assert [point[f"sd_{axis}"] for axis in ("easting", "northing", "height")] == pytest.approx(
        [0.003, 0.003, 0.012], rel=0.002
    )


def test_a_free_gnss_network(run):
    field = earth("EPSG:32636")
    for ends in itertools.combinations(SHAPE, 2):
        field.vector(*ends)
    result = run("adjustnetwork", field, "ABC", CRS="EPSG:32636", DATUM=2)
    assert (result["DOF"], result.worst(field, 3) < 0.001) == (18, True)
    assert "known point" in run.refusal("adjustnetwork", field, CRS="EPSG:32636", DATUM=2)


def test_the_vectors_rotations_and_scale_are_estimated(run):
    field = earth("EPSG:22992")
    turn = (1 + 8e-6) * (np.eye(3) + np.cross(np.eye(3), [1e-5, -2e-5, 1.5e-5]))
    for ends in itertools.combinations(SHAPE, 2):
        field.vector(*ends, turn=turn)
    result = run("adjustnetwork", field, "ABC", CRS="EPSG:22992", VECTOR_FIT=2)
    assert result.worst(field, 3) < 0.001
    assert "+8.00 ±" in result.report
    assert "three known heights" in run.refusal("adjustnetwork", field, "AB", CRS="EPSG:22992", VECTOR_FIT=2)


def test_a_geoid_raster_joins_gnss_and_levelling(run, tmp_path):
    field = earth("EPSG:32636")

    def separation(east, north):
        return 15 + 4e-5 * (east - 230_000) - 2e-5 * (north - 3_300_000)

    for ends in ("AB", "BC", "CD", "DA", "AP"):
        field.vector(*ends, separation)
    field.sight("A", "C", "height_difference")
    east, north = np.meshgrid(220_500 + 1000 * np.arange(30), 3_319_500 - 1000 * np.arange(30))
    write_raster(
        tmp_path / "geoid.tif",
        Grid(separation(east, north), (220_000, 3_290_000, 250_000, 3_320_000)),
        QgsCoordinateReferenceSystem("EPSG:32636"),
    )
    result = run("adjustnetwork", field, "A", CRS="EPSG:32636", GEOID=tmp_path / "geoid.tif")
    assert result.worst(field, 3) < 0.001
    assert "geoid" not in result.log
    assert not run("adjustnetwork", field, "A", CRS="EPSG:32636", GEOID_SEPARATION=15)["PASSED"]


def test_fifty_runs_in_the_background_survive(plugin):
    """pyproj 3.7.0 to 3.7.2 crashes on the second, unless it is kept off Qt's threads."""
    inputs = {"INPUT": str(SAMPLES / "control.csv"), "SOURCE_CRS": "EPSG:22992", "TARGET_CRS": "EPSG:32636"}
    network = {"OBSERVATIONS": str(SAMPLES / "observations.csv"), "CONTROL": inputs["INPUT"], "CRS": "EPSG:22992"}
    outcomes = []
    for tool, parameters in [("convertcoordinates", inputs), ("adjustnetwork", network)] * 25:
        context, feedback, loop = QgsProcessingContext(), Log(), QEventLoop()
        task = QgsProcessingAlgRunnerTask(
            QgsApplication.processingRegistry().algorithmById(f"misaha:{tool}"),
            {**parameters, "POINTS": "memory:"},
            context,
            feedback,
        )
        task.executed.connect(lambda succeeded, _, loop=loop: (outcomes.append(succeeded), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
    assert outcomes == [True] * 50


def on_a_plateau():
    field = Earth(
        "EPSG:22992", {"A": (615000, 810000, 600), "B": (616000, 810000, 600), "P": (615000, 813000, 600)}
    ).around("A", "BP", "direction", "distance")
    return field, [{"id": "far", "easting": 700_000, "northing": 500_000, "height": 2600}]


@pytest.mark.parametrize("tool", ["adjustnetwork", "detailpoints"])
def test_distant_control_has_no_say_in_the_jobs_height(run, tool):
    field, far = on_a_plateau()
    assert run(tool, field, field.control("AB") + far, CRS="EPSG:22992").worst(field) < 0.001
    near = [{"id": "near", "easting": 615_100, "northing": 810_100, "height": 600}]
    assert run(tool, field, field.control("AB", heights=False) + far + near, CRS="EPSG:22992").worst(field) < 0.001


@pytest.mark.parametrize("tool", ["adjustnetwork", "detailpoints"])
@pytest.mark.parametrize("height", [-9999, -999, 600_000])
def test_a_height_off_the_earth_is_refused_if_it_is_used(run, tool, height):
    field, far = on_a_plateau()
    control = field.control("A") + field.control("B", height=height)
    assert f"B ({height})" in run.refusal(tool, field, control, CRS="EPSG:22992")
    assert run(tool, field, field.control("AB") + [{**far[0], "height": height}], CRS="EPSG:22992").worst(field) < 0.001


def test_the_geoid_lifts_the_lines_above_the_ellipsoid(run):
    """The truth is 40 m higher above WGS 84 than its heights say: 6.3 ppm, or 36 mm on this line."""
    field = Earth("EPSG:32636", {"A": (330000, 3325000, 60), "P": (334800, 3328000, 60)})
    field.sight("A", "P", "azimuth", "distance")
    control = [{**field.control("A")[0], "height": 20}]
    assert run("adjustnetwork", field, control, CRS="EPSG:32636", GEOID_SEPARATION=40).worst(field) < 1e-4
