"""Draw the point card's two layout templates. Usage: card_templates.py, with the Python of the oldest QGIS supported.

The Arabic card is the English one mirrored. Its captions are model-translated. Sizes are millimetres on A4.
"""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsReadWriteContext,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

ROOT = Path(__file__).resolve().parent.parent
PAGE_WIDTH, LEFT, WIDTH, ROW = 210, 15, 180, 6.0
INK, RULE, SHADE = QColor("#1c2530"), QColor("#8794a3"), QColor("#eef1f5")
Caption = tuple[str, str]
"""In English and in Arabic."""
Box = tuple[float, float, float, float]
"""Left, top, width and height on the English card."""

JOB = [(("Project", "المشروع"), "project"), (("Client", "الجهة المالكة"), "client")]
GRID = [
    (("Easting", "الإحداثي الشرقي"), "easting"),
    (("Northing", "الإحداثي الشمالي"), "northing"),
    (("Height (m)", "المنسوب (م)"), "height"),
    (("Scale factor", "معامل المقياس"), "scale_factor"),
    (("Convergence", "تقارب خطوط الطول"), "convergence"),
]
WGS84 = [
    (("Latitude", "دائرة العرض"), "latitude"),
    (("Longitude", "خط الطول"), "longitude"),
    (("Latitude (°)", "دائرة العرض (درجة)"), "latitude_deg"),
    (("Longitude (°)", "خط الطول (درجة)"), "longitude_deg"),
]
SYSTEMS = [
    (("CRS", "نظام الإحداثيات"), "crs"),
    (("Datum of heights", "مرجع المناسيب"), "height_datum"),
    (("Shift to WGS 84", "التحويل إلى WGS 84"), "datum_shift"),
    (("Units", "الوحدات"), "units"),
]
ACCURACY = [
    (("East (mm)", "شرقاً (مم)"), "sd_easting"),
    (("North (mm)", "شمالاً (مم)"), "sd_northing"),
    (("Height (mm)", "المنسوب (مم)"), "sd_height"),
    (("Ellipse a (mm)", "نصف الأكبر (مم)"), "ellipse_a"),
    (("Ellipse b (mm)", "نصف الأصغر (مم)"), "ellipse_b"),
    (("Azimuth of a (°)", "انحراف الأكبر (درجة)"), "ellipse_azimuth"),
]
NEIGHBOURS = [
    (("Point", "النقطة"), "neighbour"),
    (("Grid bearing", "الانحراف الدائري"), "bearing"),
    (("On the grid (m)", "على مستوى الإسقاط (م)"), "grid_distance"),
    (("On the ground (m)", "على الطبيعة (م)"), "distance"),
    (("Height difference (m)", "فرق المنسوب (م)"), "rise"),
]


class Card:
    def __init__(self, project: Any, arabic: bool) -> None:
        self.arabic, self.layout = arabic, QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.pageCollection().page(0).setPageSize("A4")
        self.layout.setName(self.worded(("Point description card", "كارت وصف النقطة")))

    def worded(self, caption: Caption) -> str:
        return caption[self.arabic]

    def place(self, item: Any, box: Box, name: str = "", framed: bool = True) -> Any:
        left, top, width, height = box
        self.layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(PAGE_WIDTH - left - width if self.arabic else left, top, width, height))
        item.setId(name)
        item.setFrameEnabled(framed)
        item.setFrameStrokeColor(RULE)
        item.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
        return item

    def label(
        self, text: str, box: Box, size: float = 9, bold: bool = False, name: str = "", framed: bool = True
    ) -> Any:
        """Centred, which is the same in both scripts and in every version of QGIS."""
        label = self.place(QgsLayoutItemLabel(self.layout), box, name, framed)
        label.setText(text)
        label.setFont(_font(size, bold))
        label.setFontColor(INK)
        label.setMarginX(1)
        label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        return label

    def caption(self, caption: Caption, box: Box, bold: bool = False) -> None:
        label = self.label(self.worded(caption), box, 8, bold)
        label.setBackgroundEnabled(True)
        label.setBackgroundColor(SHADE)

    def figure(self, field: str, box: Box) -> None:
        """The invisible mark keeps a sign or an angle in order under an Arabic QGIS."""
        self.label(f'\u200e[% "{field}" %]', box, name=field)

    def words(self, field: str, box: Box, size: float = 9, bold: bool = False) -> Any:
        return self.label(f'[% "{field}" %]', box, size, bold, field)

    def picture(self, field: str, box: Box, framed: bool) -> None:
        picture = self.place(QgsLayoutItemPicture(self.layout), box, field, framed)
        picture.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.Middle)
        source = QgsLayoutObject.DataDefinedProperty.PictureSource
        picture.dataDefinedProperties().setProperty(source, QgsProperty.fromExpression(f'"{field}"'))

    def wide_rows(self, rows: Sequence[tuple[Caption, str]], top: float, size: float) -> float:
        """Returns where they end, as the other parts do."""
        for k, (caption, field) in enumerate(rows):
            self.caption(caption, (LEFT, top + k * ROW, 36, ROW))
            self.words(field, (LEFT + 36, top + k * ROW, WIDTH - 36, ROW), size)
        return top + len(rows) * ROW

    def heading(self, top: float) -> float:
        title = self.worded(("Point description card", "كارت وصف النقطة"))
        self.picture("logo", (LEFT, top, 34, 17), False)
        self.label(title, (LEFT + 36, top, 84, 18), 15, True, "title", False)
        self.words("id", (LEFT + 120, top, 60, 12), 15, True)
        self.words("code", (LEFT + 120, top + 12, 30, ROW), 8)
        self.words("status", (LEFT + 150, top + 12, 30, ROW), 8)
        return self.wide_rows(JOB, top + 20, 9)

    def coordinates(self, top: float) -> float:
        blocks = {("On the grid", "الإحداثيات المسقطة"): GRID, ("On WGS 84", "الإحداثيات على WGS 84"): WGS84}
        for left, (title, rows) in zip((LEFT, LEFT + WIDTH / 2), blocks.items()):
            self.caption(title, (left, top, WIDTH / 2, ROW), True)
            for k, (caption, field) in enumerate(rows, 1):
                self.caption(caption, (left, top + k * ROW, 36, ROW))
                self.figure(field, (left + 36, top + k * ROW, WIDTH / 2 - 36, ROW))
        self.label("", (LEFT + WIDTH / 2, top + 5 * ROW, WIDTH / 2, ROW))
        return self.wide_rows(SYSTEMS, top + 6 * ROW, 8)

    def table(self, title: Caption, columns: Sequence[tuple[Caption, str]], rows: Sequence[str], top: float) -> float:
        """Each of `rows` is the ending of its fields' names."""
        self.caption(title, (LEFT, top, WIDTH, ROW), True)
        width = WIDTH / len(columns)
        for k, (caption, field) in enumerate(columns):
            self.caption(caption, (LEFT + k * width, top + ROW, width, ROW))
            for row, ending in enumerate(rows, 2):
                write = self.words if field == "neighbour" else self.figure
                write(field + ending, (LEFT + k * width, top + row * ROW, width, ROW))
        return top + (2 + len(rows)) * ROW

    def sketch(self, box: Box) -> None:
        left, top, width, height = box
        sketch = self.place(QgsLayoutItemMap(self.layout), box, "sketch")
        sketch.zoomToExtent(QgsRectangle(0, 0, width, height))
        sketch.setAtlasDriven(True)
        sketch.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        sketch.setAtlasMargin(0.45)
        x = sketch.pos().x()
        bar = QgsLayoutItemScaleBar(self.layout)
        self.layout.addLayoutItem(bar)
        bar.setId("scale")
        bar.setLinkedMap(sketch)
        bar.setStyle("Line Ticks Up")
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setNumberOfSegments(1)
        bar.setNumberOfSegmentsLeft(0)
        bar.setMinimumBarWidth(12)
        bar.setMaximumBarWidth(32)
        bar.setHeight(1.2)
        bar.setLabelBarSpace(0.6)
        bar.setUnitLabel(self.worded(("m", "م")))
        bar.setTextFormat(QgsTextFormat.fromQFont(_font(7)))
        bar.attemptMove(QgsLayoutPoint(x + 1, top + height - 7.5))
        arrow = QgsLayoutItemPolyline(QPolygonF([QPointF(x + 5, top + 15), QPointF(x + 5, top + 7.5)]), self.layout)
        arrow.setEndMarker(QgsLayoutItemPolyline.MarkerMode.ArrowHead)
        arrow.setArrowHeadWidth(1.6)
        arrow.setId("north arrow")
        self.layout.addLayoutItem(arrow)
        corner = left + width - 9 if self.arabic else left + 1
        north = self.label(self.worded(("N", "ش")), (corner, top + 1, 8, 4.5), 8, True, "north", False)
        for item in (sketch, bar, arrow, north):  # a benchmark with no position has no sketch
            hidden = QgsLayoutObject.DataDefinedProperty.ExcludeFromExports
            item.dataDefinedProperties().setProperty(hidden, QgsProperty.fromExpression("'' IN (easting, northing)"))

    def pictures(self, top: float, height: float) -> float:
        half = WIDTH / 2
        self.caption(("Sketch", "الكروكي"), (LEFT, top, half, ROW), True)
        self.caption(("Photograph", "الصورة"), (LEFT + half, top, half, ROW), True)
        self.label("", (LEFT, top + ROW, half, height))
        self.sketch((LEFT, top + ROW, half, height))
        self.picture("photo", (LEFT + half, top + ROW, half, height), True)
        return top + ROW + height

    def foot(self, top: float) -> None:
        self.caption(("Description", "الوصف"), (LEFT, top, 24, 20), True)
        self.words("description", (LEFT + 24, top, WIDTH - 24, 20), 8.5)
        signers = ((LEFT, ("Surveyor", "المساح"), "surveyor"), (LEFT + 90, ("Checked by", "المراجع"), "checked_by"))
        for left, caption, field in signers:
            self.caption(caption, (left, top + 22, 24, ROW))
            self.words(field, (left + 24, top + 22, 66, ROW))
            self.caption(("Signature", "الإمضاء"), (left, top + 22 + ROW, 24, 8))
            self.label("", (left + 24, top + 22 + ROW, 66, 8))
        pages = '\u200e[% "date" %]   ·   [% @atlas_featurenumber %] / [% @atlas_totalfeatures %]'
        self.label(pages, (LEFT, top + 37, WIDTH, 5), 7, name="footer", framed=False)


def _font(size: float, bold: bool = False) -> Any:
    font = QFont("Arial")
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    for code in ("en", "ar"):
        card = Card(QgsProject.instance(), code == "ar")
        top = card.coordinates(card.heading(10) + 2) + 2
        accuracy = ("Standard deviations and error ellipse", "الانحرافات المعيارية ومحورا القطع الناقص للخطأ")
        top = card.table(accuracy, ACCURACY, [""], top) + 2
        neighbours = ("Bearings and distances to the nearest points", "الانحرافات والمسافات إلى أقرب النقاط")
        top = card.table(neighbours, NEIGHBOURS, [f"_{rank}" for rank in range(1, 6)], top) + 2
        card.foot(card.pictures(top, 70) + 2)
        path = ROOT / "templates" / f"point_card_{code}.qpt"
        card.layout.saveAsTemplate(str(path), QgsReadWriteContext())
        path.write_text(re.sub(r"(?m)^ +", "", path.read_text(encoding="utf-8")), encoding="utf-8")


if __name__ == "__main__":
    main()
