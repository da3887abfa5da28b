"""The plugin on a desktop: its real menu, dock and dialogs, around pytest-qgis's stand-in for the main window."""

import csv
import shutil
import time

import numpy as np
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QPushButton, QTextEdit
from running import SAMPLES, Log, rows

from misaha.ui.bidi import visible

RED_BELT = "EPSG:22992"
SLIPPED_ROW = 12
"""The line of the simulated book, K3 to P5, whose slope distance is 0.3 m too long."""
with (SAMPLES / "truth.csv").open() as stream:
    TRUTH = {row["id"]: [float(row["easting"]), float(row["northing"])] for row in csv.DictReader(stream)}


def slipped_book():
    """The sample's lines, with the slip."""
    lines = (SAMPLES / "observations.csv").read_text().splitlines()
    cells = lines[SLIPPED_ROW - 1].split(",")
    cells[4] = f"{float(cells[4]) + 0.3:.3f}"
    lines[SLIPPED_ROW - 1] = ",".join(cells)
    return lines


def write_tables(folder):
    """The parameters of the slipped job, whose two files are written in the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "observations.csv").write_text("\n".join(slipped_book()))
    shutil.copy(SAMPLES / "control.csv", folder)
    return {"OBSERVATIONS": str(folder / "observations.csv"), "CONTROL": str(folder / "control.csv"), "CRS": RED_BELT}


def error_of(points):
    """The largest distance (m) of a layer's points from the simulated truth: 0.01 at most if all is well."""
    found = [row for row in rows(points) if row["id"] in TRUTH]
    return max(
        np.hypot(*np.subtract([float(row["easting"]), float(row["northing"])], TRUTH[row["id"]])) for row in found
    )


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def into(path):
    """A network's outputs, as tables of one GeoPackage with the report beside it."""
    tables = {name: table_in(path, name.lower()) for name in ("POINTS", "LINES", "ELLIPSES")}
    return {**tables, "REPORT": str(path.with_name("report.html"))}


def saved(path, name):
    return QgsVectorLayer(f"{path}|layername={name}", name)


def wait_until(condition, seconds=30):
    end = time.monotonic() + seconds
    while not condition() and time.monotonic() < end:
        QTest.qWait(10)
    assert condition()


class Desk:
    def __init__(self, menu, iface):
        self.menu, self.dock, self.iface, self.project = menu, menu.dock, iface, QgsProject.instance()

    def settle(self):
        QTest.qWait(10)
        if not sip.isdeleted(self.dock):
            wait_until(lambda: sip.isdeleted(self.dock) or not self.dock._project.waiting)
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def run(self, tool, **parameters):
        """As from the toolbox, with temporary layers unless others are given."""
        import processing

        algorithm = (
            QgsApplication.processingRegistry().algorithmById(f"misaha:{tool}") if isinstance(tool, str) else tool
        )
        outputs = {own.name() for own in algorithm.destinationParameterDefinitions() if own.createByDefault()}
        log = Log()
        processing.runAndLoadResults(algorithm, {**dict.fromkeys(outputs, "TEMPORARY_OUTPUT"), **parameters}, log)
        self.settle()
        return "\n".join(log.lines)

    def choose(self, label, kind=QgsProcessingAlgorithmDialogBase):
        """Choose a menu entry. Returns the dialog of that kind that it opens, if any."""
        before = self.iface.mainWindow().findChildren(kind)
        next(action for action in self.menu.menu.findChildren(QAction) if action.text() == label).trigger()
        return next((own for own in self.iface.mainWindow().findChildren(kind) if own not in before), None)

    def offered(self, label):
        buttons = (own for item in self.iface.messageBar().items() for own in item.findChildren(QPushButton))
        return next(own for own in buttons if own.text() == label)

    def press_run(self, dialog, **parameters):
        """Returns the dialog's log."""
        if parameters:
            dialog.setParameters(parameters)
        finished = []
        dialog.algorithmFinished.connect(lambda *_: finished.append(True))
        dialog.runButton().click()
        wait_until(lambda: finished)
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        dialog.close()
        self.settle()
        return log

    def loading(self, destination):
        return QgsProcessingOutputLayerDefinition(destination, self.project)

    def layer(self, output="POINTS"):
        return self.dock.review.layers[output]

    def listed(self, k=0):
        """A line of the dock's list, without the marks that set its direction."""
        item = self.dock.table.topLevelItem(k)
        return [visible(item.text(column)) for column in range(item.columnCount())]

    def tick(self, k=0, ticked=False):
        self.dock.table.topLevelItem(k).setCheckState(0, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)

    def adjust_again(self):
        """Returns what the dock says of it."""
        assert self.dock.again.isEnabled(), self.dock.change.text()
        self.dock.again.click()
        wait_until(lambda: not self.dock.busy)
        self.settle()
        return self.dock.change.text()

    @property
    def verdict(self):
        return self.dock.verdict.text()

    @property
    def legend(self):
        return {
            visible(group.name()): [node.name() for node in group.findLayers()]
            for group in self.project.layerTreeRoot().findGroups()
        }

    def close_project(self):
        self.project.clear()
        self.settle()

    def reopen(self, path):
        self.close_project()
        assert self.project.read(str(path))
        self.settle()
