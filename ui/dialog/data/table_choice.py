"""The choice of a table: a layer of the project, or files."""

from __future__ import annotations

import os
import threading
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QToolButton, QWidget

from ....core.input_files import file_in
from ....core.intake.formats.files import read_table
from ....core.intake.table import Table
from ....core.language import tr
from ....core.progress import Progress
from ...reading.layer_file import LayerFile
from ...reading.layer_source import LayerSource
from ...widgets.fields import narrow

# A layer sends these when what it holds is no longer what was read.
_LAYER_CHANGES = (
    "dataChanged",
    "layerModified",
    "afterRollBack",
    "subsetStringChanged",
    "updatedFields",
    "crsChanged",
    "dataSourceChanged",
)


class TablesOnce:
    """Tables that the first thread to ask for reads, and any other waits for."""

    def __init__(self, readers: Sequence[Callable[[Progress], Table]]) -> None:
        self._readers = readers
        self._tables: list[Table] = []
        self._lock = threading.Lock()

    def read(self, progress: Progress) -> list[Table]:
        """The tables."""
        while not self._lock.acquire(timeout=0.05):
            progress.check()
        try:
            count = len(self._readers)
            for done in range(len(self._tables), count):
                part = progress.one_of(done, count)
                self._tables.append(self._readers[done](part))
            self._readers = ()  # they hold the layer's file open
            return self._tables
        finally:
            self._lock.release()


class TableChoice(QWidget):
    """Sends `replaced` when another table is chosen, and `changed` also when its rows change."""

    changed = pyqtSignal()
    replaced = pyqtSignal()

    def __init__(self, kind: str, tip: str) -> None:
        super().__init__()
        self.kind = kind
        self.layer: QgsVectorLayer | None = None
        self.files: list[str] = []
        self._tables: TablesOnce | None = None
        self._stamps: list[object] = []
        self.combo = narrow(QgsMapLayerComboBox())
        self.combo.setFilters(QgsMapLayerProxyModel.Filter.VectorLayer)
        self.combo.setAllowEmptyLayer(True)
        self.combo.setLayer(None)
        self.combo.activated.connect(self._pick)
        self.open_button = QToolButton()
        self.open_button.setIcon(QgsApplication.getThemeIcon("/mActionFileOpen.svg"))
        self.open_button.setToolTip(tip)
        self.selected_only = QCheckBox(tr("Selected features only"))
        self.selected_only.setEnabled(False)
        self.selected_only.toggled.connect(self._forget)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.combo, 0, 0)
        grid.addWidget(self.open_button, 0, 1)
        grid.addWidget(self.selected_only, 1, 0, 1, 2)

    @property
    def chosen(self) -> bool:
        """Whether there is a table."""
        return self.layer is not None or bool(self.files)

    @property
    def name(self) -> str:
        """What the user calls the table."""
        if self.layer is not None:
            return str(self.layer.name())
        return ", ".join(Path(file).name for file in self.files)

    def use(self, layer: QgsVectorLayer | None = None, files: Sequence[str] = ()) -> None:
        """Choose a layer, files, or nothing."""
        if layer is self.layer and list(files) == self.files:
            return
        for signal, slot in self._watches():
            signal.disconnect(slot)
        self.layer, self.files = layer, list(files)
        for signal, slot in self._watches():
            signal.connect(slot)
        self.combo.setAdditionalItems([self.name] if files else [])
        self.combo.setLayer(layer)
        if files:
            self.combo.setCurrentIndex(self.combo.count() - 1)
        self.selected_only.setChecked(False)
        self.selected_only.setEnabled(layer is not None)
        self.replaced.emit()
        self._forget()

    def pick_layers(self, paths: Sequence[str]) -> None:
        """Read these layers or sheets of a chosen file, in place of the file."""
        others = [file for file in self.files if not paths[0].startswith(f"{file}:")]
        self.use(None, [*others, *paths])

    def tables(self) -> TablesOnce:
        """The tables as they stand now, for any thread to read."""
        stamps = [_stamp(file) for file in self.paths()]
        if self._tables is None or stamps != self._stamps:
            readers: list[Callable[[Progress], Table]] = [
                partial(read_table, file, self.kind) for file in self.files
            ]
            if self.layer is not None:
                selected = self.selected_only.isChecked()
                readers = [LayerSource(self.layer, selected, kind=self.kind).read]
            self._tables, self._stamps = TablesOnce(readers), stamps
        return self._tables

    def choices(self) -> dict[str, Any]:
        """What the user chose, for `restore`."""
        layer = None if self.layer is None else self.layer.id()
        return {"layer": layer, "files": self.files, "selected": self.selected_only.isChecked()}

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Choose as before, where the layer is still in the project."""
        self.use(
            QgsProject.instance().mapLayer(choices.get("layer") or ""), choices.get("files", ())
        )
        self.selected_only.setChecked(self.layer is not None and bool(choices.get("selected")))

    def paths(self) -> list[str]:
        """The files that hold the table, as settings name them."""
        return (
            self.files if self.layer is None else [*filter(None, [LayerFile.of(self.layer).path])]
        )

    def _watches(self) -> list[tuple[Any, Callable[..., None]]]:
        if self.layer is None:
            return []
        return [
            *((getattr(self.layer, name), self._forget) for name in _LAYER_CHANGES),
            (self.layer.selectionChanged, self._reselect),
            # Left alone, the combo box would move on to whichever layer comes next.
            (QgsProject.instance().layerWillBeRemoved[str], self._let_go),
        ]

    def _pick(self, row: int) -> None:
        if not (self.files and row == self.combo.count() - 1):
            self.use(self.combo.currentLayer())

    def _let_go(self, layer_id: str) -> None:
        if self.layer is not None and layer_id == self.layer.id():
            self.use(None)

    def _reselect(self) -> None:
        if self.selected_only.isChecked():
            self._forget()

    def _forget(self) -> None:
        self._tables = None
        self.changed.emit()


def _stamp(file: str) -> object:
    """What changes when a spreadsheet saves the file again, of which QGIS knows nothing."""
    path = file_in(file)
    return path and (os.path.getmtime(path), os.path.getsize(path))
