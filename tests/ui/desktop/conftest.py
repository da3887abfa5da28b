import pytest
from desk import Desk
from qgis.core import QgsSettings
from qgis.gui import QgsGui, QgsLayerTreeView, QgsMessageBar
from qgis.PyQt.QtWidgets import QMenu


@pytest.fixture
def desk(plugin, project, qgis_iface, monkeypatch):
    from misaha.ui.desktop.menu import Menu

    window = qgis_iface.mainWindow()
    bar, vector, tree = QgsMessageBar(window), QMenu(window), QgsLayerTreeView(window)
    for name, value in (("messageBar", bar), ("vectorMenu", vector), ("browserModel", None), ("layerTreeView", tree)):
        monkeypatch.setattr(qgis_iface, name, lambda value=value: value, raising=False)
    monkeypatch.setattr(qgis_iface, "addDockWidget", window.addDockWidget)
    if "TextEdit" not in QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    plugin.iface = qgis_iface
    plugin.menu = Menu(qgis_iface)
    opened = Desk(plugin.menu, qgis_iface)
    yield opened
    if plugin.menu is not None:
        plugin.menu.remove()
    plugin.iface = plugin.menu = None
    plugin.initProcessing()
    QgsSettings().remove("misaha")
    opened.close_project()


@pytest.fixture
def tables(tmp_path):
    from desk import write_tables

    return write_tables(tmp_path / "canal")
