"""Points fixed one at a time from known ones: resection, intersection, detail and setting out."""
