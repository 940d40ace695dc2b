"""What every test shares: the package's name, a screen, the sample, real data and a cluster."""

import os
import runpy
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

runpy.run_path(str(Path(__file__).with_name("packages.py")))["register"]()

from epigta.core.options import name_settings_by_label
from tests.packages import ROOT
from tests.support.clusters import Cluster

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=30,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("repeatable")


def pytest_collection_finish(session):
    """Hold the project: if its wrapper is collected, pytest-qgis loses a slot and fails to end."""
    if qgis := sys.modules.get("qgis.core"):
        session.config.stash[pytest.StashKey()] = qgis.QgsProject.instance()


@pytest.fixture(autouse=True)
def errors_inside_qt_fail_the_test(monkeypatch):
    """An error in a slot has no caller to reach, and PyQt would end the whole test run."""
    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda _kind, error, _traceback: errors.append(error))
    yield
    if errors:
        raise errors[0]


@pytest.fixture(autouse=True)
def settings_are_named_by_their_flags():
    """A plugin that an earlier test started would have left them named by their labels."""
    name_settings_by_label(False)


@pytest.fixture(scope="session")
def shared():
    """The folder of real data and peers' answers, which is no part of the repository."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("there is no folder ../shared beside the checkout")
    return folder


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The sample's three files. Tests leave them unchanged."""
    from epigta.core.sample.files import write_sample

    return write_sample(tmp_path_factory.mktemp("sample"))


@pytest.fixture(scope="session")
def scheduler(tmp_path_factory):
    """The address of a Dask scheduler with two worker processes."""
    with Cluster(tmp_path_factory.mktemp("cluster"), workers=2) as cluster:
        yield cluster.address


@pytest.fixture(scope="session")
def plugin_zip(tmp_path_factory):
    """What `make zip` writes."""
    build_zip = runpy.run_path(str(ROOT / ".ci" / "package.py"))["build_zip"]
    return build_zip(tmp_path_factory.mktemp("dist"))
