"""Every table that Misaha writes is read back with the same ids and values."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from misaha.formats.tables.cells import clean
from misaha.formats.tables.control import CONTROL, read_control
from misaha.formats.tables.csv_writer import csv_bytes
from misaha.formats.tables.delimited import read_delimited
from misaha.formats.tables.sheet import Sheet
from misaha.formats.tables.table import ReadingOptions

TRUTH = {"007": [-12.5, 20.125, -3.25], "-1": [100, 0.001, 12.125], "=A1": [5, 60, 0], "س 1": [1234.567, -8, 7]}
TABLE = "id,easting,northing,height,code\n" + "".join(
    f'{n},{e},{y},{z},"+0.15; a,b"\n' for n, (e, y, z) in TRUTH.items()
)
SHOTS = "station,target,azimuth,distance,dh\n007,-1,90 00 00,10.5,-1.25\n007,=A1,180 00 00,1.250,0.5\n"
ENDINGS = ["csv", "gpkg", "xlsx", "ods", "shp"]


def read_back(run, table):
    """Through Import field book, whose CONTROL has the points as they were read."""
    rows = run("importfieldbook", INPUT=table).rows("CONTROL")
    return {row["id"]: [row[axis] for axis in ("easting", "northing", "height")] for row in rows}, rows


def assert_same(found, expected):
    assert list(found) == list(expected)
    assert np.array(list(found.values()), dtype=float) == pytest.approx(
        np.array(list(expected.values()), dtype=float), abs=1e-8, nan_ok=True
    )


def point_layer(kind, rows, crs="EPSG:22992"):
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=id:string", "control", "memory")
    for name, place in rows.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name])
        feature.setGeometry(QgsGeometry.fromWkt(f"{kind}({' '.join(map(str, place))})"))
        layer.dataProvider().addFeatures([feature])
    return layer


@given(
    st.dictionaries(
        st.text("-+=@'\",;1.e Aس\t\n", min_size=1, max_size=5).filter(lambda name: name == clean(name)),
        st.lists(st.floats(-1e7, 1e7), min_size=3, max_size=3),
        min_size=1,
    )
)
def test_any_id_and_number_survive_a_csv(tmp_path, points):
    path, reading = tmp_path / "points.csv", ReadingOptions()
    path.write_bytes(csv_bytes(["id", "easting", "northing", "height"], ([n, *own] for n, own in points.items())))
    read = read_control(Sheet(read_delimited(path, CONTROL, reading), CONTROL, reading)).points
    assert dict(zip(read.ids, read.coordinates.tolist())) == points


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize(
    ("tool", "output", "options"),
    [
        ("importfieldbook", "CONTROL", {}),
        ("convertcoordinates", "POINTS", {"SOURCE_GRID": 1, "TARGET_GRID": 1}),
        ("updatecontrol", "OUTPUT", {"control": TABLE}),
    ],
)
def test_tables_of_points(run, tmp_path, ending, tool, output, options):
    path = run(tool, INPUT=run.file(TABLE), **options, **{output: tmp_path / f"out.{ending}"})[output]
    found, rows = read_back(run, path.split("|")[0])
    assert_same(found, TRUTH)
    assert {row["code"] for row in rows} == {"+0.15; a,b"}


def test_exported_points(run, tmp_path):
    assert_same(read_back(run, run("exportpoints", INPUT=TABLE, OUTPUT=tmp_path / "out.csv")["OUTPUT"])[0], TRUTH)


@pytest.mark.parametrize("ending", ENDINGS[:4])
def test_observations_and_the_points_computed_from_them(run, tmp_path, ending):
    book = run("importfieldbook", INPUT=run.file(SHOTS), OBSERVATIONS=tmp_path / f"book.{ending}")["OBSERVATIONS"]
    points = run("detailpoints", book, "id,x,y,z\n007,-5,0,0\n", POINTS=tmp_path / f"points.{ending}")["POINTS"]
    expected = {"007": [-5, 0, 0], "-1": [5.5, 0, -1.25], "=A1": [-5, -1.25, 0.5]}
    assert_same(read_back(run, points.split("|")[0])[0], expected)


@pytest.mark.parametrize("ending", ENDINGS[:4])
def test_a_level_books_height_differences(run, tmp_path, ending):
    book = "id,bs,fs,height\n-1,1.250,,-2\n007,0.5,2.500,\n=B,,1.125,\n"
    differences = run("levelbook", INPUT=book, OBSERVATIONS=tmp_path / f"dh.{ending}")["OBSERVATIONS"]
    points = run("adjustnetwork", differences, "id,height\n-1,-2\n").points
    assert {name: row["height"] for name, row in points.items()} == pytest.approx(
        {"-1": -2, "007": -3.25, "=B": -3.875}
    )


def test_updating_a_csv_again_and_again_changes_nothing(run, tmp_path):
    control = "id;easting;northing;height;code;offset\n'=1;1.000,50;-12,5;0,125 m;'+0.15 kerb;-2\n"
    new, written = "id,easting,northing,height\nN,-3.5,4,12.125\n", []
    for k in range(3):
        control = run("updatecontrol", None, control, INPUT=new, OUTPUT=tmp_path / f"control{k}.csv")["OUTPUT"]
        written.append(Path(control).read_text(encoding="utf-8-sig").splitlines()[1:])
    assert written == [["'=1,1000.50,-12.5,0.125 m,'+0.15 kerb,-2", "N,-3.5,4.0,12.125,,"]] * 3


def test_numbers_that_an_earlier_release_guarded_are_read(run):
    assert read_back(run, run.file("id,easting,northing,height\nA,'-12.5,1,2\n"))[0] == {"A": [-12.5, 1, 2]}


@pytest.mark.parametrize("ending", ENDINGS)
def test_control_that_has_only_geometry_keeps_its_coordinates(run, tmp_path, ending):
    layer = point_layer("PointZ", {"A": [615000, 811000, 52]})
    new = "id,x,y,z\nB,615010,811000,53\nC,615020,811000,\n"
    path = run("updatecontrol", None, layer, INPUT=new, OUTPUT=tmp_path / f"out.{ending}")["OUTPUT"]
    expected = {"A": [615000, 811000, 52], "B": [615010, 811000, 53], "C": [615020, 811000, None]}
    assert_same(read_back(run, path.split("|")[0])[0], expected)


@pytest.mark.parametrize(
    ("fields", "values"),
    [
        (["lon_dms:double", "lat_gon:double"], [31.15, 33.5]),
        (["lon:integer", "min:integer", "sec:double", "lat:string"], [31, 15, 0, "30 09 00 N"]),
    ],
)
def test_geographic_control_takes_new_points_in_its_own_units(run, project, fields, values):
    layer = point_layer("Point", {"A": [31.25, 30.15]}, "EPSG:4326&field=id:string&field=" + "&field=".join(fields))
    layer.dataProvider().changeAttributeValues({1: dict(enumerate(values, 1))})
    updated = run("updatecontrol", None, layer, INPUT=point_layer("Point", {"B": [-1.7625, -0.51]}, "EPSG:4326"))
    points = run("convertcoordinates", INPUT=updated["OUTPUT"], TARGET_GRID=6)
    assert [*points.place("A"), *points.place("B")] == pytest.approx([31.25, 30.15, -1.7625, -0.51], abs=1e-10)


def test_an_added_id_that_is_almost_a_known_one_warns(run):
    assert "7.0 / 7" in run("updatecontrol", None, "id,z\n7,1\n", INPUT="id,z\n7.0,2\n").log
