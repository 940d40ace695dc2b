import configparser
import json
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest

from epigta.core.version import VERSION
from tests.project.source_files import modules


@pytest.fixture
def archive(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as opened:
        yield opened


def test_the_zip_is_one_small_folder_with_the_licence_and_all_the_source(plugin_zip, archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    assert plugin_zip.name == f"epigta-{VERSION}.zip"
    assert plugin_zip.stat().st_size < 25_000_000
    assert {path.parts[0] for path in paths} == {"epigta"}
    top = {"__init__.py", "plugin.py", "metadata.txt", "LICENSE", "core", "ui", "resources"}
    assert {path.parts[1] for path in paths} == top
    assert {f"epigta/{path.as_posix()}" for path in modules()} <= set(archive.namelist())
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("epigta/LICENSE")


def test_the_zip_holds_no_caches_programs_or_uncompiled_translations(archive):
    kinds = {PurePosixPath(name).suffix for name in archive.namelist()}
    assert kinds <= {"", ".py", ".txt", ".svg", ".qm", ".css", ".html", ".ui", ".qml", ".png"}
    assert [name for name in archive.namelist() if "/." in name or "__pycache__" in name] == []


def test_the_metadata_has_what_the_plugin_repository_asks_for(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("epigta/metadata.txt").decode())
    general = parser["general"]
    for field in ("name", "description", "about", "author", "email", "repository", "tracker"):
        assert general[field]
    assert general["version"] == VERSION
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert general.getboolean("hasProcessingProvider")
    assert f"epigta/{general['icon']}" in archive.namelist()


def test_the_zip_is_clean_under_bandit(archive, tmp_path):
    archive.extractall(tmp_path)
    command = [
        sys.executable,
        "-m",
        "bandit",
        "--quiet",
        "--format",
        "json",
        "--recursive",
        "epigta",
    ]
    report = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True).stdout)
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert report["errors"] == []
    assert [(r["filename"], r["line_number"], r["issue_text"]) for r in report["results"]] == []
