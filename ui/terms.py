"""What the untranslated names of fields, kinds and statuses are called in the user's language."""

from __future__ import annotations

from ..engines.common.text import Text
from ..engines.survey.survey import Kind

ALIASES = {
    "id": Text("Point"),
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
    "instrument": Text("Instrument"),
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
    **{kind.column: kind.declared.name for kind in Kind},
    "instrument_height": Text("Instrument height"),
    "target_height": Text("Target height"),
    "length_km": Text("Line length (km)"),
    "use": Text("Use"),
    "danger_distance": Text("From the danger circle (m)"),
    "predicted_error": Text("Predicted error (m)"),
    "residual_angle": Text("Residual of the direction (″)"),
    "residual_length": Text("Residual of the length (m)"),
    "position": Text("Position"),
    "record": Text("Record in the source"),
    "scale_factor": Text("Scale factor"),
    "convergence": Text("Convergence (°)"),
    "longitude": Text("Longitude"),
    "latitude": Text("Latitude"),
    "to_longitude": Text("End's longitude"),
    "to_latitude": Text("End's latitude"),
    "back_azimuth": Text("Back azimuth"),
    "residual_east": Text("Residual east (m)"),
    "residual_north": Text("Residual north (m)"),
    "residual_up": Text("Residual up (m)"),
    "side_a": Text("Side a"),
    "side_b": Text("Side b"),
    "side_c": Text("Side c"),
    "angle_a": Text("Angle A"),
    "angle_b": Text("Angle B"),
    "angle_c": Text("Angle C"),
    "excess": Text("Spherical excess"),
    "area_km2": Text("Area (km²)"),
    "clock_m": Text("Clock error (m)"),
    "clock_s": Text("Clock error (s)"),
    "satellites": Text("Satellites"),
    "round": Text("Round"),
    "face": Text("Face"),
    "count": Text("Count"),
    "mean": Text("Most probable value"),
    "sd_reading": Text("SD of one reading"),
    "sd_mean": Text("SD of the mean"),
    "sd_adjusted": Text("SD of the adjusted value"),
    "backsight_reading": Text("Backsight reading"),
    "intermediate_reading": Text("Intermediate reading"),
    "foresight_reading": Text("Foresight reading"),
    "rise": Text("Rise"),
    "collimation": Text("Height of collimation"),
    "reduced_level": Text("Reduced level"),
    "correction": Text("Correction"),
    "chain": Text("Chain"),
    "clearance": Text("Clearance (m)"),
    "obstacle_distance": Text("Worst obstacle at (m)"),
    "obstacle_height": Text("Its height (m)"),
    "tower_station": Text("Tower at the station (m)"),
    "tower_target": Text("Or at the target (m)"),
    "tower_both": Text("Or at both (m)"),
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
    "parcel": Text("Parcel"),
    "grid_area": Text("Area on the grid (m²)"),
    "sd_area": Text("SD of the area (m²)"),
    "feddan": Text("Feddan"),
    "qirat": Text("Qirat"),
    "sahm": Text("Sahm"),
    "epoch": Text("Epoch"),
    "epoch_no": Text("Number of the epoch"),
    "date_from": Text("Date"),
    "date_to": Text("Until"),
    "d_easting": Text("Displacement east (m)"),
    "d_northing": Text("Displacement north (m)"),
    "d_height": Text("Displacement up (m)"),
    "d_plan": Text("Displacement in plan (m)"),
    "test": Text("Test value"),
    "test_limit": Text("Limit of the test"),
    "mdd_plan": Text("Least detectable in plan (m)"),
    "mdd_height": Text("Least detectable in height (m)"),
    "in_datum": Text("In the datum"),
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
    if field.startswith("cov_") or field.endswith("dop") or field in ("x", "y", "z"):
        return (
            Text("Covariance {axes} (m²)", axes=field[4:])
            if field.startswith("cov_")
            else Text("{name}", name=field.upper())
        )
    if field.startswith("sd_") and (bare := alias(field[3:])):
        return Text("SD: {name}", name=bare)
    return None


def kind_name(kind: int) -> Text:
    return Kind(kind).declared.name


def ellipses_title(confidence: float, enlarged: float) -> Text:
    return Text(
        "Ellipses, {confidence:g}%, magnified {factor:,.0f} times", confidence=100 * confidence, factor=enlarged
    )
