import gc
import json
import sqlite3
from contextlib import closing
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib.image import imread
from qgis.core import QgsLayoutItemLabel, QgsVectorLayer
from qgis.PyQt.QtGui import QDesktopServices, QImage

from epigta.core.commands.simulate import simulate
from epigta.core.errors import Cancelled, InputError
from epigta.core.progress import Progress
from epigta.core.simulation.settings import Settings
from epigta.ui.results import panel_actions as files
from epigta.ui.results.printing import map_drawing
from epigta.ui.results.printing.layout import export_outcome
from epigta.ui.results.saving.geopackage import save_outcome
from tests.ui.layers.pictures import colours_at, legend, render, rows
from tests.ui.outbreaks import municipality_layer, outbreak


def change_record(path, key, value):
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE epigta SET value = ? WHERE key = ?", (json.dumps(value), key))


def looks(shown):
    return {
        name: (layer.name(), render([layer], size=(200, 200)))
        for name, layer in shown.layers.items()
    }


@pytest.fixture
def saved(presenter, project, show, settle, tmp_path):
    """A result's file, after "Save results"; and how each layer looked before."""
    before = looks(show(outbreak(recovery_days=2, recovery_law="fixed")))
    presenter.save(tmp_path / "ação & 100%.gpkg")
    settle()
    return tmp_path / "ação & 100%.gpkg", before


def test_saving_points_every_layer_at_the_file_and_changes_no_look(presenter, saved):
    path, before = saved
    assert {layer.source().split("|")[0] for layer in presenter.current.layers.values()} == {
        str(path)
    }
    assert looks(presenter.current) == before


def test_the_file_holds_its_format_and_the_settings(saved):
    with closing(sqlite3.connect(saved[0])) as database:
        record = {
            key: json.loads(value)
            for key, value in database.execute("SELECT key, value FROM epigta")
        }
    assert (record["format"], record["settings"]["seed"], record["settings"]["recovery_days"]) == (
        1,
        1,
        2,
    )


@pytest.mark.parametrize("through", ["project", "menu"])
def test_a_saved_result_reopens_whole(presenter, project, settle, saved, tmp_path, through):
    path, before = saved
    old = presenter.current.content
    project.write(str(tmp_path / "project.qgz"))
    project.clear()
    if through == "project":
        project.read(str(tmp_path / "project.qgz"))
    else:
        presenter.open_saved(path)
    settle()
    shown = presenter.current
    assert looks(shown) == before
    assert (shown.content.summary, shown.content.settings) == (old.summary, old.settings)
    assert shown.content.tables["farms"]["id"].tolist() == ["007", "A", "B", "D", "E"]
    assert [chart.title for chart in shown.content.charts] == [chart.title for chart in old.charts]
    assert not presenter.panel.charts.picture.image.isNull()
    assert presenter.panel.play.can_play
    presenter.panel.play.clock.slider.setValue(1)
    settle()
    days = [f"2024-03-0{day}" for day in range(1, 6)]
    colours = [colours_at([shown.layers["spread_by_day"]], [(-53.5, -20.6)], day) for day in days]
    assert [colour != ["#ffffff"] for colour in colours] == [False, False, True, True, False]


def test_a_reopened_result_can_be_saved_under_another_name(
    presenter, project, settle, saved, tmp_path
):
    project.clear()
    for step in (
        lambda: presenter.open_saved(saved[0]),
        lambda: presenter.save(tmp_path / "b.gpkg"),
    ):
        step()
        settle()
    assert presenter.current.group.file == tmp_path / "b.gpkg"
    assert looks(presenter.current) == saved[1]


def test_a_file_that_the_project_uses_is_not_replaced(presenter, settle, saved):
    content = saved[0].read_bytes()
    presenter.save(saved[0])
    settle()
    assert "Choose another name" in presenter.panel.row.message
    assert saved[0].read_bytes() == content


def test_a_layer_added_from_the_file_by_hand_has_its_style(qgis_app, tmp_path):
    farms = save_outcome(outbreak(), tmp_path / "r.gpkg")[1]
    layer = QgsVectorLayer(farms.uri, "by hand", "ogr")
    assert legend(layer) == ["100%"]
    assert rows(layer, "id") == [("007",), ("B",)]


def test_a_save_that_is_cancelled_midway_leaves_the_earlier_file_and_nothing_else(
    qgis_app, tmp_path
):
    path, shares = tmp_path / "r.gpkg", [0]
    path.write_bytes(b"earlier")
    with pytest.raises(Cancelled):
        save_outcome(outbreak(), path, None, Progress(shares.append, lambda: shares[-1] > 0.6))
    assert [(file.name, file.read_bytes()) for file in tmp_path.iterdir()] == [
        ("r.gpkg", b"earlier")
    ]


def test_a_save_that_fails_leaves_the_layers_as_they_were(presenter, show, settle, tmp_path):
    shown = show(outbreak())
    (tmp_path / "file").touch()
    presenter.save(tmp_path / "file" / "r.gpkg")
    settle()
    assert "cannot be written" in presenter.panel.row.message
    assert {layer.providerType() for layer in shown.layers.values()} == {"memory"}


def test_a_later_format_and_a_foreign_file_are_refused_by_name(
    presenter, project, settle, tmp_path
):
    save_outcome(outbreak(), tmp_path / "later.gpkg")
    change_record(tmp_path / "later.gpkg", "format", 2)
    (tmp_path / "foreign.gpkg").write_text("no database")
    for name, words in (
        ("later", "is in format 2"),
        ("foreign", "is not a result"),
        ("no", "does not exist"),
    ):
        presenter.open_saved(tmp_path / f"{name}.gpkg")
        settle()
        assert f"{name}.gpkg {words}" in presenter.panel.row.message
    assert project.mapLayers() == {}


def test_an_exported_map_is_an_a4_page_whose_layout_stays_in_the_project(
    presenter, project, show, settle, tmp_path
):
    project.addMapLayer(municipality_layer())
    show(outbreak())
    presenter.export_map(tmp_path / "map.png")
    presenter.export_map(tmp_path / "map.pdf")
    settle()
    assert sorted(file.name for file in tmp_path.iterdir()) == ["map.pdf", "map.png"]
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
    page = QImage(str(tmp_path / "map.png"))
    assert page.width() / page.height() == pytest.approx(297 / 210, rel=0.01)
    layout = project.layoutManager().layoutByName("map")
    for name in ("title", "map", "legend", "scale", "north", "chart", "settings"):
        box = layout.itemById(name).sceneBoundingRect()
        assert layout.pageCollection().page(0).sceneBoundingRect().contains(box), name
    assert not any(layout.itemById(name).isMissingImage() for name in ("north", "chart"))
    assert "Probability of infection: 1" in layout.itemById("settings").currentText()


def test_a_crowded_map_drawn_in_the_background_gives_the_same_page(
    presenter, project, show, settle, tmp_path, monkeypatch
):
    project.addMapLayer(municipality_layer())
    show(outbreak())
    pages = []
    for most in (10**9, 0):
        monkeypatch.setattr(map_drawing, "MOST_FEATURES", most)
        presenter.export_map(tmp_path / f"{most}.png")
        settle()
        pages.append(imread(tmp_path / f"{most}.png")[..., :3])
    reds = [
        np.argwhere(abs(page[:, :1400] - [0.988, 0.306, 0.165]).max(axis=2) < 0.03)
        for page in pages
    ]
    assert len(reds[0]) > 500
    assert reds[1].mean(axis=0) == pytest.approx(reds[0].mean(axis=0), abs=8)
    assert np.abs(pages[0] - pages[1]).mean() < 0.002
    kept = project.layoutManager().layoutByName("0")
    assert not kept.itemById("map").excludeFromExports()


def test_a_cancelled_export_leaves_no_file_and_no_layout(
    presenter, project, show, settle, tmp_path, monkeypatch
):
    monkeypatch.setattr(map_drawing, "MOST_FEATURES", 0)
    show(outbreak())
    for _ in range(2):  # one that runs, and one that waits
        presenter.export_map(tmp_path / "map.png")
    presenter.panel.jobs.close()
    settle()
    gc.collect()
    assert (list(tmp_path.iterdir()), project.layoutManager().layouts()) == ([], [])


def test_an_exported_table_does_not_replace_an_input(presenter, show, settle, tmp_path):
    gtas = tmp_path / "farms.csv"
    gtas.write_text("date,origin,destination\n2024-03-01,A,B\n")
    show(simulate(Settings(movements=gtas, runs=1)))
    presenter.panel.tables.export(gtas)
    settle()
    assert "would replace the input" in presenter.panel.row.message
    assert gtas.read_text().startswith("date,")


def test_a_layout_does_not_run_the_users_text(presenter, project, show, settle, tmp_path):
    show(outbreak()).group.node.setName("[% 6 * 7 %] $CURRENT_DATE")
    presenter.export_map(tmp_path / "map.png")
    settle()
    label = project.layoutManager().layoutByName("map").itemById("subtitle")
    assert isinstance(label, QgsLayoutItemLabel)
    assert label.currentText().replace("\u200b", "") == "[% 6 * 7 %] $CURRENT_DATE"


def test_farms_without_places_have_no_map_to_export(qgis_app, tmp_path):
    with pytest.raises(InputError, match="no map to export"):
        export_outcome(outbreak(farms=None), tmp_path / "map.png")


def test_the_report_button_writes_the_report_and_opens_it(
    presenter, show, settle, tmp_path, monkeypatch
):
    opened = []
    monkeypatch.setattr(files, "ask_to_write", lambda *_: tmp_path / "report.html")
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: opened.append(url.toLocalFile()))
    show(outbreak())
    presenter.panel.report_button.click()
    settle()
    assert "EpiGTA report" in (tmp_path / "report.html").read_text()
    assert opened == [str(tmp_path / "report.html")]


def test_a_reopened_project_shows_the_ticked_result_and_says_if_others_were_not_saved(
    presenter, project, show, settle, saved, tmp_path, qgis_iface, monkeypatch
):
    warnings = []
    bar = SimpleNamespace(pushMessage=lambda _, text, *__: warnings.append(text))
    monkeypatch.setattr(qgis_iface, "messageBar", lambda: bar)

    def reopen():
        project.write(str(tmp_path / "project.qgz"))
        project.clear()
        project.read(str(tmp_path / "project.qgz"))
        settle()

    older = presenter.current
    show(outbreak())
    presenter.save(tmp_path / "newer.gpkg")
    settle()
    older.group.bring_forward()
    reopen()
    assert (presenter.current.group.file, warnings) == (saved[0], [])
    show(outbreak())
    reopen()
    assert ["were not saved" in text for text in warnings] == [True]
