"""Presets with their sources, and what the settings imply in one herd."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGroupBox, QVBoxLayout, QWidget

from ....core.errors import InputError
from ....core.language import tr
from ....core.simulation.one_herd import outlook
from ....core.simulation.presets import PRESETS, STARTING_POINT
from ....core.simulation.settings import Settings
from ...widgets.fields import narrow
from ...widgets.notice import Text


class PresetBox(QWidget):
    """`presets`, which the page places, names a preset for as long as the settings are its own."""

    chosen = pyqtSignal(dict)

    def __init__(self) -> None:
        super().__init__()
        self.presets = narrow(QComboBox())
        self.presets.addItems([tr("My own settings"), *(tr(p.title) for p in PRESETS.values())])
        self.presets.activated.connect(self._choose)
        self.source = Text()
        self.outlook = Text()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        self._source_box = QGroupBox(tr("Where these values come from"))
        implied = QGroupBox(tr("What these settings imply"))
        for box, text in ((implied, self.outlook), (self._source_box, self.source)):
            QVBoxLayout(box).addWidget(text)
            column.addWidget(box)
        column.addStretch()

    def describe(self, typed: Mapping[str, Any], in_force: Mapping[str, Any]) -> None:
        """Follow the page's values: all of them, and those that are not disabled."""
        matches = [_holds(typed, preset.values) for preset in PRESETS.values()]
        row = matches.index(True) + 1 if any(matches) else 0
        self.presets.setCurrentIndex(row)
        source = tr(list(PRESETS.values())[row - 1].source) if row else ""
        self.source.setText(f"{source}\n{tr(STARTING_POINT)}")
        self._source_box.setVisible(bool(row))
        try:
            self.outlook.setText(outlook(Settings(**in_force)))
        except InputError as error:
            self.outlook.setText(str(error))

    def _choose(self, row: int) -> None:
        if row:
            described = Settings.describe()
            values = list(PRESETS.values())[row - 1].values
            self.chosen.emit({name: described[name].parse(name, values[name]) for name in values})


def _holds(typed: Mapping[str, Any], preset: Mapping[str, object]) -> bool:
    described = Settings.describe()
    try:
        return all(
            described[name].parse(name, typed[name]) == described[name].parse(name, value)
            for name, value in preset.items()
        )
    except InputError:
        return False
