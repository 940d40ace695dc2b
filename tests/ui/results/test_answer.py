"""The panel opens on the answer, and names its farms."""

from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsRectangle
from qgis.PyQt.QtCore import Qt

from epigta.core.commands.respond import COMMAND as RESPOND
from epigta.ui.results import panel_actions
from tests.support.networks import inputs_of
from tests.ui.outbreaks import FARMS, GTAS, municipality_layer, outbreak
from tests.ui.results.reader import cells, click, pick, words

NAMES = ["Boa Vista", "São <b>João</b>", "Três Irmãos", "Ipê", "Jatobá"]
NAMED = [(*farm, name) for farm, name in zip(FARMS, NAMES)]


def situation(**changes):
    settings = RESPOND.settings(infected="A@2024-03-05", horizon=0, **changes)
    return RESPOND.run(settings, inputs=inputs_of(GTAS, NAMED))


@pytest.fixture
def answer(presenter, project, show):
    project.addMapLayer(municipality_layer())
    show(outbreak(farms=NAMED))
    return presenter.panel.answer


def test_it_opens_on_large_figures_and_the_farms_at_risk_by_name(presenter, answer):
    assert presenter.panel.tabs.currentIndex() == 0
    assert words(answer.figures).startswith("3 farms infected, on average 3 farms or fewer")
    assert "Três Irmãos (007) East 100% São <b>João</b> (B) West 100%" in words(answer.lists)
    assert "Boa Vista" not in words(answer.lists)  # the index farm is no news


def test_how_the_data_was_read_is_behind_a_link(answer):
    assert "rows read" not in words(answer.summary, answer.reading)
    click(answer.reading, "How the data was read")
    assert "rows read: 4" in words(answer.reading)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:31981"])
def test_a_click_on_a_farm_finds_it_on_the_map(presenter, project, answer, qgis_iface, crs):
    canvas, degrees = qgis_iface.mapCanvas(), QgsCoordinateReferenceSystem("EPSG:4326")
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    to_map = QgsCoordinateTransform(degrees, QgsCoordinateReferenceSystem(crs), project)
    canvas.setExtent(to_map.transformBoundingBox(QgsRectangle(-60, -25, -50, -15)))
    click(answer.lists, "Três Irmãos")
    centre, farm = canvas.center(), to_map.transform(-53.5, -20.6)
    assert (centre.x(), centre.y()) == pytest.approx((farm.x(), farm.y()))
    assert canvas.scale() == pytest.approx(250_000, rel=0.02)
    assert presenter.panel.pointer.ring.getPoint(0) == farm
    canvas.setDestinationCrs(degrees)


def test_a_click_on_a_farm_without_a_place_says_so(presenter, show):
    show(outbreak(farms=[*NAMED[:2], ("007", 9, None, None, None, "Sem lugar"), *NAMED[3:]]))
    click(presenter.panel.answer.lists, "Sem lugar")
    assert presenter.panel.row.message == "Sem lugar (007) has no place on the map."


def test_a_table_has_names_and_readable_headers_and_is_searched_and_sorted(presenter, answer):
    click(answer.lists, "See the whole table")
    tables = presenter.panel.tables
    assert presenter.panel.tabs.currentWidget() is tables
    assert [row[:4] for row in cells(tables.model)[:2]] == [
        ["Code", "Name", "Municipality", "Infected on the last day"],
        ["007", "Três Irmãos", "East", "100%"],
    ]
    tables.view.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    tables.search.setText("WEST a")
    assert [row[0] for row in cells(tables.model)[1:]] == ["B", "E", "A"]
    tables.search.setText("jatoba")
    tables.view.clicked.emit(tables.model.index(0, 1))
    ring = presenter.panel.pointer.ring.getPoint(0)
    assert (ring.x(), ring.y()) == pytest.approx((-54.5, -20.8))
    tables.search.clear()
    pick(tables.choice, "Epidemic curve (rows: 5)")
    assert cells(tables.model)[1][:2] == ["0", "01/03/2024"]


def test_too_few_runs_are_said_once_beside_the_ranking_and_one_click_gives_enough(
    presenter, project, show, settle
):
    show(outbreak(probability=0.2, runs=20))
    answer = presenter.panel.answer
    assert "too few runs to rank" in words(answer.doubt)
    assert "too few runs" not in words(answer.warnings)
    offered = presenter.current.content.account.answer.runs_needed
    answer.runs_button.click()
    settle()
    assert presenter.current.outcome.runs == offered > 20
    assert (words(answer.doubt), answer.runs_button.isHidden()) == ("", True)
    assert len(project.layerTreeRoot().findGroups()) == 1


def test_the_excel_button_writes_the_workbook(presenter, answer, settle, tmp_path, monkeypatch):
    monkeypatch.setattr(panel_actions, "ask_to_write", lambda *_: tmp_path / "r.xlsx")
    presenter.panel.workbook_button.click()
    settle()
    first = list(load_workbook(tmp_path / "r.xlsx")["Risk by farm"].values)[1]
    assert first[:4] == ("007", "Três Irmãos", "East", 1)
    assert presenter.panel.kml_button.isHidden()


def test_an_outbreak_under_way_says_why_to_visit_and_gives_the_kml(
    presenter, show, settle, tmp_path, monkeypatch
):
    show(situation())
    lists = words(presenter.panel.answer.lists)
    assert "São <b>João</b> (B) 5000011 05/03/2024 Received animals from the focus Boa" in lists
    monkeypatch.setattr(panel_actions, "ask_to_write", lambda *_: tmp_path / "v.kml")
    presenter.panel.kml_button.click()
    settle()
    assert len(ElementTree.parse(tmp_path / "v.kml").findall(".//{*}Placemark")) == 3


def test_what_is_pending_is_said_until_its_result_takes_the_place(presenter, project, settle):
    notice = presenter.panel.answer.pending
    for end in (presenter.end_pending, lambda: presenter.show(situation(today="2024-03-06"))):
        presenter.show(situation(), pending="The forecast is running.")
        settle()
        assert notice.text() == "The forecast is running."
        end()
        settle()
        assert notice.isHidden()
    groups = project.layerTreeRoot().findGroups()
    assert [group.name() for group in groups] == ["The outbreak on 06/03/2024"]
