"""Tables: cells, headers, and the control and observation tables."""
