"""Questions to settle before going to site."""
