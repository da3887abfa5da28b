"""Features, layers and files, and what happens as they load."""
