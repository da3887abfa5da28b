"""Land and its marks: parcels' areas and sides, and each mark's neighbours."""
