"""No output replaces an input, and writing one layer leaves a GeoPackage's others alone."""

import os
import sqlite3
from contextlib import closing

import pytest
from desk import RED_BELT, saved, table_in
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate
from running import SAMPLES, rows


@pytest.fixture
def folder(run, monkeypatch):
    """job.gpkg with the control first and then the observations, and the observations again as book.dbf."""
    here = run.folder
    run("importfieldbook", INPUT=SAMPLES / "control.csv", CRS=RED_BELT, CONTROL=table_in(here / "job.gpkg", "control"))
    run("importfieldbook", INPUT=SAMPLES / "observations.csv", OBSERVATIONS=table_in(here / "job.gpkg", "book"))
    gdal.VectorTranslate(str(here / "book.dbf"), str(SAMPLES / "observations.csv"), format="ESRI Shapefile")
    with closing(sqlite3.connect(here / "job.gpkg", isolation_level=None)) as database:
        database.execute("CREATE VIEW chosen AS SELECT * FROM book")
        database.execute("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('chosen', 'attributes')")
    (here / "book.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="book"><SrcDataSource relativeToVRT="1">book.dbf</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    (here / "link.gpkg").symlink_to("job.gpkg")
    os.link(here / "book.dbf", here / "twin.dbf")
    (here / "sub").mkdir()
    monkeypatch.chdir(here)
    return here


def expression(text):
    value = QgsProcessingOutputLayerDefinition()
    value.sink = QgsProperty.fromExpression(text)
    return value


@pytest.mark.parametrize(
    ("book", "output"),
    [
        ("job.gpkg|layername=book", table_in("job.gpkg", "control")),
        ("job.gpkg|layername=book", table_in("sub/../job.gpkg", "BOOK")),
        ("job.gpkg|layername=book", table_in("link.gpkg", "control")),
        ("job.gpkg|layername=book", "job.gpkg|layername=control"),
        ("job.gpkg|layername=book", "job.gpkg"),
        ("job.gpkg|layername=book", "job"),
        ("job.gpkg|layername=book", expression("'jo' || 'b.gpkg'")),
        ("job.gpkg|layerid=2", table_in("job.gpkg", "book")),
        ("job.gpkg|layername=chosen", table_in("job.gpkg", "book")),
        ("book.dbf", "book.shp"),
        ("book.dbf", "twin.shp"),
        ("book.vrt", "book.shp"),
    ],
)
def test_an_output_that_would_replace_an_input_is_refused(run, folder, book, output):
    def held():
        return [rows(saved(folder / "job.gpkg", name)) for name in ("control", "book")], rows("book.dbf")

    before = held()
    assert "would overwrite" in run.refusal("adjustnetwork", str(folder / book), "job.gpkg", LINES=output)
    assert held() == before


def test_dates_that_are_copied_to_a_csv_are_written_as_dates(run):
    control = QgsVectorLayer("None?field=id:string&field=height:double&field=visited:date", "control", "memory")
    feature = QgsFeature(control.fields())
    feature.setAttributes(["A", 1.0, QDate(2026, 3, 1)])
    control.dataProvider().addFeature(feature)
    assert (
        rows(run("updatecontrol", CONTROL=control, INPUT="id,height\nB,2\n", OUTPUT=run.folder / "a.csv")["OUTPUT"])[0][
            "visited"
        ]
        == "2026-03-01"
    )


def test_two_outputs_may_not_share_a_shapefiles_parts(run, folder):
    assert "would overwrite" in run.refusal("adjustnetwork", "book.dbf", "job.gpkg", POINTS="a.shp", LINES="a.dbf")


def test_a_geopackage_given_as_a_whole_file_keeps_its_other_layers(run, folder):
    for _ in range(2):
        result = run("adjustnetwork", SAMPLES / "observations.csv", SAMPLES / "control.csv", POINTS="link.gpkg")
    assert (len(result.points), "other layers in the file were kept" in result.log) == (10, True)
    assert [len(rows(saved(folder / "job.gpkg", name))) for name in ("control", "book", "link")] == [4, 43, 10]
    assert (folder / "link.gpkg").is_symlink()


def test_replaced_tables_keep_their_own_crs_and_a_working_index(run, folder):
    """Each custom CRS is number 100000 in a file of its own."""
    grids = [QgsCoordinateReferenceSystem(f"PROJ:+proj=tmerc +lon_0={k} +ellps=WGS84 +units=m") for k in (30, 31)]
    for name, grid in zip("abb", [*grids, grids[1]]):
        run("importfieldbook", INPUT=SAMPLES / "control.csv", CRS=grid, CONTROL=table_in("job.gpkg", name))
    first, second = (saved(folder / "job.gpkg", name) for name in "ab")
    assert ["lon_0=30" in first.crs().toProj(), "lon_0=31" in second.crs().toProj()] == [True, True]
    assert second.dataProvider().deleteFeatures([2])
    assert [own["id"] for own in second.getFeatures(QgsRectangle(668e3, 811e3, 67e4, 8121e2))] == ["K1"]
    assert saved(folder / "job.gpkg", "b").featureCount() == 3


def test_a_file_that_is_not_a_geopackage_is_not_replaced_by_a_table(run, folder):
    (folder / "notes.gpkg").write_text("mine")
    assert "is not a GeoPackage" in run.refusal(
        "adjustnetwork", "book.dbf", "job.gpkg", POINTS=table_in("notes.gpkg", "a")
    )


def test_a_failure_in_the_last_output_leaves_the_earlier_files_as_they_were(run, folder, monkeypatch):
    from misaha.engines.common.errors import InputError
    from misaha.ui.storage.delivery import Delivery

    def failing(*_):
        raise InputError("no room")

    run("importfieldbook", INPUT=SAMPLES / "control.csv", CONTROL="points.shp")
    before = sorted(os.listdir()), rows("points.shp")
    monkeypatch.setattr(Delivery, "add_file", failing)
    assert "no room" in run.refusal(
        "adjustnetwork", "book.dbf", SAMPLES / "control.csv", POINTS="points.shp", LINES="l.gpkg"
    )
    assert (sorted(os.listdir()), rows("points.shp")) == before
