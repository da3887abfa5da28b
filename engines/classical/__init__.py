"""Adjustment by condition equations: triangulation and levelling."""
