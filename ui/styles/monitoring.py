"""How displacements look on the map: arrows, their scale, and settlement by colour."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from qgis.core import (
    Qgis,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsVectorLayerSimpleLabeling,
)

from ..language import interface, say, tr
from ..reports.displacement_plot import settlement_classes
from .palette import AMBER, GREY, INK, NOTICED, PURPLE, RED
from .styles import label, line_symbol, marker_symbol, set_rules

UNDATED = "to_datetime('2000-01-01T00:00:00') + make_interval(days:=epoch_no - {back})"
"""Epochs that have only names are a day each for the temporal controller."""


def displaced_points(step: float, layer: Any) -> None:
    """The points that moved are coloured by their change in height, in classes of `step` (m), if that is not 0."""
    moved = "status = 'moved'"
    settled = f"({moved} AND d_height IS NOT NULL AND (d_plan IS NULL OR abs(d_height) > {NOTICED} * sd_d_height))"
    rules = []
    for low, high, colour, meaning in settlement_classes(step):
        bounds = [f"d_height {sign} {limit:.9f}" for sign, limit in ((">", low), ("<=", high)) if math.isfinite(limit)]
        rules.append((say(meaning), " AND ".join([settled, *bounds]), marker_symbol("circle", colour, 4.2)))
    rules += [
        (tr("moved in plan"), f"{moved} AND NOT {settled}", marker_symbol("circle", PURPLE, 3.6)),
        (tr("undecided"), "status = 'undecided'", marker_symbol("diamond", AMBER, 3.6)),
        (tr("stable, in the datum"), "status = 'stable' AND in_datum", marker_symbol("triangle", INK, 4.0)),
        (tr("stable"), "status = 'stable' AND NOT in_datum", marker_symbol("circle", "white", 2.2)),
    ]
    if layer.fields().indexOf("epoch") >= 0:
        rules.append((tr("First epoch"), "status = 'base'", marker_symbol("circle", GREY, 1.6)))
    set_rules(layer, rules)
    change = f"'\\n' || if(d_height < 0, '↓', '↑') || {_millimetres('abs(d_height)')}"
    _labelled(layer, "id", f"id || if({settled}, {change}, '')")


def arrows(layer: Any) -> None:
    rules = [
        (tr("moved"), "status = 'moved'", _arrow(RED, 0.6)),
        (tr("undecided"), "status = 'undecided'", _arrow(AMBER, 0.5)),
        (tr("stable"), "status = 'stable'", _arrow(GREY, 0.25)),
    ]
    set_rules(layer, rules)
    _labelled(layer, "d_plan", f"if(status = 'moved', {_millimetres('d_plan')}, NULL)", True)


def scale_arrow(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_arrow(INK, 0.5)))
    _labelled(layer, "d_plan", _millimetres("d_plan"), True)


def in_time(style: Callable[[Any], None] | None, dated: bool, last: int, layer: Any) -> None:
    """A style, and the fields that the temporal controller follows. While that is off, the `last` epoch is drawn."""
    if style is not None:
        style(layer)
    renderer = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer())
    for rule in renderer.rootRule().children():
        shown = f"(@map_start_time IS NOT NULL OR epoch_no = {last})"
        rule.setFilterExpression(" AND ".join(filter(None, [rule.filterExpression(), shown])))
    layer.setRenderer(renderer)
    properties, mode = layer.temporalProperties(), Qgis.VectorTemporalMode
    if dated:
        properties.setMode(mode.FeatureDateTimeStartAndEndFromFields)
        properties.setStartField("date_from")
        properties.setEndField("date_to")
    else:
        properties.setMode(mode.FeatureDateTimeStartAndEndFromExpressions)
        properties.setStartExpression(UNDATED.format(back=1))
        properties.setEndExpression(UNDATED.format(back=0))
    properties.setIsActive(True)


def _millimetres(metres: str) -> str:
    """An expression for a label. The figure runs left to right, in Latin digits, whatever the language."""
    figure = f"to_string(round(1000 * {metres}, 1))"
    if interface().right_to_left:
        figure = f"char(8207) || char(8234) || {figure} || char(8236)"
    return f"{figure} || ' {interface().translate('mm')}'"


def _labelled(layer: Any, field: str, expression: str, along: bool = False) -> None:
    label(layer, field, along)
    settings = QgsPalLayerSettings(layer.labeling().settings())
    settings.fieldName, settings.isExpression = expression, True
    settings.dist = 1 if along else 2.6
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _arrow(colour: str, width: float) -> Any:
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    look = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": str(1.5 + 5 * width)}
    head.setSubSymbol(QgsMarkerSymbol.createSimple(look))
    symbol = line_symbol(colour, width)
    symbol.appendSymbolLayer(head)
    return symbol
