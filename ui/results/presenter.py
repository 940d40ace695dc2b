"""Shows outcomes in QGIS, and keeps the panel in step with the project."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import Qgis, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton

from ...core.language import tr
from ...core.outcome import Outcome
from ...core.progress import Progress
from .content import Content
from .group import KEY, Group, result_nodes
from .open_result import OpenResult, prepare
from .panel.dock import Panel
from .panel_actions import PanelActions
from .printing.extent import bring_into_view
from .saving.file_names import ask_to_read
from .saving.reopening import read_content, read_layers

PANEL_WIDTH = 380
WARNING_SECONDS = 20


class Presenter(QObject):
    """One for the plugin. Its methods return at once, and the work goes on in a task."""

    shown = pyqtSignal(object)

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._results: list[OpenResult] = []
        self._actions: list[tuple[QPushButton, Callable[[Outcome], bool]]] = []
        self._placed = False
        self.current: OpenResult | None = None
        self.panel = Panel(iface.mapCanvas(), iface.mainWindow())
        self.panel.results.activated.connect(self._choose)
        self.panel.maps.municipalities.chosen.connect(self._draw_again)
        self._files = PanelActions(self.panel, iface.mapCanvas(), lambda: self.current)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        root = QgsProject.instance().layerTreeRoot()
        self._links = [
            (root.removedChildren, self._forget_removed),
            (root.nameChanged, self._list),
            (QgsProject.instance().cleared, self._forget_all),
            (QgsProject.instance().readProject, self._adopt_saved),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._adopt_saved()

    @property
    def busy(self) -> bool:
        """Whether any work has yet to end."""
        return self.panel.jobs.busy

    def show(self, outcome: Outcome) -> None:
        """Add an outcome's layers in a group of their own, and open the panel on it."""
        self._prepare(outcome, "", lambda ready: self._add(*ready))

    def show_panel(self) -> None:
        """Open the panel."""
        self.panel.setUserVisible(True)
        if not self._placed:
            self._iface.mainWindow().resizeDocks(
                [self.panel], [PANEL_WIDTH], Qt.Orientation.Horizontal
            )
            self._placed = True

    def open_saved(self, path: str | os.PathLike[str] | None = None) -> None:
        """Show a result that was saved. Without a path, ask for one."""
        path = path or ask_to_read(self._iface.mainWindow(), tr("Open saved results"), "gpkg")
        if not path:
            return
        file = Path(path).absolute()

        def read(progress: Progress) -> tuple[OpenResult, list[QgsVectorLayer]]:
            return OpenResult(read_content(file, progress)), read_layers(file)

        self.show_panel()
        self.panel.jobs.run(tr("Opening the results"), read, lambda ready: self._add(*ready))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the result on show into a GeoPackage, which its layers then use."""
        self._files.save(Path(path))

    def export_map(self, path: str | os.PathLike[str]) -> None:
        """Add a print layout of the map on show to the project, and write it as PNG or PDF."""
        self._files.export_map(Path(path))

    def add_action(
        self,
        text: str,
        callback: Callable[[Outcome], object],
        when: Callable[[Outcome], bool] = lambda _: True,
    ) -> None:
        """A button in the panel, for the outcomes that `when` accepts."""
        button = QPushButton(text)
        button.clicked.connect(lambda: self._act(callback))
        self.panel.extra_buttons.addWidget(button)
        self._actions.append((button, when))
        self._offer_actions()

    def close(self) -> None:
        """Stop all work and remove the panel. The layers stay in the project."""
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._links = []
        self.panel.play.stop()
        self.panel.jobs.close()
        self._iface.mainWindow().removeDockWidget(self.panel)
        self.panel.deleteLater()

    def _prepare(
        self, outcome: Outcome, title: str, then: Callable[[tuple[OpenResult, list]], object]
    ) -> None:
        source = self.panel.maps.municipalities.source()
        self.show_panel()
        self.panel.jobs.run(
            tr("Drawing the results"),
            lambda progress: prepare(outcome, title, source, progress),
            then,
        )

    def _add(self, shown: OpenResult, layers: list[QgsVectorLayer]) -> None:
        self.panel.play.stop()
        if layers:
            shown.group.create(shown.content.title, layers)
            bring_into_view(self._iface.mapCanvas(), layers)
        # A result without layers has no group by which the user could close it.
        self._results = [shown, *(other for other in self._results if other.group.node is not None)]
        self._make_current(shown)
        self.panel.tabs.setCurrentIndex(0)
        self.shown.emit(shown)

    def _draw_again(self) -> None:
        """Other municipalities can move farms, so every layer is made anew."""
        old = self.current
        if old is None or old.outcome is None:
            return

        def replace(ready: tuple[OpenResult, list[QgsVectorLayer]]) -> None:
            tab = self.panel.tabs.currentIndex()
            old.group.close()
            self._add(*ready)
            self.panel.tabs.setCurrentIndex(tab)

        self._prepare(old.outcome, old.title, replace)

    def _adopt_saved(self) -> None:
        """A reopened project has the layers of its saved results, but not their panel."""
        lost = False
        for node in result_nodes():
            group = Group(node.customProperty(KEY))
            if file := group.file:
                self.panel.jobs.run(
                    tr("Opening the results"),
                    partial(read_content, file),
                    partial(self._adopt, group),
                )
            elif not any(layer.featureCount() for layer in group.layers.values()):
                lost = True
        if lost:
            message = tr("Results that were not saved are empty. Run them again.")
            self._iface.messageBar().pushMessage(
                "EpiGTA", message, Qgis.MessageLevel.Warning, WARNING_SECONDS
            )

    def _adopt(self, group: Group, content: Content) -> None:
        if group.node is not None:
            self._results.append(OpenResult(content, group=group))
            first = self.current is None or group.node.isVisible()
            self._make_current(self._results[-1] if first else self.current)

    def _choose(self, row: int) -> None:
        self._make_current(self._results[row])
        self._results[row].group.show_main()

    def _forget_all(self) -> None:
        """A result without layers, too, belongs to the project that was closed."""
        self._results = []
        self._make_current(None)

    def _forget_removed(self) -> None:
        kept = [shown for shown in self._results if not shown.group.closed]
        if len(kept) < len(self._results):
            self._results = kept
            if self.current in kept:
                self._list()
            else:
                self._make_current(kept[0] if kept else None)

    def _make_current(self, shown: OpenResult | None) -> None:
        if shown is not self.current:
            self.current = shown
            self.panel.set_shown(shown)
            self._offer_actions()
        self._list()

    def _list(self) -> None:
        self.panel.list_results(self._results, self.current)

    def _offer_actions(self) -> None:
        outcome = self.current.outcome if self.current else None
        for button, _ in self._actions:
            button.hide()  # all first: even a moment with the old and the new widens the dock
        for button, when in self._actions:
            button.setVisible(outcome is not None and when(outcome))

    def _act(self, callback: Callable[[Outcome], object]) -> None:
        if self.current and self.current.outcome is not None:
            with self.panel.row.reporting():
                callback(self.current.outcome)
