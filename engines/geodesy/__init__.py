"""The ellipsoid, map projections and datums."""
