"""A form made from the descriptions of settings."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from ...core.errors import InputError
from ...core.language import tr
from ...core.options import Options, Setting
from ...core.readable.choices import choice_label
from .date_field import DateField
from .fields import (
    ChecksField,
    ChoiceField,
    Field,
    FileField,
    FlagField,
    ListField,
    NumberField,
    TextField,
)
from .notice import Text

# The label, field and unit, in letters, so that all boxes line up. The help takes the rest.
_BOX_COLUMNS = (34, 28, 8)
_EXPLAINED_COLUMNS = (0, 14, 0)


def field_for(setting: Setting) -> Field:
    """The field that a setting's description calls for."""
    numeric = setting.kind in ("integer", "number")
    if setting.many and setting.kind == "choice":
        return ChecksField(offer=setting.choices, label=choice_label)
    if setting.many:
        return ListField(numeric)
    if numeric:
        return NumberField(setting.kind == "integer", setting.default)
    if setting.kind == "choice":
        blank = {None: tr("Automatic")} if setting.default is None else {}
        return ChoiceField({**blank, **{name: choice_label(name) for name in setting.choices}})
    if setting.kind == "flag":
        return FlagField(tr(setting.label))
    plain: dict[str, Callable[[], Field]] = {"date": DateField, "file": FileField}
    return plain.get(setting.kind, TextField)()


def differs(setting: Setting, value: object) -> bool:
    """Whether a field's value, valid or not, is other than the setting's default."""
    try:
        return bool(setting.parse("", value) != setting.default)
    except InputError:
        return True


class SettingsForm(QWidget):
    """A row for each setting. Those with a group wait in a collapsed box, with their help.

    `fields` stand in for the generated ones. With `grouped` off there are no boxes. With
    `explained`, the other rows have their help beside them too. `regrouped` moves settings to
    other boxes.
    """

    changed = pyqtSignal()

    def __init__(
        self,
        options_class: type[Options],
        names: Iterable[str] | None = None,
        fields: Mapping[str, Field] | None = None,
        *,
        grouped: bool = True,
        explained: bool = False,
        regrouped: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__()
        described = options_class.describe()
        for name, group in (regrouped or {}).items():
            described[name] = replace(described[name], group=group)
        self._settings = {name: described[name] for name in (described if names is None else names)}
        self.fields = {
            name: (fields or {}).get(name) or field_for(setting)
            for name, setting in self._settings.items()
        }
        self.groups: dict[str, QgsCollapsibleGroupBoxBasic] = {}
        self.labels: dict[str, QLabel] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self._disabled: Mapping[str, str] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self.grid = QGridLayout()
        if explained:
            self._size_columns(self.grid, _EXPLAINED_COLUMNS)
        else:
            self.grid.setColumnStretch(1, 1)
        self._column.addLayout(self.grid)
        for name, setting in self._settings.items():
            boxed = grouped and bool(setting.group)
            grid = self._group_grid(setting.group) if boxed else self.grid
            self._add_row(grid, name, boxed or explained)
        for box in self.groups.values():
            box.setCollapsed(True)
        self.reset()
        self.set_disabled({})
        for field in self.fields.values():
            field.changed.connect(self._mark_groups)
            field.changed.connect(self.changed)

    def values(self) -> dict[str, Any]:
        """The value of each setting that is not disabled."""
        return {
            name: field.value() for name, field in self.fields.items() if name not in self._disabled
        }

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show those of the values that this form has a field for."""
        for name, field in self.fields.items():
            if name in values:
                field.set_value(values[name])

    def reset(self) -> None:
        """Show every default."""
        self.set_values({name: setting.default for name, setting in self._settings.items()})

    def is_set(self, name: str) -> bool:
        """Whether a setting is in force, and differs from its default."""
        return name not in self._disabled and differs(
            self._settings[name], self.fields[name].value()
        )

    def set_disabled(self, reasons: Mapping[str, str]) -> None:
        """Disable these settings, each with its reason as the tooltip, and enable the others."""
        self._disabled = dict(reasons)
        for name, widgets in self._rows.items():
            tip = reasons.get(name) or self.fields[name].help or tr(self._settings[name].help)
            for widget in widgets:
                widget.setEnabled(name not in reasons)
                widget.setToolTip(f"<p>{html.escape(tip)}</p>")  # rich text wraps
            if isinstance(widgets[-1], Text):
                widgets[-1].setText(tip)
                widgets[-1].setEnabled(True)  # greyed, the reason would be hard to read
                widgets[-1].setStyleSheet("font-style: italic" if name in reasons else "")
        self._mark_groups()

    def show_row(self, name: str, visible: bool) -> None:
        """Show or hide a setting that has no group."""
        for widget in self._rows[name]:
            widget.setVisible(visible)

    def insert_row(self, label: str, widget: QWidget, before: str | None = None) -> None:
        """Add a row that is no setting, above one that has no group, or else last."""
        row = self.grid.rowCount()
        if before is not None:
            above = self.fields[before].widget
            row = self.grid.getItemPosition(self.grid.indexOf(above))[0] - 1
        self.grid.addWidget(QLabel(label), row, 0)
        self.grid.addWidget(widget, row, 1, 1, 2)
        if before is not None:
            QWidget.setTabOrder(above.previousInFocusChain(), widget)

    def _group_grid(self, group: str) -> QGridLayout:
        if group not in self.groups:
            box = self.groups[group] = QgsCollapsibleGroupBoxBasic(tr(group))
            # The box shows all its children when it opens, so they go in one of their own.
            content = QWidget()
            grid = QGridLayout(content)
            grid.setContentsMargins(0, 0, 0, 0)
            self._size_columns(grid, _BOX_COLUMNS)
            QVBoxLayout(box).addWidget(content)
            self._column.addWidget(box)
        return self.groups[group].findChild(QGridLayout)

    def _size_columns(self, grid: QGridLayout, widths: tuple[int, ...]) -> None:
        for column, letters in enumerate(widths):
            grid.setColumnMinimumWidth(column, letters * self.fontMetrics().averageCharWidth())
        grid.setColumnStretch(len(widths), 1)

    def _add_row(self, grid: QGridLayout, name: str, with_help: bool) -> None:
        setting, field = self._settings[name], self.fields[name]
        row = grid.rowCount() + 1  # an empty row takes no room, and is there for `insert_row`
        under_help = with_help and field.wide
        widgets = self._rows[name] = [field.widget]
        if isinstance(field, FlagField):
            grid.addWidget(field.widget, row, 0, 1, 3)
        else:
            label = self.labels[name] = QLabel(tr(setting.label))
            label.setBuddy(field.widget)
            label.setWordWrap(with_help and grid is not self.grid)
            if field.wide:
                label.setAlignment(Qt.AlignmentFlag.AlignTop)
                label.setContentsMargins(0, 0 if under_help else 4, 0, 0)
            widgets.append(label)
            grid.addWidget(label, row, 0)
            columns = 3 if under_help else 1 if setting.unit else 2
            grid.addWidget(field.widget, row + under_help, 1, 1, columns)
        if setting.unit and not under_help:
            widgets.append(QLabel(tr(setting.unit)))
            grid.addWidget(widgets[-1], row, 2, Qt.AlignmentFlag.AlignLeft)
        if under_help:
            widgets.append(Text())
            grid.addWidget(widgets[-1], row, 1, 1, 3)
        elif with_help:
            widgets.append(Text())
            widgets[-1].setIndent(6)
            field.widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            grid.addWidget(widgets[-1], row, 3)

    def _mark_groups(self) -> None:
        """A collapsed box must not hide that it changes the result."""
        for group, box in self.groups.items():
            names = [name for name, setting in self._settings.items() if setting.group == group]
            count = sum(map(self.is_set, names))
            marked = tr("{group} ({count} set)").format(group=tr(group), count=count)
            box.setTitle(marked if count else tr(group))
