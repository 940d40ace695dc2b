"""Maps as styled QGIS layers, built off the main thread."""
