"""An ordinary table gives the same result as a clean one, from a file or from a loaded layer."""

import re

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QTime

CONTROL = "id,easting,northing\nس,0,0\n"
CLEAN = "station,target,azimuth,distance\nس,007,90 00 00,10.5\nس,7,180 00 00,20.25\n"
EXPECTED = {"007": [10.5, 0], "7": [0, -20.25]}


def assert_clean(result, expected=EXPECTED):
    assert {
        name: [round(value, 6) + 0.0 for value in result.place(name)] for name in result.points if name != "س"
    } == expected


@pytest.mark.parametrize(
    "table",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.encode("cp1256"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace("س,7", "//,7"),
        CLEAN.replace(",", ";").replace(".", ","),
        "Site 4, day 2\n\n" + CLEAN.replace("\nس,7", "\n,,,\n\n,7"),
        "station target azimuth distance\nس 007 90-00-00 10.5\nس 7 180-00-00 20.25\n",
        "المحطة,الهدف,الإنحراف,المسافه الأفقية\nس,007,ش ٩٠ ٠٠ ٠٠ ق,١٠٫٥\n\u200fس,7\u00a0,ج 0 ق,٢٠٫٢٥\n",
        'FROM,To,Bearing,HD\nس,007,90°00\'00",10.5\nس,7,"180°00\'00""",20.25\n',
        "station,target,azimuth_deg,azimuth_min,azimuth_sec,distance_mm\nس,007,89,59,60e-0,10500\nس,7,180,0,0,20250\n".replace(
            "89,59,60e-0", "90,0,0"
        ),
        "station,target,azimuth (gon),distance,use\nس,007,100,10.5,\nس,7,200,20.25,yes\nس,7,x,99,no\n",
    ],
)
def test_variants_of_a_file(run, table):
    assert_clean(run("detailpoints", table.encode() if isinstance(table, str) else table, CONTROL))


@pytest.mark.parametrize(
    "control", ["Pt. No.,POINT_X,POINT_Y\nس,1,2\n", "name,xcoord,ycoord\nس,1,2\n", "Point,X (North),Y (East)\nس,2,1\n"]
)
def test_other_programs_control_headers(run, control):
    assert_clean(run("detailpoints", CLEAN, control), {"007": [11.5, 2], "7": [1, -18.25]})


def test_unknown_columns_can_be_mapped(run):
    table = "Stn No,Pt,Brg,Len\nس,007,100,10.5\nس,7,200,20.25\n"
    assert "no column for station" in run.refusal("detailpoints", table, CONTROL)
    assert_clean(
        run(
            "detailpoints",
            table,
            CONTROL,
            COLUMNS=["Stn No", "station", "Pt", "target", "Brg", "azimuth_gon", "Len", "distance"],
        )
    )


def test_all_bad_cells_are_listed_in_one_go(run):
    message = run.refusal("detailpoints", CLEAN + "س,8,206 75 15,616.O5\nس,9,12.5,1\n", CONTROL)
    assert all(
        text in message
        for text in ("row 4, column azimuth, “206 75 15”", "row 4, column distance, “616.O5”", "row 5, column azimuth")
    )


@pytest.mark.parametrize(
    ("driver", "ending"), [("GPKG", "gpkg"), ("XLSX", "xlsx"), ("ODS", "ods"), ("ESRI Shapefile", "shp")]
)
def test_other_formats(run, project, tmp_path, driver, ending):
    layer = QgsVectorLayer(
        "Point?field=station:string&field=target:string&field=azimuth:string&field=slope_distance:double&field=zenith_deg:double",
        "",
        "memory",
    )
    for values in (["س", "007", "90 00 00", 10.5, 90.0], [None, "7", "180 00 00", 20.25, 90.0]):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        layer.dataProvider().addFeatures([feature])
    options, path = QgsVectorFileWriter.SaveVectorOptions(), tmp_path / f"book.{ending}"
    options.driverName, options.fileEncoding = driver, "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), project.transformContext(), options)
    assert_clean(run("detailpoints", path, CONTROL))
    assert_clean(run("detailpoints", run("importfieldbook", INPUT=path)["OBSERVATIONS"], CONTROL))


def loaded(project, path, provider):
    layer = QgsVectorLayer(path if provider == "ogr" else f"file://{path}?type=csv&geomType=none", "book", provider)
    project.addMapLayer(layer)
    return layer


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_loaded_text_file_keeps_its_ids(run, project, provider):
    ids = ["007", "7", "1E5", "100000", "1.10", "1.1"]
    layer = loaded(
        project,
        run.file("station,target,azimuth,distance\n" + "".join(f"س,{name},0,{k + 1}\n" for k, name in enumerate(ids))),
        provider,
    )
    assert_clean(run("detailpoints", layer, CONTROL), {name: [0, k + 1] for k, name in enumerate(ids)})


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_selection_and_filter_are_respected_and_keep_the_inherited_station(run, project, provider):
    layer = loaded(
        project,
        run.file("station,target,azimuth,distance\nX,9,0,1\n\nس,007,90 00 00,10.5\n,7,180 00 00,20.25\n"),
        provider,
    )
    layer.selectByExpression("distance = 20.25")
    assert_clean(
        run("detailpoints", QgsProcessingFeatureSourceDefinition(layer.id(), True), CONTROL), {"7": [0, -20.25]}
    )
    layer.setSubsetString("azimuth = '180 00 00'")
    assert_clean(run("detailpoints", layer.id(), CONTROL), {"7": [0, -20.25]})


@pytest.mark.parametrize("stored", [False, True])
def test_unsaved_edits_are_respected(run, project, tmp_path, stored):
    path = run.file(CLEAN + "س,gone,0,5\n")
    if stored:
        path = run("importfieldbook", INPUT=path, OBSERVATIONS=tmp_path / "book.gpkg")["OBSERVATIONS"]
    layer = loaded(project, path, "ogr")
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("distance"), 11)
    layer.deleteFeature(3)
    feature = QgsFeature(layer.fields())
    for name, value in {
        "station": "س",
        "target": "new",
        "azimuth_deg" if stored else "azimuth": 0,
        "distance": 3,
    }.items():
        feature[name] = value
    layer.addFeature(feature)
    assert_clean(run("detailpoints", layer, CONTROL), {"007": [11, 0], "7": [0, -20.25], "new": [0, 3]})
    layer.rollBack()


def test_control_from_geometry_with_the_layers_crs(run, project):
    path = run.file('id;wkt\nس;"POINT Z(615000 810000 12)"\n')
    layer = QgsVectorLayer(
        f"file://{path}?type=csv&delimiter=;&wktField=wkt&crs=EPSG:22992", "control", "delimitedtext"
    )
    result = run("detailpoints", CLEAN, layer)
    assert result.place("س", 3) == [615000, 810000, 12]
    assert result["POINTS"].crs().authid() == "EPSG:22992"


def test_results_are_added_to_control_without_losing_anything(run, tmp_path):
    control = "id,x,y,monument\n007,0,0,pillar\n8,5,5,nail\n"
    new = "id,easting,northing,height\n8,5.5,5,12\n7,1,2,3\n"
    kept = run("updatecontrol", None, control, INPUT=new)
    assert [list(row.values()) for row in kept.rows("OUTPUT")] == [
        ["007", "0", "0", "pillar", None],
        ["8", "5", "5", "nail", 12],
        ["7", "1.0", "2.0", None, 3],
    ]
    assert "kept as they were: 8" in kept.log

    stored = run(
        "convertcoordinates",
        INPUT="id,x,y,code\nA,615000,810000,pillar\n",
        SOURCE_GRID=1,
        TARGET_GRID=9,
        POINTS=tmp_path / "control.gpkg",
    )["POINTS"]
    new = run("convertcoordinates", INPUT="id,x,y\nA,615010,810000\nB,615000,810100\n", SOURCE_GRID=1, TARGET_GRID=1)[
        "POINTS"
    ]
    a, b = run("updatecontrol", None, stored, INPUT=new, EXISTING=1)["OUTPUT"].getFeatures()
    assert (a["code"], a["scale_factor"]) == ("pillar", pytest.approx(1, abs=1e-3))
    assert a.geometry().distance(b.geometry()) == pytest.approx(100.5, abs=0.02)
    assert b.geometry().asPoint().x() == b["easting"] < 400_000


@pytest.mark.parametrize("header", ["va", "Vertical angle", "الزاوية الرأسية"])
def test_elevation_angles_do_not_pass_for_zenith_angles(run, header):
    table = "station,target,azimuth,slope_distance,{}\nس,P,90 00 00,100,2 30 00\n"
    message = run.refusal("detailpoints", table.format(header), CONTROL)
    assert header in message
    assert "seems to hold elevation" in message
    assert "Are they elevation angles?" in run("detailpoints", table.format("zenith"), CONTROL).log
    level = table.format(header).replace("2 30 00", "60 00 00")
    assert run("detailpoints", level, CONTROL).place("P") == pytest.approx([50 * 3**0.5, 0], abs=1e-9)


def test_an_instrument_height_in_centimetres_warns(run):
    table = "station,target,azimuth,distance,{}\nس,P,90 00 00,100,150\n"
    assert "over 10 m in rows 2" in run("detailpoints", table.format("hi"), CONTROL).log
    assert "over 10 m" not in run("detailpoints", table.format("hi_cm"), CONTROL).log


def test_geographic_control_is_sent_to_be_converted(run):
    assert "Convert coordinates" in run.refusal("detailpoints", CLEAN, "id,lon,lat,height\nس,31,30,20\n")


def test_a_wrong_unit_throughout_is_suggested(run):
    table = "station,target,direction,distance\nA,B,0,100\nA,P,50,70.711\nB,A,0,\nB,P,350,70.711\n"
    control = "id,x,y\nA,0,0\nB,0,100\n"
    assert "in gon, not degrees" in run("adjustnetwork", table, control, ANGLE_UNIT=1).log
    assert run("adjustnetwork", table, control, ANGLE_UNIT=2)["PASSED"]


def layer_of(uri, rows):
    """Each row is a feature's values, and then its geometry as well-known text, or None."""
    layer = QgsVectorLayer(uri, "table", "memory")
    for *values, shape in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt(shape or ""))
        layer.dataProvider().addFeatures([feature])
    return layer


@pytest.mark.parametrize(
    ("z", "other", "height", "words"),
    [(0, 52, None, "left unknown: س"), (-9999, 1, None, "left unknown: س"), (0, 1.2, 0, "for their height: س")],
)
def test_a_z_of_zero_beside_real_heights(run, z, other, height, words):
    rows = [["س", f"PointZ(615000 810000 {z})"], ["B", f"PointZ(615100 810000 {other})"]]
    result = run("detailpoints", CLEAN, layer_of("PointZ?crs=EPSG:22992&field=id:string", rows))
    assert result.points["س"]["height"] == height
    assert words in result.log.replace("\u2068", "")


@pytest.mark.parametrize(
    ("name", "cut"),
    [("slope_distance_ft", "slope_dist"), ("distance_mm", "distance_m"), ("distance", ""), ("hd_ft", "")],
)
def test_a_shapefiles_names_that_may_have_lost_a_unit_are_named(run, project, tmp_path, name, cut):
    fields = f"field=station:string&field=target:string&field=az_deg:double&field=zenith_deg:double&field={name}:double"
    layer = layer_of(f"Point?{fields}", [["س", "P", 10.0, 90.0, 150.0, None]])
    options, path = QgsVectorFileWriter.SaveVectorOptions(), tmp_path / "book.shp"
    options.driverName, options.fileEncoding = "ESRI Shapefile", "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), project.transformContext(), options)
    assert re.findall(r"lost a unit: (.*?)\.", run("detailpoints", path, CONTROL).log) == [cut] * bool(cut)
    assert "lost a unit" not in run("detailpoints", layer, CONTROL).log


def test_a_time_field_is_an_angle(run):
    fields = "field=station:string&field=target:string&field=azimuth:time&field=distance:double"
    layer = layer_of(f"None?{fields}", [["س", "P", QTime(22, 30, 0), 2.0, None]])
    assert run("detailpoints", layer, CONTROL).place("P") == pytest.approx([(2 - 2**0.5) ** 0.5, (2 + 2**0.5) ** 0.5])


def test_a_refusal_keeps_the_remark_on_unused_columns(run):
    table = "station,target,Face left,distance\nس,P,45 30 20,100\n"
    assert "columns were not used: Face left" in run.refusal("detailpoints", table, CONTROL)


@pytest.mark.parametrize(("control", "sighted"), [("7", "7.0"), ("أ2", "ا2"), ("P", "TP1")])
def test_ids_that_are_almost_alike_warn(run, control, sighted):
    table = f"from,to,dh,km\nBM,TP 1,1,1\nTP 1,{sighted},0.5,1\n"
    log = run("adjustnetwork", table, f"id,height\nBM,10\n{control},11.5\n").log
    assert f"{sighted} / " in log
    assert "spelled almost alike" in log


@pytest.mark.parametrize("provider", ["file", "ogr", "delimitedtext"])
def test_the_order_of_a_list_with_no_header_leaves_the_other_table_alone(run, project, provider):
    control = run.file("س,2,1,5,peg\nB,9,9,9,nail\n")
    if provider != "file":
        uri = control if provider == "ogr" else f"file://{control}?type=csv&geomType=none&useHeader=no"
        control = project.addMapLayer(QgsVectorLayer(uri, "list", provider))
        control.selectByIds([1])
        control = QgsProcessingFeatureSourceDefinition(control.id(), True)
    assert_clean(run("detailpoints", CLEAN, control, COLUMN_ORDER="PNEZD"), {"007": [11.5, 2], "7": [1, -18.25]})
