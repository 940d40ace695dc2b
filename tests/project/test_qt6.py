"""The source against the names in PyQt6's own stubs, since no QGIS 4 is at hand."""

import ast
import enum
import importlib
import re
import sys
from functools import cache
from pathlib import Path

import pytest

from tests.project.source_files import modules

QT6 = Path(sys.prefix, "qt6", "PyQt6")
# What `qgis.PyQt` keeps in its Qt 5 place.
MOVED = {"QtWidgets.QAction", "QtWidgets.QActionGroup", "QtWidgets.QShortcut"}
# Methods of Qt 5 that Qt 6 dropped, and whose names nothing else in QGIS uses.
DROPPED = {"exec_", "print_", "setTabStopWidth", "toTime_t", "fromTime_t", "byteCount", "globalPos"}


def members(body):
    for node in body:
        if isinstance(node, (ast.ClassDef, ast.FunctionDef)):
            yield node.name, node
        elif isinstance(node, ast.Assign):
            yield ast.unparse(node.targets[0]), node
        elif isinstance(node, ast.AnnAssign):
            yield ast.unparse(node.target), node


@cache
def stub(module):
    file = QT6 / f"{module}.pyi"
    return dict(members(ast.parse(file.read_bytes()).body)) if file.exists() else {}


def member(module, owner, name):
    """A class's member, its own or inherited, and the module that declares it."""
    found = dict(members(owner.body)).get(name)
    if found:
        return module, found
    for base in owner.bases:
        home, _, parent = ast.unparse(base).rpartition(".")
        parent = stub(home or module).get(parent)
        if isinstance(parent, ast.ClassDef) and (found := member(home or module, parent, name)):
            return found
    return None


def in_qt6(module, name, *attributes):
    module = "QtGui" if f"{module}.{name}" in MOVED else module
    node = stub(module).get(name)
    for attribute in attributes:
        if not isinstance(node, ast.ClassDef):
            break
        module, node = member(module, node, attribute) or (module, None)
    return node is not None


def is_unscoped(module, name, *attributes):
    """Whether it reads an enum's value from a class, which only Qt 5 allows."""
    owner = getattr(importlib.import_module(module), name, None)
    for attribute in attributes:
        value = getattr(owner, attribute, None)
        is_enum = isinstance(value, (int, enum.Enum)) and type(value) not in (int, bool)
        if is_enum and isinstance(owner, type) and not issubclass(owner, (int, enum.Enum)):
            return True
        owner = value
    return False


def uses(tree):
    """Each use of something imported from qgis, as (module, name, attribute, ...)."""
    imported = {
        alias.asname or alias.name: (node.module, alias.name)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    yield from imported.values()
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, *rest = ast.unparse(node).split(".")
            if first in imported and all(part.isidentifier() for part in rest):
                yield (*imported[first], *rest)


def mixes_enums_with_integers(node):
    """In Qt 6 an enum equals no integer, such as a model's `data()` gives, and `int()` fails."""
    if isinstance(node, ast.Compare):
        sides = [node.left, *node.comparators]
        numbers = [it for it in sides if re.fullmatch(r"\d+|.*\.data\(.*\)", ast.unparse(it))]
        return bool(numbers) and any(map(is_qt_enum, sides))
    return isinstance(node, ast.Call) and ast.unparse(node).startswith("int(Qt.")


def is_qt_enum(node):
    return bool(re.fullmatch(r"(Qt|Q[A-Z]\w+)\.[A-Z]\w+\.[A-Z]\w+", ast.unparse(node)))


def faults(tree):
    found = {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)} & DROPPED
    found |= set(map(ast.unparse, filter(mixes_enums_with_integers, ast.walk(tree))))
    for module, *names in set(uses(tree)):
        if module.startswith("qgis.PyQt.Qt"):
            fine = in_qt6(module.rpartition(".")[2], *names)
        else:
            fine = not is_unscoped(module, *names)
        if not fine:
            found.add(".".join(names))
    return found


pytestmark = pytest.mark.skipif(not QT6.is_dir(), reason="`make environment` fetches PyQt6")


def test_every_qt_name_exists_in_qt6_and_every_enum_is_scoped():
    assert {str(path): found for path, tree in modules().items() if (found := faults(tree))} == {}


def test_the_check_tells_qt5_code_from_qt6_code():
    code = """
from qgis.core import QgsTask
from qgis.PyQt.QtCore import QRegExp, Qt
from qgis.PyQt.QtWidgets import QAction, QLabel
Qt.AlignLeft, QgsTask.CanCancel, dialog.exec_()
Qt.AlignmentFlag.AlignLeft, QgsTask.Flag.CanCancel, QLabel.Shape.Box, dialog.exec()
"""
    assert faults(ast.parse(code)) == {"QRegExp", "Qt.AlignLeft", "QgsTask.CanCancel", "exec_"}


@pytest.mark.parametrize(
    ("code", "faulty"),
    [
        ("node.data(Qt.ItemDataRole.CheckStateRole) != Qt.CheckState.Unchecked", True),
        ("Qt.CheckState.Checked == 2", True),
        ("int(Qt.CheckState.Checked)", True),
        ("item.checkState(0) != Qt.CheckState.Checked", False),
    ],
)
def test_the_check_finds_an_enum_that_is_taken_for_an_integer(code, faulty):
    assert faults(ast.parse(code)) == ({code} if faulty else set())
