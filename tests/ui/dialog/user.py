"""What a user does with the main dialog."""

from qgis.core import QgsApplication, QgsProject

from tests.ui.tables import wait_while


class User:
    def __init__(self, main):
        self.main = main

    def wait(self):
        main = self.main
        QgsApplication.processEvents()
        parts = (main.data, main.farms.listing, main.row, main.scenarios.row, main.presenter)
        wait_while(lambda: any(part.busy for part in parts))

    def open_with(self, *layers):
        QgsProject.instance().addMapLayers(list(layers))
        self.main.open_page()
        self.wait()

    def pick(self, combo, text):
        row = list(map(combo.itemText, range(combo.count()))).index(text)
        combo.setCurrentIndex(row)
        combo.activated.emit(row)
        self.wait()

    def fill(self, **values):
        for name, value in values.items():
            self.main.parameters.fields[name].set_value(value)
        self.wait()

    def run(self):
        """Next and Run. Gives what the presenter shows."""
        self.main.next_button.click()
        assert self.main.pages.currentIndex() == 1, self.main.data.problem.text()
        self.main.run_button.click()
        self.wait()
        return self.main.presenter.current

    def infected(self):
        """Run, and give each farm's share of runs ever infected."""
        shown = self.run()
        assert not self.main.row.message, self.main.row.message
        farms = shown.outcome.farms
        return dict(zip(farms["id"], farms["ever_infected"]))


def entries(menu):
    """Every entry of a menu and of its submenus."""
    for action in menu.actions():
        yield from entries(action.menu()) if action.menu() else [action]
