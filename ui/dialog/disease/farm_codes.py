"""A list of farms, typed or taken from the map."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QToolButton

from ....core.errors import InputError
from ....core.language import tr
from ...widgets.fields import ListField
from ...widgets.notice import message_box


class FarmCodesField(ListField):
    """Codes, with a button that replaces them by those of the farms selected on the map."""

    def __init__(self, selected_codes: Callable[[], list[str]]) -> None:
        super().__init__()
        self._selected_codes = selected_codes
        self.button = QToolButton()
        self.button.setIcon(QgsApplication.getThemeIcon("/mActionSelectRectangle.svg"))
        self.button.setToolTip(tr("Take the farms selected on the map"))
        self.button.clicked.connect(self._take_selection)
        self.add_button(self.button)

    def _take_selection(self) -> None:
        try:
            self.set_value(self._selected_codes())
        except InputError as error:
            message_box(str(error), self.widget).show()
