"""Workbooks, markup and archives, as systems hand them out."""

import datetime
import gzip
import html
import importlib.util
import json
import zipfile

import pytest

from epigta.core.errors import InputError
from epigta.core.intake import limits
from epigta.core.intake.ledger import ChoiceError
from tests.core.intake.test_files import FARMS, GTAS, HEADER, ROW, layer, text, workbook
from tests.support.messy_tables import moves_of, said
from tests.support.networks import content_of, network_of

DAY = datetime.date(2024, 3, 14)


def cells(row):
    return ["" if cell is None else str(cell) for cell in row]


def marked_up(rows, row_tags, cell_tags):
    lines = ("".join(cell_tags.format(html.escape(it)) for it in cells(row)) for row in rows)
    return "".join(map(row_tags.format, lines))


def as_html(rows):
    return f"<html><table>{marked_up(rows, '<tr>{}</tr>', '<td>{}</td>')}</table></html>"


def as_xml(rows):
    body = marked_up(rows, "<Row>{}</Row>", "<Cell><Data>{}</Data></Cell>")
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    return f'<Workbook xmlns="{space}"><Worksheet><Table>{body}</Table></Worksheet></Workbook>'


def as_records(rows):
    return [dict(zip(rows[0], cells(row))) for row in rows[1:]]


def zipped(path, **members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return path


def as_ods(path, rows):
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = marked_up(rows, "<table:table-row>{}</table:table-row>", cell)
    spaces = " ".join(
        f'xmlns:{it}="urn:oasis:names:tc:opendocument:xmlns:{it}:1.0"'
        for it in ("office", "table", "text")
    )
    content = (
        f'<?xml version="1.0"?><office:document-content {spaces}><office:body><office:spreadsheet>'
        f'<table:table table:name="A">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    zipped(path, mimetype=kind, **{"content.xml": content})


def as_xls(path, rows):
    xlwt = pytest.importorskip("xlwt")
    book = xlwt.Workbook()
    sheet, day = book.add_sheet("A"), xlwt.easyxf(num_format_str="dd/mm/yyyy")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell, *[day] * isinstance(cell, datetime.date))
    book.save(str(path))


def as_text(form):
    return lambda path, rows: path.write_text(form(rows), "utf-8")


MIME = 'MIME-Version: 1.0\nContent-Type: text/html; charset="utf-8"\n\n'
WRITERS = {
    "old.xls": as_xls,
    "a.ods": as_ods,
    "html.xls": as_text(as_html),
    "mhtml.xls": as_text(lambda rows: MIME + as_html(rows)),
    "xml.xls": as_text(as_xml),
    "records.json": as_text(lambda rows: json.dumps({"result": as_records(rows)})),
    "lines.jsonl": as_text(lambda rows: "\n".join(map(json.dumps, as_records(rows)))),
    "rows.json": as_text(lambda rows: json.dumps(list(map(cells, rows)))),
    "a.csv.gz": lambda path, rows: path.write_bytes(gzip.compress(text(rows).encode(), mtime=0)),
    "a.zip": lambda path, rows: zipped(path, **{"x/a.csv": text(rows), "LEIAME.txt": "Olá"}),
}


def saved(folder, name, rows):
    if "html" in name:
        pytest.importorskip("lxml")
    if name.endswith(".ods") and not any(map(importlib.util.find_spec, ["osgeo", "pyogrio"])):
        pytest.skip("there is no GDAL")
    path = folder / f"{rows[0][0]}-{name}"
    WRITERS[name](path, rows)
    return path


@pytest.fixture(scope="module")
def expected():
    return content_of(network_of(GTAS[1:], FARMS[1:]))


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_reads_the_same(read, expected, tmp_path, name):
    assert content_of(read(saved(tmp_path, name, GTAS), saved(tmp_path, name, FARMS))) == expected


@pytest.fixture
def only_gdal(monkeypatch):
    """As in a QGIS that comes with neither openpyxl nor xlrd."""
    pytest.importorskip("osgeo")
    find = importlib.util.find_spec
    absent = ("openpyxl", "xlrd")
    monkeypatch.setattr(importlib.util, "find_spec", lambda it: None if it in absent else find(it))


@pytest.mark.usefixtures("only_gdal")
def test_workbooks_are_read_without_openpyxl_or_xlrd(read, expected, tmp_path):
    path = workbook(tmp_path / "a.xlsx", F=FARMS, G=GTAS)
    assert content_of(read(path, path)) == expected
    if pytest.importorskip("osgeo.gdal").GetDriverByName("XLS"):
        assert content_of(read(saved(tmp_path, "old.xls", GTAS), path)) == expected


def as_kml(path):
    marks = "".join(
        f"<Folder><name>{i}</name><Placemark><name>{code}</name><Point>"
        f"<coordinates>-54.{i},-20.5</coordinates></Point></Placemark></Folder>"
        for i, code in enumerate("AB", 1)
    )
    kml = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{marks}</Document></kml>'
    return (
        zipped(path, **{"doc.kml": kml}) if path.suffix == ".kmz" else path.write_text(kml) and path
    )


@pytest.mark.parametrize("name", ["f.kml", "f.kmz"])
@pytest.mark.usefixtures("either_gdal")
def test_the_folders_of_a_kml_are_one_register(read, tmp_path, name):
    assert read(HEADER + ROW, as_kml(tmp_path / name)).farms.longitude.tolist() == [-54.1, -54.2]


@pytest.mark.usefixtures("either_gdal")
def test_one_zip_may_hold_the_gtas_and_a_shapefile(read, expected, tmp_path):
    layer(tmp_path / "f.shp", FARMS, 31981)
    parts = {part.name: part.read_bytes() for part in tmp_path.glob("f.*")}
    path = zipped(tmp_path / "a.zip", **parts, **{"gtas.csv": text(GTAS)})
    assert content_of(read(path, path)) == expected


@pytest.mark.parametrize("name", ["a.zip", "a.csv.gz"])
def test_an_archive_is_held_to_the_limits_as_it_unpacks(read, tmp_path, monkeypatch, name):
    path = saved(tmp_path, name, [GTAS[0], *GTAS[1:2] * 30_000])
    with monkeypatch.context() as patch:
        patch.setitem(limits.MOST_ROWS, "movements", 10_000)
        with pytest.raises(InputError, match=f"{name} holds more than the limit of 10,000"):
            read(path)
    monkeypatch.setattr(limits, "_FREE_BYTES", 1_000)
    with pytest.raises(InputError, match="unpacks to more than the limit"):
        read(path)


def test_several_sheets_that_fit_are_offered_together_and_one_by_one(read, tmp_path):
    path = workbook(tmp_path / "a.xlsx", Jan=GTAS[:2], Fev=[GTAS[0], *GTAS[2:]])
    with pytest.raises(ChoiceError) as stop:
        read(path)
    choices = [list(map(type(path), mend.values["movements"])) for mend in stop.value.mends]
    assert [len(read(paths).movements) for paths in choices] == [4, 1, 3]


def test_a_sheet_that_goes_on_without_a_header_is_not_left_in_silence(read, tmp_path):
    assert "were not: Fev" in said(read(workbook(tmp_path / "a.xlsx", Jan=GTAS[:2], Fev=GTAS[2:])))


@pytest.mark.parametrize(
    "rows",
    [
        ["Data,Origem,,Destino,,Total", ",Nome,Código,Nome,Código,", "{},Faz A,1,Faz B,2,15"],
        [",Origem,,Destino,,", "Data,Nome,Código,Nome,Código,Total", "{},Faz A,1,Faz B,2,15"],
        ["Data,Origem,Destino,0 a 12,,13 a 24,", ",,,M,F,M,F", "{},1,2,1,2,4,8"],
        ["Data,Origem,Destino,Bovinos,,,", ",,,0 a 12,,+ 12,", ",,,M,F,M,F", "{},1,2,1,2,4,8"],
    ],
)
def test_a_header_may_take_several_rows(read, rows):
    network = read("\n".join(rows).format(DAY))
    assert (moves_of(network), said(network)) == (["1>2 15"], "")


def edited(path, edit):
    book = pytest.importorskip("openpyxl").load_workbook(path)
    edit(book.worksheets[-1])
    book.save(path)
    return path


@pytest.mark.parametrize("through_gdal", [False, True])
def test_a_merged_origin_is_that_of_all_its_rows(read, tmp_path, request, through_gdal):
    path = workbook(tmp_path / "a.xlsx", A=[GTAS[0][:4], (DAY, "A", "B", 1), (DAY, None, "C", 2)])
    edited(path, lambda sheet: sheet.merge_cells("B2:B3"))
    if through_gdal:
        request.getfixturevalue("only_gdal")
    assert moves_of(read(path)) == ["A>B 1", "A>C 2"]


def test_a_code_keeps_the_zeros_that_its_cell_shows(read, tmp_path):
    path = workbook(tmp_path / "a.xlsx", A=[GTAS[0][:4], (DAY, 101, "B", 1)])
    edited(path, lambda sheet: setattr(sheet["B2"], "number_format", "00000"))
    assert moves_of(read(path)) == ["00101>B 1"]


def test_xml_that_defines_entities_is_refused_before_they_swell(read, tmp_path):
    file = saved(tmp_path, "xml.xls", GTAS)
    text = file.read_text("utf-8").replace(
        "<Workbook", '<!DOCTYPE a [<!ENTITY b "c">]><Workbook', 1
    )
    file.write_text(text, "utf-8")
    with pytest.raises(InputError, match="holds no table, or is damaged"):
        read(file)
