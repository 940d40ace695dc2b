import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject

from epigta.ui.dialog.moved_project import PathKeeper, moved_path


@pytest.fixture
def keeper(qgis_app):
    keeper = PathKeeper()
    yield
    keeper.close()


@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
def test_files_and_folders_follow_their_project(keeper, user, tmp_path, carry):
    main, project, old, new = user.main, QgsProject.instance(), tmp_path / "a", tmp_path / "b"
    old.mkdir()
    (old / "gtas.csv").write_text("date,origin,destination\n2024-03-01,1,2\n")
    (tmp_path / "farms.csv").write_text("id\n1\n2\n")
    main.data.open_files(main.data.movements, [str(old / "gtas.csv")])
    main.data.open_files(main.data.farms, [str(tmp_path / "farms.csv")])
    main.parameters.folder.set_value(str(old / "out"))
    user.wait()
    assert project.write(str(old / "study.qgs"))
    project.clear()
    carry(old, new)
    assert project.read(str(new / "study.qgs"))
    user.wait()
    values = main.values()
    assert (values["movements"], values["farms"]) == (
        [str(new / "gtas.csv")],
        str(tmp_path / "farms.csv"),
    )
    assert main.parameters.folder.value() == str(new / "out")
    assert not project.isDirty()


def test_a_project_from_windows_finds_its_files_and_a_lost_one_is_left_as_it_was(tmp_path):
    (tmp_path / "dados").mkdir()
    (tmp_path / "dados" / "gta.xlsx").touch()
    for old in ("C:/estudo", ""):
        found = moved_path(r"C:\estudo\dados\gta.xlsx", old, str(tmp_path))
        assert Path(found) == tmp_path / "dados" / "gta.xlsx"
        assert moved_path(r"D:\outro.csv", old, str(tmp_path)) == r"D:\outro.csv"
