"""One network, saved in every form."""

import csv
import datetime
import hashlib
import io
import json

import numpy as np
import pytest

from epigta.core.errors import InputError
from epigta.core.geometry import place_of, polygons_of
from epigta.core.intake.code_list import read_code_list
from epigta.core.intake.formats.vector import read_shapes
from tests.support.networks import cleaning_of, content_of, gtas_of, network_of

GTAS = [
    ("data", "origem", "destino", "quantidade", "finalidade"),
    (datetime.date(2024, 3, 1), "007", "7", 1200, "REPRODUÇÃO"),
    (datetime.date(2024, 3, 2), "7", "A #1", 30, 'LEILÃO; "GERAL", ETC'),
    (datetime.date(2024, 3, 14), "A #1", "99", 5, "DESTRUIÇÃO"),
    (datetime.date(2024, 3, 15), "7", None, 2, None),
]
FARMS = [
    ("codigo", "rebanho", "longitude", "latitude", "geocodigo", "nome"),
    ("007", 1500, -54.25, -20.5, "5002704", "Estância São José"),
    ("7", 0, -54.75, -21.125, "5002704", "Olho d'Água"),
    ("A #1", 12, None, None, None, None),
]
HEADER = "date,origin,destination,quantity\n"
ROW = "2024-03-01,A,B,1\n"


@pytest.fixture(scope="module")
def expected():
    return content_of(network_of(GTAS[1:], FARMS[1:]))


def text(rows, separator=",", end="\n"):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator="\n").writerows(rows)
    return out.getvalue().replace("\n", end)


def as_r(rows, separator, first):
    def cell(value):
        quoted = '"' + str(value).replace('"', '""') + '"'
        return "NA" if value is None else quoted if isinstance(value, str) else str(value)

    numbered = [(*first, *rows[0])] + [(str(i), *row) for i, row in enumerate(rows[1:], 1)]
    return "".join(separator.join(map(cell, row)) + "\n" for row in numbered)


def with_furniture(rows):
    blank = ("",) * len(rows[0])
    titles = [("Secretaria de Agricultura",), ("Data", "31/03/2024"), (), blank]
    return [*titles, *rows[:2], blank, (), rows[0], *rows[2:], ("Total", None, None, 1237), ()]


TEXTS = {
    **{
        name: lambda rows, name=name: text(rows).encode(name)
        for name in [
            "utf-8",
            "utf-8-sig",
            "utf-16",
            "utf-16-le",
            "utf-16-be",
            "utf-32",
            "cp1252",
            "cp850",
            "mac_roman",
        ]
    },
    **{repr(mark): lambda rows, mark=mark: text(rows, mark) for mark in ";\t|"},
    **{repr(end): lambda rows, end=end: text(rows, ";", end) for end in ("\r\n", "\r", ";\n")},
    "two encodings": lambda rows: text(rows[:2]).encode() + text(rows[2:]).encode("cp1252"),
    "separator line": lambda rows: "sep=;\n" + text(rows, ";"),
    "titles and totals": lambda rows: text(with_furniture(rows), ";"),
    "a footnote": lambda rows: text([*rows, ("Fonte: Secretaria",), ("(4 linhas)",)]),
    "no last line end": lambda rows: text(rows).rstrip("\n"),
    "write.csv": lambda rows: as_r(rows, ",", [""]),
    "write.table": lambda rows: as_r(rows, " ", []),
}


@pytest.mark.parametrize("form", TEXTS)
def test_every_form_of_text_reads_the_same(read, expected, form):
    assert content_of(read(TEXTS[form](GTAS), TEXTS[form](FARMS))) == expected


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    network = read(text(with_furniture(GTAS)))
    assert cleaning_of(network) == [("gtas.csv", 9, "dropped"), ("gtas.csv", 13, "dropped")]


def test_several_files_in_different_forms_read_as_one(read, expected):
    parts = [text(GTAS[:2]), text([GTAS[0], *GTAS[2:]], ";").encode("utf-16"), text(GTAS[:1])]
    assert content_of(read(parts, text(FARMS))) == expected


def test_a_file_longer_than_one_chunk_keeps_its_rows_and_their_numbers(read, monkeypatch):
    monkeypatch.setattr("epigta.core.intake.formats.delimited._BLOCK", 300)
    rows = "".join(f"2024-03-01,{i},B,{i % 150}\n" + "\n" * (i == 9) * 20 for i in range(1, 200))
    network = read(HEADER + rows)
    assert (len(network.movements), cleaning_of(network)) == (198, [("gtas.csv", 171, "dropped")])
    notes = "date,origin,destination,note\n" + '2024-03-01,A,B,"one\ntwo\n3"\n' * 99
    assert len(read(notes).movements) == 99
    for at in range(140, 160, 2):
        with pytest.raises(InputError, match=f"row {at + 2}: there are more cells"):
            read(HEADER + ROW * at + "2024-03-01,A,B,1,2,3\n" + ROW * 9)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "gtas.csv is empty"),
        (HEADER, "gtas.csv holds no GTA"),
        (ROW * 3, "no column recognised as date"),
        (HEADER + ROW + "2024-03-01,A,B,1,200\n" + ROW, "row 3: there are more cells"),
        (HEADER + ROW + '2024-03-01,"A,B,1\n' + ROW, "row 3: a quote opens"),
        (HEADER + '2024-03-01,"A,B,1\n' + ROW + '2024-03-01,"A,B,1\n', "row 2: a quote opens"),
        (HEADER + ROW + "\0" * 9, "not a text table"),
        (b"\xd0\xcf\x11\xe0 an old workbook", "not an xls workbook"),
        (b"%PDF-1.4", "not in a format"),
        (b"PK\x03\x04 a cut workbook", "not an xlsx workbook"),
    ],
    ids=range(10),
)
def test_a_broken_file_gets_a_message_with_its_name(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_an_address_of_several_lines_and_commas_is_no_stray_quote(read):
    note = '"Rua A, 1, fundos, Centro, MS\nPortão azul"'
    network = read(f"date,origin,destination,note\n2024-03-01,A,B,{note}\n2024-03-01,A,C,\n")
    assert network.farms.id.tolist() == ["A", "B", "C"]


def test_a_missing_file_and_a_folder_are_named(read, tmp_path):
    with pytest.raises(InputError, match=r"no file .*absent.csv"):
        read(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="is a folder"):
        read(tmp_path)


def test_each_input_is_recorded_with_the_digest_of_its_bytes(read, tmp_path):
    digest = hashlib.sha256((HEADER + ROW).encode()).hexdigest()
    assert read(HEADER + ROW).quality.digests == {str(tmp_path / "gtas.csv"): digest}


def workbook(path, **sheets):
    book = pytest.importorskip("openpyxl").Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def test_a_workbook_reads_the_same_and_its_sheets_are_found_by_their_columns(
    read, expected, tmp_path
):
    path = workbook(tmp_path / "a.xlsx", notes=[("Read me",)], F=with_furniture(FARMS), G=GTAS)
    assert content_of(read(path, path)) == expected


def test_one_of_several_sheets_that_fit_must_be_named(read, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Março=GTAS[:2], Abril=GTAS)
    with pytest.raises(InputError, match=r"Name one, as a.xlsx:Março"):
        read(path)
    with pytest.raises(InputError, match=r"no layer or sheet “Maio”.*Março, Abril"):
        read(path.with_name("a.xlsx:Maio"))
    assert len(read(path.with_name("a.xlsx:marco")).movements) == 1


def layer(path, rows, crs=None, shape="POINT ({x} {y})", options=()):
    """Write rows as a layer. With a CRS, longitudes and latitudes become its geometry."""
    ogr, osr = pytest.importorskip("osgeo.ogr"), pytest.importorskip("osgeo.osr")
    driver = {".gpkg": "GPKG", ".geojson": "GeoJSON"}.get(path.suffix, "ESRI Shapefile")
    source = (
        ogr.Open(str(path), 1)
        if path.exists()
        else ogr.GetDriverByName(driver).CreateDataSource(str(path))
    )
    degrees, system = osr.SpatialReference(), osr.SpatialReference()
    for reference, code in ((degrees, 4326), (system, crs or 4326)):
        reference.ImportFromEPSG(code)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    kind = ogr.wkbUnknown if crs else ogr.wkbNone
    target = source.CreateLayer(rows[0][0], system if crs else None, kind, list(options))
    types = {int: ogr.OFTInteger, float: ogr.OFTReal, datetime.date: ogr.OFTDate}
    fields = [i for i, name in enumerate(rows[0]) if not (crs and name.endswith("itude"))]
    for i in fields:
        target.CreateField(ogr.FieldDefn(rows[0][i], types.get(type(rows[1][i]), ogr.OFTString)))
    for row in rows[1:]:
        feature = ogr.Feature(target.GetLayerDefn())
        for i in (i for i in fields if row[i] is not None):
            feature.SetField(rows[0][i], str(row[i]))
        if crs and row[2] is not None:
            x, y, _ = osr.CoordinateTransformation(degrees, system).TransformPoint(*row[2:4])
            box = {"w": x - 50, "e": x + 50, "s": y - 50, "n": y + 50}
            feature.SetGeometry(ogr.CreateGeometryFromWkt(shape.format(x=x, y=y, **box)))
        target.CreateFeature(feature)
    return path


SQUARE = "POLYGON (({w} {s}, {e} {s}, {e} {n}, {w} {n}, {w} {s}))"


@pytest.mark.parametrize(
    ("movements", "farms", "details"),
    [
        ("g.dbf", "f.dbf", {}),
        ("g.dbf", "f.shp", {"crs": 4674, "options": ["ENCODING=UTF-8"]}),
        ("g.dbf", "f.shp", {"crs": 31981, "shape": SQUARE}),
        ("both.gpkg", "both.gpkg", {"crs": 5880, "shape": "MULTIPOINT Z (({x} {y} 9))"}),
        ("g.geojson", "f.geojson", {"crs": 4326}),
    ],
)
@pytest.mark.usefixtures("either_gdal")
def test_every_form_of_layer_reads_the_same(read, expected, tmp_path, movements, farms, details):
    paths = layer(tmp_path / movements, GTAS), layer(tmp_path / farms, FARMS, **details)
    assert content_of(read(*paths)) == expected


@pytest.mark.parametrize("encoding", ["UTF-8", "CP1252", "CP850"])
@pytest.mark.usefixtures("either_gdal")
def test_a_shapefile_with_a_wrong_cpg_or_none_keeps_its_accents(read, expected, tmp_path, encoding):
    path = layer(tmp_path / "f.shp", FARMS, 4674, options=[f"ENCODING={encoding}"])
    path.with_suffix(".cpg").write_text("UTF-8")
    assert content_of(read(text(GTAS), path)) == expected
    path.with_suffix(".cpg").unlink()
    assert content_of(read(text(GTAS), path)) == expected


@pytest.mark.parametrize("date", ["01/03/24", "2024-03-01T23:30:00-03:00"])
@pytest.mark.usefixtures("either_gdal")
def test_gdal_does_not_reinterpret_the_dates_of_geojson(read, tmp_path, date):
    cells = {"date": date, "origin": 1, "destination": "B"}
    features = [{"type": "Feature", "properties": cells, "geometry": None}]
    (tmp_path / "g.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    assert gtas_of(read(tmp_path / "g.geojson")) == [("2024-03-01", "1", "B", 1)]


def test_geojson_saved_in_windows_1252_keeps_its_accents_inside_qgis(read, expected, tmp_path):
    path = layer(tmp_path / "f.geojson", FARMS, 4326)
    path.write_bytes(path.read_bytes().decode().encode("cp1252"))
    assert content_of(read(text(GTAS), path)) == expected


@pytest.mark.parametrize("damage", ["no dbf", "no shx", "cut dbf", "cut shp"])
@pytest.mark.usefixtures("either_gdal")
def test_a_shapefile_with_a_part_missing_or_cut_short_is_refused(read, tmp_path, damage):
    path = layer(tmp_path / "f.shp", FARMS, 4674)
    part = path.with_suffix("." + damage[-3:])
    if damage.startswith("cut"):
        part.write_bytes(part.read_bytes()[:-30])
    else:
        part.unlink()
    with pytest.raises(InputError, match=r"f\.shp"):
        read(text(GTAS), path)


@pytest.mark.usefixtures("either_gdal")
def test_shapes_are_handed_over_in_degrees(tmp_path):
    frame, shapes = read_shapes(layer(tmp_path / "m.gpkg", FARMS, 31981, SQUARE), "")
    assert (frame["nome"][0], shapes[2]) == ("Estância São José", None)
    assert np.allclose(polygons_of(shapes[0])[0][0], FARMS[1][2:4], atol=0.001)


@pytest.mark.parametrize(
    "wkt",
    [
        "POLYGON ((0 0, 9 0, 9 9, 7 9, 7 2, 1 2, 1 9, 0 9, 0 0))",
        "POLYGON ((0 0, 9 0, 9 8, 0 8, 0 0), (1 1, 6 1, 6 7, 1 7, 1 1))",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 9 5, 7 9, 5 5)))",
        "POLYGON ZM ((0 0 1 2, 4 1 1 2, 3 5 1 2, 0 0 1 2))",
    ],
)
def test_a_polygons_place_is_the_point_on_its_surface_that_geos_gives(wkt):
    ogr = pytest.importorskip("osgeo.ogr")
    shape = ogr.CreateGeometryFromWkt(wkt)
    for order in (ogr.wkbXDR, ogr.wkbNDR):
        place = place_of(bytes(shape.ExportToIsoWkb(order)))
        assert place == pytest.approx(shape.PointOnSurface().GetPoint_2D())


@pytest.mark.parametrize(
    "content",
    [
        b"007\r\n\r\nA 1\r\n007\r\n",
        "Código\n007\nA 1\n".encode("utf-16"),
        b"007;\nA 1;\n",
        b"nome;codigo\nx;007\ny;A 1\n",
    ],
)
def test_a_list_of_codes_may_be_bare_or_a_table(tmp_path, content):
    (tmp_path / "codes.txt").write_bytes(content)
    assert read_code_list(str(tmp_path / "codes.txt")) == ["007", "A 1"]
