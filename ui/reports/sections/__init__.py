"""Each kind of result as the sections of a report."""
