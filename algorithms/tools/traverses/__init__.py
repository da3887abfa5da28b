"""The toolbox group “Traverses”."""
