"""What a user does with the questions' windows."""

from qgis.core import QgsApplication, QgsProject

from tests.ui.tables import farm_layer, gta_layer, wait_while


class Asker:
    def __init__(self, user):
        self.user, self.main = user, user.main
        self.windows = []

    def load(self, gtas=None):
        """Four farms: A sends its herd to B on 1 March, and B sends all it has to C on 3 March."""
        self.farms = farm_layer()
        QgsProject.instance().addMapLayers([gta_layer() if gtas is None else gtas, self.farms])

    def open(self, question):
        window = question(self.main.iface, self.main, self.main.presenter)
        self.windows.append(window)
        window.show()
        self.wait()
        return window

    def fill(self, **values):
        """Fill in the main dialog's second page."""
        self.user.fill(**values)
        self.wait()

    def select(self, *codes):
        self.farms.selectByIds([f.id() for f in self.farms.getFeatures() if f["codigo"] in codes])

    def wait(self):
        wait_while(lambda: any(window.row.busy for window in self.windows))
        self.user.wait()
        QgsApplication.processEvents()

    def run(self, window, **values):
        """Fill in, and Run. Gives what the presenter shows."""
        window.form.set_values(values)
        window.run_button.click()
        self.wait()
        return self.main.presenter.current
