"""What the surveyor hands in."""
