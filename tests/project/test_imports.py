import ast
import subprocess
import sys

import pytest

from tests.packages import ROOT, environment
from tests.project.source_files import imports, modules

QGIS = ["qgis", "PyQt5", "PyQt6", "processing"]
WINDOWS = [f"epigta.ui.{name}" for name in ("dialog", "questions", "lattice", "results")]
# Each folder, and what it must not import.
FORBIDDEN = {
    "": ["PyQt5", "PyQt6", "scipy", "multiprocessing", "matplotlib.pyplot", "tests"],
    "core": [*QGIS, "matplotlib", "epigta.ui", "epigta.plugin"],
    "core/engine": ["epigta.core.intake", "epigta.core.trade"],
    "core/lattice": ["epigta.core.engine", "epigta.core.control", "epigta.core.simulation"],
    "ui": ["epigta.plugin"],
    "ui/charts": [*QGIS, *WINDOWS, "epigta.ui.layers"],
    "ui/maps": [*QGIS, *WINDOWS, "matplotlib", "epigta.ui.layers", "epigta.ui.charts"],
    "ui/cli": [*QGIS, *WINDOWS, "epigta.ui.layers"],
    "ui/report": [*QGIS, *WINDOWS, "epigta.ui.layers"],
    "ui/layers": [*WINDOWS, "epigta.ui.processing"],
    "ui/results": [window for window in WINDOWS if window != "epigta.ui.results"],
    "ui/widgets": [*WINDOWS, "epigta.ui.layers"],
}


def within(name, packages):
    return any(f"{name}.".startswith(f"{package}.") for package in packages)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_go_one_way(folder):
    files = [path for path in modules() if path.is_relative_to(folder)]
    assert files
    wrong = [
        f"{path}: {name}"
        for path in files
        for name in imports(path)
        if within(name, FORBIDDEN[folder])
    ]
    assert wrong == []


def test_nothing_in_core_but_the_commands_imports_a_command():
    inner = [p for p in modules() if p.is_relative_to("core") and "commands" not in p.parts]
    assert [p for p in inner if any(within(n, ["epigta.core.commands"]) for n in imports(p))] == []


def test_the_package_never_imports_itself_by_name():
    absolute = [
        path
        for path, tree in modules().items()
        for node in ast.walk(tree)
        if (isinstance(node, ast.ImportFrom) and not node.level and within(node.module, ["epigta"]))
        or (isinstance(node, ast.Import) and within(node.names[0].name, ["epigta"]))
    ]
    assert absolute == []


def test_the_source_is_written_in_python_3_9():
    for path in modules():
        assert ast.parse((ROOT / path).read_bytes(), str(path), feature_version=(3, 9))


def test_the_api_and_the_command_line_load_no_optional_package(tmp_path):
    program = (
        "import sys; from epigta.core import *; from epigta.ui.cli.parser import build_parser;"
        "build_parser(); print(*{name.partition('.')[0] for name in sys.modules})"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program], env=environment(tmp_path))
    optional = {*QGIS, "matplotlib", "distributed", "openpyxl", "pyogrio", "pyproj", "osgeo"}
    assert optional & set(loaded.decode().split()) == set()
