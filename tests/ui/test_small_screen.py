"""Every window on a laptop's screen, in Portuguese, whose words are the longer."""

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QStackedWidget,
    QWidget,
)

from tests.ui.dialog.user import User, entries
from tests.ui.test_translation import plugin, start_in  # noqa: F401

ROOM = (1366, 690)  # less the task bar and the window's title


def clipped(window):
    """The texts that do not fit their widgets, and the areas that scroll sideways."""
    for widget in filter(QWidget.isVisible, window.findChildren(QWidget)):
        if isinstance(widget, QLabel) and widget.wordWrap():
            if widget.text() and widget.heightForWidth(widget.width()) > widget.height():
                yield widget.text()
        elif isinstance(widget, (QLabel, QAbstractButton)):
            if widget.text() and widget.minimumSizeHint().width() > widget.width():
                yield widget.text()
        elif isinstance(widget, QComboBox):
            if widget.fontMetrics().horizontalAdvance(widget.currentText()) > widget.width() - 20:
                yield widget.currentText()
        elif isinstance(widget, QHeaderView):
            for section in range(widget.count()):
                if widget.sectionSizeHint(section) > widget.sectionSize(section) > 30:
                    yield widget.model().headerData(section, widget.orientation())
        elif isinstance(widget, QAbstractScrollArea) and widget.horizontalScrollBar().isVisible():
            yield type(widget).__name__


def test_no_window_is_larger_than_the_screen_or_clips_a_text(plugin):  # noqa: F811
    before = set(QApplication.topLevelWidgets())
    plugin.windows.load_sample(species=True)
    user = User(plugin.windows.main)
    diseases = user.main.parameters.preset.widget
    user.pick(diseases, diseases.itemText(2))
    for action in entries(plugin.menu):
        if action.text().endswith("…") and not action.text().startswith("Abrir"):
            action.trigger()
    user.wait()
    opened = set(QApplication.topLevelWidgets()) - before
    windows = [it for it in opened if isinstance(it, QDialog) and it.isVisible()]
    assert len(windows) == 9
    found = {}
    for window in windows:
        for box in window.findChildren(QgsCollapsibleGroupBoxBasic):
            box.setCollapsed(False)
        pages = window.findChild(QStackedWidget)
        for page in range(pages.count() if pages else 1):
            if pages:
                pages.setCurrentIndex(page)
            for _ in range(5):  # layouts settle from the inside out
                QApplication.processEvents()
            too_large = window.width() > ROOM[0] or window.height() > ROOM[1]
            if texts := [*clipped(window), *[window.size()] * too_large]:
                found[window.windowTitle(), page] = texts
    assert found == {}
