import pandas as pd
import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QFileDialog

from epigta.core.commands.lattice_seirq import lattice_seirq
from epigta.core.lattice.settings import SeirqSettings
from epigta.ui.lattice import live_view
from epigta.ui.lattice.dialog import LatticeDialog
from epigta.ui.results import Presenter
from tests.ui.layers.pictures import rows
from tests.ui.tables import farm_layer, saved, wait_while

SMALL = {"size": 10, "runs": 50, "seed": 1}


@pytest.fixture
def presenter(qgis_iface):
    QgsProject.instance().clear()
    presenter = Presenter(qgis_iface)
    yield presenter
    presenter.close()
    QgsProject.instance().clear()


@pytest.fixture
def dialog(presenter, monkeypatch):
    monkeypatch.setattr(live_view, "STEP_MILLISECONDS", 0)
    dialog = LatticeDialog(presenter)
    dialog.show()
    yield dialog
    dialog.shut()
    dialog.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def run(dialog, presenter):
    def fill_and_run(page, **values):
        dialog.tabs.setCurrentWidget(page.widget)
        page.form.set_values({**SMALL, **values})
        dialog.run_button.click()
        wait_while(lambda: dialog.row.busy or presenter.busy or dialog.view.playing)
        return presenter.current

    return fill_and_run


def colours_on(widget):
    image = widget.grab().toImage()
    spots = [(x, y) for x in range(0, image.width(), 5) for y in range(0, image.height(), 5)]
    return {image.pixelColor(x, y).name() for x, y in spots}


def test_the_dialog_gives_what_the_command_gives_and_writes_its_files(dialog, run, tmp_path):
    dialog.folder.set_value(str(tmp_path))
    shown = run(dialog.seirq, isolate_infectious="0,1", sweep_isolate_latent=[0, 0.05])
    expected = lattice_seirq(SeirqSettings(**SMALL, isolate_infectious=0.1))
    pd.testing.assert_frame_equal(shown.outcome.curves, expected.curves)
    assert len(pd.read_csv(tmp_path / "sweep.csv")) == 2


def test_the_live_view_draws_each_state_in_its_colour(dialog, run):
    run(dialog.seirq, size=30, steps=12, isolate_infectious=0.1)
    assert dialog.view.picture.frame.step == 12
    assert set(live_view.COLOURS.values()) <= colours_on(dialog.view.picture)


def test_the_live_view_marks_a_lattice_in_quarantine(dialog, run):
    run(dialog.coupled, probability=1)
    assert dialog.view.picture.frame.cut_off[0]
    assert {live_view.COLOURS["R"], live_view.COLOURS["Q"]} <= colours_on(dialog.view.picture)


def test_switching_the_view_off_changes_no_result(dialog, run):
    watched = run(dialog.coupled).outcome
    dialog.view.switch.click()
    unwatched = run(dialog.coupled).outcome
    assert unwatched is not watched
    assert dialog.view.picture.frame is None
    pd.testing.assert_frame_equal(unwatched.lattices, watched.lattices)


def test_lattices_too_large_to_watch_still_run(dialog, run):
    assert run(dialog.seirq, size=1001, runs=1, steps=1).outcome.curves["I"][0] == 50_100
    assert "too many to show" in dialog.view.picture.message


def test_lattices_at_a_projected_point_layer_come_back_as_a_layer(dialog, run, tmp_path):
    layer = saved(farm_layer(), tmp_path / "farms.gpkg", crs="EPSG:31981")
    QgsProject.instance().addMapLayer(layer)
    assert dialog.coupled.points.value() is None
    dialog.coupled.points.widget.setCurrentIndex(1)
    dialog.coupled.points.widget.activated.emit(1)
    dialog.coupled.take_button.click()
    assert "select one" in dialog.row.message
    layer.selectByExpression("codigo = 'B'")
    dialog.coupled.take_button.click()
    shown = run(dialog.coupled, reach=8, quarantine=0.5, runs=400)
    found = dict(rows(shown.layers["lattices"], "id", "probability"))
    assert 1 == found["B"] > found["A"] > found["D"] > 0
    assert shown.outcome.places.from_index()[0] == pytest.approx(10.44, abs=0.01)
    assert rows(shown.layers["first_lattice"], "id") == [("B",)]


def test_no_other_layer_takes_the_place_of_points_that_leave_the_project(dialog):
    layers = QgsProject.instance().addMapLayers([farm_layer() for _ in range(3)])
    dialog.coupled.points.set_value(layers[1].id())
    assert "lattices" not in dialog.coupled.form.values()
    QgsProject.instance().removeMapLayer(layers[1].id())
    assert dialog.coupled.points.widget.currentLayer() is None
    assert "lattices" in dialog.coupled.form.values()


def test_the_parameter_file_fills_the_form(dialog, tmp_path, monkeypatch):
    values = ("40", "0,02", "7", "0,01", "0,25", "3", "4", "50", "0,03", "0,15")
    file = tmp_path / "entrada.csv"
    file.write_text("\n".join(["Descricao;Tipo;Valor", *(f"x;double;{v}" for v in values)]))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    dialog.seirq.file_button.click()
    assert SeirqSettings(**dialog.seirq.form.values()) == SeirqSettings(parameters=file)


@pytest.mark.parametrize(
    ("values", "message"),
    [({"quarantine": 5}, "quarantine must be"), ({"size": 50_000}, "size is 50000, too large")],
)
def test_a_wrong_value_is_refused_by_name_and_nothing_runs(dialog, run, values, message):
    assert run(dialog.coupled, **values) is None
    assert message in dialog.row.message


def test_cancel_stops_the_job_and_the_view_and_leaves_nothing(dialog, presenter, tmp_path):
    dialog.folder.set_value(str(tmp_path / "out"))
    dialog.coupled.form.set_values({"runs": 10_000_000, "workers": 1})
    dialog.run_button.click()
    wait_while(lambda: dialog.view.picture.frame is None)
    dialog.row.cancel_button.click()
    assert not dialog.view.playing
    wait_while(lambda: dialog.row.busy)
    assert (dialog.row.message, presenter.current) == ("Cancelled.", None)
    assert not (tmp_path / "out").exists()


def test_the_choices_are_kept_with_the_project(dialog, run, tmp_path):
    run(dialog.coupled, reach=2.5)
    project = QgsProject.instance()
    project.write(str(tmp_path / "project.qgs"))
    project.clear()
    assert dialog.coupled.form.values()["reach"] == "1"
    project.read(str(tmp_path / "project.qgs"))
    assert dialog.coupled.form.values()["reach"] == "2.5"
