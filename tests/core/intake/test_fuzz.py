"""Whatever a file holds, reading yields a network or our own error."""

import os
import random
from collections import Counter

import pytest

from epigta.core.errors import InputError
from tests.core.intake.test_files import FARMS, GTAS, HEADER, ROW, layer, text, workbook
from tests.core.intake.test_formats import WRITERS, as_kml, saved
from tests.support.networks import network_of

TRIALS = int(os.environ.get("FUZZ_TRIALS", "50"))
ODD = [
    *['"', "'", ",", ";", "\t", "\n", "\r", " ", "", "\0", "\ufeff", "NA", "-", "Total", "=1+1"],
    *["-1", "0", "1e400", "nan", "inf", "9" * 40, "9" * 5000, "1.2.3", "²", "٣", "1_0", "1°2'"],
    *["31/02/2024", "00/00/00", "9999-12-31", "2024-03-01", "13/13/13", "mar", "1 mar ²", "ß"],
    *["data", "origem", "codigo", "ano", "gta", "especie", "situacao", "ABATE", "MORTE", "007"],
]
CELLS = [*ODD, None, True, 1.5, -0.0, 1e300, 10**400, float("nan"), b"\xff", [1], {}, "\ud800"]
HEADERS = [
    *["situacao", "gta", "ano", "mes", "dia", "etapa", "data_saldo", "obs", "tipo_destino", "uf"],
    *["machos", "femeas", "total", "n", "min", "fuso", "wkt", "municipio_origem", "especie", "x"],
]
VALUES = [
    *["", "0", "1", "12", "2024", "05/2024", "14/03/2024", "Total", "Emitida", "Cancelada", "MT"],
    *["S", "21S", "Frigorífico", "-15,5", "POLYGON((0 0,1 1,1e9 0))", "POINT(1 2)", "9" * 30, "²"],
]
SETTINGS = [{}, {"shortfall": "drop-farm"}, {"unknown_farms": "drop"}, {"unknown_herd": "median"}]


def with_odd_cells(rng, rows, cells):
    rows = [list(row) for row in rows]
    for _ in range(rng.randint(0, 3)):
        row = rng.choice(rows)
        row[rng.randrange(len(row))] = rng.choice(cells)
    return rows


def mangled(rng, content):
    content = bytearray(content)
    for _ in range(rng.randint(0, 3)):
        at = rng.randrange(len(content) + 1)
        patch = rng.choice([rng.randbytes(2), rng.choice(ODD).encode(), content[at : at + 40] * 2])
        content[at : at + rng.choice([0, 1, len(patch), len(patch), 30, 10**6])] = patch
    return bytes(content)


def outcome(load, *tables, **settings):
    try:
        network = load(*tables, **settings)
    except InputError:
        return "refused"
    assert len(network.movements)
    assert (network.farms.herd >= 0).all()
    assert (network.movements.quantity > 0).all()
    return "read"


def test_mangled_text_yields_a_network_or_our_own_error(read):
    rng = random.Random(6)

    def file(rows):
        rows = with_odd_cells(rng, [rows[0], *rows[1:] * 8], [cell for cell in ODD if cell != "\0"])
        content = text(rows, rng.choice(",;\t")).encode(
            rng.choice(["utf-8", "utf-16", "cp1252"]), "replace"
        )
        return mangled(rng, content) if rng.random() < 0.5 else content

    seen = Counter(
        outcome(read, file(GTAS), file(FARMS), **rng.choice(SETTINGS)) for _ in range(2 * TRIALS)
    )
    assert min(seen["read"], seen["refused"]) > TRIALS / 5


def test_odd_cells_of_any_type_yield_a_network_or_our_own_error():
    rng = random.Random(7)
    seen = Counter(
        outcome(
            network_of,
            with_odd_cells(rng, GTAS[1:] * rng.choice([1, 9]), CELLS),
            with_odd_cells(rng, FARMS[1:] * rng.choice([1, 2]), CELLS),
            **rng.choice(SETTINGS),
        )
        for _ in range(2 * TRIALS)
    )
    assert min(seen["read"], seen["refused"]) > TRIALS / 10


def trials_on(read, farms, part, seed, gtas=None):
    rng, whole, seen = random.Random(seed), part.read_bytes(), Counter()
    for _ in range(TRIALS // 5):
        part.write_bytes(mangled(rng, whole))
        seen[outcome(read, gtas or text(GTAS), farms)] += 1
    return seen


def test_a_mangled_workbook_yields_a_network_or_our_own_error(read, tmp_path):
    path = workbook(tmp_path / "f.xlsx", F=FARMS)
    assert trials_on(read, path, path, 8).keys() == {"read", "refused"}


@pytest.mark.parametrize("part", [".shp", ".dbf", ".prj", ".gpkg", ".geojson"])
@pytest.mark.usefixtures("either_gdal")
def test_a_mangled_layer_yields_a_network_or_our_own_error(read, tmp_path, part):
    path = layer(tmp_path / ("f" + (part if part.startswith(".g") else ".shp")), FARMS, 31981)
    assert trials_on(read, path, path.with_suffix(part), 9).keys() == {"read", "refused"}


@pytest.mark.parametrize("name", WRITERS)
def test_every_other_mangled_format_yields_a_network_or_our_own_error(read, tmp_path, name):
    path = saved(tmp_path, name, FARMS)
    assert trials_on(read, path, path, 10).keys() == {"read", "refused"}


@pytest.mark.parametrize("name", ["f.kml", "f.kmz"])
@pytest.mark.usefixtures("either_gdal")
def test_a_mangled_kml_yields_a_network_or_our_own_error(read, tmp_path, name):
    path = as_kml(tmp_path / name)
    assert trials_on(read, path, path, 11, HEADER + ROW).keys() == {"read", "refused"}


def test_odd_cells_under_any_headers_yield_a_network_or_our_own_error(read):
    rng = random.Random(12)

    def file(rows):
        extra = [[name, *rng.choices(VALUES, k=len(rows) - 1)] for name in rng.sample(HEADERS, 4)]
        rows = [[*row, *more] for row, more in zip(rows, zip(*extra))]
        return text(with_odd_cells(rng, [*rows, *rng.choices(rows[1:], k=3)], HEADERS), ";")

    seen = Counter(outcome(read, file(GTAS), file(FARMS)) for _ in range(TRIALS))
    assert min(seen["read"], seen["refused"]) > TRIALS / 10
