import datetime

import pytest
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDateEdit, QLineEdit

from epigta.ui.questions.findings_field import DATE
from epigta.ui.questions.source import SourceQuestion


@pytest.fixture
def window(asker):
    asker.load()
    asker.fill(model="farm", probability=1, end="2024-03-05")
    return asker.open(SourceQuestion)


def enter(editor):
    QTest.keyClick(editor, Qt.Key.Key_Return)
    QApplication.processEvents()


def test_farms_come_from_the_selection_each_with_a_date_that_can_be_changed(asker, window):
    asker.select("B", "C")
    window.infected.take_button.click()
    window.infected.take_button.click()
    asker.select("A")
    window.clear.take_button.click()
    table = window.infected.table
    table.editItem(table.item(1, DATE))
    editor = table.findChild(QDateEdit)
    assert editor.text() == "05/03/2024"
    editor.setDate(QDate(2024, 3, 4))
    enter(editor)
    source = asker.run(window, runs=200).outcome
    assert source.settings.infected == ("B@2024-03-05", "C@2024-03-04")
    assert source.settings.clear == ("A@2024-03-05",)
    assert source.tables()["sources"][["id", "probability"]].iloc[0].tolist() == ["B", 1]


def test_a_farm_can_be_typed_and_removed_without_starting_the_job(window):
    window.clear.set_value(["A@2024-03-02"])
    window.infected.type_button.click()
    editor = window.infected.table.findChild(QLineEdit)
    QTest.keyClicks(editor, "007")
    enter(editor)
    assert window.infected.value() == ["007@2024-03-05"]
    assert (window.row.busy, window.row.message) == (False, "")
    window.infected.table.selectRow(0)
    window.infected.remove_button.click()
    assert window.infected.value() == []


def test_with_nothing_selected_or_listed_there_is_a_message_and_no_run(asker, window):
    window.infected.take_button.click()
    assert "No farm is selected" in window.row.message
    assert asker.run(window) is None
    assert "at least one farm" in window.row.message


def test_the_dates_follow_a_visit_outside_the_main_dialogs_until_they_are_chosen(asker, window):
    followed = asker.run(window, infected=["C@2024-03-29"], runs=200).outcome.network
    assert (followed.start, followed.end) == (datetime.date(2024, 3, 2), datetime.date(2024, 3, 29))
    assert window.form.fields["start"].line.placeholderText() == "02/03/2024"
    assert asker.run(window, start="2024-03-01").outcome.network.start.day == 1


def test_the_farms_to_inspect_are_one_of_the_panels_maps(asker, window):
    shown = asker.run(window, infected=["B@2024-03-05"], runs=2000)
    asker.user.pick(asker.main.presenter.panel.maps.choice, "Farms to inspect next")
    assert shown.layers["inspections"] in shown.group.drawn_layers()
    assert shown.layers["sources"] not in shown.group.drawn_layers()


def test_the_window_opens_at_the_side_of_the_map(asker):
    qgis = asker.main.iface.mainWindow()
    size = qgis.size()
    qgis.resize(1366, 768)
    window = asker.open(SourceQuestion)
    qgis.resize(size)
    assert qgis.mapFromGlobal(window.pos()).x() + window.width() == pytest.approx(1366, abs=20)
