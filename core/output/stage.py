"""The hidden folder in which a job's files wait until all of them are written.

It lies in the folder of results, so that moving them in is a rename, and so that on Windows they
get that folder's permissions. `tempfile` will not do: there its folders are their owner's alone,
and where access is denied it tries again for hours.
"""

from __future__ import annotations

import os
import secrets
import shutil
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO, Callable

_PREFIX = ".epigta-"


class Stage:
    """Files are written into `new`. A lock beside it tells other jobs that this one lives."""

    def __init__(self, destination: Path) -> None:
        self.destination = destination
        self.last_step: Callable[[], object] | None = None  # once every other file is written
        self.beside: list[str] = []  # the job's files that go into the destination by themselves
        self._root = destination / f"{_PREFIX}{secrets.token_hex(4)}"
        self.new = self._root / "new"
        self._lock = _lock_of(self._root).open("xb")
        try:
            _take(self._lock)
            self._root.mkdir()
            self.new.mkdir()
        except BaseException:
            self.remove()
            raise

    def publish(self) -> None:
        """Swap the files in, and back if one fails, as when a spreadsheet holds it open."""
        old = self._root / "old"
        old.mkdir()
        moves: list[tuple[Path, Path]] = []
        try:
            for file in sorted(self.new.iterdir()):
                target = self.destination / file.name
                steps = [(target, old / file.name)] if target.is_file() else []
                for source, destination in [*steps, (file, target)]:
                    os.replace(source, destination)
                    moves.append((source, destination))
        except BaseException:
            for source, destination in reversed(moves):
                os.replace(destination, source)
            raise

    def remove(self) -> None:
        """Leave no trace but the published files."""
        shutil.rmtree(self._root, ignore_errors=True)
        self._lock.close()
        with suppress(OSError):
            _lock_of(self._root).unlink()


def clear_abandoned(folder: Path) -> None:
    """Remove the stages of killed jobs. One killed as it swapped gives the earlier files back."""
    for root in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if root.is_dir() and not root.is_symlink() and _is_abandoned(root):
                if any(root.glob("new/*")):
                    for file in root.glob("old/*"):
                        os.replace(file, folder / file.name)
                shutil.rmtree(root)


def _lock_of(root: Path) -> Path:
    return root.with_name(f"{root.name}.lock")


def _take(lock: BinaryIO) -> bool:
    """Whether no other job holds the lock. On Windows, to have its file open is to hold it."""
    if sys.platform != "win32":
        import fcntl

        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:  # also on a disk without locks, whose stages are then left alone
            return False
    return True


def _is_abandoned(root: Path) -> bool:
    with suppress(FileNotFoundError):
        with _lock_of(root).open("r+b") as lock:
            if not _take(lock):
                return False
        _lock_of(root).unlink()  # which Windows refuses while its job lives
    return True
