"""The Processing provider: every tool in `tools`."""

from __future__ import annotations

import importlib
import pkgutil
from typing import Any

from qgis.core import QgsProcessingProvider

from ..ui.language import tr
from ..ui.resources import icon, icon_path
from . import tools
from .base import Tool


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "misaha"

    def name(self) -> str:
        return tr("Misaha")

    def icon(self) -> Any:
        return icon("misaha")

    def svgIconPath(self) -> str:
        return icon_path("misaha")

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(tools.__path__):
            module = importlib.import_module(f"{tools.__name__}.{found.name}")
            for item in vars(module).values():
                if isinstance(item, type) and issubclass(item, Tool) and item.__module__ == module.__name__:
                    self.addAlgorithm(item())
