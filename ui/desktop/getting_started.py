"""The sample project, a new field book, and the ready-made models."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton

from ...engines.common.text import Text
from ...engines.survey.points import AXES
from ..language import interface, say, tr
from ..resources import ROOT
from ..styles import styles

SAMPLE_CRS = "EPSG:22992"
SAMPLES = {
    "details": Text("Detail shots (simulated)"),
    "traverse": Text("Traverse (simulated)"),
    "observations": Text("Network (simulated)"),
    "control": Text("Control (simulated)"),
}
MODELS = {
    "instrument_to_utm": Text("Instrument file to adjusted UTM"),
    "traverse_to_details": Text("Traverse to detail points"),
}
_TEXT = ("station", "setup", "backsight", "target", "direction", "angle", "azimuth", "zenith")
_NUMBERS = ("slope_distance", "distance", "instrument_height", "target_height", "height_difference", "length_km")
FIELD_BOOK = {
    "observations": (
        "None",
        Text("Observations"),
        [*_TEXT, *(f"{name}:double" for name in _NUMBERS), "code", "use:integer"],
    ),
    "control": ("Point", Text("Control points"), ["id", *(f"{axis}:double" for axis in AXES), "role", "code"]),
}


def open_dialog(tool: Any, parameters: dict[str, Any] | None = None) -> Any:
    import processing  # QGIS may load Processing after this plugin

    dialog = processing.createAlgorithmDialog(tool, parameters or {})
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()
    _open[:] = [*_open[-20:], dialog]
    return dialog


_open: list[Any] = []
"""Python must hold a dialog, or its methods are lost while it is shown."""


def load_model(name: str) -> Any:
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(ROOT / "models" / f"{name}.model3"))
    model.setName(say(MODELS[name]))
    model.setProvider(QgsApplication.processingRegistry().providerById("misaha"))  # the dialog crashes without one
    for child in map(model.childAlgorithm, model.childAlgorithms()):
        outputs = child.modelOutputs()
        for output in outputs.values():
            output.setDescription(interface().translate(output.description()))
        child.setModelOutputs(outputs)
    for parameter in model.parameterDefinitions():
        parameter.setDescription(interface().translate(parameter.description()))
    return model


def open_sample(iface: Any) -> None:
    """On copies of the files, so that the user may change them."""
    if iface.newProject(True) is False:
        return
    folder = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())) / "samples"
    shutil.copytree(ROOT / "samples", folder)
    project, layers = QgsProject.instance(), {}
    for name, title in SAMPLES.items():
        geometry = f"xField=easting&yField=northing&crs={SAMPLE_CRS}" if name == "control" else "geomType=none"
        address = bytes(QUrl.fromLocalFile(str(folder / f"{name}.csv")).toEncoded()).decode()
        layers[name] = QgsVectorLayer(f"{address}?type=csv&detectTypes=no&{geometry}", say(title), "delimitedtext")
        styles.name_fields(layers[name])
        project.addMapLayer(layers[name])
    styles.points(layers["control"])
    project.setCrs(QgsCoordinateReferenceSystem(SAMPLE_CRS))
    iface.mapCanvas().setExtent(layers["control"].extent().buffered(150))
    message = iface.messageBar().createMessage(tr("Misaha"), tr("A simulated survey on the Red belt is open."))
    button = QPushButton(tr("Adjust network"), message)
    inputs = {"OBSERVATIONS": layers["observations"].id(), "CONTROL": layers["control"].id()}
    button.clicked.connect(lambda *_: open_dialog("misaha:adjustnetwork", inputs))
    message.layout().addWidget(button)
    iface.messageBar().pushWidget(message, Qgis.MessageLevel.Info, 0)


def new_field_book(iface: Any) -> None:
    chosen, _ = QFileDialog.getSaveFileName(iface.mainWindow(), tr("New field book…"), "", "GeoPackage (*.gpkg)")
    if chosen:
        path = Path(chosen if chosen.lower().endswith(".gpkg") else f"{chosen}.gpkg")
        try:
            QgsProject.instance().addMapLayers(create_field_book(path, QgsProject.instance().crs()))
        except OSError as error:
            iface.messageBar().pushWarning(tr("Misaha"), str(error))


def create_field_book(path: Path, crs: Any) -> list[Any]:
    """Two empty tables. Angles are text, so that they can be typed with their marks."""
    if path.exists():
        raise OSError(tr("{file} exists already, and was left as it is. Choose another name.", file=path.name))
    for name, (geometry, _, fields) in FIELD_BOOK.items():
        template = QgsVectorLayer(
            f"{geometry}?" + "&".join(f"field={f if ':' in f else f + ':string(0)'}" for f in fields), name, "memory"
        )
        crs = crs if crs.isValid() and not crs.isGeographic() else QgsCoordinateReferenceSystem()
        template.setCrs(crs)
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerName = "GPKG", name
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        failure, reason, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            template, str(path), QgsProject.instance().transformContext(), options
        )
        if failure != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(tr("{file} cannot be written: {reason}.", file=path, reason=reason))
    opened = [
        QgsVectorLayer(f"{path}|layername={name}", say(title), "ogr") for name, (_, title, _) in FIELD_BOOK.items()
    ]
    for layer in opened:
        styles.name_fields(layer)
    for axis, expression in (("easting", "$x"), ("northing", "$y")):
        opened[-1].setDefaultValueDefinition(opened[-1].fields().indexOf(axis), QgsDefaultValue(expression))
    styles.points(opened[-1])
    return opened
