"""Settings as they are stored: settings files, scenarios and `run.json`."""

from __future__ import annotations

import json
import os
import re
import warnings
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any

import numpy as np

from .errors import InputError
from .input_files import file_digest, file_in
from .language import tr
from .options import Options, SomeOptions
from .outcome import Outcome
from .progress import Progress
from .version import FORMAT, VERSION


def settings_record(settings: Options) -> dict[str, Any]:
    """The stored form of settings. Paths are absolute, so it can be kept anywhere."""
    values = _with_paths_from(Path.cwd(), settings.to_dict(), type(settings))
    return {"format": FORMAT, "version": VERSION, "settings": values}


def run_record(outcome: Outcome) -> dict[str, Any]:
    """The content of `run.json`."""
    inputs = [{"path": name, "sha256": digest} for name, digest in outcome.digests().items()]
    return {**settings_record(outcome.settings), "numpy": np.__version__, "inputs": inputs}


def write_json(record: Mapping[str, Any], path: Path) -> None:
    """Write a record as readable UTF-8."""
    path.write_bytes((json.dumps(record, indent=2, ensure_ascii=False) + "\n").encode())


def values_of(record: object, source: str, kind: type[Options] = Options) -> dict[str, Any]:
    """The settings in a stored record or a plain mapping, brought up to date for `kind`."""
    values = record.get("settings", record) if isinstance(record, dict) else None
    if not isinstance(record, dict) or not isinstance(values, dict):
        message = tr("{file} must hold a JSON object of settings, or be an earlier run.json.")
        raise InputError(message.format(file=source))
    if record.get("format", FORMAT) != FORMAT:
        message = tr("{file} is in format {found}; this EpiGTA reads format {known}. Update it.")
        raise InputError(message.format(file=source, found=record["format"], known=FORMAT))
    values = {
        name.replace("-", "_"): value
        for name, value in values.items()
        if name not in ("format", "version")
    }
    return kind.upgraded(kind.renamed(values), str(record.get("version", "")))


def read_json(path: str | os.PathLike[str]) -> object:
    """The content of a JSON file, in any of the encodings that editors give it."""
    try:
        return json.loads(Path(path).read_bytes(), parse_float=_number)
    except OSError as error:
        message = tr("The settings file {file} cannot be read: {reason}.")
        raise InputError(message.format(file=path, reason=error.strerror)) from error
    except (ValueError, RecursionError) as error:
        message = tr("The settings file {file} is not valid JSON: {reason}.")
        raise InputError(message.format(file=path, reason=error)) from error


def _number(written: str) -> float | str:
    """10.000 stays as it was typed: its setting knows whether that is ten thousand."""
    return written if re.fullmatch(r"[1-9]\d{0,2}\.000", written) else float(written)


def read_values(path: str | os.PathLike[str], kind: type[Options]) -> dict[str, Any]:
    """The settings in a file, with its relative paths taken from the file's folder."""
    values = values_of(read_json(path), str(path), kind)
    return _with_paths_from(Path(path).parent, values, kind)


def load_settings(
    path: str | os.PathLike[str], kind: type[SomeOptions], **changes: object
) -> SomeOptions:
    """Settings from a file; `changes` override it. `repeat_warnings` come as Python's warnings."""
    settings = kind(**kind.overridden(read_values(path, kind), changes))
    for line in repeat_warnings(path, settings):
        warnings.warn(line, stacklevel=2)
    return settings


def repeat_warnings(path: str | os.PathLike[str], settings: Options) -> list[str]:
    """Why these settings, taken from a `run.json`, may not give that job's result again."""
    record = read_json(path)
    if not isinstance(record, dict) or not isinstance(record.get("inputs"), list):
        return []
    lines = []
    if changed := _changed_inputs(record["inputs"], settings):
        message = tr("Changed since {record} was written: {files}. The result may differ.")
        lines.append(message.format(record=path, files=", ".join(changed)))
        if record.get("version") == "1.0.0" != VERSION:  # its digest of a layer was of the cells
            lines[-1] += " " + tr(
                "If that job ran in QGIS, they may only have been read as layers."
            )
    seed = getattr(settings, "seed", None)
    then, now = (_drawn_by(it) for it in (record, {"version": VERSION, "numpy": np.__version__}))
    if seed is not None and seed == values_of(record, str(path)).get("seed") and then != now:
        message = tr(
            "{record} was written by {then}, and this is {now}, which may draw other numbers "
            "from the same seed."
        )
        lines.append(message.format(record=path, then=then, now=now))
    return lines


def _drawn_by(record: Mapping[str, Any]) -> str:
    """numpy keeps a seed's numbers within a series such as 1.24, and promises no more."""
    series = ".".join(str(record.get("numpy", np.__version__)).split(".")[:2])
    return f"EpiGTA {record.get('version', VERSION)} (numpy {series})"


def _changed_inputs(inputs: list[Any], settings: Options) -> list[str]:
    """Files are matched by their names alone, so that they are still known in another folder."""
    stored: dict[str, list[object]] = {}
    for one in inputs:
        if isinstance(one, dict):
            stored.setdefault(_file_name(str(one.get("path"))), []).append(one.get("sha256"))
    changed = []
    for file in dict.fromkeys(filter(None, map(file_in, settings.files()))):
        digests = stored.get(_file_name(file))
        with suppress(OSError):  # the job will say that it cannot be read
            if digests and file_digest(Path(file), Progress()) not in digests:
                changed.append(file)
    return changed


def _file_name(path: str) -> str:
    """Without its folder or its layer, whichever system wrote the path."""
    return PureWindowsPath(path).name.partition(":")[0]


def _with_paths_from(folder: Path, values: dict[str, Any], kind: type[Options]) -> dict[str, Any]:
    for name, described in kind.describe().items():
        if described.kind == "file" and values.get(name):
            paths = described.parse(name, values[name])
            if described.many:
                values[name] = [os.path.abspath(folder / path) for path in paths]
            elif paths:
                values[name] = os.path.abspath(folder / paths)
    return values
