"""What the untranslated names of fields, kinds and statuses are called in the user's language."""

from __future__ import annotations

from ..engines.survey import Kind
from ..engines.text import Text

ALIASES = {
    "id": Text("Point"),
    "easting": Text("Easting"),
    "northing": Text("Northing"),
    "height": Text("Height"),
    "sd_easting": Text("SD of easting (m)"),
    "sd_northing": Text("SD of northing (m)"),
    "sd_height": Text("SD of height (m)"),
    "ellipse_a": Text("Ellipse semi-major (m)"),
    "ellipse_b": Text("Ellipse semi-minor (m)"),
    "ellipse_azimuth": Text("Ellipse azimuth (°)"),
    "status": Text("Status"),
    "role": Text("Role"),
    "code": Text("Code"),
    "checked": Text("Checked"),
    "row": Text("Row"),
    "station": Text("Station"),
    "target": Text("Target"),
    "backsight": Text("Backsight"),
    "setup": Text("Setup"),
    "kind": Text("Kind"),
    "observed": Text("Observed"),
    "adjusted": Text("Adjusted"),
    "residual": Text("Residual"),
    "sd": Text("Standard deviation"),
    "redundancy": Text("Redundancy"),
    "w": Text("Standardised residual"),
    "mdb": Text("Smallest detectable error"),
    "effect": Text("Its effect on a coordinate (m)"),
    "error": Text("Estimated error"),
    "cause": Text("Likely cause"),
    "reduction": Text("Reduction to the grid"),
    "confidence": Text("Confidence (%)"),
    "confidence_a": Text("Semi-major at the confidence (m)"),
    "confidence_b": Text("Semi-minor at the confidence (m)"),
    "magnification": Text("Magnification"),
    "length": Text("Length (m)"),
    "ratio": Text("Relative accuracy (1:N)"),
    "allowed": Text("Allowed"),
    "passed": Text("Passed"),
    "direction": Text("Direction"),
    "angle": Text("Angle"),
    "azimuth": Text("Azimuth"),
    "zenith": Text("Zenith angle"),
    "distance": Text("Distance"),
    "slope_distance": Text("Slope distance"),
    "height_difference": Text("Height difference"),
    "instrument_height": Text("Instrument height"),
    "target_height": Text("Target height"),
    "length_km": Text("Line length (km)"),
    "use": Text("Use"),
    "danger_distance": Text("From the danger circle (m)"),
    "predicted_error": Text("Predicted error (m)"),
    "residual_angle": Text("Residual of the direction (″)"),
    "residual_length": Text("Residual of the length (m)"),
    "dof": Text("Degrees of freedom"),
    "sigma0": Text("Sigma0"),
    "through": Text("Through"),
    "radius": Text("Radius (m)"),
    "crossing": Text("Angle of intersection"),
    "bearing": Text("Bearing"),
    "back_bearing": Text("Back bearing"),
    "grid_distance": Text("Distance on the grid (m)"),
    "departure": Text("Departure ΔE (m)"),
    "latitude_difference": Text("Latitude ΔN (m)"),
    "correction_east": Text("Correction east (m)"),
    "correction_north": Text("Correction north (m)"),
    "final_length": Text("Final length (m)"),
    "final_bearing": Text("Final bearing"),
    "route": Text("Route"),
    "area": Text("Area on the grid (m²)"),
    "perimeter": Text("Perimeter (m)"),
    "solution": Text("Solution"),
    "omitted": Text("Omitted"),
    "loop": Text("Loop"),
    "misclosure": Text("Misclosure"),
    "dx": Text("Vector dx"),
    "dy": Text("Vector dy"),
    "dz": Text("Vector dz"),
}
STATUSES = {
    "fixed": Text("fixed"),
    "partly_fixed": Text("partly fixed"),
    "weighted": Text("weighted"),
    "datum": Text("datum"),
    "adjusted": Text("adjusted"),
    "computed": Text("computed"),
    "ambiguous": Text("one of two solutions"),
    "used": Text("used"),
    "suspect": Text("suspect"),
    "rejected": Text("rejected"),
    "excluded": Text("excluded"),
}
CONTROL_STATUSES = ("fixed", "partly_fixed", "weighted", "datum")


def alias(field: str) -> Text | None:
    if field in ALIASES:
        return ALIASES[field]
    if field.endswith("_deg") and (bare := alias(field[:-4])):
        return Text("{name} (°)", name=bare)
    if field.endswith("_gon") and (bare := alias(field[:-4])):
        return Text("{name} (gon)", name=bare)
    if field.endswith("_dms") and (bare := alias(field[:-4])):
        return Text("{name} (° ′ ″)", name=bare)
    if field.startswith("sd_") and (bare := alias(field[3:])):
        return Text("SD: {name}", name=bare)
    return None


def kind_name(kind: int) -> Text:
    return ALIASES[Kind(kind).column]
