"""The choices of cleaning, made among the values that the tables hold."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget

from ....core.intake.columns.roles import NONE
from ....core.intake.settings import ORIGINAL_CLEANING, DataSettings
from ....core.intake.survey import Survey
from ....core.language import tr
from ....core.text import number
from ...widgets.date_field import DateField
from ...widgets.fields import ChecksField, Field, TextField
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
    "original_cleaning",
)
CORRECTIONS = (
    "crs",
    "mend_places",
    "loose_codes",
    "not_a_farm",
    "cancelled",
    "birth_purpose",
    "death_purpose",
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
    """The settings of cleaning. Ticking a second species keeps them apart, where the data can."""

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
        self.original = self.fields["original_cleaning"].widget
        self.original.clicked.connect(self._apply_original)
        self._species_apart = False
        species.widget.checkedItemsChanged.connect(lambda _: self._keep_species_apart())
        for name in ORIGINAL_CLEANING:
            self.fields[name].changed.connect(self._leave_original)

    def describe(self, survey: Survey) -> None:
        """Offer the values present."""
        self.species.offer_counted(survey.species)
        self._species_apart, several = survey.species_apart, len(survey.species) > 1
        self.species.widget.setDefaultText(tr("Choose…") if several else "".join(survey.species))
        self.slaughter.describe(survey)
        self.species.widget.setEnabled(several or bool(self.species.value()))
        self.slaughter.widget.setEnabled(bool(survey.purposes or self.slaughter.value()))

    def _apply_original(self, ticked: bool) -> None:
        defaults = {name: DataSettings.describe()[name].default for name in ORIGINAL_CLEANING}
        self.set_values(
            {**(ORIGINAL_CLEANING if ticked else defaults), "original_cleaning": ticked}
        )

    def _leave_original(self) -> None:
        if any(self.fields[name].value() != it for name, it in ORIGINAL_CLEANING.items()):
            self.original.setChecked(False)

    def _keep_species_apart(self) -> None:
        several = len(self.species.value()) > 1
        self.fields["by_species"].set_value(several and self._species_apart)


class CrsField(Field):
    """A coordinate system, by its EPSG code."""

    def __init__(self) -> None:
        super().__init__()
        self.widget = QgsProjectionSelectionWidget()
        self.widget.setNotSetText(tr("Degrees, or the layer's own"))
        self.widget.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.widget.crsChanged.connect(self.changed)

    def value(self) -> Any:
        crs = self.widget.crs()
        return (crs.authid() or crs.toProj()) if crs.isValid() else None

    def set_value(self, value: Any) -> None:
        self.widget.setCrs(QgsCoordinateReferenceSystem(value or ""))


def corrections_form() -> SettingsForm:
    """The settings that a button under a warning usually fills in."""
    return SettingsForm(DataSettings, CORRECTIONS, {"crs": CrsField()}, grouped=False)
