import json

import pytest

from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from epigta.core.stored import load_settings, settings_record, write_json


def stored(folder, text, encoding="utf-8"):
    folder.mkdir(exist_ok=True)
    path = folder / "settings.json"
    path.write_bytes(text.encode(encoding))
    return path


def test_stored_settings_name_the_same_files_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    settings = Settings(movements="gtas.csv", start="2024-03-04", purpose_risk="LEILÃO=0.5")
    path = stored(tmp_path / "elsewhere", "")
    write_json(settings_record(settings), path)
    assert json.loads(path.read_bytes())["format"] == 1
    assert load_settings(path, Settings) == settings.replace(movements=tmp_path / "gtas.csv")


def test_paths_are_relative_to_the_settings_file_and_keep_their_layer(tmp_path):
    path = stored(tmp_path / "study", '{"movements": "../a.csv", "farms": "ms.gpkg:farms"}')
    settings = load_settings(path, Settings)
    assert settings.movements == (str(tmp_path / "a.csv"),)
    assert settings.farms == str(tmp_path / "study" / "ms.gpkg:farms")


def test_given_values_override_the_file_whose_names_may_have_dashes(tmp_path):
    path = stored(tmp_path, '{"recovery-days": 15, "runs": 10}')
    assert load_settings(path, Settings, runs=20) == Settings(recovery_days=15, runs=20)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_settings_file_is_read_as_notepad_saves_it(tmp_path, encoding):
    path = stored(tmp_path, '{"species": "búfalo"}', encoding)
    assert load_settings(path, Settings).species == ("búfalo",)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"runs": 10,}', "is not valid JSON.*line 1"),
        ("[1, 2]", "must hold a JSON object"),
        ('{"settings": 3}', "must hold a JSON object"),
        ('{"format": 2, "settings": {}}', "format 2.*Update"),
    ],
)
def test_a_wrong_settings_file_is_refused_by_name(tmp_path, text, words):
    with pytest.raises(InputError, match=f"settings.json.*{words}"):
        load_settings(stored(tmp_path, text), Settings)


def test_a_missing_settings_file_is_refused_by_name(tmp_path):
    with pytest.raises(InputError, match=r"absent\.json cannot be read"):
        load_settings(tmp_path / "absent.json", Settings)


def test_a_mark_of_thousands_in_a_file_means_what_it_means_when_typed(tmp_path):
    path = stored(tmp_path, '{"runs": 10.000, "recovery_days": 15.000}')
    assert load_settings(path, Settings) == Settings(runs=10_000, recovery_days=15)
