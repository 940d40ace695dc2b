"""The `epigta` command. It needs no QGIS."""
