import math

import numpy as np
import pyproj
import pytest
from drawn_layers import drawn_layer
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

CONTROL = "id,easting,northing\n1,0,0\n2,100,0\n3,100,50\n4,0,50\n5,0,-42.0083\n6,100,-42.0083\n"
BELT = {
    "أ": (790000, 700000),
    "ب": (790210.5, 700012.25),
    "ج": (790198.75, 700160.5),
    "د": (790090, 700101),
    "هـ": (789985.25, 700149),
}
SQUARE = "POLYGON((0 0,100 0,100 100,0 100,0 0))"


def listing(**parcels):
    return [{"parcel": name, "id": corner} for name, corners in parcels.items() for corner in corners]


def table(places, **more):
    return [{"id": name, "easting": east, "northing": north, **more} for name, (east, north) in places.items()]


def polygon(places):
    return "POLYGON((" + ",".join(" ".join(map(repr, place)) for place in [*places, places[0]]) + "))"


def parcels(result):
    return {row["parcel"]: row for row in result.rows("PARCELS")}


def land(row):
    return row["feddan"], row["qirat"], row["sahm"]


def test_flat_rectangles_in_square_metres_and_feddan(run):
    result = run("parcelareas", control=CONTROL, INPUT=listing(north="1234", south="1265"))
    north, south = parcels(result).values()
    assert (north["area"], north["grid_area"], north["perimeter"], north["sd_area"]) == (5000, 5000, 300, None)
    assert (land(north), land(south)) == ((1, 4, 13.58), (1, 0, 0))
    assert result["AREA"] == pytest.approx(9200.83)
    assert "2 feddan, 4 qirat, 13.58 sahm" in result.log
    assert [f.geometry().area() for f in result["PARCELS"].getFeatures()] == pytest.approx([5000, 4200.83])
    sides = [(row["station"], row["target"], row["bearing_deg"], row["distance"]) for row in result.rows()]
    assert sides[:4] == [("1", "2", 90, 100), ("2", "3", 0, 50), ("3", "4", 270, 100), ("4", "1", 180, 50)]


def test_the_ground_area_at_the_edge_of_the_belt(run):
    result = run("parcelareas", control=table(BELT, height=400), INPUT=listing(p=BELT), CRS="EPSG:22992")
    (row,) = result.rows("PARCELS")
    assert (row["grid_area"], row["area"]) == pytest.approx((25939.53, 25923.18), abs=0.01)
    assert land(row) == (6, 4, 2.47)


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude", "geoid"),
    [("EPSG:22992", 32.7, 26, 0), ("EPSG:32636", 30.2, 30, 40), ("EPSG:2229", -118, 34, -35), ("EPSG:3035", 25, 65, 0)],
)
def test_a_rectangle_taped_on_a_plateau_keeps_its_size_on_any_grid(run, crs, longitude, latitude, geoid):
    """300 by 200 m in the horizon plane 1,500 m up, carried to the grid through geocentric coordinates."""
    grid = pyproj.CRS(crs)
    shape = f"+a={grid.ellipsoid.semi_major_metre} +b={grid.ellipsoid.semi_minor_metre}"
    horizon = pyproj.Transformer.from_pipeline(
        f"+proj=pipeline +step +inv +proj=topocentric {shape} +lon_0={longitude} +lat_0={latitude} "
        f"+h_0={1500 + geoid} +step +inv +proj=cart {shape}"
    )
    lon, lat, _ = horizon.transform([0, 240, 120, -120], [0, 180, 340, 160], [0, 0, 0, 0])
    places = dict(
        zip("ABCD", zip(*pyproj.Transformer.from_crs(grid.geodetic_crs, grid, always_xy=True).transform(lon, lat)))
    )
    options = {"CRS": crs, "GEOID_SEPARATION": geoid, "INPUT": listing(p="ABCD")}
    for result in (
        run("parcelareas", control=table(places, height=1500), **options),
        run("parcelareas", control=table(places), MEAN_HEIGHT=1500, **options),
    ):
        assert result["AREA"] == pytest.approx(60_000, abs=0.01)
        assert [row["distance"] for row in result.rows()] == pytest.approx([300, 200, 300, 200], abs=1e-4)
        assert next(result["PARCELS"].getFeatures()).geometry().vertexAt(0).x() == pytest.approx(places["A"][0])
        assert "No corner" not in result.log


def test_a_height_that_is_assumed_is_said(run):
    assert "taken at 0 m: p." in run("parcelareas", control=table(BELT), INPUT=listing(p=BELT), CRS="EPSG:22992").log


@pytest.mark.parametrize("corners", ["ABCDEF", "FEDCBA"])
def test_the_sheet_gives_inside_angles_either_way_round(run, corners):
    shape = dict(zip("ABCDEF", [(0, 0), (20, 0), (20, 10), (10, 10), (10, 30), (0, 30)]))
    report = run("parcelareas", control=table(shape), INPUT=listing(p=corners)).report
    assert " ".join(report.split()).count("10.000 10.000 270°00'00\" D →") == 1
    assert " ".join(report.split()).count("0.000 0.000 90°00'00\" A →") >= 1


def test_the_areas_deviation_is_that_of_simulated_corners(run):
    places = np.array(list(BELT.values()))
    a, b, turns = 0.05, 0.01, np.radians([40, 130, 50, 10, 120])
    long, short = np.column_stack([np.sin(turns), np.cos(turns)]), np.column_stack([np.cos(turns), -np.sin(turns)])
    along, across = np.random.default_rng(1).normal(size=(2, 40_000, 5, 1))
    errors = a * along * long + b * across * short
    east, north = (places - places[0] + errors).T
    truth = np.std((east * np.roll(north, -1, 0) - north * np.roll(east, -1, 0)).sum(axis=0) / 2)
    control = [
        {**row, "sd_easting": sd[0], "sd_northing": sd[1], "ellipse_a": a, "ellipse_b": b, "ellipse_azimuth": turn}
        for row, sd, turn in zip(table(BELT), np.hypot(a * long, b * short).tolist(), np.degrees(turns).tolist())
    ]
    drawn = drawn_layer("Polygon", "", "parcel", [("p", polygon(places.tolist()))])
    for given in (listing(p=BELT), drawn):
        assert parcels(run("parcelareas", control=control, INPUT=given))["p"]["sd_area"] == pytest.approx(
            truth, rel=0.01
        )
    control[1] |= {"sd_easting": "", "sd_northing": ""}
    partly = run("parcelareas", control=control, INPUT=listing(p=BELT))
    assert parcels(partly)["p"]["sd_area"] is None
    assert "have none: \u2068ب\u2069." in partly.log


@pytest.mark.parametrize(
    ("corners", "words"),
    [
        ("1243", "K9: the side 2 – 4 crosses or touches 3 – 1"),
        ("121", "K9: it has fewer than three"),
        ("1", "K9: it has fewer than three"),
        ("145", "K9: the side"),
        ("12341265", "K9: the side"),
        ("12X", "K9: X"),
    ],
)
def test_a_boundary_that_encloses_no_one_figure_is_refused(run, corners, words):
    assert words in run.refusal("parcelareas", control=CONTROL, INPUT=listing(good="1234", K9=corners))


@pytest.mark.parametrize(
    ("given", "warning"),
    [
        ("parcel,id\nA,1\nA,2\nA,2\nA,3\nA,4\nA,1\n", ""),
        ("رقم القطعة;النقطة\nA;١\n;٢\n;٣\n;٤\n", ""),
        ("parcel,corner,order\nA,1,1\nA,3,10\nA,2,2\nA,4,11\n", ""),
        ("id\n1\n2\n3\n4\n", "one parcel"),
        ("parcel,id\nA,1\nA,2\nB,1\nB,2\nB,6\nA,3\nA,4\n", "were joined: A."),
        ("parcel,id\nA,1\nA,2\nA,3\nA,4\nB,5\nB,6\nB,3\n", "overlap, so the total counts some land twice: A – B."),
    ],
)
def test_corners_are_listed_as_people_list_them(run, given, warning):
    result = run("parcelareas", control=CONTROL, INPUT=given)
    assert (result.rows("PARCELS")[0]["area"], result.rows()[3]["target"]) == (5000, "1")
    assert warning in result.log if warning else result.log.startswith("Parcels: 1.")


def test_an_unclear_list_is_refused_by_its_row(run):
    assert "row 2" in run.refusal("parcelareas", control=CONTROL, INPUT="parcel,id\n,1\nA,2\nA,3\n")
    assert "row 4" in run.refusal("parcelareas", control=CONTROL, INPUT="parcel,id,order\nA,1,1\nA,2,2\nA,3,2\n")
    assert "no coordinates" in run.refusal("parcelareas", INPUT=listing(A="123"))


def test_one_table_may_hold_the_coordinates_and_number_each_parcels_corners_from_one(run):
    result = run("parcelareas", INPUT="parcel,id,x,y\nA,1,0,0\nA,2,30,0\nA,3,0,40\nB,1,30,0\nB,2,30,50\nB,3,0,40\n")
    assert [row["area"] for row in result.rows("PARCELS")] == [600, 750]
    assert [row["station"] for row in result.rows()] == list("123123")


def test_polygons_may_have_holes_pieces_and_arcs(run):
    shapes = {
        "holed": "MULTIPOLYGON(((0 0,100 0,100 100,0 100,0 0),(10 10,30 10,30 20,10 20,10 10)),"
        "((0 -9,9 -9,0 -5,0 -9)))",
        "round": "MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(200 0,240 0,200 0)))",
        "blank": "",
    }
    result = run("parcelareas", INPUT=drawn_layer("MultiSurface", "", "name", shapes.items()))
    assert [row["area"] for row in result.rows("PARCELS")] == pytest.approx([9818, 400 * math.pi], abs=0.001)
    assert next(result["PARCELS"].getFeatures()).geometry().area() == 9818
    assert "left out: blank" in result.log
    assert "arcs of round" in result.log


def test_a_hole_is_taken_off_on_the_ground_too(run):
    """On UTM's central meridian the scale is 0.9996."""
    holed = "POLYGON((500000 0,500100 0,500100 100,500000 100,500000 0),(500010 10,500060 10,500060 50,500010 10))"
    result = run("parcelareas", INPUT=drawn_layer("Polygon", "EPSG:32636", "parcel", [("p", holed)]))
    assert result["AREA"] == pytest.approx(9000 / 0.9996**2, abs=0.001)


@pytest.mark.parametrize(
    "shape", ["POLYGON((0 0,9 0,0 9,9 9,0 0))", "POLYGON((0 0,9 0,9 9,0 9,0 0),(20 0,21 0,21 1,20 0))"]
)
def test_an_unsound_polygon_is_refused(run, shape):
    assert "K9" in run.refusal("parcelareas", INPUT=drawn_layer("Polygon", "", "parcel", [("K9", shape)]))


def test_polygons_in_degrees_need_a_grid_and_then_give_the_same_area(run):
    degrees = pyproj.Transformer.from_crs(22992, 4229, always_xy=True)
    shape = polygon([(*degrees.transform(*place), 400) for place in BELT.values()]).replace("POLYGON", "POLYGON Z")
    layer = drawn_layer("PolygonZ", "EPSG:4229", "parcel", [("17", shape)])
    assert "not a survey grid" in run.refusal("parcelareas", INPUT=layer)
    assert run("parcelareas", INPUT=layer, CRS="EPSG:22992")["AREA"] == pytest.approx(25923.18, abs=0.01)


def test_a_polygons_corners_take_their_ids_and_heights_from_the_control(run):
    layer = drawn_layer("Polygon", "EPSG:22992", "parcel", [("17", polygon(list(BELT.values())))])
    result = run("parcelareas", control=table({**BELT, "د": (790090.01, 700101)}, height=400), INPUT=layer)
    assert [row["station"] for row in result.rows()] == ["أ", "ب", "ج", "17/4", "هـ"]
    assert result["AREA"] == pytest.approx(25923.18, abs=0.01)
    assert "not on a control point: 17/4" in result.log


def test_only_selected_polygons_count_and_nameless_ones_go_by_their_row(run):
    layer = drawn_layer("Polygon", "", "owner", [("", SQUARE), ("", "POLYGON((0 0,-9 0,0 -8,0 0))")])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    result = run("parcelareas", INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().removeMapLayer(layer)
    assert [(row["parcel"], row["area"]) for row in result.rows("PARCELS")] == [("2", 36)]


def test_many_parcels_share_one_table_of_sides(run):
    shapes = [(f"<b>{k}", polygon([(k, 0), (k + 1, 0), (k + 1, 7), (k, 7)])) for k in range(60)]
    result = run("parcelareas", INPUT=drawn_layer("Polygon", "", "parcel", shapes))
    assert result["AREA"] == 420
    assert "<b>59/4 → <b>59/1" in result.report
    assert "overlap" not in result.log
