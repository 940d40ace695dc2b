"""Scenarios: named settings of a simulation, and the settings that ask to compare them."""

from __future__ import annotations

import dataclasses
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...control.settings import ControlSettings
from ...errors import InputError
from ...intake.settings import DataSettings
from ...language import tr, tr_later
from ...options import Options, Setting, dashed, named, setting
from ...output.folder import staged_file
from ...parallel.settings import Execution
from ...simulation.settings import DiseaseSettings, Settings
from ...stored import read_json, read_values, settings_record, values_of, write_json

PAIRING = ("runs", "runs_per_farm", "index_farm", "index_pool")
"""The settings that say where each run starts."""

COMMON = (*PAIRING, "start", "end", *Execution.describe(), "legacy")
"""The settings that are the same in every scenario of a comparison."""

VARIABLE = tuple(
    name for name in Settings.describe() if name not in (*COMMON, *DataSettings.describe())
)
"""The settings of disease and control, which are what scenarios are meant to differ in."""

BLANK = "none"


@dataclass(frozen=True)
class Scenario:
    """`values` are some, or all, of a simulation's settings."""

    name: str
    values: Mapping[str, Any]

    @classmethod
    def of(cls, name: str, settings: Options) -> Scenario:
        """The scenario of a simulation, such as one that has just run."""
        return cls(name, settings_record(settings.as_type(Settings))["settings"])

    @classmethod
    def from_record(cls, record: Any, source: str) -> Scenario:
        """From its stored form, or any stored settings. `source` names it if nothing else does."""
        values = _as_written(values_of(record, source, Settings), record)
        return cls(str(record.get("name") or source), values)

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> Scenario:
        """From a file. Without a name in it, it takes the file's, or a run.json its folder's."""
        file, values, record = Path(path).absolute(), read_values(path, Settings), read_json(path)
        name = file.parent.name if file.name == "run.json" else file.stem
        return cls(cls.from_record(record, name).name, _as_written(values, record))

    @classmethod
    def from_text(cls, text: str) -> Scenario:
        """From an entry of the setting `kept`."""
        try:
            record = json.loads(text)
        except (ValueError, RecursionError) as error:
            message = tr("The setting {name} must hold a scenario as JSON, not “{value}”.")
            raise InputError(message.format(name=named("kept"), value=text)) from error
        return cls.from_record(record, named("kept"))

    def text(self) -> str:
        """As an entry of the setting `kept`, whose file tells the format."""
        values = self.record()["settings"]
        return json.dumps({"name": self.name, "settings": values}, ensure_ascii=False)

    def record(self) -> dict[str, Any]:
        """The stored form, which `simulate` also takes as a settings file."""
        values = {name: value for name, value in self.parsed().items() if name != "legacy"}
        record = settings_record(CompareSettings(**values))
        stored = record.pop("settings")
        return {**record, "name": self.name, "settings": {name: stored[name] for name in values}}

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it as JSON."""
        with staged_file(path) as file:
            write_json(self.record(), file)

    def parsed(self) -> dict[str, Any]:
        """The values in their settings' types."""
        described = Settings.describe()
        with self.blamed():
            values = Settings.renamed(self.values)
            Settings(**{name: None for name in values if name not in described})
            return {name: described[name].parse(name, value) for name, value in values.items()}

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Name this scenario in any message about wrong input."""
        try:
            yield
        except InputError as error:
            message = tr("Scenario “{name}”: {problem}")
            raise InputError(message.format(name=self.name, problem=error)) from error


def _as_written(values: dict[str, Any], record: Any) -> dict[str, Any]:
    """A stored scenario's values. A setting that it has only under a former name keeps that one."""
    written = {name.replace("-", "_") for name in record.get("settings", record)}
    former = {new: old for old, new in Settings.former_names().items() if new not in written}
    return {former.get(name, name): value for name, value in values.items() if name != "name"}


def differences(scenarios: Sequence[Scenario]) -> list[dict[str, str]]:
    """For each scenario, as text, its value of every setting in which they are not all alike."""
    stated = [scenario.parsed() for scenario in scenarios]
    found: list[dict[str, str]] = [{} for _ in scenarios]
    for name, described in Settings.describe().items():
        values = [own.get(name, described.default) for own in stated]
        if len(set(values)) > 1 and name not in (*Execution.describe(), "legacy"):
            for own, value in zip(found, values):
                own[name] = as_text(value)
    return found


def as_text(value: object) -> str:
    """A setting's value as the command line takes it."""
    if isinstance(value, tuple):
        return ",".join(map(as_text, value)) or BLANK
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    return BLANK if value is None else str(value)


@dataclass(frozen=True, init=False)
class ScenarioSettings(Options):
    """Which scenarios to compare."""

    scenario: tuple[str, ...] = setting(
        "file",
        tr_later("Scenarios"),
        tr_later("JSON files of settings, or earlier run.json files. The first is the baseline."),
        many=True,
    )
    vary: str | None = setting(
        "text",
        tr_later("Setting to vary"),
        tr_later("Makes a scenario for each value of one setting, such as detect-days."),
    )
    values: tuple[str, ...] = setting(
        "text",
        tr_later("Its values"),
        tr_later("Such as none,3,7,14, where none leaves it blank. The first is the baseline."),
        many=True,
    )
    kept: tuple[str, ...] = setting(
        "text",
        tr_later("Kept scenarios"),
        tr_later("The scenarios without files that a run.json holds. Files replace them."),
        many=True,
    )


@dataclass(frozen=True, init=False)
class CompareSettings(Execution, ControlSettings, DiseaseSettings, ScenarioSettings):
    """What the command `compare` takes. A simulation's setting given here is for every scenario."""

    FILLS_IN = False  # a preset fills in each scenario, once these are added to it

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        # Without defaults, a setting that is given can be told from one left to the scenarios.
        return {
            name: it if it.many or it.kind == "flag" else dataclasses.replace(it, default=None)
            for name, it in super().describe().items()
        }

    def validate(self) -> None:
        """They need not be whole. Each scenario is checked once these are added to it."""

    @property
    def varied(self) -> str:
        """The present name of the setting in `vary`, as Python and JSON write it."""
        name = self.varied_as.replace("-", "_")
        return Settings.former_names().get(name, name)

    @property
    def varied_as(self) -> str:
        """That setting as the results call it: by its former name, if it was asked for so."""
        return dashed((self.vary or "").lstrip("-").lower())

    def given(self) -> dict[str, Any]:
        """The simulation's settings that are not blank here."""
        names = Settings.describe().keys() & self.describe().keys()
        return {
            name: value for name, value in vars(self).items() if name in names and self.is_set(name)
        }
