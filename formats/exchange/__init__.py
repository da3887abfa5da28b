"""Other programs' networks and points."""
