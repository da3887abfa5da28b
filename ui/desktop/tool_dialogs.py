"""Opening the tools' dialogs, and closing them before the tools go."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingModelAlgorithm
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

_open: list[Any] = []
"""Python must hold a dialog, or its methods are lost while it is shown."""


def open_dialog(tool: Any, parameters: dict[str, Any] | None = None) -> Any:
    import processing  # QGIS may load Processing after this plugin

    dialog = processing.createAlgorithmDialog(tool, parameters or {})
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.show()
    _open[:] = [*(own for own in _open if not sip.isdeleted(own)), dialog]
    return dialog


def close_dialogs() -> None:
    """Also those from the toolbox, and batch ones. Run would crash QGIS once the dialog's provider is gone."""
    dialogs = [
        widget
        for widget in QgsApplication.allWidgets()
        if isinstance(widget, QgsProcessingAlgorithmDialogBase) and _ours(widget.algorithm())
    ]
    for dialog in dialogs:
        dialog.setEnabled(False)
        dialog.runButton().setEnabled(False)
        dialog.runButton().blockSignals(True)
        dialog.cancelButton().clicked.emit()  # stops its task, and is harmless if it has none
    for task in QgsApplication.taskManager().activeTasks() if dialogs else ():
        if isinstance(task, QgsProcessingAlgRunnerTask) and _cancelled(task, dialogs):
            task.waitForFinished(0)
    for dialog in dialogs:
        dialog.close()


def _ours(tool: Any) -> bool:
    if isinstance(tool, QgsProcessingModelAlgorithm):
        steps = (tool.childAlgorithm(name).algorithmId() for name in tool.childAlgorithms())
        return any(step.startswith("misaha:") for step in steps)
    return tool is not None and str(tool.id()).startswith("misaha:")


def _cancelled(task: Any, dialogs: list[Any]) -> bool:
    """A task tells only its tool's title."""
    return any(dialog.algorithm().displayName() in task.description() for dialog in dialogs)
