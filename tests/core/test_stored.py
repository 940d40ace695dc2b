import json

import pytest

from epigta.core import simulate
from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from epigta.core.stored import load_settings, repeat_warnings, settings_record, write_json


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


@pytest.fixture
def record(tmp_path):
    """The run.json of a job on gtas.csv."""
    (tmp_path / "gtas.csv").write_text("date,origin,destination\n2024-03-01,A,B\n")
    simulate(Settings(movements=tmp_path / "gtas.csv", runs=2), out=tmp_path / "out")
    return tmp_path / "out" / "run.json"


def test_repeating_a_job_warns_of_an_input_that_has_changed_wherever_it_now_is(record, tmp_path):
    settings = load_settings(record, Settings)
    assert repeat_warnings(record, settings) == []
    (tmp_path / "gtas.csv").write_text("date,origin,destination\n2024-03-01,A,C\n")
    with pytest.warns(UserWarning, match=r"Changed since .*run\.json was written: .*gtas\.csv"):
        load_settings(record, Settings)
    moved = (tmp_path / "gtas.csv").rename(tmp_path / "out" / "gtas.csv")
    assert str(moved) in repeat_warnings(record, settings.replace(movements=moved))[0]
    another = moved.rename(tmp_path / "april.csv")
    assert repeat_warnings(record, settings.replace(movements=another)) == []


@pytest.mark.parametrize("other", [{"version": "0.9.0"}, {"numpy": "1.19.5"}])
def test_another_version_may_draw_other_numbers_from_the_same_seed_only(record, other):
    settings = load_settings(record, Settings)
    write_json({**json.loads(record.read_bytes()), **other}, record)
    (line,) = repeat_warnings(record, settings)
    assert next(iter(other.values()))[:-2] in line
    assert "other numbers" in line
    assert repeat_warnings(record, settings.replace(seed=settings.seed + 1)) == []
