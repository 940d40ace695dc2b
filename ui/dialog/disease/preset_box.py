"""The choice of a preset, its sources, and what the settings imply in one herd."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGroupBox, QVBoxLayout, QWidget

from ....core.errors import InputError
from ....core.language import tr
from ....core.simulation.one_herd import outlook
from ....core.simulation.pairs import ranges
from ....core.simulation.presets import PRESETS, STARTING_POINT
from ....core.simulation.results.summary import VALUE_LABELS
from ....core.simulation.settings import Settings
from ....core.typed import as_typed
from ...widgets.fields import ChoiceField
from ...widgets.notice import Text


class PresetField(ChoiceField):
    """The disease. Only the user's own choice fills in the page, and again if it is repeated."""

    chosen = pyqtSignal(dict)

    def __init__(self) -> None:
        titles = {name: tr(preset.title) for name, preset in PRESETS.items()}
        super().__init__({None: tr("My own settings"), **titles})
        self.widget.activated.connect(lambda _: self.chosen.emit(values_of(self.value())))


class PresetBox(QWidget):
    """Stands beside the fields, and says in words what they hold."""

    def __init__(self) -> None:
        super().__init__()
        self.source, self.outlook = Text(), Text()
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
        self._source_box.setVisible(bool(typed["preset"]))
        if typed["preset"]:
            lines = [f"{tr(PRESETS[typed['preset']].source)} {tr(STARTING_POINT)}"]
            described = Settings.describe()
            if labels := [tr(described[name].label) for name in departures(typed)]:
                lines.insert(0, tr("You changed: {settings}.").format(settings="; ".join(labels)))
            self.source.setText("\n".join(lines))
        try:
            settings = Settings(**in_force)
            self.outlook.setText(" ".join([outlook(settings), *_ranges_in_words(settings)]))
        except InputError as error:
            self.outlook.setText(str(error))


def values_of(preset: str | None) -> dict[str, Any]:
    """Every setting that a preset fills in or blanks, parsed."""
    described = Settings.describe()
    values = {**PRESETS[preset].values, **PRESETS[preset].by_species} if preset else {}
    return {name: described[name].parse(name, value) for name, value in values.items()}


def departures(typed: Mapping[str, Any]) -> list[str]:
    """The settings whose values are no longer those of their preset."""
    described = Settings.describe()

    def holds(name: str, value: object) -> bool:
        try:
            return bool(described[name].parse(name, typed[name]) == value)
        except InputError:
            return False

    preset = values_of(typed["preset"])
    return [name for name, value in preset.items() if name != "runs" and not holds(name, value)]


def _ranges_in_words(settings: Settings) -> list[str]:
    one = tr("{value} from {low} to {high}")
    parts = [
        one.format(value=tr(VALUE_LABELS[name]), low=as_typed(low), high=as_typed(high))
        for name, (low, high) in ranges(settings.uncertain).items()
    ]
    line = tr("Each run draws {ranges}. Type a value to fix it.")
    return [line.format(ranges="; ".join(parts))] if parts else []
