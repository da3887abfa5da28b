"""A text field for angles, in forms and attribute tables.

Qt would show 307 28 42.1 from the right in Arabic. The cell itself is never changed, and without the plugin QGIS falls
back on a plain text field.
"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any

from qgis.core import QgsApplication, QgsFieldFormatter
from qgis.gui import QgsEditorConfigWidget, QgsEditorWidgetFactory, QgsEditorWidgetWrapper, QgsGui
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit

from ...engines.common.errors import InputError
from ...formats.tables import cells
from ..bidi import LEFT_TO_RIGHT_MARK
from ..language import say, tr
from ..storage.fingerprints import is_null
from ..styles.palette import RED

ANGLE_FIELD = "MisahaAngle"


def register_angle_field() -> None:
    """QGIS has no way to take a widget away again, so it stays when the plugin is unloaded."""
    if ANGLE_FIELD not in QgsGui.editorWidgetRegistry().factories():
        factory, formatter = _Factory(tr("Angle")), _Formatter()
        QgsGui.editorWidgetRegistry().registerWidget(ANGLE_FIELD, factory)
        QgsApplication.fieldFormatterRegistry().addFieldFormatter(formatter)
        # Python must hold them for as long as QGIS does, which is longer than it holds this module.
        QgsApplication.instance().setProperty(ANGLE_FIELD, SimpleNamespace(factory=factory, formatter=formatter))


class _Formatter(QgsFieldFormatter):
    def id(self) -> str:
        return ANGLE_FIELD

    def representValue(self, layer: Any, index: int, config: Any, cache: Any, value: Any) -> str:
        if is_null(value):
            return str(QgsApplication.nullRepresentation())
        return f"{LEFT_TO_RIGHT_MARK}{value}" if QgsApplication.isRightToLeft() else str(value)

    def sortValue(self, layer: Any, index: int, config: Any, cache: Any, value: Any) -> float:
        try:
            return cells.angle(cells.tidy(str(value)), "deg")
        except InputError:
            return float("inf")


class _Editor(QgsEditorWidgetWrapper):
    """Shows at once, in red, what could not be read as an angle."""

    _line: Any = None

    def createWidget(self, parent: Any) -> Any:
        return QLineEdit(parent)

    def initWidget(self, editor: Any) -> None:
        self._line = editor
        editor.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        editor.setPlaceholderText(tr("degrees minutes seconds"))
        editor.textChanged.connect(self._typed)

    def valid(self) -> bool:
        return self._line is not None

    def value(self) -> Any:
        return self._line.text() or None

    def setValue(self, value: Any) -> None:
        self._line.setText("" if is_null(value) else str(value))

    def _typed(self, text: str) -> None:
        problem = ""
        try:
            if text.strip():
                cells.angle(cells.tidy(text))
        except InputError as error:
            problem = say(error.text)
        self._line.setStyleSheet(f"QLineEdit {{ color: {RED} }}" if problem else "")
        self._line.setToolTip(problem)
        self.emitValueChanged()


class _NoSettings(QgsEditorConfigWidget):
    def config(self) -> dict[str, Any]:
        return {}

    def setConfig(self, config: Any) -> None:
        pass


class _Factory(QgsEditorWidgetFactory):
    def create(self, layer: Any, index: int, editor: Any, parent: Any) -> Any:
        return _Editor(layer, index, editor, parent)

    def configWidget(self, layer: Any, index: int, parent: Any) -> Any:
        return _NoSettings(layer, index, parent)

    def fieldScore(self, layer: Any, index: int) -> int:
        """Offered for text fields, and never chosen unasked."""
        return 0 if layer.fields()[index].isNumeric() else 1
