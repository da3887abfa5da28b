"""Starting coordinates for an adjustment, from the observations alone."""
