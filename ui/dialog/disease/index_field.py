"""The choice of where the outbreaks start."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ....core.errors import InputError
from ....core.language import tr
from ...widgets.fields import ChoiceField, Field
from ..farms.fields import FarmsField
from ..farms.on_map import KnownFarms


class IndexField(Field):
    """A random farm, every farm, the map's selection, or the codes that are its value."""

    wide = True

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__()
        self._farms = farms
        self.way = ChoiceField(
            {
                "random": tr("A random farm in each run"),
                "every": tr("Every farm in turn"),
                "selected": tr("The farms selected on the map"),
                "codes": tr("The farms that I name"),
            }
        )
        self.named = FarmsField(farms)
        self.widget = QWidget()
        column = QVBoxLayout(self.widget)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.way.widget)
        column.addWidget(self.named.widget)
        self.named.widget.hide()
        self.named.changed.connect(self.changed)
        self.way.changed.connect(self._switch)

    def codes(self) -> list[str]:
        """The farms to infect, as the map's selection stands now."""
        if self.way.value() == "selected":
            return self._farms.selected()
        if self.way.value() == "codes" and not self.value():
            raise InputError(tr("Name an index farm, or choose a random one."))
        return list(self.value())

    def value(self) -> Any:
        return self.named.value() if self.way.value() == "codes" else []

    def set_value(self, value: Any) -> None:
        self.named.set_value(value)
        self.way.set_value("codes" if value else "random")

    def _switch(self) -> None:
        self.named.widget.setVisible(self.way.value() == "codes")
        self.changed.emit()
