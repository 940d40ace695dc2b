"""docs/commands.md names what exists, and all of it."""

import json
import re

import pytest

from epigta import core
from epigta.core.commands.catalogue import commands
from epigta.core.options import dashed
from epigta.ui.extra_files import ExtraFiles
from tests.packages import ROOT


@pytest.fixture(scope="module")
def parts():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    return dict(part.split("\n", 1) for part in page.split("\n## ")[1:])


def default_of(described):
    default = described.default
    if described.kind == "flag":
        return "on" if default else "off"
    if default in (None, ()):
        return ""
    if described.many:
        return ",".join(map(str, default))
    return f"{default:g}" if isinstance(default, float) else str(default)


def rows_of(text):
    return [
        [cell.strip() for cell in row.split("|")] for row in re.findall(r"(?m)^\|( `.*)\|$", text)
    ]


def test_every_setting_is_listed_with_its_default_and_choices_and_no_other_is(parts):
    listed = {(name, default): meaning for name, _, default, meaning in rows_of(parts["Settings"])}
    existing = set()
    for kind in [ExtraFiles, *(command.settings for command in commands().values())]:
        for name, described in kind.describe().items():
            if kind is core.CompareSettings and name in core.Settings.describe():
                continue  # blank there, so that the scenarios' values stand
            row = (f"`{dashed(name)}`" + " +" * described.many, default_of(described))
            existing.add(row)
            assert all(f"`{choice}`" in listed.get(row, "") for choice in described.choices), row
    assert set(listed) == existing


def test_every_command_is_listed_with_its_files_and_a_simulation_with_its_columns(parts):
    released = json.loads((ROOT / "tests" / "released" / "names.json").read_text())["commands"]
    listed = {row[0]: row[-1] for row in rows_of(parts["The command line"])}
    assert set(listed) == {f"`{name.replace('_', ' ')}`" for name in commands()}
    for name, command in released.items():
        assert all(
            f"`{file}`" in listed[f"`{name.replace('_', ' ')}`"] for file in command["files"]
        )
    columns = {row[0]: row[-1] for row in rows_of(parts["The files of a simulation"])}
    for file, header in released["simulate"]["files"].items():
        assert all(f"`{column}`" in columns[f"`{file}`"] for column in header.split())


def test_every_name_of_the_python_api_is_listed_and_no_other_is(parts):
    cells = [cell for row in rows_of(parts["Python"]) for cell in row]
    assert {cell.strip("`") for cell in cells if re.fullmatch(r"`\w+`", cell)} == set(core.__all__)
