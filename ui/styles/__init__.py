"""How results look on the map and in plots."""
