"""From what was read in the field to one value for each quantity: faces, rounds and means."""
