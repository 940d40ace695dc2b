"""Result folders that hold either all of a job's files or none of them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Union

from ..errors import InputError, JobError
from ..input_files import file_in
from ..language import tr
from .stage import Stage, clear_abandoned

Folder = Union[str, "os.PathLike[str]"]

_stages: dict[Path, Stage] = {}  # those in use, by the folder that `staged` yields


@contextmanager
def staged(out: Folder, inputs: Iterable[str] = ()) -> Iterator[Path]:
    """Yield an empty folder, whose files move into `out` only if the block succeeds.

    None of them may replace one of the files in `inputs`. If `out` was itself yielded so, it is
    yielded again: the files of all the blocks move together, as the outermost ends.
    """
    folder = Path(out)
    if folder in _stages:
        yield folder
        spare_inputs(folder, os.listdir(folder), inputs)
        return
    with _stage_in(folder) as stage:
        try:
            yield stage.new
            if stage.last_step:
                stage.last_step()
            spare_inputs(folder, os.listdir(stage.new), inputs)
            if held := _held(folder, os.listdir(stage.new)):
                raise JobError(held)
            stage.publish()
        except OSError as error:
            message = tr("The results could not be written in {folder}: {reason}.")
            raise JobError(message.format(folder=folder, reason=error.strerror or error)) from error


@contextmanager
def staged_file(path: str | os.PathLike[str], inputs: Iterable[str] = ()) -> Iterator[Path]:
    """Yield where to write a file that becomes `path` only if the block succeeds."""
    file = Path(path)
    with staged(file.parent, inputs) as folder:
        refuse_held(folder, [file.name])
        yield folder / file.name


def stage_of(folder: Path) -> Stage:
    """The stage of a folder that `staged` has yielded."""
    return _stages[folder]


def refuse_unwritable(out: Folder, names: Iterable[str]) -> None:
    """Say now, and not after the work, if files with these names could not be written."""
    with staged(out) as folder:
        refuse_held(folder, names)


def refuse_held(out: Folder, names: Iterable[str]) -> None:
    """Refuse a folder in which a file with one of these names is open, and cannot be replaced."""
    if held := _held(_destination(out), names):
        raise InputError(held)


def spare_inputs(out: Folder, names: Iterable[str], inputs: Iterable[str]) -> None:
    """Refuse a folder in which a result with one of these names would replace an input."""
    targets = [path for path in (_destination(out) / name for name in names) if path.is_file()]
    for file in filter(None, map(file_in, inputs)):
        if any(target.samefile(file) for target in targets):
            message = tr("A result would replace the input {file}. Choose another folder.")
            raise InputError(message.format(file=file))


@contextmanager
def _stage_in(folder: Path) -> Iterator[Stage]:
    made, stage = [], None
    try:
        try:
            made = [path for path in (folder, *folder.parents) if not path.exists()]
            folder.mkdir(parents=True, exist_ok=True)
            clear_abandoned(folder)
            stage = Stage(folder)
        except OSError as error:
            message = tr("The folder {folder} cannot be written: {reason}. Choose another.")
            raise InputError(message.format(folder=folder, reason=error.strerror)) from error
        _stages[stage.new] = stage
        yield stage
    finally:
        if stage:
            _stages.pop(stage.new, None)
            stage.remove()
        for path in made:
            with suppress(OSError):  # it holds results
                path.rmdir()


def _destination(out: Folder) -> Path:
    stage = _stages.get(Path(out))
    return stage.destination if stage else Path(out)


def _held(folder: Path, names: Iterable[str]) -> str:
    """A message that names the files that other programs hold open, if there are any."""
    held = [str(folder / name) for name in sorted(set(names)) if _is_held(folder / name)]
    message = tr(
        "Open in another program or as a layer, and so impossible to replace: {files}. "
        "Close each, or choose another place for the results."
    )
    return message.format(files=", ".join(held)) if held else ""


def _is_held(file: Path) -> bool:
    if not file.is_file():
        return False
    if Path(f"{file}-wal").exists():  # SQLite would apply this journal to the new file, and ruin it
        return True
    try:
        os.rename(file, file)  # it changes nothing, yet Windows refuses it for an open file
    except PermissionError:
        return True
    return False
