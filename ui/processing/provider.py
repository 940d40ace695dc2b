"""EpiGTA's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.commands.catalogue import commands
from ...core.version import VERSION
from ..icons import icon
from .algorithm import CommandAlgorithm


class Provider(QgsProcessingProvider):
    """One algorithm for each command of the catalogue."""

    def id(self) -> str:
        return "epigta"

    def name(self) -> str:
        return "EpiGTA"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return icon("epigta")

    def loadAlgorithms(self) -> None:
        for command in commands().values():
            self.addAlgorithm(CommandAlgorithm(command))
