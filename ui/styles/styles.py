"""How the output layers look on the map."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..language import say, tr
from ..terms import CONTROL_STATUSES, alias
from .palette import AMBER, BLUE, GREEN, GREY, INK, NOTICED, PURPLE, RED

MAGNIFICATION = "misaha_magnification"
"""The layer variable that overrides the field `magnification` in the drawing."""
SUSPECTS = "misaha_suspects"
"""The layer variable that is 1 while any observation is suspect."""
ENLARGED = f"coalesce(@{MAGNIFICATION}, attribute('magnification'), 1)"


def name_fields(layer: Any) -> None:
    for index, field in enumerate(layer.fields()):
        text = alias(field.name())
        if text is not None and not field.alias():
            layer.setFieldAlias(index, say(text))


def dress(layer: Any, style: Callable[[Any], None] | None, unit: float) -> None:
    """All that a result gets: aliases, its style, and the metres in one `unit` of its CRS for drawing ellipses."""
    if isinstance(layer, QgsVectorLayer):
        name_fields(layer)
    forget_undefined_crs(layer)
    if unit != 1:
        QgsExpressionContextUtils.setLayerVariable(layer, "misaha_unit", unit)
    if style is not None and layer.isSpatial():
        style(layer)


def forget_undefined_crs(layer: Any) -> None:
    """QGIS takes a GeoPackage's word for no CRS to be one, and then cannot draw the layer beside others."""
    if '"Undefined ' in layer.crs().toWkt()[:40]:
        layer.setCrs(QgsCoordinateReferenceSystem())


def points(layer: Any) -> None:
    control = ", ".join(f"'{status}'" for status in CONTROL_STATUSES)
    rules = (
        [(tr("control"), f"status IN ({control})", marker_symbol("triangle", INK, 4.2))]
        if _has(layer, "status")
        else []
    )
    if _has(layer, "checked"):
        rules.append(
            (tr("unchecked point"), f"NOT checked AND status NOT IN ({control})", marker_symbol("diamond", AMBER, 3.2))
        )
    if _has(layer, "status") and "ambiguous" in layer.uniqueValues(layer.fields().indexOf("status")):
        rules.append((tr("one of two solutions"), "status = 'ambiguous'", marker_symbol("star", RED, 4.5)))
    if not _has(layer, "status"):
        rules.append(
            (tr("control"), "coalesce(attribute('role'), '') <> 'approximate'", marker_symbol("triangle", INK, 4.2))
        )
    set_rules(layer, [*rules, (tr("new point"), "ELSE", marker_symbol("circle", "white", 2.2))])
    label(layer, "id", pinned=f"coalesce(attribute('status') IN ({control}), true)")


def residual_lines(layer: Any) -> None:
    """A blunder swells its neighbours' residuals, so while there is a suspect they are drawn faint, and not amber."""
    used = "status = 'used' AND"
    large, suspects = f"{used} abs(w) > {NOTICED}", f"coalesce(@{SUSPECTS}, 0)"
    note_suspects(layer)
    set_rules(
        layer,
        [
            (tr("suspect"), "status = 'suspect'", line_symbol(RED, 0.9)),
            (tr("rejected"), "status = 'rejected'", line_symbol(PURPLE, 0.8, "dash")),
            (
                tr("residual over {limit:g} deviations", limit=NOTICED),
                f"{large} AND {suspects} = 0",
                line_symbol(AMBER, 0.6),
            ),
            (tr("disturbed by a suspect"), f"{large} AND {suspects} > 0", line_symbol(GREY, 0.26)),
            (tr("fits"), f"{used} abs(w) <= {NOTICED}", line_symbol(GREEN, 0.26)),
            (tr("held"), f"{used} w IS NULL AND sd = 0", line_symbol(INK, 0.5)),
            (tr("unchecked"), f"{used} w IS NULL AND sd IS NOT 0", line_symbol(BLUE, 0.3, "dash")),
            (tr("excluded"), "status = 'excluded'", line_symbol(GREY, 0.26, "dot")),
        ],
    )


def note_suspects(layer: Any) -> None:
    """Call it when a layer's features are replaced. An aggregate in the style could crash QGIS as it draws."""
    if _has(layer, "status") and _has(layer, "w"):
        found = "suspect" in layer.uniqueValues(layer.fields().indexOf("status"))
        QgsExpressionContextUtils.setLayerVariable(layer, SUSPECTS, int(found))


def planned_lines(layer: Any) -> None:
    set_rules(
        layer,
        [
            (tr("held"), "mdb IS NULL AND sd = 0", line_symbol(INK, 0.5)),
            (tr("unchecked"), "mdb IS NULL AND sd IS NOT 0", line_symbol(RED, 0.6, "dash")),
            (tr("weakly checked"), "mdb IS NOT NULL AND redundancy < 0.1", line_symbol(AMBER, 0.6)),
            (tr("well checked"), "mdb IS NOT NULL AND redundancy >= 0.1", line_symbol(GREEN, 0.26)),
        ],
    )


def tested_lines(layer: Any) -> None:
    set_rules(
        layer,
        [(tr("not passed"), "NOT passed", line_symbol(RED, 0.9)), (tr("passed"), "ELSE", line_symbol(GREEN, 0.4))],
    )


def shots(layer: Any) -> None:
    rules = [
        (tr("suspect"), "status = 'suspect'", line_symbol(RED, 0.9)),
        (tr("excluded"), "status = 'excluded'", line_symbol(GREY, 0.26, "dot")),
    ]
    set_rules(layer, [*rules, (tr("sight"), "ELSE", line_symbol(GREY, 0.15))])


def lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(BLUE, 0.35)))


def stakes(layer: Any) -> None:
    lines(layer)
    label(layer, "target", along=True)


def chains(layer: Any) -> None:
    best, second = (
        (tr("Best chain"), "chain = 1", line_symbol(BLUE, 0.9)),
        (tr("Second-best chain"), "chain = 2", line_symbol(PURPLE, 0.5, "dash")),
    )
    set_rules(layer, [second, best, (tr("line"), "ELSE", line_symbol(GREY, 0.2))])


def danger_circles(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(RED, 0.4, "dash")))
    label(layer, "station", along=True)


def area(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_fill(GREEN)))


def parcels(layer: Any) -> None:
    """A parcel's `area` is on the ground, unlike a traverse's."""
    area(layer)
    label(layer, "parcel")
    if _has(layer, "area"):
        layer.setFieldAlias(layer.fields().indexOf("area"), tr("Area on the ground (m²)"))


def ellipses(layer: Any) -> None:
    """Drawn from the fields, so that one variable changes their magnification."""
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, _drawn_ellipse(BLUE))
    layer.setRenderer(QgsSingleSymbolRenderer(symbol if _has(layer, "confidence_a") else _fill(BLUE)))


def relative_ellipses(layer: Any) -> None:
    symbols = [line_symbol(RED, 0.7), line_symbol(GREY, 0.1)]
    for symbol, colour in zip(symbols, (RED, PURPLE)):
        symbol.appendSymbolLayer(_drawn_ellipse(colour))
    set_rules(layer, [(tr("not passed"), "NOT passed", symbols[0]), (tr("relative ellipse"), "ELSE", symbols[1])])


def magnify(layer: Any, factor: float) -> None:
    QgsExpressionContextUtils.setLayerVariable(layer, MAGNIFICATION, factor)
    layer.triggerRepaint()


def error_raster(layer: Any, best: float) -> None:
    """Classes of predicted error, from the `best` in the area (m). The last ones are wide, so the circle stands out."""
    colours = ("#1a7f4b", "#7fbf5b", "#f3e37c", "#f2a541", "#e0572f", "#a32020", "#2b0a1e")
    limits = [best * factor for factor in (2, 4, 10, 20, 100, 400)]
    labels = [*(tr("up to {limit:g} mm", limit=limit * 1000) for limit in limits), tr("more: near the danger circle")]
    ramp = QgsColorRampShader()
    ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
    items = zip([*limits, float("inf")], map(QColor, colours), labels)
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in items])
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setOpacity(0.7)
    layer.setRenderer(renderer)


def label(layer: Any, field: str, along: bool = False, pinned: str = "") -> None:
    """Labels of the features that are `pinned` have one place, so that a point in two layers is labelled once."""
    if not _has(layer, field):
        return
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text.setSize(9)
    text.setColor(QColor(INK))
    text.setBuffer(halo)
    settings.setFormat(text)
    settings.fieldName, settings.dist = field, 0 if along else 2
    if along:
        settings.placement = QgsPalLayerSettings.Placement.Line
    if pinned:
        settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
        settings.offsetType, settings.dist = QgsPalLayerSettings.OffsetType.FromSymbolBounds, 0.3
        order = QgsProperty.fromExpression(f"if({pinned}, 'TR', 'TR,TL,BR,BL,R,L,TSR,BSR')")
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.PredefinedPositionOrder, order)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _has(layer: Any, field: str) -> bool:
    return bool(layer.fields().indexOf(field) >= 0)


def _drawn_ellipse(colour: str) -> Any:
    size = f"{ENLARGED} / coalesce(@misaha_unit, 1)"
    shape = f"make_ellipse(centroid($geometry), confidence_a * {size}, confidence_b * {size}, ellipse_azimuth, 48)"
    generator = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": shape, "SymbolType": "Fill"})
    generator.setSubSymbol(_fill(colour))
    return generator


def marker_symbol(shape: str, colour: str, size: float) -> Any:
    return QgsMarkerSymbol.createSimple({"name": shape, "color": colour, "outline_color": INK, "size": str(size)})


def line_symbol(colour: str, width: float, dashes: str = "solid") -> Any:
    return QgsLineSymbol.createSimple({"color": colour, "width": str(width), "line_style": dashes})


def _fill(colour: str) -> Any:
    return QgsFillSymbol.createSimple({"color": f"#28{colour[1:]}", "outline_color": colour, "outline_width": "0.3"})


def set_rules(layer: Any, rules: Iterable[tuple[str, str, Any]]) -> None:
    """The first rule is drawn on top."""
    root = QgsRuleBasedRenderer.Rule(None)
    for rank, (name, condition, symbol) in enumerate(rules):
        for part in symbol.symbolLayers():
            part.setRenderingPass(9 - rank)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, name, "", condition == "ELSE"))
    layer.setRenderer(QgsRuleBasedRenderer(root))
