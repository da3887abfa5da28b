"""The toolbox group “Networks”."""
