"""The files that release 1.1.0 wrote open whole."""

import json
from pathlib import Path

import pytest

from epigta.core import RespondSettings, Scenario, Settings, load_settings, respond, simulate
from tests.released.opening import choose, open_project
from tests.ui.dialog.user import User

STORED = Path(__file__).with_name("1.1.0")
FINDINGS = ["002@2024-03-07 lesion_days=2 culled=2024-03-08", "004@2024-03-08 result=clear"]


def assert_holds_all_of(file, settings):
    then, now = json.loads(file.read_bytes())["settings"], settings.to_dict()
    names = then.keys() - {"movements", "farms"}
    assert len(names) > 70
    assert {name: now[name] for name in names} == {name: then[name] for name in names}


@pytest.mark.parametrize(
    ("job", "kind", "run"),
    [("simulation", Settings, simulate), ("respond", RespondSettings, respond)],
)
def test_a_run_json_gives_every_setting_and_runs_with_them(folder, job, kind, run):
    file = folder / job / "run.json"
    assert_holds_all_of(file, run(load_settings(file, kind)).settings)


def test_a_scenario_keeps_its_name_and_every_setting(folder):
    scenario = Scenario.read(folder / "scenario.json")
    assert scenario.name == "Tudo"
    assert_holds_all_of(folder / "scenario.json", Settings(**scenario.values))


def test_a_project_brings_back_its_findings_and_its_saved_situation(plugin, folder):
    main = open_project(plugin, folder / "project.qgs")
    User(main).wait()
    window = choose(plugin, "Respond to an outbreak")
    assert [finding.text() for finding in window.box.findings()] == FINDINGS
    shown = plugin.windows.presenter.current
    content = shown.content
    assert shown.title == "The outbreak on 08/03/2024"
    assert [figure.value for figure in content.account.answer.figures] == [1, 4, 0, 0]
    assert content.tables["visits"]["id"].tolist() == ["003", "001", "005", "004", "006"]
    assert {"areas", "contacts", "farms", "forecast", "fit", "comparison"} <= set(content.tables)
    assert [chart.name for chart in content.charts if chart.figure().axes] == [
        "forecast",
        "responses",
        "response_curves",
        "fit",
    ]
    assert [shown.layers[name].featureCount() for name in ("foci", "visits", "areas")] == [1, 5, 3]
