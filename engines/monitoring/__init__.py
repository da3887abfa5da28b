"""Deformation monitoring: which points moved between epochs, and by how much."""
