import os

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QPushButton

from epigta.ui.widgets.progress_row import ProgressRow
from tests.ui.tables import GTAS, farm_layer, gta_layer, memory_layer, saved, wait_while

HEADER = "data;origem;destino;quantidade;especie\n"


def columns(box):
    return {role: box.column(role) for role in box.combos if box.column(role)}


def open_text(user, folder, *texts):
    files = [folder / f"gta{number}.csv" for number in range(len(texts))]
    for file, text in zip(files, texts):
        file.write_text(text, "utf-8")
    user.open_with()
    user.main.data.open_files(user.main.data.movements, list(map(str, files)))
    user.wait()
    return files


def tick(user, field, label):
    combo = field.widget
    user.main.data.quality.show()
    combo.showPopup()
    item = combo.view().visualRect(combo.model().index(combo.findText(label), 0))
    QTest.mouseClick(combo.view().viewport(), Qt.MouseButton.LeftButton, pos=item.center())
    combo.hidePopup()
    user.wait()


def test_layers_and_columns_are_guessed(user):
    towns = memory_layer("municipios", "id:string name:string", [], "Polygon")
    user.open_with(towns, farm_layer(), gta_layer())
    data = user.main.data
    assert (data.movements.choice.name, data.farms.choice.name) == ("gtas", "propriedades")
    assert list(columns(data.movements).values()) == [
        *("data", "finalidade", "origem", "destino", "quantidade")
    ]
    assert list(columns(data.farms).values()) == ["nome", "codigo", "rebanho", "geocodigo"]


def test_next_waits_for_a_table_and_for_the_columns_that_it_needs(user):
    main = user.main
    user.open_with(
        memory_layer("x", "data:date a:string b:string", [(QDate(2024, 3, 1), "A", "B")])
    )
    main.next_button.click()
    assert main.data.problem.text().startswith("Choose the table of GTAs")
    user.pick(main.data.movements.choice.combo, "x")
    main.next_button.click()
    assert main.data.problem.text() == "Under GTAs, choose the column for: Origin, Destination."
    assert main.pages.currentIndex() == 0
    user.pick(main.data.movements.combos["origin"], "b")
    user.pick(main.data.movements.combos["destination"], "a")
    user.fill(index_farm=["B"], probability=1)
    assert user.infected() == {"A": 1, "B": 1}


def test_several_files_of_different_layouts_are_read_together(user, tmp_path):
    second = "Relatório de março\n\norigin,destination,date,quantity\nB,C,2024-03-09,1\n"
    open_text(user, tmp_path, HEADER + "01/03/2024;A;B;1;bovino\n", second)
    user.run()
    assert user.main.data.movements.choice.combo.currentText() == "gta0.csv, gta1.csv"
    assert user.main.data.line.text().startswith("Farms: 3. GTAs: 2, from 01/03/2024 to 09/03/2024")


def test_a_file_saved_again_is_read_again_before_the_run(user, tmp_path):
    [file] = open_text(user, tmp_path, HEADER + "01/03/2024;A;B;1;bovino\n")
    file.write_text(HEADER + "01/03/2024;A;Z;1;bovino\n")
    os.utime(file, (1, 1))
    assert set(user.infected()) == {"A", "Z"}


def test_a_geopackage_with_both_tables_fills_both_halves_and_is_added_once(user, tmp_path):
    for layer in (farm_layer(), gta_layer()):
        saved(layer, tmp_path / "a.gpkg")
    data = user.main.data
    for _ in range(2):
        data.open_files(data.farms, [str(tmp_path / "a.gpkg")])
    assert (data.movements.choice.name, data.farms.choice.name) == ("gtas", "propriedades")
    assert len(QgsProject.instance().mapLayers()) == 2


def test_a_register_opened_as_text_is_drawn_so_that_its_farms_can_be_selected(user, main, tmp_path):
    (tmp_path / "cadastro.csv").write_text("id;lon;lat\n007;-54,5;-20,5\n7;-55;-21\n")
    main.data.open_files(main.data.farms, [str(tmp_path / "cadastro.csv")])
    [layer] = QgsProject.instance().mapLayersByName("cadastro")
    layer.selectByExpression("$x = -54.5")
    assert main.farms.selected() == ["007"]


@pytest.mark.parametrize("name", ["broken.gpkg", "broken.xlsx", "broken.csv"])
def test_a_file_that_cannot_be_read_is_named(user, tmp_path, name):
    (tmp_path / name).write_bytes(b"PK\x03\x04 and no more")
    user.open_with()
    user.main.data.open_files(user.main.data.movements, [str(tmp_path / name)])
    user.wait()
    assert name in user.main.data.problem.text()


def test_the_line_follows_a_filter_a_selection_and_an_edit(user, main):
    choice = main.data.movements.choice

    def gtas():
        user.wait()
        return len(main.data.reading.records)

    choice.layer.setSubsetString("finalidade <> 'ABATE'")
    assert gtas() == 2
    choice.selected_only.click()
    user.wait()
    assert main.data.problem.text().startswith("Nothing is selected in gtas")
    choice.layer.selectByExpression("origem = 'A'")
    assert gtas() == 1
    choice.selected_only.click()
    assert gtas() == 2
    choice.layer.startEditing()
    choice.layer.deleteSelectedFeatures()
    assert gtas() == 1
    choice.layer.rollBack()
    assert gtas() == 2


def test_a_layer_that_leaves_the_project_is_not_replaced_by_its_neighbour(user, main):
    QgsProject.instance().removeMapLayer(main.data.farms.choice.layer)
    user.wait()
    assert main.data.farms.choice.layer is None
    assert main.data.farms.choice.combo.currentLayer() is None
    assert not main.network.has_herds


def test_species_are_chosen_among_those_present(user, tmp_path):
    rows = "01/03/2024;A;B;1;Bovino\n02/03/2024;A;C;1;Bovino\n01/03/2024;A;D;1;Ovino\n"
    open_text(user, tmp_path, HEADER + rows)
    data = user.main.data
    assert "several species" in data.problem.text()
    user.main.next_button.click()
    assert data.quality.isVisible()
    assert "in the first list" in data.quality.problem.text()
    tick(user, data.quality.cleaning.species, "Bovino (2)")
    assert data.problem.text() == ""
    assert set(user.infected()) == {"A", "B", "C"}


def test_slaughter_purposes_start_with_the_usual_and_can_be_changed(user, main):
    slaughter = main.data.quality.cleaning.slaughter
    assert slaughter.widget.checkedItems() == ["ABATE (1)"]
    assert len(main.network.movements.trades()) == 2
    tick(user, slaughter, "ABATE (1)")
    assert len(main.network.movements.trades()) == 3
    tick(user, slaughter, "LEILÃO (1)")
    assert (len(main.network.movements.trades()), slaughter.value()) == (2, ["LEILÃO"])


def test_the_rows_of_cleaning_are_not_exported_over_the_gtas(user, tmp_path):
    gtas, data = tmp_path / "gtas.csv", user.main.data
    gtas.write_text(text := "date,origin,destination\n2024-03-01,A,B\n")
    user.open_with()
    data.open_files(data.movements, [str(gtas)])
    user.wait()
    data.quality.rows.export(gtas)
    row = data.quality.findChild(ProgressRow)
    wait_while(lambda: row.busy)
    assert "would replace the input" in row.message
    assert gtas.read_text() == text


def test_the_view_of_quality_lists_the_rows_and_one_box_cleans_as_the_original(user):
    eleven = (QDate(2024, 3, 2), "CRIA", "D", "A", 11)
    user.open_with(gta_layer([*GTAS[:2], eleven]), farm_layer())
    quality = user.main.data.quality
    assert "Rows dropped or corrected: 1." in user.main.data.line.text()
    assert "herds raised: 1" in quality.account.toPlainText()
    quality.rows.choice.setCurrentIndex(quality.rows.choice.findData("cleaning"))
    assert quality.rows.model.table.texts()[0][:3] == ["propriedades", "4", "Herd raised"]
    quality.cleaning.original.click()
    user.wait()
    assert user.main.network.farms.id.tolist() == ["A", "B", "C"]
    quality.cleaning.fields["shortfall"].set_value("stop")
    user.wait()
    assert not quality.cleaning.original.isChecked()
    assert "D" in quality.problem.text()


@pytest.mark.parametrize(
    ("gtas", "farms"),
    [
        ("terraview/BancoGTA.csv", "terraview/Propriedades.csv"),
        ("rio-grande-do-sul/gta_bovinos.csv", "rio-grande-do-sul/cadastro.csv"),
        ("ceara/gta.xlsx", "clean/farms.csv"),
        ("minas-gerais/gta.csv", "clean/farms.csv"),
    ],
)
def test_the_states_exports_open_as_the_clean_one_does(user, shared, gtas, farms):
    data, folder = user.main.data, shared / "data" / "exports"
    user.open_with()
    data.quality.cleaning.species.set_value(["bovino"])
    user.fill(seed=1, runs=100)
    results = []
    for pair in ((gtas, farms), ("clean/movements.csv", "clean/farms.csv")):
        for box, file in zip((data.movements, data.farms), pair):
            data.open_files(box, [str(folder / file)])
        user.wait()
        results.append(user.infected())
    assert results[0] == results[1]


def open_both(user, folder, gtas, farms):
    data = user.main.data
    user.open_with()
    for box, text in ((data.movements, gtas), (data.farms, farms)):
        if text:
            file = folder / f"{box.kind}{len(list(folder.iterdir()))}.txt"
            file.write_text(text, "utf-8")
            data.open_files(box, [str(file)])
    user.wait()
    return data


def press(user, label):
    buttons = user.main.data.findChildren(QPushButton)
    [button] = [it for it in buttons if it.text() == label and it.isVisible()]
    button.click()
    user.wait()


def shown(table):
    rows, columns = range(table.rowCount()), range(table.columnCount())
    return [[table.item(row, column).text() for column in columns] for row in rows]


ONE_GTA = "data;origem;destino;quantidade\n25/03/2024;A;B;1.200\n"
PLACES = "codigo;nome;rebanho;lat;lon\nA;Anta;2000;-15,5;-56,1\nB;;5;15,6;56,2\nC;;5;-15,7;-56\n"


def test_the_first_rows_and_the_places_are_shown_as_understood_and_mended_in_a_click(
    user, tmp_path
):
    data = open_both(user, tmp_path, ONE_GTA, PLACES)
    assert shown(data.preview.gtas) == [["2", "25/03/2024", "Anta (A)", "B", "1,200", "Trade"]]
    assert shown(data.preview.farms)[1] == ["3", "B", "", "5", "56.2000", "15.6000"]
    assert "to 56.20" in data.preview.map.toolTip()
    press(user, "Mend the places")
    assert shown(data.preview.farms)[1][4:] == ["-56.2000", "-15.6000"]
    assert data.values()["mend_places"]
    assert not data.reading.quality.warnings
    picture = data.preview.map.grab().toImage()
    pixels = {picture.pixel(x, y) for x in range(picture.width()) for y in range(picture.height())}
    assert 0xFFC2410C in pixels


def test_a_layer_with_a_wrong_coordinate_system_is_mended_in_a_click(user):
    farms = farm_layer()
    farms.setCrs(QgsCoordinateReferenceSystem("EPSG:31981"))
    user.open_with(gta_layer(), farms)
    press(user, "They are degrees")
    right = [feature.geometry().asPoint().x() for feature in farms.getFeatures()]
    assert user.main.network.farms.longitude.tolist() == pytest.approx(right)


def test_two_readings_are_offered_and_the_choice_is_kept_for_the_next_export(user, tmp_path):
    header = "lote;fecha_a;fecha_b;origen;destino\n"
    data = open_both(user, tmp_path, header + "x;20/03/2024;25/03/2024;A;B\n", "")
    assert data.problem.text() == "Under GTAs, choose the column for: Date."
    press(user, "Date: fecha_b")
    assert shown(data.preview.gtas)[0][1] == "25/03/2024"
    open_both(user, tmp_path, header + "y;20/04/2024;26/04/2024;A;B\n", "")
    assert shown(data.preview.gtas)[0][1] == "26/04/2024"
    assert "as you chose them" in data.warning_list.lines[0]
    press(user, "Guess them again")
    open_both(user, tmp_path, header + "z;20/05/2024;26/05/2024;A;B\n", "")
    assert data.reading.records is None


def test_a_register_alone_will_do(user, tmp_path):
    data = open_both(user, tmp_path, "", PLACES.replace(";15,6;56,2", ";-15,6;-56,2"))
    assert (data.obstacle(), data.problem.text()) == ("", "")
    assert data.line.text().startswith("Farms: 3. No GTAs")
    user.fill(start="2024-03-01")
    assert user.main.network.days == 28


@pytest.mark.parametrize(("farms", "apart"), [("", True), ("id;rebanho\nA;9\nB;9\n", False)])
def test_ticking_several_species_keeps_them_apart_where_the_data_can(user, tmp_path, farms, apart):
    rows = "01/03/2024;A;B;1;Bovino\n01/03/2024;A;B;1;Ovino\n"
    data = open_both(user, tmp_path, HEADER + rows, farms)
    for label in ("Bovino (1)", "Ovino (1)"):
        tick(user, data.quality.cleaning.species, label)
    assert (user.main.network.by_species, len(user.main.network.species)) == (apart, 2)
    data.quality.cleaning.reset()
    user.wait()
    press(user, "All of them")
    assert (user.main.network.by_species, len(user.main.network.species)) == (apart, 2)


def test_day_numbers_follow_the_start(user, tmp_path):
    data = open_both(user, tmp_path, "dia;origem;destino\n3;A;B\n", "")
    for start, date in (("2024-03-01", "03/03/2024"), ("2024-05-01", "03/05/2024")):
        user.fill(start=start)
        assert shown(data.preview.gtas)[0][1] == date
