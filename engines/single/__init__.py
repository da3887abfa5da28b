"""Points fixed one at a time from known ones."""
