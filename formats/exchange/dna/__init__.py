"""DynAdjust's DNA files, version 3.01: stations (.stn) and measurements (.msr)."""
