"""What QGIS loads: the menu, the toolbar's buttons and the Processing provider.

Whatever needs pandas or matplotlib is imported late, so that the plugin loads without them.
"""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsMessageLog, QgsProcessingProvider
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction, QMenu

from .core.language import tr, use_translator
from .core.options import name_settings_by_label
from .ui.icons import icon
from .ui.requirements import CORE_PACKAGES, installation_advice, missing_packages
from .ui.translation import follow_qgis_language
from .ui.widgets.notice import message_box

if TYPE_CHECKING:
    from .ui.windows import Windows


class Plugin:
    """`qgis_process` gives no `iface`, and calls only `initProcessing`."""

    def __init__(self, iface: QgisInterface | None) -> None:
        follow_qgis_language()
        name_settings_by_label(iface is not None)
        self._iface = iface
        self._provider: QgsProcessingProvider | None = None
        self._buttons: dict[str, QAction] = {}
        self.menu: QMenu | None = None
        self.windows: Windows | None = None

    def initProcessing(self) -> None:
        """Add the algorithms, or say in the log what they lack."""
        missing = missing_packages(CORE_PACKAGES)
        if missing:
            QgsMessageLog.logMessage(installation_advice(missing), "EpiGTA")
        elif self._provider is None:
            from .ui.processing.provider import Provider

            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Add the menu, whose first two entries are also buttons of the toolbar."""
        if self._iface is None:
            return
        self.initProcessing()
        window = self._iface.mainWindow()
        self.menu = QMenu("EpiGTA", window)
        self.menu.setIcon(icon("epigta"))
        simulate = self.menu.addAction(icon("epigta"), tr("Simulate an outbreak…"))
        respond = self.menu.addAction(icon("respond"), tr("Respond to an outbreak") + "…")
        self._buttons = {"epigtaSimulate": simulate, "epigtaRespond": respond}
        missing = missing_packages()
        if missing:
            advice = installation_advice(missing)
            for action in (simulate, respond):
                action.triggered.connect(lambda: message_box(advice, window).show())
        else:
            from .ui.windows import Windows

            self.windows = Windows(self._iface)
            simulate.triggered.connect(self.windows.simulate)
            respond.triggered.connect(self.windows.respond)
            self.windows.add_entries(self.menu)
        self._iface.pluginMenu().addMenu(self.menu)
        for name, action in self._buttons.items():
            action.setObjectName(name)  # by which QGIS keeps a shortcut
            self._iface.addToolBarIcon(action)

    def unload(self) -> None:
        """Stop every job, and take away all that was added but the layers."""
        if self.windows is not None:
            self.windows.shut()
        if self._iface is not None and self.menu is not None:
            while self._buttons:
                self._iface.removeToolBarIcon(self._buttons.popitem()[1])
            self._iface.pluginMenu().removeAction(self.menu.menuAction())
            self.menu.deleteLater()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = self.menu = self.windows = None
        use_translator(str)
        name_settings_by_label(False)
        _declare_modules()


def _declare_modules() -> None:
    """Have QGIS drop every module of the plugin.

    It drops only those that it saw in `__import__`, which `importlib` does not call. The others
    would give the next start, or the next version, results of classes that it does not know.
    """
    for name in list(sys.modules):
        if name.startswith(f"{__package__}."):
            __import__(name)
