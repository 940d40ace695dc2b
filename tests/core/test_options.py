import dataclasses
import datetime
import json
from pathlib import Path

import numpy as np
import pytest

from epigta.core.errors import InputError
from epigta.core.intake.settings import DataSettings
from epigta.core.options import Options, setting
from epigta.core.simulation.settings import Settings

MARCH_4 = datetime.date(2024, 3, 4)


@pytest.mark.parametrize(
    ("name", "given", "held"),
    [
        ("runs", "250", 250),
        ("runs", 250.0, 250),
        ("runs", np.int64(250), 250),
        ("runs", " ", 1000),
        ("runs", None, 1000),
        ("runs", "10.000", 10_000),
        ("local_spread", "none", ()),
        ("local_spread", "0,044; 0,6; 40", (0.044, 0.6, 40.0)),
        ("index_farm", "none", ("none",)),
        ("seed", "123456789012345678901", 123456789012345678901),
        ("seed", 2**64 + 1, 2**64 + 1),
        ("probability", "0.25", 0.25),
        ("probability", 0, 0.0),
        ("start", "2024-03-04", MARCH_4),
        ("start", "04/03/2024", MARCH_4),
        ("start", datetime.datetime(2024, 3, 4, 23, 59), MARCH_4),
        ("index_farm", 1, ("1",)),
        ("index_farm", [9123.0, " 09123 "], ("9123", "09123")),
        ("index_farm", "A,B", ("A,B",)),
        ("local_spread", "0.044,0.6,40", (0.044, 0.6, 40.0)),
        ("purpose_risk", {"LEILÃO": 0.5}, ("LEILÃO=0.5",)),
        ("movements", Path("gtas.csv"), ("gtas.csv",)),
    ],
)
def test_a_value_is_held_in_the_type_of_its_setting(name, given, held):
    value = getattr(Settings(**{name: given}), name)
    assert value == held
    assert type(value) is type(held)


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("runs", 0, "runs must be a whole number from 1 to 10"),
        ("runs", 2.5, "runs must be a whole number"),
        ("runs", True, "runs must be a whole number"),
        ("runs", 10_000_001, "not “10000001”"),
        ("probability", 1.5, "probability must be a number from 0 to 1, not “1.5”"),
        ("probability", "nan", "probability must be a number"),
        ("beta", "inf", "beta must be a number of at least 0"),
        ("beta", "1e308", "beta is too large"),
        ("local_spread", "0,044,0,6,40", "local-spread, “0,044,0,6,40” can be read in two ways"),
        ("recovery_days", 0.5, "recovery-days must be a number from 1"),
        ("seed", -1, "seed must be a whole number of at least 0"),
        ("model", "sir", "model must be one of farm, head-count, greenwood"),
        ("start", "31/02/2024", "start must be a date such as"),
        ("legacy", "no", "legacy must be true or false"),
        ("purpose_risk", "LEILÃO", "purpose-risk must be written NAME=VALUE"),
        ("farms", 3, "farms must be the path of a file"),
        ("index_farm", [["A"]], "index-farm must be a text"),
    ],
)
def test_a_wrong_value_is_refused_with_the_name_and_what_is_expected(name, value, words):
    with pytest.raises(InputError) as refusal:
        Settings(**{name: value})
    assert words in str(refusal.value)


def test_a_misspelt_setting_is_refused_with_the_nearest_name():
    with pytest.raises(InputError, match=r"no setting called recovery_day\b.*recovery.days\?"):
        Settings(recovery_day=3)


def test_settings_cannot_change_but_give_checked_copies():
    settings = Settings(runs=5)
    with pytest.raises(dataclasses.FrozenInstanceError):
        settings.runs = 6
    assert settings.replace(seed=1) == Settings(runs=5, seed=1)
    with pytest.raises(InputError):
        settings.replace(runs=-1)


def test_settings_come_back_from_json_unchanged():
    settings = Settings(start=MARCH_4, local_spread="0.1,1,5", index_farm=["007"], legacy=True)
    assert Settings(**json.loads(json.dumps(settings.to_dict()))) == settings


def test_another_kind_of_settings_takes_the_values_that_both_have():
    assert Settings(runs=5, start=MARCH_4).as_type(DataSettings) == DataSettings(start=MARCH_4)


def test_a_seed_is_drawn_only_where_there_is_none():
    assert Settings(seed=0).seeded().seed == 0
    assert len({Settings().seeded().seed for _ in range(5)}) > 1


def test_a_decimal_comma_is_read_unless_it_could_mark_thousands():
    assert Settings(probability="0,125", recovery_days="4,4").to_dict().items() >= {
        ("probability", 0.125),
        ("recovery_days", 4.4),
    }
    with pytest.raises(InputError, match=r"recovery-days.*Write 1200 or 1,2\."):
        Settings(recovery_days="1,200")


@dataclasses.dataclass(frozen=True, init=False)
class Rings(Options):
    inner_km: float = setting("number", "Inner ring", "", formerly="first_km")
    ranges: tuple = setting("pair", "Ranges", "", many=True)


def test_a_released_name_still_sets_and_clears_its_setting():
    rings = Rings(first_km=3)
    assert rings == Rings(inner_km=3) == Rings(inner_km=3, first_km=None)
    assert rings.replace(first_km=5).inner_km == 5
    assert rings.replace(first_km=None).inner_km is None


def test_stored_values_are_renamed_unless_the_two_names_disagree():
    assert Rings.renamed({"first_km": 3, "inner_km": None}) == {"inner_km": 3}
    assert Rings.renamed({"first_km": "3", "inner_km": 3.0}) == {"inner_km": 3}
    with pytest.raises(InputError, match="first_km is the earlier name of inner_km"):
        Rings.renamed({"first_km": 3, "inner_km": 5})


def test_a_pair_keeps_its_commas():
    assert Rings(ranges={"beta": (0.5, 4)}).ranges == ("beta=0.5,4",)
    assert Rings(ranges="swine,cattle=4").ranges == ("swine,cattle=4",)


@pytest.mark.parametrize("name", ["protection_km", "perifocal_km"])
def test_a_dictionary_of_settings_can_be_changed_under_either_name(name):
    values = Settings(detect_days=2, perifocal_km=3).to_dict()
    assert values["protection_km"] == values["perifocal_km"] == 3
    assert Settings(**{**values, name: 5}).perifocal_km == 5
