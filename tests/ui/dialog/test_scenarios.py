import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton

from epigta.core import Settings
from epigta.core.decisions.compare.scenarios import Scenario


def press(window, text):
    next(button for button in window.findChildren(QPushButton) if button.text() == text).click()


def farms_infected(user):
    """Compare, and give each scenario's mean."""
    user.main.scenarios.run_button.click()
    user.wait()
    assert user.main.scenarios.row.message == ""
    table = user.main.presenter.current.outcome.tables()["comparison"]
    table = table[table["measure"] == "farms_infected"]
    return list(zip(table["scenario"], table["mean"]))


@pytest.fixture
def window(user, main):
    """With two scenarios: a run that infects A, B and C, and a quarantine that stops it at B."""
    user.fill(index_farm=["A"], runs=10)
    user.run()
    press(main.presenter.panel, "Keep as a scenario")
    main.scenarios.list.currentItem().setText(0, "No action")
    user.fill(detect_days=1)
    press(main.scenarios, "Keep the present settings")
    return main.scenarios


def test_keep_a_run_change_something_and_compare(user, window):
    assert window.list.topLevelItem(1).text(1) == "Delay to detection: 1 days"
    assert farms_infected(user) == [("No action", 3), ("Scenario 2", 2)]


def test_another_scenario_can_be_the_baseline_and_all_take_the_pages_index_farm(user, window):
    press(window, "Make it the baseline")
    user.fill(index_farm=["D"], runs=20)
    assert farms_infected(user) == [("Scenario 2", 1), ("No action", 1)]


def test_one_ticked_scenario_is_not_a_comparison(window):
    window.list.topLevelItem(0).setCheckState(0, Qt.CheckState.Unchecked)
    window.run_button.click()
    assert window.row.message == "Keep and tick two scenarios or more."


def test_scenarios_are_saved_with_the_project(window, tmp_path):
    project, kept = QgsProject.instance(), [s.parsed() for s in window.list.scenarios]
    assert project.write(str(tmp_path / "study.qgs"))
    project.clear()
    assert window.list.scenarios == []
    assert project.read(str(tmp_path / "study.qgs"))
    assert [scenario.name for scenario in window.list.scenarios] == ["No action", "Scenario 2"]
    for scenario, before in zip(window.list.scenarios, kept):
        assert Settings(**scenario.values) == Settings(**before)


def test_a_scenario_comes_back_from_its_file_onto_the_second_page(
    user, window, tmp_path, monkeypatch
):
    file = tmp_path / "quarantine.json"
    monkeypatch.setattr("epigta.ui.dialog.scenarios.ask_to_write", lambda *_: file)
    press(window, "Save as a file…")
    assert Scenario.read(file).values["detect_days"] == 1
    press(window, "Remove")
    user.fill(detect_days=None, latent_days=2)
    window.open_files([str(file), str(file)])
    assert window.list.current.name == "Scenario 2 (2)"
    press(window, "Put on the second page")
    settings = user.main.settings(Settings)
    assert (settings.detect_days, settings.latent_days) == (1, None)


def test_values_of_one_setting_make_a_scenario_each(user, main):
    user.fill(index_farm=["A"], runs=10)
    main.scenarios.tabs.setCurrentIndex(1)
    main.scenarios.vary_values.line.setText("none; 1")
    assert farms_infected(user) == [("detect-days=none", 3), ("detect-days=1", 2)]


def test_the_tab_the_varied_setting_and_the_ticks_are_saved_with_the_project(
    user, window, tmp_path
):
    window.list.topLevelItem(1).setCheckState(0, Qt.CheckState.Unchecked)
    window.tabs.setCurrentIndex(1)
    window.vary.set_value("probability")
    window.vary_values.line.setText("0,1; 0,2")
    user.wait()
    project = QgsProject.instance()
    assert project.write(str(tmp_path / "study.qgs"))
    project.clear()
    assert (window.tabs.currentIndex(), window.vary_values.value()) == (0, [])
    assert project.read(str(tmp_path / "study.qgs"))
    assert (window.tabs.currentIndex(), window.vary.value()) == (1, "probability")
    assert window.vary_values.value() == ["0,1", "0,2"]
    assert [scenario.name for scenario in window.list.ticked()] == ["No action"]
