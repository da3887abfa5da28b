"""The toolbox group “Planning”."""
