import datetime
import threading

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLineEdit

from epigta.core.errors import JobError
from epigta.core.simulation.presets import PRESETS
from epigta.ui.questions.respond import window as module
from epigta.ui.questions.respond.findings_table import DATE
from epigta.ui.questions.respond.window import NO_FORECAST, SECOND_PAGE, RespondWindow
from tests.ui.tables import gta_layer, wait_while

HEADER = "Propriedade\tData\tResultado\tIdade das lesões (dias)\tSacrifício em\r\n"


@pytest.fixture
def window(asker):
    """Set to answer by rule alone, which is quick."""
    asker.load()
    window = asker.open(RespondWindow)
    window.disease.set_value(NO_FORECAST)
    window.forms["forecast"].set_values({"runs": 40, "horizon": 5, "seed": 1})
    return window


def paste(window, text):
    QApplication.clipboard().setText(text)
    window.box.paste_button.click()


def type_in(window, text, key):
    """Into whatever has the keyboard."""
    window.activateWindow()  # which a window manager would do once a list has closed
    QApplication.processEvents()
    for letter in text:
        QTest.keyClick(window.focusWidget(), letter)
    QTest.keyClick(window.focusWidget(), key)
    QApplication.processEvents()


def texts(window):
    return [finding.text() for finding in window.box.table.findings()]


def test_a_name_a_date_the_lesions_and_run_give_the_contacts(asker, window):
    type_in(window, "ipe", Qt.Key.Key_Return)
    type_in(window, "04/03/2024", Qt.Key.Key_Tab)
    type_in(window, "2", Qt.Key.Key_Return)
    assert (texts(window), window.row.busy) == (["B@2024-03-04 lesion_days=2"], False)
    situation = asker.run(window).outcome
    assert situation.today == datetime.date(2024, 3, 4)
    contacts = situation.tables()["contacts"]
    assert sorted(zip(contacts["id"], contacts["direction"])) == [("A", "in"), ("C", "out")]
    assert not window.isVisible()


def test_tomorrows_visits_replace_todays_result(asker, window):
    paste(window, "B\t04/03/2024")
    asker.run(window)
    window.show()
    window.box.adding.set_value(False)
    asker.select("A", "D")
    window.box.finder.taking.trigger()
    type_in(window, "05/03/2024", Qt.Key.Key_Return)
    assert texts(window)[1:] == ["A@2024-03-05 result=clear", "D@2024-03-05 result=clear"]
    assert asker.run(window).outcome.today == datetime.date(2024, 3, 5)
    assert len(QgsProject.instance().layerTreeRoot().findGroups()) == 1


def test_one_date_is_given_to_all_the_marked_rows(window):
    window.box.add_farms(["A", "C"])
    type_in(window, "2/3/2024", Qt.Key.Key_Return)
    assert texts(window) == ["A@2024-03-02", "C@2024-03-02"]


def test_a_spreadsheet_that_has_grown_adds_only_what_is_new(window, tmp_path):
    paste(window, HEADER + "B\t04/03/2024\tfoco\t2\t\r\n")
    file = tmp_path / "achados.csv"
    rows = HEADER + "B\t04/03/2024\tfoco\t\t05/03/2024\r\nC\t05/03/2024\tnegativa\t\t\r\n"
    file.write_bytes(rows.replace("\t", ";").encode("cp1252"))
    window.box.open_file(str(file))
    assert texts(window) == [
        "B@2024-03-04 lesion_days=2 culled=2024-03-05",
        "C@2024-03-05 result=clear",
    ]
    assert window.row.message.startswith("Findings read: 2, of which new: 1.")


def test_rows_pasted_into_the_line_for_a_name_are_findings_too(window):
    QApplication.clipboard().setText("B\t04/03/2024\r\nC\t05/03/2024\tnegativa\r\n")
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert texts(window) == ["B@2024-03-04", "C@2024-03-05 result=clear"]


@pytest.mark.parametrize(
    ("second", "problem"),
    [
        ({"id": "Z"}, "“Z” is not in the data"),
        ({"id": "B"}, "Ipê (B)"),
        ({"culled": "2024-03-01"}, "01/03/2024"),
        ({"date": "31/02/2024"}, "“31/02/2024” is not a date"),
        ({"date": ""}, "is missing"),
        ({"lesion_days": "muitos"}, "not “muitos”"),
    ],
)
def test_a_finding_that_cannot_be_right_is_pointed_out(asker, window, second, problem):
    first = {"id": "B", "date": "2024-03-04", "result": "focus"}
    window.box.table.set_rows([first, {**first, "id": "C", "date": "2024-03-05", **second}])
    assert asker.run(window) is None
    assert "row 2: " in window.row.message
    assert problem in window.row.message
    assert (window.box.table.marked(), window.isVisible()) == ({1}, True)


def test_a_date_that_is_still_being_typed_counts_when_run_is_pressed(asker, window):
    window.box.add_farms(["B"])
    editor = window.box.table.findChild(QLineEdit)
    assert editor.text() == "05/03/2024"  # the last GTA's, since these data are old
    QTest.keyClicks(editor, "03/03/2024")
    assert asker.run(window).outcome.today == datetime.date(2024, 3, 3)


def test_a_name_that_was_typed_but_not_chosen_is_not_passed_over(asker, window):
    paste(window, "B\t04/03/2024")
    window.box.finder.line.setText("jatoba")
    assert asker.run(window) is None
    assert "“jatoba” is typed but not added" in window.row.message


def test_findings_are_saved_with_the_project_without_a_run(asker, window, tmp_path):
    paste(window, "B\t04/03/2024\tfoco\t2")
    window.box.table.item(0, DATE).setText("4/3/24")
    window.defaults_button.click()
    asker.wait()
    project, rows = QgsProject.instance(), window.box.table.rows()
    assert project.write(str(tmp_path / "foco.qgz"))
    project.clear()
    assert window.box.table.rows() == []
    assert project.read(str(tmp_path / "foco.qgz"))
    assert window.box.table.rows() == rows
    assert (rows[0]["date"], rows[0]["lesion_days"]) == ("4/3/24", "2")


def test_the_second_page_counts_only_when_its_disease_is_chosen(asker, window):
    asker.fill(model="farm", probability=1, detect_days=9, surveillance_km=50)
    asker.fill(index_farm=["D"], start="2031-01-01", runs=7)
    paste(window, "B\t04/03/2024")
    window.disease.set_value("foot-and-mouth")
    usual = asker.run(window, usual_responses=False).outcome.settings
    assert usual.model == PRESETS["foot-and-mouth"].values["model"]
    window.disease.set_value(SECOND_PAGE)
    own = asker.run(window).outcome.settings
    assert (own.model, own.probability, own.detect_days) == ("farm", 1, 9)
    for settings in (usual, own):
        assert (settings.surveillance_km, settings.runs) == (10, 40)


def test_the_areas_are_on_show_while_the_forecast_runs_and_stay_if_it_fails(
    asker, window, monkeypatch
):
    real, failing = module.respond, threading.Event()

    def respond(settings, on_areas, **job):
        on_areas(real(settings.replace(horizon=0), **job))
        failing.wait(60)
        raise JobError("The cluster is gone.")

    monkeypatch.setattr(module, "respond", respond)
    paste(window, "B\t04/03/2024")
    window.run_button.click()
    wait_while(lambda: asker.main.presenter.current is None)
    shown = asker.main.presenter.current
    assert (window.row.busy, window.isVisible()) == (True, False)
    assert len(shown.outcome.contacts) == 2
    failing.set()
    asker.wait()
    assert (window.row.message, window.isVisible()) == ("The cluster is gone.", True)
    assert asker.main.presenter.current is shown


def test_the_three_ready_made_responses_are_compared(asker, window):
    paste(window, "B\t04/03/2024\tfoco\t2")
    window.disease.set_value("foot-and-mouth")
    comparison = asker.run(window).outcome.tables()["comparison"]
    assert comparison["scenario"].nunique() == 3


def test_a_past_day_says_that_later_findings_are_left_out(asker, window):
    paste(window, "B\t04/03/2024\nC\t05/03/2024")
    situation = asker.run(window, today="2024-03-04").outcome
    assert situation.foci["id"].tolist() == ["B"]
    assert window.later.text().endswith("left out: 1.")


def test_cleaning_that_drops_gtas_for_a_simulation_loses_no_contact(asker):
    asker.load(gta_layer([(QDate(2024, 3, 1), "", "B", "Z", 500)]))
    asker.main.data.quality.cleaning.original.click()
    window = asker.open(RespondWindow)
    window.disease.set_value(NO_FORECAST)
    paste(window, "B\t04/03/2024")
    assert asker.run(window).outcome.contacts["id"].tolist() == ["Z"]
