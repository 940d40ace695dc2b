"""The choices of cleaning, made among the values that the tables hold."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox

from ....core.intake.columns.roles import NONE
from ....core.intake.settings import ORIGINAL_CLEANING, DataSettings
from ....core.intake.survey import Survey
from ....core.language import tr
from ....core.text import number
from ...widgets.date_field import DateField
from ...widgets.fields import ChecksField, TextField
from ...widgets.settings_form import SettingsForm

NAMES = (
    "species",
    "by_species",
    "slaughter",
    "unknown_farms",
    "shortfall",
    "unknown_herd",
    "herd_date",
    "date_format",
)


class CountedField(ChecksField):
    """Values of a column, each with its number of rows."""

    def __init__(self, none: str) -> None:
        self._rows: Mapping[str, int] = {}
        super().__init__(none, label=self._with_count)

    def offer_counted(self, rows: Mapping[str, int]) -> None:
        """List these values."""
        self._rows = rows
        self.offer(list(rows))

    def _with_count(self, name: str) -> str:
        return f"{name} ({number(self._rows[name])})" if name in self._rows else name


class SlaughterField(CountedField):
    """Starts with the usual purposes ticked, and is blank for as long as they are."""

    def __init__(self) -> None:
        self._usual: list[str] = []
        self._chosen: list[str] = []
        super().__init__(tr("None"))
        self.widget.checkedItemsChanged.disconnect(self.changed)
        self.widget.checkedItemsChanged.connect(lambda _: self._edit())

    def describe(self, survey: Survey) -> None:
        """List the purposes present."""
        self._usual = list(survey.slaughter)
        self.offer_counted(survey.purposes)

    def ticked(self) -> list[str]:
        return [name for name in self._chosen or self._usual if name != NONE]

    def value(self) -> Any:
        return self._chosen

    def set_value(self, value: Any) -> None:
        self._chosen = list(value or ())
        super().set_value(self.ticked())

    def _edit(self) -> None:
        ticked = super().ticked()
        self._chosen = [] if set(ticked) == set(self._usual) else ticked or [NONE]
        self.changed.emit()


class CleaningForm(SettingsForm):
    """The settings of cleaning, and one box that applies the original's."""

    def __init__(self) -> None:
        species, slaughter = CountedField(""), SlaughterField()
        special = {
            "species": species,
            "slaughter": slaughter,
            "herd_date": DateField(tr("The start date")),
            "date_format": TextField(tr("Automatic")),
        }
        super().__init__(DataSettings, NAMES, special, grouped=False)
        self.species, self.slaughter = species, slaughter
        self.original = QCheckBox(tr("Clean as the TerraView plug-in did"))
        self.original.clicked.connect(self._apply_original)
        self.grid.addWidget(self.original, self.grid.rowCount(), 0, 1, 3)
        self.changed.connect(self._tick_original)

    def describe(self, survey: Survey) -> None:
        """Offer the values present."""
        self.species.offer_counted(survey.species)
        several = len(survey.species) > 1
        self.species.widget.setDefaultText(tr("Choose…") if several else "".join(survey.species))
        self.slaughter.describe(survey)
        self.species.widget.setEnabled(several or bool(self.species.value()))
        self.slaughter.widget.setEnabled(bool(survey.purposes or self.slaughter.value()))

    def _apply_original(self, ticked: bool) -> None:
        defaults = {name: DataSettings.describe()[name].default for name in ORIGINAL_CLEANING}
        self.set_values(ORIGINAL_CLEANING if ticked else defaults)

    def _tick_original(self) -> None:
        values = self.values()
        self.original.setChecked(all(values[name] == v for name, v in ORIGINAL_CLEANING.items()))
