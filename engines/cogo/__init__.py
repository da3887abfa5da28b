"""Closed forms in the plane. A point is the complex number northing + easting·i, so its phase is its bearing."""
