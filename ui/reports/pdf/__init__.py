"""A report as a PDF, set with Qt alone."""
