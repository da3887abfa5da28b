"""The least-squares core."""
