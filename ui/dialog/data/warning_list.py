"""What reading found, each with the buttons that would mend it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from ....core.clean_network import Mend
from ...widgets.notice import Text

_LONGEST_LABEL = 48  # letters
_MOST_BUTTONS = 5


class Mends(QWidget):
    """A row of buttons, hidden while there are none."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: list[QPushButton] = []
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 0, 0, 0)
        self._row.addStretch()

    def offer(self, mends: Sequence[Mend]) -> None:
        """Show these in place of the earlier ones."""
        for button in self.buttons:
            button.hide()
            button.deleteLater()
        self.buttons = list(map(self._button, mends[:_MOST_BUTTONS]))
        for position, button in enumerate(self.buttons):
            self._row.insertWidget(position, button)
        self.setVisible(bool(mends))

    def _button(self, mend: Mend) -> QPushButton:
        label = mend.label[:_LONGEST_LABEL] + "…" * (len(mend.label) > _LONGEST_LABEL)
        button = QPushButton(label.replace("&", "&&"))
        button.setAutoDefault(False)
        button.setMinimumWidth(40)  # several long ones must not widen the window
        button.clicked.connect(partial(self._choose, mend))
        return button

    def _choose(self, mend: Mend, _checked: bool = False) -> None:
        self.chosen.emit(mend)


class WarningList(QScrollArea):
    """It scrolls, so that many warnings neither push the buttons off the screen nor are cut."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.lines: list[str] = []

    def show_lines(self, lines: Sequence[str], mends: Sequence[Mend]) -> None:
        """Each mend goes under the line that is its `warning`."""
        self.lines = list(lines)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(3)
        for line in lines:
            column.addWidget(Text(f"• {line}"))
            if offered := [mend for mend in mends if mend.warning == line]:
                row = Mends()
                column.addWidget(row)
                row.offer(offered)
                row.chosen.connect(self.chosen)
        column.addStretch()
        if earlier := self.takeWidget():
            earlier.setParent(self)  # one of its buttons may be in the middle of a click
            earlier.hide()
            earlier.deleteLater()
        self.setWidget(content)
