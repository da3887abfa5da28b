"""What every engine takes: points, observations, the table of their kinds, and the instrument."""
