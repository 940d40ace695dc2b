import pytest
from qgis.core import QgsProject

from epigta.ui.questions.catalogue import QUESTIONS
from epigta.ui.questions.network import NetworkQuestion
from epigta.ui.questions.sentinels import SentinelsQuestion

every = pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question.icon)


@every
def test_without_data_a_question_says_what_to_do_and_runs_nothing(asker, question):
    window = asker.open(question)
    assert "Choose the table of GTAs" in window.data_line.text()
    assert asker.run(window) is None
    assert window.row.message


@every
def test_a_question_finds_the_projects_tables_and_fits_a_small_screen(asker, question):
    asker.load()
    window = asker.open(question)
    assert window.data_line.text().startswith("gtas, propriedades. Farms: 4. GTAs: 3")
    assert window.minimumSizeHint().width() <= window.width() <= 1366
    assert window.height() <= 700


def test_the_disease_on_show_follows_the_main_dialog(asker):
    asker.load()
    window = asker.open(SentinelsQuestion)
    assert window.disease_line.text() == (
        "Reed-Frost. Probability of infection: 0.4. No recovery. From 01/03/2024 to 28/03/2024."
    )
    window.change_buttons[1].click()
    assert (asker.main.isVisible(), asker.main.pages.currentIndex()) == (True, 1)
    asker.fill(model="farm", recovery_days=15, runs=10, end="2024-03-10")
    assert window.disease_line.text() == (
        "Farm level. Probability of infection: 0.4. Mean recovery time: 15 days. "
        "From 01/03/2024 to 10/03/2024."
    )
    asker.fill(probability=4)
    assert "probability must be" in window.disease_line.text()


def test_a_table_that_leaves_the_project_is_not_taken_up_again(asker):
    asker.load()
    window = asker.open(NetworkQuestion)
    QgsProject.instance().removeMapLayer(asker.main.data.movements.choice.layer.id())
    asker.wait()
    assert "No GTAs" in window.data_line.text()


def test_the_files_go_into_the_folder_and_the_window_leaves_the_map_in_sight(asker, tmp_path):
    asker.load()
    window = asker.open(NetworkQuestion)
    window.folder.set_value(str(tmp_path))
    asker.run(window)
    assert (tmp_path / "measures.csv").is_file()
    assert not window.isVisible()


def test_closing_the_window_cancels_its_job(asker):
    asker.load()
    window = asker.open(SentinelsQuestion)
    window.form.set_values({"count": 1, "runs": 10_000_000})
    window.run_button.click()
    assert window.row.busy
    window.close()
    asker.wait()
    assert (window.row.message, asker.main.presenter.current) == ("Cancelled.", None)


def test_choices_are_kept_for_the_project_and_forgotten_with_it(asker):
    asker.load()
    asker.run(asker.open(SentinelsQuestion), count=2, runs=100, among=["B", "C"])
    again = asker.open(SentinelsQuestion)
    assert again.form.values() == {"count": "2", "among": ["B", "C"], "runs": "100"}
    QgsProject.instance().clear()
    assert again.form.values()["among"] == []
