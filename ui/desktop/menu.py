"""The plugin's menu on the desktop."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu

from ..language import interface, say, tr
from ..resources import icon
from .dock import ReviewDock
from .getting_started import MODELS, load_model, new_field_book, open_dialog, open_sample

MAIN_TOOLS = (
    "importfieldbook",
    "adjustnetwork",
    "traverse",
    "resection",
    "intersection",
    "detailpoints",
    "settingout",
    "convertcoordinates",
)


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.language = interface()
        self.language.repair_qgis()
        self.dock = ReviewDock(iface)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.hide()
        self.menu = menu = QMenu(tr("Misaha"), iface.mainWindow())
        menu.setIcon(icon("misaha"))
        _add(menu, tr("Open sample project"), open_sample, iface)
        _add(menu, tr("New field book…"), new_field_book, iface)
        menu.addSeparator()
        for name in MAIN_TOOLS:
            tool = QgsApplication.processingRegistry().algorithmById(f"misaha:{name}")
            _add(menu, f"{tool.displayName()}…", open_dialog, tool.id()).setIcon(tool.icon())
        models = menu.addMenu(tr("Models"))
        for name, title in MODELS.items():
            _add(models, f"{say(title)}…", lambda name: open_dialog(load_model(name)), name)
        menu.addSeparator()
        menu.addAction(self.dock.toggleViewAction())
        iface.vectorMenu().addMenu(menu)

    def remove(self) -> None:
        self.iface.vectorMenu().removeAction(self.menu.menuAction())
        self.language.release_qgis()
        self.dock.release()
        self.iface.removeDockWidget(self.dock)
        self.menu.deleteLater()
        self.dock.deleteLater()


def _add(menu: Any, label: str, act: Callable[[Any], object], argument: Any) -> Any:
    action = menu.addAction(label)
    action.triggered.connect(lambda *_: act(argument))
    return action
