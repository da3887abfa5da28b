"""Converted coordinates are PROJ's own; the geocentric and spherical figures are Dawod's, recomputed."""

import math

import numpy as np
import pytest
from earth import pyproj
from hypothesis import assume, given
from hypothesis import strategies as st
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from running import degrees
from simulate import Field, scattered

from misaha.engines.geodesy.sphere import solve_triangle
from misaha.engines.geodesy.transformations import Transformation, fitted, magnification

RED = "id,easting,northing\nCairo,637731.94,814945.326\nAswan,808000,156000\n"


def convert(run, table, source="EPSG:22992", target="EPSG:32636", **options):
    return run("convertcoordinates", INPUT=table, SOURCE_CRS=source, TARGET_CRS=target, **options)


def test_red_to_blue_needs_no_shift(run):
    result = convert(run, "id,easting,northing\nSuez,764000,808000\n", None, None, SOURCE_GRID=1, TARGET_GRID=2)
    assert result.place("Suez") == pytest.approx([62900.598, 1099537.046], abs=0.001)
    assert result["SHIFT_ACCURACY"] == 0


def test_red_to_utm_takes_the_best_shift_and_names_it(run):
    result = convert(run, RED, target=None, TARGET_GRID=9)
    assert [*result.place("Cairo"), *result.place("Aswan")] == pytest.approx(
        [330061.015, 3325032.574, 489778.053, 2663761.36], abs=0.01
    )
    assert ("EPSG:7697" in result["SHIFT"], result["SHIFT_ACCURACY"], result["POINTS"].crs().authid()) == (
        True,
        1.2,
        "EPSG:32636",
    )
    cairo = result.points["Cairo"]
    factors = pyproj.Proj("EPSG:32636").get_factors(cairo["longitude"], cairo["latitude"])
    assert (cairo["scale_factor"], cairo["convergence"]) == pytest.approx(
        (factors.meridional_scale, factors.meridian_convergence), abs=1e-7
    )


def test_another_shift_or_none_only_when_asked(run):
    best, older, none = (convert(run, RED, DATUM_SHIFT=shift) for shift in ("", "EPSG:1148", "none"))
    assert math.dist(best.place("Aswan"), older.place("Aswan")) == pytest.approx(5, abs=1)
    assert math.dist(best.place("Cairo"), none.place("Cairo")) == pytest.approx(160, abs=10)
    assert "No datum shift was applied" in none.log
    assert "EPSG:7697" in run.refusal("convertcoordinates", INPUT=RED, SOURCE_GRID=1, TARGET_GRID=6, DATUM_SHIFT="1234")
    unknown = "PROJ:+proj=tmerc +lat_0=30 +lon_0=31 +x_0=615000 +y_0=810001 +a=6378201 +rf=298 +units=m +type=crs"
    assert "No datum shift is known" in run.refusal(
        "convertcoordinates", INPUT=RED, SOURCE_CRS=unknown, TARGET_CRS="EPSG:32636"
    )


@pytest.mark.parametrize("cells", ["31,30", "31 00 00 E,N 30°00'00\"", "٣١ ق,٣٠ ش", "31d00m00s,30d00m00s"])
def test_geographic_to_geocentric(run, cells):
    """The notes round the semi-minor axis to a metre, which moves the result by up to 0.3 m."""
    result = convert(run, f"id,longitude,latitude,height\nA,{cells},20\n", "EPSG:4326", "EPSG:4978")
    assert result.place("A", 3) == pytest.approx(
        pyproj.Transformer.from_crs(4979, 4978).transform(30, 31, 20), abs=1e-4
    )
    assert result.place("A", 3) == pytest.approx([4738655.726, 2847271.613, 3170383.461], abs=0.3)
    assert convert(run, result["POINTS"], None, "EPSG:4326").place("A", 3) == pytest.approx([31, 30, 20], abs=1e-6)


def test_the_ellipsoids_own_formulae():
    from misaha.engines.geodesy.ellipsoid import Ellipsoid

    shape = Ellipsoid(6378137, 6356752)
    assert shape.geocentric(np.array([[31.0, 30, 20]]))[0] == pytest.approx(
        [4738655.726, 2847271.613, 3170383.461], abs=0.001
    )
    longitude, latitude, height = shape.geographic(np.array([[4713650.570, 2888528.784, 3170398.735]]))[0]
    assert (longitude * 3600, latitude * 3600, height) == pytest.approx(
        (31.5 * 3600, 30 * 3600 + 0.009, 50.078), abs=0.001
    )


@pytest.mark.parametrize(("place", "belt"), [("34,28", 22991), ("31,30", 22992), ("27,30", 22993), ("27,25", 22994)])
def test_the_belt_is_chosen_from_the_position(run, place, belt):
    result = convert(run, f"id,lon,lat\nA,{place}\n", "EPSG:4326", None, TARGET_GRID=8)
    assert result["POINTS"].crs().authid() == f"EPSG:{belt}"
    assert "outside" not in result.log


@pytest.mark.parametrize(
    ("crs", "rows", "words"),
    [
        (22991, "A,200000,50000", "990,000"),
        (22993, "A,700000,700000", "1,000,000 m of northing"),
        (22991, "A,637731,814945", "would fit Egypt 1907 / Red Belt"),
        (22992, "A,156000,808000", "swapped"),
        (22992, "A,637000,814000\nB,637500,814200\nC,637100,814900\nD,814500,637300", "D would lie among the others"),
    ],
)
def test_slips_are_pointed_out_but_not_corrected(run, crs, rows, words):
    result = convert(run, f"id,easting,northing\n{rows}\n", f"EPSG:{crs}", f"EPSG:{crs}")
    assert words in result.log
    assert result.place("A") == pytest.approx([float(value) for value in rows.split("\n")[0].split(",")[1:]])


def fit(run, matrix, shift, method, bad=0.0, **options):
    field = Field(scattered("ABCDEFP", 1))
    noise = np.random.default_rng(1).normal(0, 0.002 * bool(bad), (7, 3))
    source = Field(
        {name: np.linalg.solve(matrix, place - shift) + own for (name, place), own in zip(field.truth.items(), noise)}
    )
    control = field.control("ABCDEF")
    control[2]["easting"] += bad
    return field, source, run("fittocontrol", None, control, SOURCE=source.control("ABCDEFP"), METHOD=method, **options)


SIMILAR = np.array([[0.6001, 0.8, 0], [-0.8, 0.6001, 0], [0, 0, 1]])


@pytest.mark.parametrize(
    ("method", "matrix"),
    [
        (0, SIMILAR),
        (1, np.array([[1.001, 0.02, 0], [0.01, 0.999, 0], [0, 0, 1]])),
        (2, 1.00002 * np.array([[2, -1, 2], [2, 2, -1], [-1, 2, 2]]) / 3),
    ],
)
def test_a_fit_recovers_its_transformation(run, method, matrix):
    field, _, result = fit(run, matrix, np.array([614000, 809000, 0]), method)
    assert result.worst(field, 3) < 1e-6
    assert result["PASSED"]


def test_a_bad_common_point_is_named_and_set_aside_on_request(run):
    _, _, result = fit(run, SIMILAR, np.zeros(3), 0, bad=0.08)
    assert "do not fit the others: C." in result.report
    assert not result["PASSED"]
    field, _, result = fit(run, SIMILAR, np.zeros(3), 0, bad=0.08, BLUNDERS=1)
    assert (result.worst(field) < 0.008, result["PASSED"]) == (True, True)


def test_a_fit_warns_of_points_far_from_a_line_of_common_ones(run):
    common = "A,0,0\nB,100,1\nC,200,0\nD,300,2\n"
    tables = {"SOURCE": f"id,x,y\n{common}E,0,100\n", "CONTROL": f"id,x,y\n{common}"}
    assert "reaches far outside the common points" in run("fittocontrol", **tables, METHOD=1).log
    assert "reaches far" not in run("fittocontrol", **tables, METHOD=0).log


@pytest.mark.parametrize("model", Transformation)
def test_the_magnification_of_errors_agrees_with_a_simulation(model):
    random = np.random.default_rng(4)
    common = (random.uniform(-1, 1, (6, 3)) * (300, 60, 20))[:, : model.axes]
    place = np.array([[900.0, 700.0, 50.0]])[:, : model.axes]
    errors = [fitted(model, common, common + random.normal(0, 0.01, common.shape))(place) - place for _ in range(3000)]
    assert magnification(model, common, place)[0] == pytest.approx(np.std(errors) / 0.01, rel=0.04)


def test_a_fit_is_applied_to_any_layer(run):
    layer = QgsVectorLayer("MultiPolygon?crs=&field=name:string", "plots", "memory")
    feature = QgsFeature(layer.fields())
    feature.setAttributes(["plot"])
    feature.setGeometry(
        QgsGeometry.fromWkt("MultiPolygon(((0 0, 10 0, 10 10, 0 0),(6 2, 8 2, 8 4, 6 2)),((20 0, 30 0, 30 10, 20 0)))")
    )
    layer.dataProvider().addFeatures([feature])
    *_, result = fit(run, SIMILAR, np.array([614000, 809000, 0]), 0, INPUT=layer)
    (moved,) = result["OUTPUT"].getFeatures()
    expected = [SIMILAR[:2, :2] @ (v.x(), v.y()) + (614000, 809000) for v in feature.geometry().vertices()]
    assert np.array([(v.x(), v.y()) for v in moved.geometry().vertices()]) == pytest.approx(
        np.array(expected), abs=1e-6
    )
    assert moved["name"] == "plot"


@pytest.mark.parametrize("method", [0, 2])
def test_gnss_positions_are_tied_to_old_control(run, method):
    field = Field(scattered("ABCDP", 2, 5000))
    to_wgs84 = pyproj.Transformer.from_crs(22992, 4326, always_xy=True)
    source = [
        dict(zip(("id", "longitude", "latitude", "height"), (name, *to_wgs84.transform(e + 0.9, n - 0.7), h + 15)))
        for name, (e, n, h) in field.truth.items()
    ]
    result = run(
        "fittocontrol",
        None,
        field.control("ABCD"),
        SOURCE=source,
        SOURCE_CRS="EPSG:4326",
        CRS="EPSG:22992",
        METHOD=method,
    )
    assert result.worst(field, 2 + method // 2) < 0.002


@pytest.mark.parametrize(
    ("known", "solutions"),
    [
        (
            {"SIDE_A": "75°", "ANGLE_B": "110°", "ANGLE_C": "85°"},
            [{"angle_a": (74, 12, 39.95), "side_b": (109, 23, 35.58), "side_c": (90, 22, 27.19)}],
        ),
        (
            {"SIDE_A": "165°", "SIDE_B": "100°", "SIDE_C": "75°"},
            [{"angle_a": (165, 30, 26.62), "angle_b": (72, 13, 2.39), "angle_c": (69, 3, 41.47)}],
        ),
        (
            {"SIDE_A": "1°", "ANGLE_B": "45°", "ANGLE_C": "90°"},
            [{"side_c": (1, 24, 50.65), "side_b": (0, 59, 59.45), "angle_a": (45, 0, 31.41)}],
        ),
        (
            {"SIDE_A": "123.8°", "SIDE_C": "90°", "ANGLE_C": "67.2°"},
            [{"angle_a": (129, 59, 56.95), "angle_b": (52, 55, 25.36), "side_b": (59, 56, 6.0)}],
        ),
        (
            {"SIDE_A": "43.33°", "SIDE_B": "48.5°", "ANGLE_A": "58.67°"},
            [
                {"angle_b": (68, 47, 50.07), "side_c": (49, 16, 54.84)},
                {"angle_b": (111, 12, 9.93), "angle_c": (14, 30, 5.91)},
            ],
        ),
        ({"SIDE_A": "34 15 00", "SIDE_B": "49 17 00", "ANGLE_C": "111 42 00"}, [{"excess": (15, 46, 39.85)}]),
    ],
)
def test_spherical_triangles(run, known, solutions):
    found = run("sphericaltriangle", RADIUS=6_370_000, **known).rows("OUTPUT")
    assert len(found) == len(solutions)
    for row, expected in zip(found, solutions):
        assert [row[f"{name}_deg"] for name in expected] == pytest.approx(
            [degrees(*own) for own in expected.values()], abs=0.006 / 3600
        )
        assert "excess" not in expected or row["area_km2"] == pytest.approx(11_173_802, abs=1)


@given(st.integers(0, 10**6), st.permutations(range(6)))
def test_any_three_elements_give_the_triangle_back(seed, order):
    corners = np.random.default_rng(seed).normal(size=(3, 3))
    corners /= np.linalg.norm(corners, axis=1)[:, None]
    assume(abs(np.linalg.det(corners)) > 0.05)
    poles = np.cross(np.roll(corners, -1, 0), np.roll(corners, -2, 0))
    poles /= np.linalg.norm(poles, axis=1)[:, None]
    whole = np.concatenate(
        [
            np.arccos(sign * (np.roll(own, -1, 0) * np.roll(own, -2, 0)).sum(axis=1))
            for own, sign in ((corners, 1), (poles, -1))
        ]
    )
    known = np.where(np.isin(np.arange(6), order[:3]), whole, np.nan).tolist()
    assert min(np.abs(np.concatenate(found) - whole).max() for found in solve_triangle(known[:3], known[3:])) < 1e-6


def test_distance_and_azimuth(run):
    table = "longitude,latitude,to_longitude,to_latitude\n37 43 00 W,55 45 00 N,73 59 00 E,40 43 00 N\n"
    assert run("geodesics", INPUT=table, RADIUS=6_370_000).rows()[0]["distance"] == pytest.approx(7_512_806, abs=1)
    (quadrant,) = run("geodesics", INPUT="lon,lat,lon2,lat2\n31,0,31,90\n").rows()
    assert quadrant["distance"] == pytest.approx(10_001_965.729, abs=0.001)
    result = run("geodesics", INPUT=f"lon,lat,azimuth,distance\n170,0,90°,{6378137 * math.radians(20)}\n")
    assert [result.rows()[0][name] for name in ("to_longitude", "to_latitude", "back_azimuth_deg")] == pytest.approx(
        [-170, 0, 270], abs=1e-9
    )
    assert result["LINES"].extent().width() == pytest.approx(20)


@pytest.mark.parametrize("count", [4, 7])
def test_a_receiver_is_fixed_by_pseudoranges(run, count):
    """A satellite overhead and three on the horizon, 120° apart, give a GDOP of √3."""
    receiver = np.array([6378137.0 + 100, 0, 0])
    sky = [(90, 0), (0, 0), (0, 120), (0, 240), (30, 50), (50, 170), (40, 300)][:count]
    ways = [(math.sin(up), math.cos(up) * math.sin(az), math.cos(up) * math.cos(az)) for up, az in np.radians(sky)]
    table = [{**dict(zip("xyz", receiver + 2.2e7 * np.array(way))), "pseudorange": 2.2e7 + 299.792458} for way in ways]
    (found,) = run("receiverposition", INPUT=table).rows("POINTS")
    assert [found[name] for name in ("longitude", "latitude", "height")] == pytest.approx([0, 0, 100], abs=1e-4)
    assert found["clock_s"] == pytest.approx(1e-6)
    assert found["gdop"] == pytest.approx(math.sqrt(3)) if count == 4 else found["gdop"] < math.sqrt(3)
    assert "four satellites" in run.refusal("receiverposition", INPUT=table[:3])
