"""The toolbox group “Single points”."""
