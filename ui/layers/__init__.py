"""Results as styled QGIS layers, planned and built off the main thread."""
