"""What the dock, the legend and the map show, and the plugin's dialogs."""

import hashlib
import os
from pathlib import Path

import pytest
from desk import RED_BELT, into, saved, wait_until
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsGeometry,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtTest import QTest
from running import SAMPLES, rows

from misaha.ui.desktop import freshness
from misaha.ui.styles import palette


@pytest.fixture
def layers(desk, run):
    """The sample's tables in a GeoPackage, adjusted."""
    found = {}
    for name in ("OBSERVATIONS", "CONTROL"):
        path = run.folder / f"{name}.gpkg"
        run("importfieldbook", INPUT=SAMPLES / f"{name.lower()}.csv", CRS=RED_BELT, **{name: path})
        found[name] = desk.project.addMapLayer(QgsVectorLayer(str(path), name.title()))
    desk.run("adjustnetwork", **{name: layer.id() for name, layer in found.items()})
    assert desk.verdict[:6] == "Passed"
    return found


def out_of_date(desk):
    return desk.verdict.startswith("Out of date") and list(desk.legend) == ["Out of date: Adjust network"]


def current(desk):
    return desk.verdict.startswith("Passed") and list(desk.legend) == ["Adjust network"]


EDITS = {
    "a cell": ("OBSERVATIONS", lambda layer: layer.changeAttributeValue(3, layer.fields().indexOf("target"), "P9")),
    "a row": ("OBSERVATIONS", lambda layer: layer.deleteFeature(3)),
    "a point": ("CONTROL", lambda layer: layer.changeGeometry(1, QgsGeometry.fromWkt("POINT(1 2)"))),
}


@pytest.mark.parametrize("edit", EDITS)
def test_an_unsaved_edit_shows_the_run_as_out_of_date_until_it_is_undone(desk, layers, edit, monkeypatch):
    if edit == "a row":
        monkeypatch.setattr(freshness, "AT_ONCE", 0)  # as a big table is: in the background
    name, change = EDITS[edit]
    layers[name].startEditing()
    assert change(layers[name])
    wait_until(lambda: out_of_date(desk))
    assert (name.title() in desk.verdict, palette.GREEN in desk.dock.verdict.styleSheet()) == (True, False)
    layers[name].rollBack()
    wait_until(lambda: current(desk))


def test_a_filter_and_another_crs_are_changes_too(desk, layers):
    layers["OBSERVATIONS"].setSubsetString("station <> 'K1'")
    wait_until(lambda: out_of_date(desk))
    layers["OBSERVATIONS"].setSubsetString("")
    wait_until(lambda: current(desk))
    layers["CONTROL"].setCrs(QgsCoordinateReferenceSystem("EPSG:22993"))
    wait_until(lambda: out_of_date(desk))


def test_a_file_is_out_of_date_by_what_it_holds_and_not_by_its_date(desk, tables):
    book = Path(tables["OBSERVATIONS"])
    book.write_text(text := (SAMPLES / "observations.csv").read_text())
    desk.run("adjustnetwork", **tables)
    os.utime(book, (1e9, 1e9))
    QTest.qWait(int(1500 * freshness.FILES_EVERY))
    assert current(desk)
    book.write_text(text.replace("675.772", "675.773"))
    wait_until(lambda: out_of_date(desk))
    desk.adjust_again()
    assert current(desk)
    book.unlink()
    wait_until(lambda: out_of_date(desk))
    assert "observations.csv, an input of this run, cannot be found" in desk.adjust_again()


def test_a_file_that_a_job_file_includes_is_an_input_too(desk, tmp_path):
    control, job, report = tmp_path / "control.dat", tmp_path / "job.dat", tmp_path / "report.html"
    control.write_text("C A 1000 1000 ! !\nC B 1000 1200 ! !\n")
    job.write_text(".2D\n.INCLUDE control.dat\nM A-B-P 90-00-00 150.000\nD B-P 250.001\n")
    desk.run("adjustnetworkfile", INPUT=str(job), REPORT=str(report))
    assert desk.verdict.startswith("Passed")
    assert hashlib.sha256(control.read_bytes()).hexdigest() in report.read_text().replace("<wbr>", "")
    control.write_text("C A 1000 1000 ! !\nC B 1000 1200.5 ! !\n")
    wait_until(lambda: desk.verdict.startswith("Out of date"))
    assert "control.dat" in desk.verdict
    desk.adjust_again()
    assert desk.verdict.startswith("Not passed")


def test_each_run_has_a_named_group_and_a_place_in_the_chooser(desk, tables):
    desk.run("adjustnetwork", **tables)
    desk.run("adjustnetwork", **tables, BLUNDERS=1)
    desk.run("convertcoordinates", INPUT=tables["CONTROL"], SOURCE_GRID=1, TARGET_GRID=9)
    assert {name: len(layers) for name, layers in desk.legend.items()} == {
        "Convert coordinates": 1,
        "Adjust network 2": 3,
        "Adjust network": 3,
    }
    assert len(desk.project.layerTreeRoot().children()) == 3
    chooser = desk.dock.chooser
    assert (chooser.count(), chooser.currentText(), desk.listed()[5]) == (2, "Adjust network 2", "rejected")
    chooser.activated.emit(chooser.findText("Adjust network"))
    assert desk.listed()[5] == "suspect"


def drawn(layer):
    """The colour in which each line is drawn."""
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    renderer.startRender(context, layer.fields())
    colours = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        colours += [symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)]
    renderer.stopRender(context)
    return colours


def test_a_blunder_stands_alone_on_the_map_and_in_the_list(desk, tables, tmp_path):
    desk.run("adjustnetwork", **tables, **into(tmp_path / "job.gpkg"))
    assert sum(abs(row["w"]) > 2 for row in rows(desk.layer("LINES"))) > 10
    colours = drawn(desk.layer("LINES"))
    assert (colours.count(palette.RED), colours.count(palette.AMBER), len(colours)) == (1, 0, 129)
    listed = [desk.dock.table.topLevelItem(k).foreground(4).color().name() for k in range(3)]
    assert listed == [palette.RED, palette.GREY, palette.GREY]
    desk.tick()
    desk.adjust_again()
    large = sum(abs(row["w"]) > 2 for row in rows(desk.layer("LINES")) if row["status"] == "used")
    for layer in (desk.layer("LINES"), saved(tmp_path / "job.gpkg", "lines")):
        assert drawn(layer).count(palette.AMBER) == large > 0


@pytest.mark.parametrize("language", ["en", "ar"])
def test_sight_residual_w_and_status_fit_the_docks_own_width(desk, tables, monkeypatch, language):
    from misaha.ui.desktop.dock import ReviewDock

    monkeypatch.setenv("LANGUAGE", language)
    dock = ReviewDock(desk.iface)
    dock.setFloating(True)
    desk.run("adjustnetwork", **tables)
    dock.resize(dock.sizeHint())
    desk.settle()
    table = dock.table
    assert (
        dock.width() < 70 * dock.fontMetrics().horizontalAdvance("0"),
        table.header().length() <= table.viewport().width(),
    ) == (True, True)
    assert [table.columnWidth(k) >= table.sizeHintForColumn(k) for k in (1, 3, 4, 5)] == [True] * 4
    dock.release()
    dock.deleteLater()


@pytest.mark.parametrize("running", [False, True])
def test_unloading_closes_the_plugins_dialogs_and_no_others(desk, plugin, tables, running):
    import processing

    dialogs = [desk.choose("Adjust network…"), desk.choose("Traverse to detail points…")]
    from_toolbox, other = (processing.createAlgorithmDialog(name) for name in ("misaha:traverse", "qgis:regularpoints"))
    for dialog in (from_toolbox, other):
        dialog.show()
    if running:
        dialogs[0].setParameters(tables)
        dialogs[0].runButton().click()
    plugin.unload()
    from_toolbox.runButton().click()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    desk.settle()
    assert [sip.isdeleted(own) or not own.isVisible() for own in (*dialogs, from_toolbox, other)] == [True] * 3 + [
        False
    ]
    other.close()


def test_unloading_in_the_middle_of_adjust_again_leaves_the_project_alone(desk, plugin, tables):
    desk.run("adjustnetwork", **tables)
    points = desk.layer()
    before = rows(points)
    desk.tick()
    desk.dock.again.click()
    plugin.unload()
    desk.settle()
    assert rows(points) == before


@pytest.mark.parametrize(("tool", "book"), [("adjustnetwork", "observations"), ("traverse", "traverse")])
def test_a_batch_row_may_leave_outputs_blank(desk, tmp_path, tool, book):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"misaha:{tool}")
    dialog = BatchAlgorithmDialog(algorithm, desk.iface.mainWindow())
    dialog.show()
    panel = dialog.mainWidget()
    given = {"OBSERVATIONS": SAMPLES / f"{book}.csv", "CONTROL": SAMPLES / "control.csv"}
    for name, path in given.items():
        panel.wrappers[0][panel.parameter_to_column[name]].setParameterValue(str(path), panel.processing_context)
    from processing.gui.BatchOutputSelectionPanel import BatchOutputSelectionPanel

    panel.findChildren(BatchOutputSelectionPanel)[0].setValue(str(tmp_path / "points.gpkg"))
    dialog.runAlgorithm()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    desk.settle()
    dialog.close()
    assert [path.name for path in tmp_path.iterdir()] == ["points.gpkg"]
    assert "K2" in [row["id"] for row in rows(str(tmp_path / "points.gpkg"))]
