"""Finding gross errors: the robust start, data snooping, bad control, and the likely causes."""
