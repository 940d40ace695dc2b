"""QGIS layers as tables for the core."""
