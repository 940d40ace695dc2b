import json
import threading

import pytest
from pandas.testing import assert_frame_equal
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QDate

from epigta.core import Settings, simulate
from epigta.core.commands import simulate as command
from epigta.core.errors import JobError
from epigta.ui.dialog.memory import SCOPE
from tests.ui.tables import FARMS, farm_layer, gta_layer, memory_layer, saved, text_layer

CHAIN = {"A": 1, "B": 1, "C": 1, "D": 0}


@pytest.mark.parametrize(("gtas", "farms"), [("gtas.dbf", "farms.shp"), ("a.gpkg", "a.gpkg")])
def test_the_two_pages_lead_from_layers_to_result_layers(user, tmp_path, gtas, farms):
    register = saved(farm_layer(), tmp_path / farms, "EPSG:31981")
    user.open_with(saved(gta_layer(), tmp_path / gtas), register)
    assert user.main.data.line.text().startswith(
        "Farms: 4. GTAs: 3, from 01/03/2024 to 05/03/2024."
    )
    register.selectByExpression("codigo = 'A'")
    user.pick(user.main.parameters.index.way.widget, "The farms selected on the map")
    user.pick(user.main.parameters.fields["runs"].widget, "10")

    shown = user.run()

    # Whole herds move, so the infection always ends in C.
    [farm] = [f for f in shown.layers["infected_farms"].getFeatures() if f["vulnerability"]]
    assert (farm["id"], farm["name"], farm["vulnerability"]) == ("C", "Três Irmãos", 1)
    place = farm.geometry().asPoint()
    assert (place.x(), place.y()) == pytest.approx((-54.4, -20.3))
    arrows = shown.layers["transmissions"].getFeatures()
    assert {(f["origin"], f["destination"], f["count"]) for f in arrows} == {
        ("A", "B", 10),
        ("B", "C", 10),
    }
    assert all(QgsProject.instance().mapLayer(layer.id()) for layer in shown.layers.values())


def test_csv_layers_give_what_the_api_gives_from_their_files(user, sample):
    points = "xField=longitude&yField=latitude&crs=EPSG:4326"
    user.open_with(text_layer(sample.movements), text_layer(sample.farms, points))
    user.fill(seed=7, runs=50)
    expected = simulate(Settings(movements=sample.movements, farms=sample.farms, seed=7, runs=50))
    result = user.run().outcome
    assert_frame_equal(result.farms, expected.farms)
    assert_frame_equal(result.curves, expected.curves)


def test_a_shapefile_with_a_csv_and_a_geopackage_of_the_same_state_agree(user, shared):
    folder, data = shared / "data" / "mato-grosso-do-sul", user.main.data
    user.open_with(QgsVectorLayer(str(folder / "propriedades.shp"), "propriedades", "ogr"))
    data.open_files(data.movements, [str(folder / "BancoGTA.csv")])
    user.fill(seed=1, runs=20)
    first = user.run().outcome
    data.use(None, None)
    data.open_files(data.movements, [str(folder / "ms2009.gpkg")])
    second = user.run().outcome
    assert second is not first
    assert_frame_equal(first.farms, second.farms)
    assert first.network.farms.name.tolist() == second.network.farms.name.tolist()


def test_starting_from_the_selection_with_nothing_selected_gives_a_message_and_no_run(user, main):
    main.parameters.index.way.set_value("selected")
    assert user.run() is None
    assert main.row.message.startswith("No farm is selected.")


def test_farms_09123_and_9123_of_a_csv_layer_stay_two(user, tmp_path):
    (tmp_path / "farms.csv").write_text("lon,herd,ID,lat\n-54,2,09123,-20\n-55,10,9123,-21\n")
    (tmp_path / "gtas.csv").write_text("date,origin,destination,quantity\n2024-03-01,09123,5,2\n")
    farms = text_layer(tmp_path / "farms.csv", "xField=lon&yField=lat&crs=EPSG:4674")
    user.open_with(text_layer(tmp_path / "gtas.csv"), farms)
    farms.selectByExpression("herd = 2")
    user.main.parameters.index.way.set_value("selected")
    assert user.infected() == {"09123": 1, "5": 1, "9123": 0}


def test_a_code_in_a_text_field_is_the_farm_that_a_number_names(user):
    farms = memory_layer("farms", "id:string herd:string", [("1", "2"), ("2", "10")])
    fields = "date:date origin:integer destination:double quantity:integer"
    user.open_with(memory_layer("gtas", fields, [(QDate(2024, 3, 1), 1, 2.0, 2)]), farms)
    user.fill(index_farm=[1])
    assert user.infected() == {"1": 1, "2": 1}
    assert user.main.network.farms.herd.tolist() == [2, 10]


def test_farms_without_a_geometry_or_on_one_point_are_simulated(user):
    farms = [FARMS[0], (*FARMS[1][:-1], FARMS[0][-1]), (*FARMS[2][:-1], None), FARMS[3]]
    user.open_with(gta_layer(), farm_layer(farms))
    user.fill(index_farm=["A"])
    assert user.infected() == CHAIN


def test_a_zone_of_3_km_on_a_layer_in_degrees_is_3_km_on_the_ground(user):
    # A degree of latitude is 110.7 km here: B is 2.9 km from A, and C is 3.1 km.
    south = {"A": 0, "B": 2.9, "C": 3.1, "D": 50}
    farms = [(code, "", 10, "", f"POINT(-54 {-20 - km / 110.7})") for code, km in south.items()]
    gtas = [(QDate(2024, 3, day), "", code, "D", 1) for day, code in ((1, "C"), (5, "B"), (5, "C"))]
    user.open_with(gta_layer(gtas), farm_layer(farms))
    user.fill(index_farm=["A"], detect_days=1, perifocal_km=3, runs=10)
    outcomes = user.run().outcome.outcomes.set_index("measure")
    assert outcomes.loc["movements_blocked", "mean"] == 1


def test_the_folder_gets_the_files_with_the_settings_that_ran(user, main, tmp_path):
    main.parameters.folder.set_value(str(tmp_path / "out"))
    user.fill(legacy=True, probability="0,25", runs="5.000", start="2024-03-02")
    user.run()
    settings = json.loads((tmp_path / "out" / "run.json").read_text("utf-8"))["settings"]
    assert (settings["probability"], settings["runs"], settings["end"]) == (
        0.25,
        5000,
        "2024-03-29",
    )
    assert (tmp_path / "out" / "saidaFrost.txt").is_file()


def test_a_job_that_fails_midway_gives_its_message_and_no_result(user, main, tmp_path, monkeypatch):
    def fail(*_, **__):
        raise JobError("The disk is full.")

    monkeypatch.setattr(command, "simulate_network", fail)
    main.parameters.folder.set_value(str(tmp_path / "out"))
    main.simulate()
    main.close()
    user.wait()
    assert main.isVisible()
    assert (main.row.message, main.presenter.current) == ("The disk is full.", None)
    assert main.run_button.isEnabled()
    assert not (tmp_path / "out").exists()


def test_cancel_stops_the_job_and_shows_nothing(user, main, monkeypatch):
    started = threading.Event()

    def endless(network, settings, progress):
        started.set()
        while True:
            progress.advance(0.5)

    monkeypatch.setattr(command, "simulate_network", endless)
    main.simulate()
    assert started.wait(30)
    assert not main.run_button.isEnabled()
    main.row.cancel_button.click()
    user.wait()
    assert (main.row.message, main.presenter.current) == ("Cancelled.", None)


def test_a_reopened_project_has_its_choices_and_a_new_one_has_none(user, tmp_path):
    main, project, file = user.main, QgsProject.instance(), tmp_path / "a.gpkg"
    user.open_with(saved(gta_layer(), file), saved(farm_layer(), file))
    blank = main.parameters.values()
    user.pick(main.data.movements.combos["purpose"], "")
    main.data.quality.cleaning.original.click()
    user.fill(model="greenwood", end="2024-03-04", latent_days="2.5", vaccinated=["B", "C; D"])
    main.parameters.index.way.set_value("every")
    user.wait()
    chosen = main.values()
    assert project.write(str(tmp_path / "study.qgz"))

    project.clear()
    user.wait()
    assert not main.data.movements.choice.chosen
    assert main.parameters.values() == {**blank, "model": None}

    assert project.read(str(tmp_path / "study.qgz"))
    user.wait()
    assert main.values() == chosen
    assert main.data.movements.combos["purpose"].currentField() == ""
    assert not project.isDirty()


def test_choices_kept_by_a_later_version_are_not_guessed_at(user):
    project = QgsProject.instance()
    project.writeEntry(SCOPE, "simulate", json.dumps({"format": 2, "settings": {}}))
    user.main.memory.recall()
    assert "format 2" in user.main.row.message
