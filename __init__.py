"""EpiGTA: livestock disease spread over movement permits (GTAs), as a QGIS plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import Plugin


def classFactory(iface: QgisInterface) -> Plugin:  # noqa: N802
    """Entry point for QGIS. The import waits until here so that the rest works without QGIS."""
    from .plugin import Plugin

    return Plugin(iface)
