"""What the user sees: reports, plots, layer styles, the menu and the review dock."""
