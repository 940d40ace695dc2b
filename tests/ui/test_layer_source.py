import datetime
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsField, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from epigta.core.errors import Cancelled, InputError
from epigta.core.intake import limits
from epigta.core.intake.formats.files import read_table
from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.table import Inputs
from epigta.core.progress import Progress
from epigta.ui.reading.layer_source import LayerSource, codes_of
from tests.ui.tables import FARMS, farm_layer, gta_layer, memory_layer, saved, text_layer

pytestmark = pytest.mark.usefixtures("qgis_app")

REGISTER = (
    "id;nome;herd;lon;lat\n"
    '09123;"Sítio\nde cima";5;-54,5;-20,5\n'
    "\n"
    "9123;Açaí;7;-54,25;-20,25\n"
    "500000000000000000001;Ipê;9;-54;-20\n"
    "500000000000000000002;Jatobá;11;oeste;-20\n"
)
CODES = ["09123", "9123", "500000000000000000001", "500000000000000000002"]


def read(layer, *args, **options):
    source = LayerSource(layer, *args, **options)
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(source.read, Progress()).result()


def cells(table, header):
    return table.column(header).tolist()


@pytest.fixture
def register(tmp_path):
    path = tmp_path / "cadastro é #1.csv"
    path.write_bytes(REGISTER.encode("cp1252"))
    return path


@pytest.fixture(params=["text", "points", "ogr"])
def typed_layer(request, register):
    """The register as each of QGIS's readers types it."""
    if request.param == "ogr":
        return QgsVectorLayer(f"{register}|option:AUTODETECT_TYPE=YES", "cadastro", "ogr")
    points = "xField=lon&yField=lat&decimalPoint=,&crs=EPSG:4674"
    return text_layer(register, "delimiter=;&" + (points if request.param == "points" else ""))


def test_a_csv_layer_keeps_the_codes_and_accents_that_qgis_changes(typed_layer):
    table = read(typed_layer)
    assert cells(table, "id") == CODES
    assert cells(table, "nome")[1:] == ["Açaí", "Ipê", "Jatobá"]


def test_a_csv_layer_gives_the_same_farms_as_its_file(typed_layer, register):
    gtas = [read(gta_layer([(QDate(2024, 3, 1), "", "09123", "9123", 1)]), kind="movements")]
    as_layer, as_file = (
        load_network(DataSettings(), Inputs(gtas, table)).farms
        for table in (read(typed_layer), read_table(register, "farms"))
    )
    assert as_layer.id.tolist() == as_file.id.tolist() == sorted(CODES)
    assert as_layer.herd.tolist() == as_file.herd.tolist()
    np.testing.assert_allclose(as_layer.longitude, as_file.longitude)


def test_a_csv_layers_filter_and_selection_pick_the_right_lines(typed_layer):
    typed_layer.selectByExpression("herd in (5, 9)")
    assert sorted(cells(read(typed_layer, True), "id")) == [CODES[0], CODES[2]]
    assert codes_of(typed_layer, "id", typed_layer.selectedFeatureIds()) == [CODES[0], CODES[2]]
    assert typed_layer.setSubsetString("herd = 7 or herd = 9")
    assert cells(read(typed_layer), "id") == CODES[1:3]


def test_a_csv_layer_under_a_title_is_read_from_its_header(tmp_path):
    path = tmp_path / "gta.csv"
    path.write_text("Relatório\n\ndata,origem,destino\n01/03/2024,007,7\n", "utf-8")
    table = read(text_layer(path), kind="movements")
    assert (table.headers, cells(table, "origem")) == (["data", "origem", "destino"], ["007"])


def test_edits_not_yet_saved_and_virtual_fields_are_read(register):
    layer = QgsVectorLayer(str(register), "cadastro", "ogr")
    layer.addExpressionField("herd * 2", QgsField(farm_layer().fields().field("rebanho")))
    layer.startEditing()
    layer.changeAttributeValue(2, layer.fields().indexOf("herd"), "70")
    layer.deleteFeature(3)
    table = read(layer)
    layer.rollBack()
    assert cells(table, "id") == [CODES[0], CODES[1], CODES[3]]
    assert cells(table, "herd") == ["5", "70", "11"]
    assert cells(table, "rebanho") == [10, 140, 22]


@pytest.mark.parametrize("encoding", ["windows-1252", "UTF-8"])
@pytest.mark.parametrize("assumed", ["windows-1252", "UTF-8"])
def test_a_shapefile_without_cpg_keeps_its_accents(tmp_path, encoding, assumed):
    saved(farm_layer(), tmp_path / "farms.shp", encoding=encoding)
    (tmp_path / "farms.cpg").unlink()
    layer = QgsVectorLayer(str(tmp_path / "farms.shp"), "farms", "ogr")
    layer.setProviderEncoding(assumed)
    table = read(layer)
    assert cells(table, "nome") == [farm[1] for farm in FARMS]
    assert table.row_numbers.tolist() == [1, 2, 3, 4]


@pytest.mark.parametrize("crs", ["EPSG:4674", "EPSG:31981", "EPSG:5880", "EPSG:3857"])
def test_places_come_in_degrees_from_any_crs(tmp_path, crs):
    table = read(saved(farm_layer(), tmp_path / "farms.gpkg", crs))
    np.testing.assert_allclose(table.longitude, [-54.6, -54.5, -54.4, -54.3], atol=1e-7)
    np.testing.assert_allclose(table.latitude, [-20.4, -20.4, -20.3, -20.2], atol=1e-7)


def test_a_polygon_gives_a_point_inside_it_and_no_geometry_gives_no_place():
    horseshoe = "POLYGON((0 0, 3 0, 3 3, 2 3, 2 1, 1 1, 1 3, 0 3, 0 0))"
    table = read(memory_layer("farms", "id:string", [("A", horseshoe), ("B", None)], "Polygon"))
    x, y = table.longitude[0], table.latitude[0]
    assert 0 < x < 3
    assert 0 < y < 3
    assert not (1 <= x <= 2 and y >= 1)
    assert np.isnan(table.longitude[1])


def test_a_geopackages_filter_and_selection_hold_and_its_own_key_is_left_out(tmp_path):
    layer = saved(farm_layer(), tmp_path / "farms.gpkg")
    layer.setSubsetString("codigo <> 'A'")
    assert cells(read(layer), "codigo") == ["B", "C", "D"]
    layer.selectByExpression("codigo = 'C'")
    table = read(layer, True)
    assert (cells(table, "codigo"), table.row_numbers.tolist()) == (["C"], [3])
    assert table.headers == ["codigo", "nome", "rebanho", "geocodigo"]


def test_selected_only_with_nothing_selected_is_refused():
    with pytest.raises(InputError, match="Nothing is selected in propriedades"):
        LayerSource(farm_layer(), True)


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the time zone cannot be changed here")
def test_an_hour_that_never_existed_in_sao_paulo_keeps_its_date(monkeypatch, tmp_path):
    row = (QDateTime(QDate(2018, 11, 4), QTime(0, 0)), "A", "B")
    gtas = memory_layer("gtas", "data:datetime origem:string destino:string", [row])
    layer = saved(gtas, tmp_path / "gtas.gpkg")
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "America/Sao_Paulo")
        time.tzset()
        table = read(layer, kind="movements")
    time.tzset()
    assert load_network(DataSettings(), Inputs([table])).start == datetime.date(2018, 11, 4)


def test_null_is_a_blank_and_an_empty_layer_is_an_empty_table():
    assert read(gta_layer([(None, None, "A", "B", None)])).frame.iloc[0].tolist() == [
        *(None, None, "A", "B", None)
    ]
    assert len(read(farm_layer([]))) == 0


def test_a_layer_past_the_limit_is_refused_and_reading_can_be_cancelled(monkeypatch):
    with pytest.raises(Cancelled):
        LayerSource(farm_layer()).read(Progress(cancelled=lambda: True))
    monkeypatch.setitem(limits.MOST_ROWS, "farms", 3)
    with pytest.raises(InputError, match="limit of 3 farms"):
        read(farm_layer())
