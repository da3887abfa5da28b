"""The areas and sides of parcels of land."""
