import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QMenu

import epigta
from tests.released.opening import MADE_IN


@pytest.fixture
def folder(tmp_path, request):
    """A copy, since QGIS writes into a GeoPackage that it opens. Its JSON files point to it."""
    copy = Path(shutil.copytree(request.module.STORED, tmp_path / "study"))
    here = json.dumps(copy.as_posix())[1:-1]
    for file in copy.rglob("*.json"):
        file.write_bytes(file.read_bytes().replace(MADE_IN.encode(), here.encode()))
    return copy


@pytest.fixture
def plugin(qgis_iface, monkeypatch):
    menu = QMenu()
    monkeypatch.setattr(qgis_iface, "pluginMenu", lambda: menu, raising=False)
    QgsProject.instance().clear()
    plugin = epigta.classFactory(qgis_iface)
    plugin.initGui()
    yield plugin
    plugin.unload()
    QgsProject.instance().clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
