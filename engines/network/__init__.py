"""The least-squares core: unknowns, equations, datum, iteration and precision."""
