"""What every test shares: the package's name, a screen, and the folder of real data."""

import importlib.util
import os
import sys
from importlib.machinery import ModuleSpec
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]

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


def _register_packages():
    """Make `epigta` and `tests` importable, whatever the checkout's folder is called."""
    plugin = importlib.util.spec_from_file_location("epigta", ROOT / "__init__.py")
    sys.modules["epigta"] = importlib.util.module_from_spec(plugin)
    plugin.loader.exec_module(sys.modules["epigta"])
    tests = ModuleSpec("tests", None, is_package=True)
    tests.submodule_search_locations.append(str(ROOT / "tests"))
    sys.modules.setdefault("tests", importlib.util.module_from_spec(tests))


_register_packages()


@pytest.fixture(scope="session")
def shared():
    """The folder of real data and peers' answers, which is no part of the repository."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("there is no folder ../shared beside the checkout")
    return folder
