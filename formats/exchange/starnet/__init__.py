"""STAR*NET's data files, with their project file and instrument library."""
