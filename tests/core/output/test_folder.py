import errno
import os

import pytest

from epigta.core.errors import Cancelled, InputError, JobError
from epigta.core.output.folder import staged, staged_file

EARLIER = {"a.csv": "old a", "b.csv": "old b", "notes.txt": "the user's"}


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


def write_results(out, failure=None):
    with staged(out) as stage:
        (stage / "a.csv").write_text("new a")
        if failure:
            raise failure
        (stage / "b.csv").write_text("new b")


@pytest.fixture
def used(tmp_path):
    for name, text in EARLIER.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def test_results_replace_earlier_ones_and_leave_other_files(used):
    write_results(used)
    assert contents(used) == {**EARLIER, "a.csv": "new a", "b.csv": "new b"}


@pytest.mark.parametrize("failure", [Cancelled, KeyboardInterrupt, MemoryError])
def test_a_job_that_stops_midway_leaves_the_folder_as_it_was(used, failure):
    with pytest.raises(failure):
        write_results(used, failure)
    assert contents(used) == EARLIER


def test_a_full_disk_is_named_and_leaves_the_folder_as_it_was(used):
    with pytest.raises(JobError, match="No space left"):
        write_results(used, OSError(errno.ENOSPC, "No space left on device"))
    assert contents(used) == EARLIER


def test_a_file_held_open_by_a_spreadsheet_undoes_the_files_already_swapped(used, monkeypatch):
    replace = os.replace

    def unless_open(source, destination):
        if source == used / "b.csv":
            raise PermissionError(errno.EACCES, "The file is in use", str(source))
        replace(source, destination)

    monkeypatch.setattr(os, "replace", unless_open)
    with pytest.raises(JobError, match="in use"):
        write_results(used)
    assert contents(used) == EARLIER


def test_a_job_that_fails_removes_the_folders_that_it_made(tmp_path):
    with pytest.raises(Cancelled):
        write_results(tmp_path / "new" / "deeper", Cancelled)
    assert contents(tmp_path) == {}


def test_a_file_given_as_the_folder_is_refused_and_kept(used):
    with pytest.raises(InputError, match=r"notes\.txt cannot be written"):
        write_results(used / "notes.txt")
    assert contents(used) == EARLIER


@pytest.mark.parametrize("layer", ["", ":farms", ":a:b"])
def test_a_file_that_was_read_is_spared_whichever_of_its_layers_was(used, layer):
    read = used / "a.csv"
    with (
        pytest.raises(InputError, match="would replace the input"),
        staged_file(read, [f"{read}{layer}"]) as file,
    ):
        file.write_text("new a")
    assert contents(used) == EARLIER
