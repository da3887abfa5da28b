"""Each kind of result as a report."""
