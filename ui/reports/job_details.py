"""Whose job it is: the project variables that fill a report's title block."""

from __future__ import annotations

import os
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsExpressionContextUtils
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize, Qt
from qgis.PyQt.QtGui import QImage, QImageReader, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

PREFIX = "misaha_"
LOGO_PIXELS = QSize(720, 360)
"""About 400 dots to the inch at the size that is printed. A photograph would otherwise swell every report."""


@dataclass(frozen=True)
class JobDetails:
    """Each is the variable of that name after `misaha_`, and blank if it is not set. `logo` is a picture's path."""

    project: str = ""
    client: str = ""
    surveyor: str = ""
    checked_by: str = ""
    height_datum: str = ""
    logo: str = ""

    @classmethod
    def of(cls, project: Any) -> JobDetails:
        """From a QgsProject, or None. QGIS's global variables stand in for those that the project lacks."""
        scope = QgsExpressionContextUtils.globalScope()
        own = project.customVariables() if project is not None else {}
        values = {f.name: _text(own.get(PREFIX + f.name, scope.variable(PREFIX + f.name))) for f in fields(cls)}
        return cls(**{**values, "logo": logo_path(values["logo"], project)})

    def store(self, project: Any) -> None:
        """Only what was changed is written. A logo in the project's folder is kept relative, to move with it."""
        before, inherited, variables = self.of(project), self.of(None), project.customVariables()
        for name in (f.name for f in fields(self) if getattr(self, f.name) != getattr(before, f.name)):
            value = getattr(self, name)
            if name == "logo" and project.absolutePath() and Path(value).is_relative_to(project.absolutePath()):
                value = Path(value).relative_to(project.absolutePath()).as_posix()
            variables[PREFIX + name] = value
            if not value and not getattr(inherited, name):
                del variables[PREFIX + name]
        if variables != project.customVariables():
            project.setCustomVariables(variables)
            project.setDirty(True)


def logo_path(given: str, project: Any) -> str:
    """A relative path starts from the project's folder."""
    return os.path.normpath(Path(project.absolutePath(), given)) if given and project is not None else given


def logo_png(path: str) -> bytes:
    """The picture as a PNG of modest size, or nothing if the file is not a picture."""
    if not os.path.isfile(path):
        return b""
    image = _drawn(path) if path.lower().endswith(".svg") else _read(path)
    if image.isNull():
        return b""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def _read(path: str) -> Any:
    reader = QImageReader(path)
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)
    image = reader.read()
    if image.width() <= LOGO_PIXELS.width() and image.height() <= LOGO_PIXELS.height():
        return image
    return image.scaled(LOGO_PIXELS, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)


def _drawn(path: str) -> Any:
    drawing = QSvgRenderer(path)
    if not drawing.isValid() or drawing.defaultSize().isEmpty():
        return QImage()
    size = drawing.defaultSize().scaled(LOGO_PIXELS, Qt.AspectRatioMode.KeepAspectRatio)
    image = QImage(size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    painter = QPainter(image)
    drawing.render(painter)
    painter.end()
    return image


def _text(value: Any) -> str:
    return "" if value is None or value == NULL else str(value).strip()
