"""Adjust again, pressed in the real dock. The simulated book has one distance 0.3 m too long."""

import gc
import os
import resource
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from desk import RED_BELT, SLIPPED_ROW, error_of, into, saved, slipped_book, table_in, wait_until
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingProvider,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor
from running import ROOT, SAMPLES, rows

from misaha.ui.desktop.models import load_model
from misaha.ui.storage import delivery, geopackage

SLIP = ["K3 → P5", "Slope distance"]


@pytest.fixture
def job(desk, tables):
    """The slipped book, adjusted into a GeoPackage and a report, with the slip unticked."""
    path = Path(tables["CONTROL"]).with_name("results.gpkg")
    desk.run("adjustnetwork", **tables, **into(path))
    assert (desk.listed()[:3], desk.verdict[:10]) == ([str(SLIPPED_ROW), *SLIP], "Not passed")
    assert error_of(saved(path, "points")) > 0.03
    desk.tick()
    return path


def state(path):
    return rows(saved(path, "points")), rows(saved(path, "lines")), path.with_name("report.html").read_bytes()


def left_out(desk):
    return [
        (row["station"], row["target"], row["kind"]) for row in rows(desk.layer("LINES")) if row["status"] == "excluded"
    ]


def test_saved_results_are_replaced_and_survive_reopening(desk, job):
    ids = set(desk.project.mapLayers())
    desk.layer().renderer().rootRule().children()[0].symbol().setColor(QColor("#123456"))
    desk.adjust_again()
    assert (desk.verdict[:6], set(desk.project.mapLayers())) == ("Passed", ids)
    assert max(error_of(saved(job, "points")), error_of(desk.layer())) < 0.01
    assert "<h2>Passed" in job.with_name("report.html").read_text()
    points = saved(job, "points")
    assert points.renderer().rootRule().children()[0].symbol().color().name() == "#123456"
    assert sorted(os.listdir(job.parent))[:2] == ["control.csv", "observations.csv"]  # and no hidden folder
    desk.project.write(str(job.with_name("canal.qgz")))
    desk.reopen(job.with_name("canal.qgz"))
    assert desk.verdict[:6] == "Passed"
    assert [layer.featureCount() for layer in map(desk.layer, ("POINTS", "ELLIPSES", "LINES"))] == [10, 6, 129]


def test_no_layer_or_context_is_left_to_the_collector(desk, tables):
    """The collector runs on any thread, and QGIS may crash when these are destroyed on another than their own."""
    gc.collect()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        desk.run("adjustnetwork", **tables)
        desk.adjust_again()
        desk.adjust_again()
        gc.collect()
        left = [own for own in gc.garbage if isinstance(own, (QgsVectorLayer, QgsProcessingContext))]
        assert [own for own in left if not sip.isdeleted(own) and sip.ispyowned(own)] == []
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


def test_a_project_saved_before_adjust_again_takes_its_verdict_from_the_job(desk, job):
    desk.project.write(str(job.with_name("canal.qgs")))
    desk.adjust_again()
    desk.reopen(job.with_name("canal.qgs"))
    assert (desk.verdict[:6], len(desk.dock.runs), len(desk.legend)) == ("Passed", 1, 1)
    assert desk.dock.table.unticked()[0].row == SLIPPED_ROW


@pytest.mark.parametrize("ending", ["shp", "gpkg", "csv", "geojson"])
def test_separate_files_stay_as_a_set_and_the_new_ones_are_named(desk, tables, tmp_path, ending):
    files = {name: str(tmp_path / f"{name.lower()}.{ending}") for name in ("POINTS", "LINES")}
    desk.run("adjustnetwork", **tables, **files, REPORT=str(tmp_path / "report.html"))
    assert desk.listed()[1:3] == SLIP
    assert desk.listed()[3].endswith(" mm")
    desk.tick()
    said = desk.adjust_again()
    assert all(name in said for name in (f"points_v2.{ending}", f"lines_v2.{ending}", "report_v2.html"))
    assert error_of(files["POINTS"]) > 0.03
    assert "<h2>Not passed" in (tmp_path / "report.html").read_text()
    assert (Path(desk.layer().source()).name, desk.verdict[:6]) == (f"points_v2.{ending}", "Passed")
    assert error_of(desk.layer()) < 0.01
    assert f"points_v3.{ending}" in desk.adjust_again()
    assert left_out(desk) == [("K3", "P5", "slope_distance")]


def test_a_column_that_the_user_added_to_a_result_is_not_lost(desk, job):
    layer = desk.layer()
    layer.startEditing()
    assert "is being edited" in desk.adjust_again()
    layer.addAttribute(QgsVectorLayer("None?field=monument:string", "", "memory").fields()[0])
    layer.commitChanges()
    assert "points_v2" in desk.adjust_again()
    assert "monument" in saved(job, "points").fields().names()


def test_a_layer_that_was_given_a_results_style_is_never_written(desk, job, run):
    other = run("importfieldbook", INPUT=SAMPLES / "control.csv", CONTROL=table_in(job, "mine"))["CONTROL"]
    layer = desk.project.addMapLayer(QgsVectorLayer(other, "mine"))
    layer.setCustomProperty("misaha/run", desk.layer().customProperty("misaha/run"))
    desk.settle()
    desk.tick()
    desk.adjust_again()
    assert (layer.source(), len(rows(saved(job, "mine")))) == (other, 4)
    assert error_of(saved(job, "points")) < 0.01


@pytest.mark.parametrize("moment", ["computing", "saving"])
def test_cancelling_changes_nothing(desk, job, monkeypatch, moment):
    before, add = state(job), delivery.Delivery.add_file
    if moment == "saving":

        def cancelling(self, path, data):
            if path.parent == job.parent:
                desk.dock._running.cancel()
            add(self, path, data)

        monkeypatch.setattr(delivery.Delivery, "add_file", cancelling)
    desk.dock.again.click()
    if moment == "computing":
        desk.dock.cancel.click()
    wait_until(lambda: not desk.dock.busy)
    assert (state(job), desk.verdict[:10]) == (before, "Not passed")
    assert desk.dock.change.text() == "Cancelled. Nothing was written."
    assert len(desk.dock.table.unticked()) == 1


@pytest.mark.parametrize("room", [4_000, 60_000, 140_000])
def test_a_disk_with_no_room_changes_nothing(desk, job, monkeypatch, room):
    """No file may grow past `room` bytes from the moment that the saving starts."""
    before, limits, enter = state(job), resource.getrlimit(resource.RLIMIT_FSIZE), delivery.Delivery.add_layer

    def cramped(self, *arguments):
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
        return enter(self, *arguments)

    monkeypatch.setattr(delivery.Delivery, "add_layer", cramped)
    try:
        said = desk.adjust_again()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "cannot be written" in said
    assert (state(job), desk.verdict[:10]) == (before, "Not passed")
    assert not list(job.parent.glob(".misaha*"))


def test_a_disk_that_fills_in_the_transaction_changes_nothing(desk, job, monkeypatch):
    before, keep = state(job), geopackage.keep_run

    def cramped(database, names, identity, text, page):
        database.execute(f"PRAGMA max_page_count = {database.execute('PRAGMA page_count').fetchone()[0]}")
        keep(database, names, identity, text, page * 20)

    monkeypatch.setattr(geopackage, "keep_run", cramped)
    assert "disk is full" in desk.adjust_again()
    assert state(job) == before


KILLED = """
import importlib.util, os, signal, sys
from unittest.mock import MagicMock
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMainWindow
root, job, moment = sys.argv[1:]
application = QgsApplication([], True)
application.initQgis()
spec = importlib.util.spec_from_file_location("misaha", f"{root}/__init__.py", submodule_search_locations=[root])
sys.modules["misaha"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["misaha"])
plugin = sys.modules["misaha"].classFactory(None)
plugin.initProcessing()
from misaha.ui.desktop.dock import ReviewDock
from misaha.ui.storage import geopackage
commit = geopackage.commit
def killed(database):
    if moment == "after":
        commit(database)
    os.kill(os.getpid(), signal.SIGKILL)
geopackage.commit = killed
window, canvas = QMainWindow(), QgsMapCanvas()
dock = ReviewDock(MagicMock(mainWindow=lambda: window, mapCanvas=lambda: canvas))
QgsProject.instance().addMapLayer(QgsVectorLayer(f"{job}|layername=points", "points"))
QTest.qWait(50)
dock.table.topLevelItem(0).setCheckState(0, Qt.CheckState.Unchecked)
dock.again.click()
while dock.busy:
    QTest.qWait(10)
"""


@pytest.mark.parametrize(("moment", "verdict"), [("before", "Not passed"), ("after", "Passed")])
def test_a_qgis_that_is_killed_at_the_commit_leaves_one_whole_run(desk, job, moment, verdict):
    desk.close_project()
    ended = subprocess.run([sys.executable, "-c", KILLED, ROOT, job, moment], capture_output=True, text=True)
    assert ended.returncode == -signal.SIGKILL, ended.stderr
    desk.project.addMapLayers([saved(job, name) for name in ("points", "lines")])
    desk.settle()
    assert desk.verdict.startswith(verdict)
    assert f"<h2>{verdict}" in job.with_name("report.html").read_text()
    assert (error_of(desk.layer()) < 0.01) == bool(left_out(desk)) == (verdict == "Passed")


def corrected(lines):
    return [*lines[: SLIPPED_ROW - 1], (SAMPLES / "observations.csv").read_text().split("\n")[11], *lines[SLIPPED_ROW:]]


EDITS = {
    "an earlier row deleted": lambda lines: [*lines[:3], *lines[4:]],
    "sorted backwards": lambda lines: [lines[0], *lines[:0:-1]],
    "a good repeat put before it": lambda lines: [*corrected(lines)[:SLIPPED_ROW], *lines[SLIPPED_ROW - 1 :]],
    "its value corrected": corrected,
}


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize("adjusted_between", [True, False])
def test_a_tick_stays_with_its_reading(desk, tables, edit, adjusted_between):
    desk.run("adjustnetwork", **tables)
    desk.tick()
    if adjusted_between:
        desk.adjust_again()
    Path(tables["OBSERVATIONS"]).write_text("\n".join(EDITS[edit](slipped_book())))
    desk.adjust_again()
    assert (left_out(desk), desk.verdict[:6]) == ([("K3", "P5", "slope_distance")], "Passed")
    assert error_of(desk.layer()) < 0.01


def test_a_tick_whose_reading_is_gone_does_not_pass_to_its_repeat(desk, tables):
    book = Path(tables["OBSERVATIONS"])
    book.write_text("\n".join(EDITS["a good repeat put before it"](slipped_book())))
    desk.run("adjustnetwork", **tables)
    desk.tick()
    book.write_text("\n".join(corrected(slipped_book())))
    assert "from K3 to P5, cannot be found" in desk.adjust_again()
    desk.tick(ticked=True)
    desk.adjust_again()
    assert (left_out(desk), desk.verdict[:6]) == ([], "Passed")


def test_the_rows_that_were_selected_are_read_again_whatever_is_selected_now(desk, tables, run):
    book = desk.project.addMapLayer(run("importfieldbook", INPUT=tables["OBSERVATIONS"])["OBSERVATIONS"])
    book.selectByExpression("NOT (station = 'K3' AND target = 'P5')")
    desk.run("adjustnetwork", **{**tables, "OBSERVATIONS": QgsProcessingFeatureSourceDefinition(book.id(), True)})
    book.selectByIds([1])
    desk.adjust_again()
    assert (desk.verdict[:6], desk.layer("LINES").featureCount(), book.selectedFeatureIds()) == ("Passed", 126, [1])


def test_ellipses_are_enlarged_afresh_unless_the_user_chose_the_factor(desk, job):
    swollen = desk.dock.review.magnification
    desk.adjust_again()
    assert desk.dock.review.magnification >= 5 * swollen
    desk.dock.slider.setValue(9)
    desk.adjust_again()
    assert desk.dock.review.magnification == 1000


def test_a_detail_shot_stays_unticked_when_its_row_moves(desk, run):
    shots = ["station,target,azimuth_deg,distance", "A,P,90,10", "A,Q,0,20", "A,R,180,30"]
    book = Path(run.file("\n".join(shots)))
    desk.run("detailpoints", OBSERVATIONS=str(book), CONTROL=run.file("id,easting,northing\nA,100,100\n"))
    desk.tick([line.target for line in desk.dock.lines].index("Q"))
    book.write_text("\n".join([shots[0], *shots[2:]]))
    desk.adjust_again()
    assert {row["id"] for row in rows(desk.layer()) if row["easting"] is not None} == {"A", "R"}


def test_a_traverse_is_adjusted_again_once_its_book_is_corrected(desk, tables):
    book, good = Path(tables["OBSERVATIONS"]), (SAMPLES / "traverse.csv").read_text()
    job = book.with_name("results.gpkg")
    book.write_text(good.replace("358 45 30.3", "358 55 30.3"))
    desk.run("traverse", **tables, POINTS=table_in(job, "points"), LINES=table_in(job, "legs"))
    assert (desk.verdict[:10], desk.listed()[1]) == ("Not passed", "K1 → T1")
    assert error_of(saved(job, "points")) > 0.05
    book.write_text(good)
    assert desk.adjust_again() == "Before: not passed."
    assert desk.verdict[:6] == "Passed"
    assert error_of(saved(job, "points")) < 0.015


def test_a_resection_is_adjusted_again_without_a_reading(desk, run):
    from simulate import Field, scattered

    field = Field(scattered("PABCDE", 3)).around("P", "ABCDE", "direction", "distance")
    field.rows[2]["distance"] += 0.3
    desk.run("resection", OBSERVATIONS=run.file(field), CONTROL=run.file(field.control("ABCDE")))
    assert (desk.dock.review.run.passed, desk.listed()[1:3]) == (False, ["P → C", "Distance"])
    desk.tick()
    desk.adjust_again()
    found = next(row for row in rows(desk.layer()) if row["id"] == "P")
    assert [found["easting"], found["northing"]] == pytest.approx(field.truth["P"][:2], abs=1e-4)


def test_a_model_is_run_again_whole_and_its_later_steps_follow(desk, tables, run):
    """The slip stops the model before it converts; without it, the points in UTM appear."""
    job = Path(tables["CONTROL"]).with_name("results.gpkg")
    model = load_model("instrument_to_utm")
    places = {own.name(): table_in(job, f"out{k}") for k, own in enumerate(model.destinationParameterDefinitions())}
    places = {name: place for name, place in places.items() if model.parameterDefinition(name).type() == "sink"}
    desk.run(model, INPUT=tables["OBSERVATIONS"], CONTROL=tables["CONTROL"], CRS=RED_BELT, **places)
    assert (desk.verdict[:10], desk.listed()[1:3]) == ("Not passed", SLIP)
    desk.tick()
    desk.adjust_again()
    truth = run("convertcoordinates", INPUT=SAMPLES / "truth.csv", SOURCE_GRID=1, TARGET_GRID=9)
    points = desk.layer("convertcoordinates:POINTS")
    found = next([row["easting"], row["northing"]] for row in rows(points) if row["id"] == "P5")
    assert found == pytest.approx(truth.place("P5"), abs=0.01)
    assert (desk.verdict[:6], len(desk.legend), points.source().startswith(str(job))) == ("Passed", 1, True)


def test_the_model_from_an_instrument_file_is_adjusted_again(desk):
    given = {"INPUT": str(SAMPLES / "network.gsi"), "CONTROL": str(SAMPLES / "control.csv"), "CRS": RED_BELT}
    desk.press_run(desk.choose("Instrument file to adjusted UTM…"), **given)
    before = rows(desk.layer("convertcoordinates:POINTS"))
    desk.tick()
    assert desk.adjust_again().startswith("Before: passed")
    assert rows(desk.layer("convertcoordinates:POINTS")) != before
    assert [row["status"] for row in rows(desk.layer("adjustnetwork:LINES"))].count("excluded") == 1


@pytest.mark.parametrize("in_toolbox", [True, False])
def test_a_users_own_model_is_run_again_or_the_dock_says_why_not(desk, tmp_path, in_toolbox):
    model = load_model("instrument_to_utm")
    model.setName("mine")
    model.setSourceFilePath(str(tmp_path / "mine.model3"))

    class Models(QgsProcessingProvider):
        def id(self):
            return "office"

        name = id

        def loadAlgorithms(self):
            self.addAlgorithm(model.create())

    registry = QgsApplication.processingRegistry()
    if in_toolbox:
        registry.addProvider(provider := Models())
        model = provider.algorithms()[0]
    try:
        desk.run(model, INPUT=str(SAMPLES / "network.gsi"), CONTROL=str(SAMPLES / "control.csv"), CRS=RED_BELT)
        said = desk.adjust_again() if desk.dock.again.isEnabled() else desk.dock.change.text()
    finally:
        registry.removeProvider("office")
    assert ("Before: passed" if in_toolbox else "the model mine, which is not in the toolbox") in said
