"""The plugin's source, parsed, for the tests that read it."""

import ast
from functools import cache
from importlib.util import resolve_name

from tests.packages import ROOT


@cache
def modules():
    """Each file's syntax tree, by its path from the root."""
    files = [*ROOT.glob("*.py"), *(ROOT / "core").rglob("*.py"), *(ROOT / "ui").rglob("*.py")]
    return {file.relative_to(ROOT): ast.parse(file.read_bytes()) for file in sorted(files)}


def imports(path):
    """The full name of everything that a file imports, anywhere in it."""
    package = ".".join(["epigta", *path.parent.parts])
    for node in ast.walk(modules()[path]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            home = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{home}.{alias.name}" for alias in node.names)
