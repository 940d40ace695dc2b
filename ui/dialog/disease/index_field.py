"""The choice of where the outbreaks start."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....core.errors import InputError
from ....core.language import tr
from ...widgets.fields import ChoiceField, Field
from .farm_codes import FarmCodesField


class IndexField(Field):
    """A random farm, every farm, the map's selection, or the codes that are its value."""

    def __init__(self, selected_codes: Callable[[], list[str]]) -> None:
        super().__init__()
        self._selected_codes = selected_codes
        self.way = ChoiceField(
            {
                "random": tr("A random farm in each run"),
                "every": tr("Every farm in turn"),
                "selected": tr("The farms selected on the map"),
                "codes": tr("The farms with these codes"),
            }
        )
        self._codes = FarmCodesField(selected_codes)
        self.widget = QWidget()
        column = QVBoxLayout(self.widget)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.way.widget)
        column.addWidget(self._codes.widget)
        self._codes.widget.hide()
        self._codes.changed.connect(self.changed)
        self.way.changed.connect(self._switch)

    def codes(self) -> list[str]:
        """The farms to infect, as the map's selection stands now."""
        if self.way.value() == "selected":
            return self._selected_codes()
        if self.way.value() == "codes" and not self.value():
            raise InputError(tr("Type the code of an index farm, or choose a random one."))
        return list(self.value())

    def value(self) -> Any:
        return self._codes.value() if self.way.value() == "codes" else []

    def set_value(self, value: Any) -> None:
        self._codes.set_value(value)
        self.way.set_value("codes" if value else "random")

    def _switch(self) -> None:
        self._codes.widget.setVisible(self.way.value() == "codes")
        self.changed.emit()
