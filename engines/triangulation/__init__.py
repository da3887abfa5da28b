"""Triangulation by condition equations or by equal shifts."""
