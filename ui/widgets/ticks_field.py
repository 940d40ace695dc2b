"""A choice of several values, all in sight."""

from __future__ import annotations

import html
import math
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QWidget

from .fields import Field

COLUMNS = 2


class TicksField(Field):
    """A box for each value. A blank stands for the `usual` ones that the data allows."""

    wide = True

    def __init__(
        self, labels: Mapping[str, str], usual: Sequence[str], tips: Mapping[str, str] | None = None
    ) -> None:
        super().__init__()
        self._usual, self._tips = usual, tips or {}
        self.boxes = {name: QCheckBox(label) for name, label in labels.items()}
        self.widget = QWidget()
        grid = QGridLayout(self.widget)
        grid.setContentsMargins(0, 0, 0, 6)
        grid.setVerticalSpacing(2)
        for position, box in enumerate(self.boxes.values()):
            column, row = divmod(position, math.ceil(len(labels) / COLUMNS))
            grid.addWidget(box, row, column)
            box.clicked.connect(self.changed)
        self._barred: Mapping[str, str] = {}
        self._wanted = set(usual)
        self.bar({})

    def bar(self, reasons: Mapping[str, str]) -> None:
        """Untick and disable these values, each with its reason. The others come back."""
        wanted = self._wanted_now()
        self._barred = reasons
        self._show(wanted)

    def ticked(self) -> list[str]:
        """The values in force."""
        return [name for name, box in self.boxes.items() if box.isChecked()]

    def value(self) -> Any:
        return [] if self._wanted_now() == set(self._usual) else self.ticked()

    def set_value(self, value: Any) -> None:
        self._show(set(value or self._usual))

    def _wanted_now(self) -> set[str]:
        return {*self.ticked(), *self._wanted.intersection(self._barred)}

    def _show(self, wanted: set[str]) -> None:
        self._wanted = wanted
        for name, box in self.boxes.items():
            box.setEnabled(name not in self._barred)
            box.setChecked(name in wanted and name not in self._barred)
            tip = self._barred.get(name) or self._tips.get(name)
            box.setToolTip(f"<p>{html.escape(tip)}</p>" if tip else "")
