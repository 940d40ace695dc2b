import pytest
from qgis.core import QgsProject

from epigta.ui.charts.catalogue import charts_of
from epigta.ui.results import Presenter, content
from tests.ui.tables import wait_while


@pytest.fixture(autouse=True)
def only_the_first_chart(monkeypatch):
    """Saving draws every chart, which would take most of these tests' time."""
    monkeypatch.setattr(content, "charts_of", lambda outcome: charts_of(outcome)[:1])


@pytest.fixture
def project(qgis_app):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def presenter(project, qgis_iface):
    presenter = Presenter(qgis_iface)
    yield presenter
    presenter.close()


@pytest.fixture
def settle(presenter):
    """Waits until the presenter has nothing more to do."""
    return lambda: wait_while(lambda: presenter.busy)


@pytest.fixture
def show(presenter, settle):
    """Shows an outcome, and gives what the presenter made of it."""

    def show_and_wait(outcome):
        presenter.show(outcome)
        settle()
        assert presenter.panel.row.message == ""
        return presenter.current

    return show_and_wait
