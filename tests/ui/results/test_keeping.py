"""No pile of layers, and no loss of work."""

import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from openpyxl import load_workbook
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QDesktopServices

from epigta.core.commands.catalogue import commands
from epigta.core.commands.trace import COMMAND as TRACE
from epigta.ui.results.saving.with_project import KeepDialog
from tests.support.networks import inputs_of
from tests.ui.outbreaks import FARMS, GTAS, municipality_layer, outbreak
from tests.ui.results.reader import cells, drawn, pick, words
from tests.ui.tables import farm_layer

RELEASED = Path(__file__).parents[2] / "released" / "1.0.0" / "results.gpkg"
FEW = {"model": "farm", "probability": 0.9, "runs": 200, "seed": 1}
JOBS = {
    "respond": {"infected": "A@2024-03-05", "horizon": 0},
    "compare": {**FEW, "vary": "recovery-days", "values": ["none", "1"]},
    "trace": {"farm": "B"},
    "lattice_seirq": {"size": 5, "steps": 5, "runs": 1},
}


def trace():
    return TRACE.run(TRACE.settings(farm="B"), inputs=inputs_of(GTAS, FARMS))


def groups(project):
    return [group.name() for group in project.layerTreeRoot().findGroups()]


@pytest.fixture
def user(qgis_iface, monkeypatch):
    """One who is at the window, and presses the buttons in `presses` when asked to keep results."""

    class User:
        presses, asked = ["keep_button"], 0

    def answered(dialog):
        User.asked += 1
        first, *later = (getattr(dialog, name).click for name in User.presses)
        for press in later:
            dialog.row.failed.connect(press)
        QTimer.singleShot(0, first)
        answer = ask(dialog)
        User.told = dialog.row.message
        return answer

    def ask(dialog):
        return super(KeepDialog, dialog).exec()

    monkeypatch.setattr(KeepDialog, "exec", answered, raising=False)
    qgis_iface.mainWindow().show()
    yield User
    qgis_iface.mainWindow().hide()


@pytest.fixture
def reopen(project, settle):
    def read(file):
        project.clear()
        assert project.read(str(file))
        settle()

    return read


@pytest.fixture
def report(presenter, settle, tmp_path, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: None)

    def write():
        presenter.files.report(tmp_path / "report.html")
        settle()
        return (tmp_path / "report.html").read_text("utf-8")

    return write


def test_a_layer_joins_the_project_when_it_is_first_shown(presenter, project, show, settle):
    shown = show(outbreak())
    assert list(shown.layers) == drawn(shown) == shown.first_map
    for title in ("Movements between farms", "Highlighted components", "Movements between farms"):
        pick(presenter.panel.maps.choice, title)
        settle()
    assert drawn(shown) == ["gta_flows", "all_farms"]
    assert list(shown.layers) == [name for name in shown.names if name != "spread_by_day"]
    assert project.count() == len(shown.names) - 1


def test_the_map_chosen_last_is_drawn_though_an_earlier_one_took_longer(presenter, show, settle):
    shown = show(outbreak())
    pick(presenter.panel.maps.choice, "Movements between farms")
    pick(presenter.panel.maps.choice, "Farms at risk")
    settle()
    assert drawn(shown) == shown.first_map


def test_a_question_asked_again_replaces_its_result_and_no_other(presenter, project, show):
    show(outbreak())
    show(trace())
    before = groups(project), project.count()
    presenter.show(outbreak(seed=2))
    show(outbreak(seed=3))
    assert (groups(project)[::-1], project.count()) == before
    assert presenter.current.outcome.settings.seed == 3


def test_a_kept_result_stays_until_it_is_let_go(presenter, project, show):
    first = show(outbreak())
    presenter.panel.keep_button.click()
    show(outbreak(seed=2))
    assert (len(groups(project)), presenter.panel.keep_button.isChecked()) == (2, False)
    pick(presenter.panel.results, first.title)
    assert presenter.panel.keep_button.isChecked()
    presenter.panel.keep_button.click()
    show(outbreak(seed=3))
    assert len(groups(project)) == 1


def test_a_users_own_layer_in_the_group_outlives_the_result(project, show):
    mine = project.addMapLayer(farm_layer(), False)
    show(outbreak()).group.node.addLayer(mine)
    show(outbreak())
    assert project.layerTreeRoot().findLayer(mine) is not None


def test_the_users_farms_are_unticked_while_a_result_is_open(presenter, project, show):
    farms = project.addMapLayer(farm_layer())
    presenter.farm_layers = lambda: [farms]
    shown, root = show(outbreak()), project.layerTreeRoot()
    assert not root.findLayer(farms).isVisible()
    root.removeChildNode(shown.group.node)
    assert root.findLayer(farms).isVisible()


@pytest.mark.parametrize("name", ["p.qgz", "p.qgs"])
def test_saving_the_project_keeps_its_results_beside_it_and_they_move_with_it(
    presenter, project, show, user, reopen, tmp_path, name
):
    show(trace())
    show(outbreak())
    before = groups(project)
    (tmp_path / "here").mkdir()
    for _ in range(2):
        assert project.write(str(tmp_path / "here" / name))
    assert (user.asked, project.isDirty()) == (1, False)
    project.clear()
    shutil.copytree(tmp_path / "here", tmp_path / "there")
    reopen(tmp_path / "there" / name)
    assert presenter.current.file.parent == tmp_path / "there" / "p-epigta"
    assert (groups(project), presenter.panel.results.count()) == (before, 2)
    assert all(layer.featureCount() for layer in project.mapLayers().values())
    show(outbreak(seed=2))  # tomorrow's takes the place of today's
    assert groups(project) == before


def test_results_that_the_user_declines_are_not_offered_again_nor_left_empty(
    project, show, user, reopen, tmp_path
):
    show(outbreak())
    user.presses = ["decline_button"]
    for _ in range(2):
        project.write(str(tmp_path / "p.qgz"))
    reopen(tmp_path / "p.qgz")
    assert (user.asked, groups(project), project.count()) == (1, [], 0)
    assert not (tmp_path / "p-epigta").exists()


def test_a_folder_that_cannot_be_made_is_named_and_the_project_is_still_saved(
    project, show, user, tmp_path
):
    shown = show(outbreak())
    (tmp_path / "p-epigta").touch()
    user.presses = ["keep_button", "decline_button"]
    assert project.write(str(tmp_path / "p.qgz"))
    assert "p-epigta cannot be written" in user.told
    assert shown.file is None


def test_a_result_that_arrives_during_the_question_waits_until_the_project_is_written(
    presenter, project, show, user, settle, reopen, tmp_path
):
    show(outbreak(seed=1))
    presenter.show(outbreak(seed=2))
    project.write(str(tmp_path / "p.qgz"))
    settle()
    assert presenter.current.outcome.settings.seed == 2
    reopen(tmp_path / "p.qgz")
    assert presenter.current.content.record["settings"]["seed"] == 1
    assert drawn(presenter.current) == presenter.current.first_map


def test_a_reopened_result_has_live_charts_every_map_and_the_same_report(
    presenter, project, show, settle, report, tmp_path
):
    project.addMapLayer(municipality_layer())
    names, before = show(outbreak()).names, report()
    presenter.save(tmp_path / "r.gpkg")
    settle()
    project.clear()
    presenter.open_saved(tmp_path / "r.gpkg")
    settle()
    shown = presenter.current
    axes = shown.content.charts[0].figure().axes[0]
    assert not axes.images
    assert list(axes.lines[0].get_ydata()) == [2, 2, 3, 3, 3]
    assert (shown.names, list(shown.layers)) == (names, shown.first_map)
    pick(presenter.panel.maps.choice, "Movements between farms")
    settle()
    assert shown.layers["gta_flows"].featureCount() == 3
    assert re.sub(r'src="[^"]*"', "", report()) == re.sub(r'src="[^"]*"', "", before)


@pytest.mark.parametrize("name", JOBS)
def test_a_reopened_result_reads_as_it_did(presenter, project, show, settle, tmp_path, name):
    def as_read():
        panel, tables = presenter.panel, []
        for row in range(panel.tables.choice.count()):
            panel.tables.choice.setCurrentIndex(row)
            tables.append(cells(panel.tables.model))
        answer = panel.answer
        return answer.lead.text(), words(answer.figures, answer.lists, answer.summary), tables

    command = commands()[name]
    data = {} if "lattice" in name else {"inputs": inputs_of(GTAS, FARMS)}
    show(command.run(command.settings(**JOBS[name]), **data))
    before = as_read()
    presenter.save(tmp_path / "r.gpkg")
    settle()
    project.clear()
    presenter.open_saved(tmp_path / "r.gpkg")
    settle()
    assert as_read() == before


def test_a_result_of_the_first_release_gains_names_a_report_and_a_workbook(
    presenter, settle, report, tmp_path
):
    presenter.open_saved(shutil.copy(RELEASED, tmp_path))
    settle()
    presenter.files.workbook(tmp_path / "r.xlsx")
    assert "Farms ever infected: 3.85 on average" in report()
    assert list(load_workbook(tmp_path / "r.xlsx")["Risk by farm"].values)[1][:2] == (
        "001",
        "São João",
    )


def test_a_file_that_has_lost_a_table_is_refused_by_its_name(presenter, show, settle, tmp_path):
    show(outbreak())
    presenter.save(tmp_path / "r.gpkg")
    settle()
    presenter.current.group.close()
    with closing(sqlite3.connect(tmp_path / "r.gpkg")) as database:
        database.execute("DROP TABLE table_curves")
    presenter.open_saved(tmp_path / "r.gpkg")
    settle()
    assert "has lost its table table_curves" in presenter.panel.row.message
