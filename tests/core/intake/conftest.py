from importlib.util import find_spec
from pathlib import Path

import pytest

from epigta.core.intake.formats import gdal, vector
from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from tests.support.messy_tables import table


@pytest.fixture
def read(tmp_path):
    """The network of tables given as text, as bytes or as paths."""

    def path_of(name, content):
        if isinstance(content, str):
            content = content.encode()
        if not isinstance(content, bytes):
            return content
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    def read(movements, farms=None, **settings):
        several = movements if isinstance(movements, list) else [movements]
        files = [path_of(f"gtas{i or ''}.csv", table) for i, table in enumerate(several)]
        farms = path_of("farms.csv", farms)
        return load_network(DataSettings(movements=files, farms=farms, **settings))

    return read


def has_data(folder):
    return Path(folder, "proj.db").is_file()


@pytest.fixture(params=["osgeo", "pyogrio"])
def either_gdal(request, monkeypatch):
    """Read layers as inside QGIS, and then as outside it."""
    pytest.importorskip(request.param)
    if request.param == "osgeo":
        monkeypatch.setattr(vector, "open_file", gdal.Bindings)
        return
    monkeypatch.setattr(vector, "open_file", gdal.Pyogrio)
    if find_spec("osgeo"):
        # Debian's pyproj looks for its data under the virtual environment, and finds none.
        pyproj, osr = pytest.importorskip("pyproj"), pytest.importorskip("osgeo.osr")
        pyproj.datadir.set_data_dir(next(filter(has_data, osr.GetPROJSearchPaths())))


@pytest.fixture
def messy(read):
    """The network of tables written on one line."""
    return lambda gtas, farms=None, **settings: read(table(gtas), table(farms), **settings)
