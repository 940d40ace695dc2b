import ast
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

from tests.packages import ROOT, environment
from tests.project.source_files import imports, modules

# The packages of the core, in their order. The files beside them come before all.
CORE = (  # noqa: SIM905
    "parallel intake trade engine control simulation output sample decisions lattice readable "
    "commands"
).split()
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


def file_imports():
    """Which file imports which. The API loads its names on first use, so they are left out."""
    files = {".".join(["epigta", *p.with_suffix("").parts]): p for p in modules()}
    files = {name.removesuffix(".__init__"): path for name, path in files.items()}
    graph = nx.DiGraph()
    for path in modules():
        for name in imports(path):
            if target := files.get(name) or files.get(name.rpartition(".")[0]):
                graph.add_edge(path, target)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph


def loops_in(graph):
    return [sorted(map(str, it)) for it in nx.strongly_connected_components(graph) if len(it) > 1]


def test_a_package_of_the_core_imports_only_those_before_it():
    def rank(path):
        return CORE.index(path.parts[1]) if len(path.parts) > 2 else -1

    edges = [edge for edge in file_imports().edges if edge[0].is_relative_to("core")]
    assert {path.parts[1] for path, _ in edges if len(path.parts) > 2} == set(CORE)
    assert [f"{one}: {other}" for one, other in edges if rank(other) > rank(one)] == []


def test_no_files_import_each_other_in_a_loop():
    assert loops_in(file_imports()) == []


@pytest.mark.parametrize("depth", [2, 3])
def test_no_packages_import_each_other_in_a_loop(depth):
    """A file that stands beside packages counts as one of them."""
    edges = [[Path(*path.parts[:depth]) for path in edge] for edge in file_imports().edges]
    assert loops_in(nx.DiGraph(edges)) == []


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
