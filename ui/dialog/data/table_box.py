"""One half of the first page: a table, and the column that plays each role."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsField, QgsFields
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox

from ....core.intake.columns.roles import NONE, REQUIRED, ROLES, guess_columns
from ....core.intake.table import Table
from ....core.language import tr, tr_later
from ...widgets.fields import narrow
from .table_choice import TableChoice

TITLES = {"movements": tr_later("GTAs"), "farms": tr_later("Properties")}
# In the original's order. The other roles wait in the view of data quality.
ON_THE_PAGE = {
    "movements": ("date", "purpose", "origin", "destination", "quantity"),
    "farms": ("name", "id", "herd", "geocode"),
}
_LABELS = {
    "date": tr_later("Date"),
    "purpose": tr_later("Purpose"),
    "origin": tr_later("Origin"),
    "destination": tr_later("Destination"),
    "quantity": tr_later("Quantity"),
    "permit": tr_later("GTA number"),
    "species": tr_later("Species"),
    "status": tr_later("Status"),
    "name": tr_later("Name"),
    "id": tr_later("Code"),
    "herd": tr_later("Herd size"),
    "geocode": tr_later("Geocode"),
    "x": tr_later("Longitude"),
    "y": tr_later("Latitude"),
    "year": tr_later("Year"),
}
_OPEN = {
    "movements": tr_later("Open one file of GTAs, or several"),
    "farms": tr_later("Open a file of properties"),
}


class TableBox(QGroupBox):
    """Shows the core's guesses, and names only the columns that the user has changed."""

    changed = pyqtSignal()

    def __init__(self, kind: str) -> None:
        super().__init__(tr(TITLES[kind]))
        self.kind = kind
        self._named: dict[str, str] = {}
        self._tables: Sequence[Table] = ()
        self.choice = TableChoice(kind, tr(_OPEN[kind]))
        self.choice.replaced.connect(self._start_afresh)
        self.choice.changed.connect(self.changed)
        self.other_columns = QGroupBox(tr(TITLES[kind]))
        page, others = QFormLayout(self), QFormLayout(self.other_columns)
        page.addRow(tr("Table"), self.choice)
        self.combos: dict[str, QgsFieldComboBox] = {}
        for role in dict.fromkeys((*ON_THE_PAGE[kind], *ROLES[kind])):
            combo = self.combos[role] = narrow(QgsFieldComboBox())
            combo.setAllowEmptyFieldName(True)
            combo.activated.connect(partial(self._pick, role))
            label = tr(_LABELS[role])
            if role not in ON_THE_PAGE[kind]:
                others.addRow(label, combo)
            elif role in REQUIRED[kind]:
                page.addRow(label, combo)
            else:
                page.addRow(tr("{column} (optional)").format(column=label), combo)
        self.show_tables(())

    def column(self, role: str) -> str:
        """The column on show for a role, or the one that the user named before it was read."""
        name = self._named.get(role, self.combos[role].currentField())
        return "" if name == NONE else str(name)

    def named_columns(self) -> list[str]:
        """This table's part of the setting `column`."""
        return [f"{self.kind}.{role}={name}" for role, name in self._named.items()]

    def lacking(self) -> str:
        """What to say if a column that must be there is not."""
        labels = [tr(_LABELS[role]) for role in REQUIRED[self.kind] if not self.column(role)]
        message = tr("Under {table}, choose the column for: {roles}.")
        said = message.format(table=self.title(), roles=", ".join(labels))
        return said if labels and self._tables else ""

    def show_tables(self, tables: Sequence[Table]) -> None:
        """List the tables' columns. They are the file's, where QGIS took a title for them."""
        self._tables = tables
        headers = [header for table in tables for header in table.headers if header]
        guesses = guess_columns(tables[0].headers, self.kind) if tables else {}
        for role, combo in self.combos.items():
            guess = guesses.get(role, ())
            taken = role != "geocode" and any(name in guess for name in self._named.values())
            summed = "+".join(guess)
            fields = QgsFields()
            for name in dict.fromkeys(filter(None, [*headers, summed])):
                fields.append(self._field(name))
            combo.setFields(fields)
            combo.setField(self._named.get(role, "" if taken else summed))
            combo.setToolTip(summed if len(guess) > 1 else "")
            combo.setEnabled(bool(tables))

    def choices(self) -> dict[str, Any]:
        """What the user chose, for `restore`."""
        return {**self.choice.choices(), "columns": dict(self._named)}

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Choose as before."""
        self.choice.restore(choices)
        self._named = dict(choices.get("columns", {})) if self.choice.chosen else {}
        self.changed.emit()

    def _field(self, name: str) -> QgsField:
        """The layer's own field where there is one, for the icon of its type."""
        layer = self.choice.layer
        own = QgsFields() if layer is None else layer.fields()
        return own.field(name) if name in own.names() else QgsField(name)

    def _pick(self, role: str, _row: int) -> None:
        self._named[role] = self.combos[role].currentField() or NONE
        self.show_tables(self._tables)
        self.changed.emit()

    def _start_afresh(self) -> None:
        self._named = {}
        self.show_tables(())
