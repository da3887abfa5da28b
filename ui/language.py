"""Translation. All strings share one context, and a report may have another language than the interface."""

from __future__ import annotations

import functools
import os
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..engines.common.text import Text
from .resources import ROOT

CONTEXT = "Misaha"
ENGLISH, ARABIC = "en", "ar"
FIRST_STRONG, LEFT_TO_RIGHT, END = "\u2068", "\u2066", "\u2069"
RIGHT_TO_LEFT_MARK = "\u200f"


class Language:
    def __init__(self, code: str) -> None:
        self.code = code
        self.right_to_left = code == ARABIC
        self._translator = QTranslator()
        self._translator.load(str(ROOT / "i18n" / f"misaha_{code}.qm"))

    def say(self, text: Text) -> str:
        """In right-to-left text each value is isolated, so that signs, angles and Latin ids keep their order."""
        return text.render(self.translate, _isolated if self.right_to_left else str)

    def translate(self, template: str) -> str:
        return self._translator.translate(CONTEXT.encode(), template.encode()) or template

    def repair_qgis(self) -> None:
        """QGIS's own Arabic (3.22, 3.40) has "1%" for "%1", which blanks the label of every optional parameter."""
        if "%1" not in QCoreApplication.translate("QObject", "%1 [optional]"):
            QCoreApplication.installTranslator(self._translator)

    def release_qgis(self) -> None:
        QCoreApplication.removeTranslator(self._translator)


def _isolated(value: str) -> str:
    return f"{LEFT_TO_RIGHT if '→' in value or ' – ' in value else FIRST_STRONG}{value}{END}"


@functools.cache
def language(code: str) -> Language:
    return Language(code)


def interface() -> Language:
    """QGIS's own language. The desktop stores it in a setting; qgis_process follows the environment."""
    settings = QgsSettings()
    desktop = QgsApplication.platform() == "desktop"
    chosen = settings.value("locale/userLocale", "")
    overridden = desktop or settings.value("locale/overrideFlag", False, type=bool)
    locale = (chosen if overridden else "") or os.environ.get("LANGUAGE") or chosen or QgsApplication.locale()
    return language(ARABIC if str(locale).lower().startswith(ARABIC) else ENGLISH)


def say(text: Text) -> str:
    """Qt takes a message's direction from its first letter, even an isolated one, so a mark goes before a file name."""
    said = interface().say(text)
    return RIGHT_TO_LEFT_MARK + said if said.startswith((FIRST_STRONG, LEFT_TO_RIGHT)) else said


def tr(template: str, /, **values: Any) -> str:
    return say(Text(template, **values))
