"""Readers of instruments' own files, one for each format."""
