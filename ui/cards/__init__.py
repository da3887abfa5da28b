"""Point description cards, printed from a QGIS layout template."""
