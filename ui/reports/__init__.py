"""Reports: their model, their renderer and their plots."""
