"""The photographs that a table names, as files of a size fit to print."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QImageReader, QPainter

LONGEST_SIDE = 1200
"""Pixels: over 300 to the inch on a card, where a phone's own picture would add megabytes to each page."""


def printable_copy(name: str, folders: Sequence[Path], copy: Path) -> bool:
    """Save the picture upright and no larger than it is printed. False if there is no such picture on this computer.

    A relative path is looked for in each of `folders`. Windows's backslashes serve on any system.
    """
    name = QUrl(name).toLocalFile() if name.startswith("file:") else name
    paths = (Path(folder, own) for own in (name, name.replace("\\", "/")) for folder in (folders or [Path()]))
    path = next((path for path in paths if os.path.isfile(path)), None)
    if path is None:
        return False
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    reader.setAutoTransform(True)  # a phone records which way up it was held
    if max(reader.size().width(), reader.size().height()) > LONGEST_SIDE:
        reader.setScaledSize(reader.size().scaled(LONGEST_SIDE, LONGEST_SIDE, Qt.AspectRatioMode.KeepAspectRatio))
    picture = reader.read()
    if picture.isNull():
        return False
    paper = QImage(picture.size(), QImage.Format.Format_RGB32)
    paper.fill(Qt.GlobalColor.white)
    painter = QPainter(paper)
    painter.drawImage(0, 0, picture)
    painter.end()
    return bool(paper.save(str(copy), "JPEG", 92))
