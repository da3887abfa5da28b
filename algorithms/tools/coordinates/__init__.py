"""The toolbox group “Coordinates and geodesy”."""
