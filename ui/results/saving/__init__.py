"""Results in GeoPackages."""
