"""What a release made public keeps working. Add to released/ at each release; remove nothing."""

import json
import pkgutil
import shutil
from pathlib import Path

import pandas as pd
import pytest

from epigta import core
from epigta.core.commands.catalogue import commands
from epigta.core.options import dashed
from epigta.ui.cli.main import main
from epigta.ui.cli.parser import parse
from epigta.ui.processing.provider import Provider

RELEASED = Path(__file__).parent
NAMES = json.loads((RELEASED / "names.json").read_text())
COMMANDS = NAMES["commands"]


@pytest.fixture
def folder(sample, tmp_path, monkeypatch):
    shutil.copytree(sample.farms.parent, tmp_path / "sample")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def settings_of(name):
    return COMMANDS[name]["settings"].split()


def test_the_python_api_keeps_its_names():
    for name in NAMES["api"].split():
        assert name in core.__all__
        assert getattr(core, name)


def test_settings_keep_their_choices():
    described = [command.settings.describe() for command in commands().values()]
    for name, choices in NAMES["choices"].items():
        offered = {choice for it in described if name in it for choice in it[name].choices}
        assert set(choices.split()) <= offered


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_flags(name):
    kind = commands()[name].settings
    switches = {setting for setting, it in kind.describe().items() if it.kind == "flag"}
    arguments = [*name.split("_"), *NAMES["flags"].split()]
    for setting in settings_of(name):
        if setting != COMMANDS[name].get("positional"):
            arguments.append(f"--{dashed(setting)}" + "=1" * (setting not in switches))
    assert parse(arguments).command.name == name


def test_the_algorithms_keep_their_ids_parameters_and_outputs(qgis_app):
    provider = Provider()
    provider.refreshAlgorithms()
    for name in COMMANDS:
        algorithm = provider.algorithm(name)
        assert algorithm.id() == f"epigta:{name}"
        wanted = {*map(str.upper, settings_of(name)), *NAMES["parameters"].split()}
        wanted |= {"MORE_MOVEMENTS"} if "MOVEMENTS" in wanted else set()
        assert wanted <= {it.name() for it in algorithm.parameterDefinitions()}
        assert set(NAMES["outputs"].split()) <= {it.name() for it in algorithm.outputDefinitions()}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_keeps_its_files_and_their_first_columns(name, folder):
    assert main([*name.split("_"), *COMMANDS[name]["example"].split(), "--out", "out"]) == 0
    for file, header in COMMANDS[name]["files"].items():
        columns = header.split()
        assert list(pd.read_csv(folder / "out" / file))[: len(columns)] == columns
    record = json.loads((folder / "out" / "run.json").read_text(encoding="utf-8"))
    assert {"format", "version", "settings", "inputs"} <= set(record)


def test_a_run_json_of_format_1_still_repeats_its_job(folder):
    shutil.copy(RELEASED / "run.json", folder)
    assert main(["simulate", "--settings", "run.json", "--out", "out"]) == 0
    then, now = (json.loads(Path(file).read_bytes()) for file in ("run.json", "out/run.json"))
    assert then["format"] == 1
    for name, value in then["settings"].items():
        assert name in ("movements", "farms") or now["settings"][name] == value


def test_no_name_of_the_api_is_hidden_by_a_module():
    modules = {module.name for module in pkgutil.iter_modules(core.__path__)}
    assert modules.isdisjoint(core.__all__)
