"""Where Qt's own bidirectional algorithm puts the parts of a line."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont, QTextLayout, QTextOption

INVISIBLE = "\u200e\u200f\u2066\u2067\u2068\u2069"


def seen(text, right_to_left=None):
    """The characters as they stand from left to right. With no direction given, Qt chooses it, as in the log."""
    layout, option = QTextLayout(text, QFont("DejaVu Sans", 20)), QTextOption()
    if right_to_left is not None:
        option.setTextDirection(Qt.LayoutDirection.RightToLeft if right_to_left else Qt.LayoutDirection.LeftToRight)
    layout.setTextOption(option)
    layout.beginLayout()
    line = layout.createLine()
    line.setLineWidth(1e5)
    layout.endLayout()
    places = {
        k: runs[0].positions()[0].x()
        for k, letter in enumerate(text)
        if letter not in INVISIBLE and (runs := line.glyphRuns(k, 1))
    }
    return "".join(text[k] for k in sorted(places, key=places.get))
