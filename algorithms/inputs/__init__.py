"""Parameters, and layers and rasters as tables."""
