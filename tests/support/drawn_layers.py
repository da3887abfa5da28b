"""Memory layers from well-known text."""

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer


def drawn_layer(kind, crs, field, shapes):
    """`shapes` are pairs of the text field's value and a geometry."""
    layer = QgsVectorLayer(f"{kind}?field={field}:string", "drawn", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for value, shape in shapes:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([value])
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    return layer
