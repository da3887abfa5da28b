"""The datum transformations and grid files that the QGIS map uses, so that a tool's results agree with it."""

from __future__ import annotations

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProjUtils, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ...engines.geodesy.shifts import ChosenOperation, MapSettings, agreeing_with
from .rasters import definition_of


def as_on_the_map(context: Any) -> AbstractContextManager[None]:
    """A block in which every change of CRS follows the project of this Processing context."""
    folders = [*QgsProjUtils.searchPaths(), Path(QgsApplication.qgisSettingsDirPath(), "proj")]
    present = dict.fromkeys(str(Path(folder)) for folder in folders if folder and Path(folder).is_dir())
    return agreeing_with(MapSettings(_chosen_operations(context.transformContext()), tuple(present)))


def _chosen_operations(transforms: Any) -> tuple[ChosenOperation, ...]:
    """Read from the XML, because `coordinateOperations()` names a CRS only by its code, which a custom one lacks."""
    document = QDomDocument()
    root = document.createElement("project")
    document.appendChild(root)
    transforms.writeXml(root, QgsReadWriteContext())
    pairs, operations = root.elementsByTagName("srcDest"), []
    for pair in (pairs.at(k).toElement() for k in range(pairs.count())):
        source, target = QgsCoordinateReferenceSystem(), QgsCoordinateReferenceSystem()
        source.readXml(pair.firstChildElement("src"))
        target.readXml(pair.firstChildElement("dest"))
        if source.isValid() and target.isValid() and (pipeline := pair.attribute("coordinateOp").strip()):
            operations.append(ChosenOperation(definition_of(source), definition_of(target), pipeline))
    return tuple(operations)
