"""Result folders that hold either all of a job's files or none of them."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Union

from ..errors import InputError, JobError
from ..input_files import file_in
from ..language import tr

Folder = Union[str, "os.PathLike[str]"]


@contextmanager
def staged(out: Folder, inputs: Iterable[str] = ()) -> Iterator[Path]:
    """Yield an empty folder, whose files move into `out` only if the block succeeds.

    None of them may replace one of the files in `inputs`.
    """
    folder = Path(out)
    made = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = Path(tempfile.mkdtemp(prefix=".epigta-", dir=folder))
    except OSError as error:
        message = tr("The folder {folder} cannot be written: {reason}. Choose another.")
        raise InputError(message.format(folder=folder, reason=error.strerror)) from error
    try:
        (stage / "new").mkdir()
        yield stage / "new"
        spare_inputs(folder, os.listdir(stage / "new"), inputs)
        _publish(stage / "new", folder, stage / "old")
    except OSError as error:
        message = tr("The results could not be written in {folder}: {reason}.")
        raise JobError(message.format(folder=folder, reason=error.strerror or error)) from error
    finally:
        shutil.rmtree(stage, ignore_errors=True)
        for path in made:
            with suppress(OSError):  # it holds results
                path.rmdir()


@contextmanager
def staged_file(path: str | os.PathLike[str], inputs: Iterable[str] = ()) -> Iterator[Path]:
    """Yield where to write a file that becomes `path` only if the block succeeds."""
    file = Path(path)
    with staged(file.parent, inputs) as folder:
        yield folder / file.name


def spare_inputs(out: Folder, names: Iterable[str], inputs: Iterable[str]) -> None:
    """Refuse a folder in which a result with one of these names would replace an input."""
    targets = [path for path in (Path(out, name) for name in names) if path.is_file()]
    for file in filter(None, map(file_in, inputs)):
        if any(target.samefile(file) for target in targets):
            message = tr("A result would replace the input {file}. Choose another folder.")
            raise InputError(message.format(file=file))


def _publish(new: Path, folder: Path, old: Path) -> None:
    """Swap the files in, and back if one fails, as when a spreadsheet holds it open."""
    old.mkdir()
    moves: list[tuple[Path, Path]] = []
    try:
        for file in sorted(new.iterdir()):
            target = folder / file.name
            steps = [(target, old / file.name)] if target.is_file() else []
            for source, destination in [*steps, (file, target)]:
                os.replace(source, destination)
                moves.append((source, destination))
    except BaseException:
        for source, destination in reversed(moves):
            os.replace(destination, source)
        raise
