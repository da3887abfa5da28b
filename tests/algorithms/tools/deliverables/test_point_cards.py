"""The PDF is read with poppler."""

import re
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import package
import pyproj
import pytest
from drawn_layers import drawn_layer
from qgis.core import QgsLayoutItemLabel, QgsPrintLayout, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QImage
from running import Log

CONTROL = """id,easting,northing,height,sd_easting,sd_northing,code,description,photo
P10,790000,700000,400,0.0031,0.0042,bolt,<b>Kerb</b> [% 1+1 %],photos\\green.png
P2,790300,700400,412.5,,,,مسمار في الرصيف,lost.jpg
BM,,,18.2,,,,,
"""


def pages(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(re.sub("[\u200e\u202a-\u202c]", "", page).split()) for page in text.split("\f")[:-1]]


def pixels(path, page, colour):
    """How many are near that colour, at 50 to the inch."""
    command = ["pdftoppm", "-r", "50", "-f", str(page), "-l", str(page), path]
    picture = subprocess.run(command, capture_output=True, check=True).stdout.split(b"\n", 3)[3]
    return int((np.abs(np.frombuffer(picture, np.uint8).reshape(-1, 3) - np.array(colour)).max(axis=1) < 30).sum())


def template(path, text):
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    layout.addLayoutItem(label)
    label.attemptSetSceneRect(QRectF(10, 10, 250, 10))
    layout.saveAsTemplate(str(path), QgsReadWriteContext())
    return path


@pytest.fixture
def job_details():
    QgsProject.instance().setCustomVariables({"misaha_project": "Ring road", "contract": "C-7"})
    yield
    QgsProject.instance().setCustomVariables({})


def test_each_point_has_a_card_with_its_coordinates_neighbours_sketch_and_photograph(run, tmp_path, job_details):
    (tmp_path / "photos").mkdir()
    photo = QImage(3000, 2000, QImage.Format.Format_RGB32)
    photo.fill(QColor(0, 200, 0))
    photo.save(str(tmp_path / "photos" / "green.png"))
    result = run("pointcards", INPUT=CONTROL, CRS="EPSG:22992")
    benchmark, second, tenth = pages(result["OUTPUT"])
    longitude, latitude = pyproj.Transformer.from_crs(22992, 4326, always_xy=True).transform(790000, 700000)
    for words in (
        "Project Ring road",
        "Easting 790000.000",
        "Northing 700000.000",
        f"Latitude (°) {latitude:.9f}",
        f"Longitude (°) {longitude:.9f}",
        f"Latitude 28°59'{latitude * 3600 % 60:08.5f}\" N",
        "Red Belt (EPSG:22992)",
        "3.1 4.2",
        "bolt",
        "<b>Kerb</b> [% 1+1 %]",
        "3 / 3",
    ):
        assert words in tenth
    # 3, 4, 5; and k = 1 + x² / 2R² = 1.000378 at 175.15 km from the meridian, less 406 m / R = 0.000064 for the height.
    assert "P2 36°52'12\" 500.000 499.843 +12.500" in tenth
    assert "P10 216°52'12\" 500.000 499.843 -12.500" in second
    assert "Height (m) 18.200" in benchmark
    assert [pixels(result["OUTPUT"], page, (0, 200, 0)) > 10_000 for page in (1, 2, 3)] == [False, False, True]
    assert [pixels(result["OUTPUT"], page, (211, 47, 47)) > 5 for page in (1, 2, 3)] == [False, True, True]
    assert "cannot be found or read: P2 (lost.jpg)." in result.log
    assert "does not fit" not in result.log


def test_a_card_in_arabic_can_be_searched_and_shows_the_layers_chosen(run):
    field = "POLYGON((790000 700000,790300 700000,790300 700400,790000 700000))"
    under = drawn_layer("Polygon", "EPSG:22992", "name", [("", field)])
    under.renderer().symbol().setColor(QColor(250, 200, 0))
    path = run("pointcards", INPUT=CONTROL, CRS="EPSG:22992", IDS="P2", LANGUAGE=2, BACKGROUND=[under])["OUTPUT"]
    (card,) = pages(path)
    assert all(words in card for words in ("وصف النقطة", "الرصيف", "216°52'12", "-12.500"))
    assert re.findall("[A-Za-z]{4,}", card) == ["Egypt", "Belt", "EPSG", "Egypt", "EPSG"]
    assert pixels(path, 1, (250, 200, 0)) > 1000


def test_a_users_template_has_every_field_and_the_projects_variables(run, tmp_path, job_details):
    own = template(tmp_path / "own.qpt", "[% @contract %] [% id %] [% easting %] [% bearing_1 %] [% distance_1 %]")
    result = run("pointcards", INPUT="id,x,y\nA,0,0\nB,-30,-30\n", TEMPLATE=own, REPORT_ANGLES=1)
    assert pages(result["OUTPUT"]) == ["C-7 A 0.000 250.0000 42.426", "C-7 B -30.000 50.0000 42.426"]
    assert "no latitude and longitude" in result.log
    in_feet = run("pointcards", INPUT="id,x,y\nA,6480000,1840000\n", TEMPLATE=own, CRS="EPSG:2229")
    assert pages(in_feet["OUTPUT"]) == ["C-7 A 6480000.000"]


def test_the_template_is_in_the_zip_and_its_copy_prints(run, tmp_path):
    with zipfile.ZipFile(package.build(tmp_path)) as archive:
        shipped = [archive.read(f"misaha/templates/point_card_{code}.qpt") for code in ("en", "ar")]
    copy = Path(run("pointcards", INPUT=CONTROL, IDS="BM")["TEMPLATE_COPY"])
    assert copy.read_bytes() == shipped[0]
    copy.write_bytes(shipped[0].replace(b"Checked by", b"Approved by"))
    assert "Approved by" in pages(run("pointcards", INPUT=CONTROL, IDS="BM", TEMPLATE=copy)["OUTPUT"])[0]


def test_text_that_is_cut_off_is_reported(run, tmp_path):
    points = [
        {"id": name, "x": k, "y": 0, "description": "peg " * count}
        for k, (name, count) in enumerate([("A", 9), ("B", 400)])
    ]
    log = run("pointcards", INPUT=points, TEMPLATE=template(tmp_path / "own.qpt", "[% description %]")).log
    assert "does not fit on these cards: B." in log


def test_a_wrong_template_or_id_is_refused(run, tmp_path):
    assert "eastings" in run.refusal(
        "pointcards", INPUT=CONTROL, TEMPLATE=template(tmp_path / "a.qpt", "[% eastings %]")
    )
    assert "not a QGIS layout template" in run.refusal(
        "pointcards", INPUT=CONTROL, TEMPLATE=run.file("<qgis/>", ".qpt")
    )
    assert "these points: P7" in run.refusal("pointcards", INPUT=CONTROL, IDS="P2, P7")


def test_cancelling_while_printing_leaves_no_file(run, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 40 and log.cancel())
    own = template(tmp_path / "own.qpt", "[% id %]")
    run.refusal("pointcards", INPUT=CONTROL, TEMPLATE=own, OUTPUT=tmp_path / "cards.pdf", feedback=log)
    assert not (tmp_path / "cards.pdf").exists()
