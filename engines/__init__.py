"""The mathematics, free of QGIS. Angles are radians and lengths metres throughout."""
