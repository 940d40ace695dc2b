"""Opening what a release stored. Those files were made in QGIS: never edit or write them anew."""

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QApplication, QDialog

from tests.ui.dialog.user import User, entries

MADE_IN = "/data/study"


def choose(plugin, text):
    """Choose an entry of the menu, and give the window that it opens."""

    def visible():
        widgets = QApplication.topLevelWidgets()
        return {it for it in widgets if isinstance(it, QDialog) and it.isVisible()}

    before = visible()
    next(action for action in entries(plugin.menu) if action.text().startswith(text)).trigger()
    [window] = visible() - before
    User(plugin.windows.main).wait()
    return window


def open_project(plugin, file):
    assert QgsProject.instance().read(str(file))
    return choose(plugin, "Simulate an outbreak")
