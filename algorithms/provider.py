"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider

from ..ui.desktop.stored_runs import ProjectPaths
from ..ui.language import tr
from ..ui.resources import icon, icon_path
from .tools import TOOLS


class Provider(QgsProcessingProvider):
    def load(self) -> bool:
        self._paths = ProjectPaths()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        self._paths.release()

    def id(self) -> str:
        return "misaha"

    def name(self) -> str:
        return tr("Misaha")

    def icon(self) -> Any:
        return icon("misaha")

    def svgIconPath(self) -> str:
        return icon_path("misaha")

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
