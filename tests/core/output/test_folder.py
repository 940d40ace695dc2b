import errno
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from epigta.core.errors import Cancelled, InputError, JobError
from epigta.core.output.folder import staged, staged_file
from tests.packages import environment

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


def test_nested_blocks_publish_together_and_name_the_users_folder(used):
    def write_twice():
        with staged(used) as outer:
            write_results(outer)
            write_results(outer, OSError(errno.ENOSPC, "No space left on device"))

    with pytest.raises(JobError, match=f"written in {re.escape(str(used))}: No space"):
        write_twice()
    assert contents(used) == EARLIER


def test_a_folder_that_denies_access_is_refused_at_the_first_try(used, monkeypatch):
    def denied(path, *_):
        tries.append(path)
        assert len(tries) < 100, "it tries on and on, as tempfile does on Windows"
        raise PermissionError(errno.EACCES, "Access is denied")

    tries = []
    monkeypatch.setattr(Path, "mkdir", lambda path, *_, **__: path == used or denied(path))
    monkeypatch.setattr(os, "mkdir", denied)
    with pytest.raises(InputError, match="cannot be written: Access is denied"):
        write_results(used)
    assert (len(tries), contents(used)) == (1, EARLIER)


def test_results_pass_through_no_folder_that_is_its_owners_alone(used, monkeypatch):
    """On Windows, a file keeps the permissions of the folder that it was made in."""

    def noted(make):
        return lambda path, mode=0o777, **more: modes.append(mode) or make(path, mode, **more)

    modes = []
    monkeypatch.setattr(os, "mkdir", noted(os.mkdir))
    monkeypatch.setattr(Path, "mkdir", noted(Path.mkdir))
    write_results(used)
    assert set(modes) == {0o777}
    assert (used / "a.csv").stat().st_mode == (used / "notes.txt").stat().st_mode


def test_a_geopackage_with_a_journal_is_named_before_it_is_written(used):
    for name in ("map.gpkg", "map.gpkg-wal"):
        (used / name).touch()
    with pytest.raises(InputError, match=r"replace: .*map\.gpkg\."), staged_file(used / "map.gpkg"):
        pytest.fail("the work began")


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows holds an open file")
def test_a_file_opened_while_the_job_ran_is_named_too(used):
    with (used / "b.csv").open(), pytest.raises(JobError, match=r"replace: .*b\.csv\."):
        write_results(used)
    assert contents(used) == EARLIER


def test_the_stage_of_a_running_job_is_spared_and_that_of_a_killed_one_cleared(
    used, tmp_path_factory
):
    program = (
        "import sys; from epigta.core.output.folder import staged\n"
        "with staged(sys.argv[1]) as stage:\n"
        "    (stage / 'a.csv').write_text('half'); print(stage, flush=True); sys.stdin.read()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    elsewhere = environment(tmp_path_factory.mktemp("package"))
    with subprocess.Popen([sys.executable, "-c", program, used], env=elsewhere, **pipes) as job:
        half = Path(job.stdout.readline().strip(), "a.csv")
        write_results(used)
        assert half.read_text() == "half"
        job.kill()
        job.wait()
    write_results(used)
    assert contents(used) == {**EARLIER, "a.csv": "new a", "b.csv": "new b"}


def test_a_job_killed_as_it_swapped_its_files_gives_the_earlier_ones_back(used):
    for name in ("new", "old"):
        (used / ".epigta-killed" / name).mkdir(parents=True)
    (used / "a.csv").rename(used / ".epigta-killed" / "old" / "a.csv")
    (used / ".epigta-killed" / "new" / "a.csv").write_text("new a")
    with staged(used):
        pass
    assert contents(used) == EARLIER
