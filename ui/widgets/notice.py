"""Telling the user. Text may quote their data, and so is never read as HTML."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QMessageBox, QWidget

_BOX = "QLabel {{ color: #202020; background: {}; border: 1px solid {}; padding: 5px; }}"
_PROBLEM = _BOX.format("#fdecea", "#e0a49e")
_NEWS = _BOX.format("#eaf3fb", "#a9c7e0")


class Text(QLabel):
    """Plain text that wraps, and can be copied."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setText(text)


class Notice(Text):
    """A message in a coloured box, hidden while there is none."""

    def __init__(self) -> None:
        super().__init__()
        self.hide()

    def tell(self, text: str, problem: bool = True) -> None:
        """Show a problem in red, or news in blue."""
        self.setStyleSheet(_PROBLEM if problem else _NEWS)
        self.setText(text)
        self.setVisible(bool(text))


def message_box(text: str, parent: QWidget) -> QMessageBox:
    """A window with a message that can be copied. It deletes itself once closed."""
    box = QMessageBox(QMessageBox.Icon.Information, "EpiGTA", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def bring_up(window: QWidget) -> None:
    """Show a window in front of the others."""
    window.show()
    window.raise_()
    window.activateWindow()
