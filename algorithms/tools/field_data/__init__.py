"""The toolbox group “Field data”."""
