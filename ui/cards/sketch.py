"""The layers behind the cards: the atlas, which has a feature for each card, and the sketch's points and lines."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...engines.common.arrays import Ints
from ...engines.parcels.neighbours import Neighbours
from ...engines.survey.points import Points
from ..styles import styles
from ..styles.palette import BLUE, INK, RED

LEAST_REACH = 10.0
"""Metres of ground that a sketch shows on every side of its point."""
ON_THIS_CARD = "\"card\" = attribute(@atlas_feature, 'card')"


def card_layers(
    cards: Sequence[Mapping[str, str]], points: Points, carded: Ints, neighbours: Neighbours, crs: Any, unit: float
) -> tuple[Any, list[Any]]:
    """The atlas, whose geometry is the ground that each sketch must show, and the sketch's layers from the top."""
    plane = points.coordinates[:, :2] / unit
    pages, marks, rays = [], [], []
    for number, (fields, k) in enumerate(zip(cards, carded.tolist()), 1):
        card, targets, frame = {"card": str(number)}, neighbours.target[neighbours.station == k].tolist(), QgsGeometry()
        if not np.isnan(plane[k]).any():
            shown = np.vstack([plane[targets], plane[k] - LEAST_REACH / unit, plane[k] + LEAST_REACH / unit])
            frame = QgsGeometry.fromRect(QgsRectangle(*shown.min(axis=0), *shown.max(axis=0)))
            places = {point: QgsPointXY(*plane[point]) for point in (*targets, k)}
            for point, place in places.items():
                own = {**card, "id": points.ids[point], "own": "yes" if point == k else "no"}
                marks.append((own, QgsGeometry.fromPointXY(place)))
            rays += [(card, QgsGeometry.fromPolylineXY([places[k], places[target]])) for target in targets]
        pages.append(({**card, **fields}, frame))
    marked, joined = _layer("Point", ("card", "id", "own"), marks, crs), _layer("LineString", ("card",), rays, crs)
    triangle = {"name": "triangle", "outline_color": INK}
    _draw(
        marked,
        {
            "own = 'no'": QgsMarkerSymbol.createSimple({**triangle, "color": "white", "size": "3"}),
            "own = 'yes'": QgsMarkerSymbol.createSimple({**triangle, "color": RED, "size": "4.5"}),
        },
    )
    _draw(joined, {"true": QgsLineSymbol.createSimple({"color": BLUE, "width": "0.25"})})
    styles.label(marked, "id")
    return _layer("Polygon", list(pages[0][0]), pages, crs), [marked, joined]


def _layer(shape: str, names: Sequence[str], rows: Iterable[tuple[Mapping[str, str], Any]], crs: Any) -> Any:
    layer = QgsVectorLayer(
        f"{shape}?index=yes" + "".join(f"&field={name}:string(0)" for name in names), "cards", "memory"
    )
    layer.setCrs(crs)
    features = []
    for values, geometry in rows:
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes([str(values[name]) for name in names])
        features[-1].setGeometry(geometry)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def _draw(layer: Any, symbols: Mapping[str, Any]) -> None:
    """Each card shows its own features alone."""
    root = QgsRuleBasedRenderer.Rule(None)
    for condition, symbol in symbols.items():
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, f"{ON_THIS_CARD} AND {condition}"))
    layer.setRenderer(QgsRuleBasedRenderer(root))
