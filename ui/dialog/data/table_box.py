"""One half of the first page: a table, and the column that plays each role."""

from __future__ import annotations

import html
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsField, QgsFields
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox

from ....core.intake.columns.roles import LABELS, NONE, REQUIRED, ROLES
from ....core.intake.columns.sheet import Sheet
from ....core.language import tr, tr_later
from ...widgets.fields import narrow
from .mappings import recall_columns, remember_columns
from .table_choice import TableChoice

TITLES = {"movements": tr_later("GTAs"), "farms": tr_later("Properties")}
# In the original's order. The other roles wait in the view of data quality.
ON_THE_PAGE = {
    "movements": ("date", "purpose", "origin", "destination", "quantity"),
    "farms": ("name", "id", "herd", "geocode"),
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
        self._headers: list[str] = []
        self._guesses: Mapping[str, Sequence[str]] = {}
        self._may_recall = True  # until the table's headers are first seen
        self.recalled = False  # whether the columns are as the user chose for an earlier export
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
            label = tr(LABELS[role])
            if role not in ON_THE_PAGE[kind]:
                others.addRow(label, combo)
            elif role in REQUIRED[kind]:
                page.addRow(label, combo)
            else:
                page.addRow(tr("{column} (optional)").format(column=label), combo)
        self._fill()

    def column(self, role: str) -> str:
        """The column on show for a role, or the one that the user named before it was read."""
        name = self._named.get(role, self.combos[role].currentField())
        return "" if name == NONE else str(name)

    def named_columns(self) -> list[str]:
        """This table's part of the setting `column`."""
        return [f"{self.kind}.{role}={name}" for role, name in self._named.items()]

    def lacking(self) -> str:
        """What to say if a column that must be there is not."""
        labels = [tr(LABELS[role]) for role in REQUIRED[self.kind] if not self.column(role)]
        message = tr("Under {table}, choose the column for: {roles}.")
        said = message.format(table=self.title(), roles=", ".join(labels))
        return said if labels and self._headers else ""

    def show_sheets(self, sheets: Sequence[Sheet]) -> None:
        """List the tables' columns. They are the file's, where QGIS took a title for them."""
        self._headers = [header for sheet in sheets for header in sheet.table.headers if header]
        self._guesses = sheets[0].columns if sheets else {}
        if sheets and self._may_recall:
            self._may_recall = False
            self._named = recall_columns(self.kind, self._headers)
            self.recalled = bool(self._named)
            if self.recalled:
                self.changed.emit()
        self._fill()

    def name_columns(self, named: Mapping[str, str]) -> None:
        """Give roles these columns, now and in the next export with the same headers."""
        self._keep({**self._named, **named})

    def forget_columns(self) -> None:
        """Go back to the guesses."""
        self._keep({})

    def choices(self) -> dict[str, Any]:
        """What the user chose, for `restore`."""
        return {**self.choice.choices(), "columns": dict(self._named)}

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Choose as before."""
        self.choice.restore(choices)
        self._named = dict(choices.get("columns", {})) if self.choice.chosen else {}
        self._may_recall = self.recalled = False  # a project is opened as it was saved
        self.changed.emit()

    def _keep(self, named: dict[str, str]) -> None:
        self._named, self.recalled = named, False
        remember_columns(self.kind, self._headers, named)
        self._fill()
        self.changed.emit()

    def _fill(self) -> None:
        for role, combo in self.combos.items():
            name = self._named.get(role, "+".join(self._guesses.get(role, ())))
            fields = QgsFields()
            for header in dict.fromkeys(self._headers + [name] * (name not in ("", NONE))):
                fields.append(self._field(header))
            combo.setFields(fields)
            combo.setField(name)
            combo.setToolTip("" if name in (*self._headers, NONE) else html.escape(name))
            combo.setEnabled(bool(self._headers))

    def _field(self, name: str) -> QgsField:
        """The layer's own field where there is one, for the icon of its type."""
        layer = self.choice.layer
        own = QgsFields() if layer is None else layer.fields()
        return own.field(name) if name in own.names() else QgsField(name)

    def _pick(self, role: str, _row: int) -> None:
        self.name_columns({role: self.combos[role].currentField() or NONE})

    def _start_afresh(self) -> None:
        self._named, self._may_recall, self.recalled = {}, True, False
        self.show_sheets(())
