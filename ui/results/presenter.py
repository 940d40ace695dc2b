"""Shows outcomes in QGIS, and keeps the panel in step with the project."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import Qgis, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton

from ...core.language import tr
from ...core.outcome import Outcome
from ...core.progress import Progress
from ..layers.inputs import bring_back, set_aside
from ..maps.parts.backdrop import ALL_FARMS, BORDERS
from .group import KEY, Group, result_nodes
from .more_runs import run_again
from .open_result import OpenResult, prepare
from .panel.dock import Panel
from .panel_actions import PanelActions
from .printing.extent import bring_into_view
from .saving.file_names import ask_to_read
from .saving.reopening import open_result, read_result
from .saving.with_project import ProjectKeeper

PANEL_WIDTH = 400
WARNING_SECONDS = 20

Ready = tuple[OpenResult, list[QgsVectorLayer]]


class Presenter(QObject):
    """One for the plugin. Its methods return at once, and the work goes on in a task."""

    shown = pyqtSignal(object)

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._results: list[OpenResult] = []
        self._actions: list[tuple[QPushButton, Callable[[Outcome], bool]]] = []
        self._pending: tuple[Outcome | None, str] = (None, "")
        self._placed = False
        self.current: OpenResult | None = None
        # The user's own layers of farms, which would bury a result.
        self.farm_layers: Callable[[], Iterable[QgsMapLayer | None]] = tuple
        self.panel = Panel(iface.mapCanvas(), iface.mainWindow())
        self.panel.results.activated.connect(self._choose)
        self.panel.keep_button.clicked.connect(self.keep)
        self.panel.answer.runs_button.clicked.connect(self._run_again)
        self.panel.maps.municipalities.chosen.connect(self._draw_again)
        self.files = PanelActions(self.panel, iface.mapCanvas(), lambda: self.current)
        self._keeper = ProjectKeeper(iface.mainWindow(), self.panel.jobs, lambda: self._results)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.hide()
        project = QgsProject.instance()
        self._links = [
            (project.layerTreeRoot().removedChildren, self._forget_removed),
            (project.layerTreeRoot().nameChanged, self._list),
            (project.cleared, self._forget_all),
            (project.readProject, self._adopt_saved),
            (project.writeProject, self._keeper.offer),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._adopt_saved()

    @property
    def busy(self) -> bool:
        """Whether any work has yet to end."""
        return self.panel.jobs.busy

    def show(self, outcome: Outcome, pending: str = "") -> None:
        """Show an outcome in place of the last answer to its question, unless that one is kept.

        `pending` is a line that says what is still being computed.
        """
        self._pending = (outcome, pending) if pending else (None, "")
        self._prepare(lambda _: outcome, "", self._replace)

    def end_pending(self) -> None:
        """Stop saying that more is to come."""
        self._pending = (None, "")
        self._list()

    def keep(self, kept: bool = True) -> None:
        """Have the result on show stay when its question is asked again."""
        if self.current is not None:
            self.current.group.keep(kept)
            QgsProject.instance().setDirty(True)
        self._list()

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
        if path:
            self.show_panel()
            read = partial(open_result, Path(path).absolute())
            self.panel.jobs.run(tr("Opening the results"), read, lambda ready: self._add(*ready))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the result on show into a GeoPackage, which its layers then use."""
        self.files.save(Path(path))

    def export_map(self, path: str | os.PathLike[str]) -> None:
        """Add a print layout of the map on show to the project, and write it as PNG or PDF."""
        self.files.export_map(Path(path))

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
        self.panel.shut()
        self._iface.mainWindow().removeDockWidget(self.panel)
        self.panel.deleteLater()

    def _prepare(
        self,
        find: Callable[[Progress], Outcome],
        title: str,
        then: Callable[[Ready], object],
        finding: float = 0,
    ) -> None:
        """`find` gives the outcome, and takes the share `finding` of the progress bar."""
        source = self.panel.maps.municipalities.source()

        def work(progress: Progress) -> Ready:
            outcome = find(progress.part(0, finding))
            return prepare(outcome, title, source, progress.part(finding, 1))

        self.show_panel()
        self.panel.jobs.run(tr("Drawing the results"), work, then)

    def _replace(self, ready: Ready) -> None:
        question = _question_of(ready[0])
        for old in self._results:
            if old.group.question == question and not old.group.kept:
                self._remove(old)
        self._add(*ready)

    def _remove(self, old: OpenResult) -> None:
        self.panel.play.stop()
        self._results = [other for other in self._results if other is not old]
        old.group.close()

    def _add(self, shown: OpenResult, layers: list[QgsVectorLayer]) -> None:
        self.panel.play.stop()
        shown.group.create(shown.content.title, _question_of(shown))
        shown.group.put(layers, shown.names)
        shown.group.show_only(shown.first_map)
        bring_into_view(self._iface.mapCanvas(), shown.group.drawn_layers())
        if ALL_FARMS in shown.names:
            set_aside(self.farm_layers())
        if BORDERS in shown.names:
            set_aside([self.panel.maps.municipalities.layer.currentLayer()])
        self._results = [shown, *self._results]
        self._make_current(shown)
        self.panel.tabs.setCurrentIndex(0)
        self.shown.emit(shown)

    def _run_again(self) -> None:
        if (old := self.current) is not None:
            self.panel.answer.runs_button.hide()
            more = partial(run_again, old.outcome, old.content.account.answer.runs_needed)
            self._prepare(more, "", self._replace, finding=0.9)

    def _draw_again(self) -> None:
        """Other municipalities can move farms, so every layer is made anew."""
        old = self.current
        if old is None or (outcome := old.outcome) is None:
            return

        def replace(ready: Ready) -> None:
            if old in self._results:
                tab, kept = self.panel.tabs.currentIndex(), old.group.kept
                self._remove(old)
                self._add(*ready)
                self.keep(kept)
                self.panel.tabs.setCurrentIndex(tab)

        self._prepare(lambda _: outcome, old.title, replace)

    def _adopt_saved(self) -> None:
        """A reopened project has the layers of its saved results, but not their panel."""
        lost = False
        for group in [Group(node.customProperty(KEY)) for node in result_nodes()]:
            empty = [
                name
                for name, layer in group.layers.items()
                if layer.providerType() == "memory" and not layer.featureCount()
            ]
            if file := group.file:
                group.remove(empty)  # drawn after it was saved
                adopt = partial(self._adopt, group)
                self.panel.jobs.run(tr("Opening the results"), partial(read_result, file), adopt)
            elif len(empty) == len(group.layers):
                lost = True
                if group.question:
                    group.close()
        if lost:
            if not any(True for _ in result_nodes()):
                bring_back()
            message = tr("Results that were not saved are gone. Run them again.")
            self._iface.messageBar().pushMessage(
                "EpiGTA", message, Qgis.MessageLevel.Warning, WARNING_SECONDS
            )

    def _adopt(self, group: Group, shown: OpenResult) -> None:
        if group.node is not None:
            shown.group = group
            self._results.append(shown)
            first = self.current is None or group.node.isVisible()
            self._make_current(shown if first else self.current)
            if group.node.isVisible():
                self.show_panel()

    def _choose(self, row: int) -> None:
        self._make_current(self._results[row])
        self.panel.maps.show_chosen()

    def _forget_all(self) -> None:
        self._results = []
        self._make_current(None)

    def _forget_removed(self) -> None:
        left = [shown for shown in self._results if not shown.group.closed]
        if len(left) < len(self._results):
            self._results = left
            self._make_current(self.current if self.current in left else next(iter(left), None))
            if not left:
                bring_back()

    def _make_current(self, shown: OpenResult | None) -> None:
        if shown is not self.current:
            if self.current is not None:
                self.current.wanted = ()
            self.current = shown
            self.panel.set_shown(shown)
            self._offer_actions()
        self._list()

    def _list(self) -> None:
        self.panel.list_results(self._results, self.current)
        outcome, line = self._pending
        awaited = self.current is not None and self.current.outcome is outcome
        self.panel.answer.pending.tell(line if awaited else "", problem=False)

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


def _question_of(shown: OpenResult) -> str:
    """The same for all the outcomes of one command."""
    return "" if shown.outcome is None else type(shown.outcome).__name__
