import pytest
from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QEvent

from epigta.ui.dialog.data import latest_job, mappings
from epigta.ui.dialog.main import MainDialog
from epigta.ui.results import Presenter
from tests.ui.dialog.user import User
from tests.ui.tables import farm_layer, gta_layer


@pytest.fixture
def user(qgis_iface, monkeypatch):
    """Someone in front of an empty project, who has yet to open the dialog."""
    monkeypatch.setattr(latest_job, "PAUSE_MS", 0)
    QgsProject.instance().clear()
    QgsSettings().remove(mappings.GROUP)
    presenter = Presenter(qgis_iface)
    main = MainDialog(qgis_iface, presenter)
    yield User(main)
    main.shut()
    main.deleteLater()
    presenter.close()
    QgsProject.instance().clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def main(user):
    """The dialog, open on four farms: A sends its herd to B, and B sends all it has to C."""
    user.open_with(gta_layer(), farm_layer())
    return user.main
