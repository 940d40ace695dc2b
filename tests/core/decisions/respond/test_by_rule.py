import random

import pandas as pd
import pytest

from epigta.core import RespondSettings, load_settings, respond, write_sample
from epigta.core.geography import distance_km
from tests.support.outbreaks import ask, clear, farm_at, focus, on

LINE = [
    farm_at("A", 0, 50, "1"),
    farm_at("near", 2.9, 10, "1"),
    farm_at("mid", 3.1, 20, "1"),
    farm_at("far", 24.9, 30, "2"),
    farm_at("beyond", 25.1, 40, "3"),
    farm_at("lost", None, 60, "2"),
    farm_at("elsewhere", None, 70, "3"),
]


def by_rule(gtas, farms, findings, **settings):
    return ask(gtas, farms, findings, horizon=0, **settings)


def rows(table, *columns):
    return [tuple(row) for row in table[list(columns)].to_numpy().tolist()]


def test_each_farm_is_in_the_innermost_area_of_its_nearest_focus():
    rng = random.Random(1)
    farms = [(f"F{i}", 5, -50 + rng.random(), -20 + rng.random()) for i in range(300)]
    found = by_rule([], farms, [focus(code, 0) for code, *_ in farms[:4]])
    expected = {}
    for code, _, x, y in farms:
        km, nearest = min((float(distance_km(x, y, *it[2:])), it[0]) for it in farms[:4])
        limits = {"focus": 0, "perifocal": 3, "surveillance": 10, "buffer": 25}
        if areas := [area for area, limit in limits.items() if km <= limit]:
            expected[code] = (areas[0], round(km, 3), nearest)
    assert {code: tuple(rest) for code, *rest in found.areas.to_numpy()} == expected


def test_the_census_counts_each_area_and_the_farms_without_a_place_beside_them():
    found = by_rule([], LINE, [focus("A", 0)])
    assert rows(found.census, "area", "geocode", "farms", "animals") == [
        ("focus", "1", 1, 50),
        ("perifocal", "1", 1, 10),
        ("surveillance", "1", 1, 20),
        ("buffer", "2", 1, 30),
        ("unplaced", "2", 1, 60),
    ]
    assert found.unplaced["id"].tolist() == ["lost"]
    assert any("Farms without a place" in line for line in found.warnings())


def test_the_census_by_species_adds_up_to_the_register(tmp_path):
    files = write_sample(tmp_path, species=True)
    data = {"movements": files.movements, "farms": files.farms, "findings": files.findings}
    found = respond(RespondSettings(**data, species=["bovino", "suíno", "ovino"], horizon=0))
    register = pd.read_csv(files.farms, dtype={"id": str})
    inside = register[register["id"].isin(found.areas["id"])]
    animals = found.census.groupby("species")["animals"].sum()
    assert animals.pop("") == inside["herd"].sum()
    assert animals.to_dict() == inside.groupby("species")["herd"].sum().to_dict()


def test_an_area_of_no_km_does_not_exist_and_a_focus_without_a_place_is_named():
    found = by_rule([], LINE, [focus("A", 0), focus("lost", 0)], perifocal_km=0, buffer_km=0)
    assert set(found.areas["area"]) == {"focus", "surveillance"}
    assert any(line.endswith("around them: lost.") for line in found.warnings())


def test_herds_are_the_registers_with_the_gtas_since_they_were_counted():
    gtas = [(1, "near", "mid", 4), (5, "near", "mid", 3)]
    for counted, herds in [({}, [50, 10, 20]), ({"herd_date": 3}, [50, 7, 23])]:
        found = by_rule(gtas, LINE, [focus("A", 6)], **counted)
        assert found.described(found.areas)["herd"].tolist()[:3] == herds


TRADE = [
    (9, "old", "A"),
    (10, "seller", "market"),
    (11, "market", "A"),
    (12, "late", "market"),
    (12, "buyer", "early"),
    (13, "A", "buyer"),
    (13, "buyer", "second"),
    (20, "after", "A"),
    (21, "A", "illegal"),
    (23, "A", "tomorrow"),
]
TRADE = [*((*gta, 1, "CRIA") for gta in TRADE), (14, "A", "plant", 1, "ABATE")]


def test_contacts_follow_the_dates_within_the_window_and_include_the_slaughter_plant():
    found = by_rule(TRADE, None, [focus("A", 19)], trace_days=10, today=22)
    assert set(rows(found.contacts, "id", "direction", "steps", "date", "slaughter")) == {
        ("market", "in", 1, on(11), False),
        ("seller", "in", 2, on(10), False),
        ("buyer", "out", 1, on(13), False),
        ("second", "out", 2, on(13), False),
        ("illegal", "out", 1, on(21), False),
        ("plant", "out", 1, on(14), True),
    }
    assert set(found.visits["id"]) == set(found.contacts["id"])
    assert found.visits.set_index("id")["reason"]["plant"] == "slaughter"


def test_old_lesions_take_the_tracing_further_back():
    found = by_rule(TRADE, None, [focus("A", 19, lesion_days=1)], trace_days=3, steps=1)
    assert set(found.contacts["id"]) == {"old", "market", "buyer", "plant"}


def test_each_focus_has_its_own_window():
    found = by_rule(TRADE, None, [focus("buyer", 13), focus("A", 22)], trace_days=2, steps=1)
    assert set(rows(found.contacts, "focus", "id")) == {
        ("buyer", "A"),
        ("buyer", "early"),
        ("buyer", "second"),
        ("A", "illegal"),
    }


def test_visits_are_due_by_their_areas_rule_after_the_last_clear_one():
    gtas = [(3, "A", "beyond", 1), (4, "far", "A", 1)]
    findings = [focus("A", 5), clear("near", 5), clear("near", 6), clear("mid", 5)]
    found = by_rule(gtas, LINE, findings, today=7)
    assert rows(found.visits, "rank", "id", "reason", "due") == [
        (1, "beyond", "contact", on(7)),
        (2, "far", "contact", on(7)),
        (3, "near", "perifocal", on(9)),
        (4, "mid", "surveillance", on(12)),
    ]
    assert found.visits["why"].iloc[0] == "Received animals from the focus A on 04/03/2024."


def test_the_teams_capacity_spreads_the_visits_and_a_culled_farm_needs_none():
    farms = [farm_at(f"F{km}", km) for km in range(7)]
    found = by_rule([], farms, [focus("F0", 0), clear("F1", 0, culled=0)], visits_per_day=2)
    assert rows(found.visits, "id", "due") == [(f"F{km}", on(km // 2 - 1)) for km in range(2, 7)]


@pytest.mark.parametrize(("today", "warned"), [(23, False), (30, True)])
def test_gtas_that_end_before_today_are_said_to(today, warned):
    lines = by_rule(TRADE, None, [focus("A", 19)], today=today, trace_days=5).warnings()
    assert any("The GTAs end on 24/03/2024" in line for line in lines) == warned


def test_the_files_have_their_columns_and_run_json_repeats_them(sample, tmp_path):
    data = {"movements": sample.movements, "farms": sample.farms, "findings": sample.findings}
    respond(RespondSettings(**data, horizon=0), out=tmp_path / "one")
    respond(load_settings(tmp_path / "one" / "run.json", RespondSettings), out=tmp_path / "two")
    for name, header in {
        "visits": "rank,id,probability,reason,due,",
        "areas": "id,area,km,focus\n",
        "contacts": "id,focus,direction,steps,date,",
    }.items():
        text = (tmp_path / "one" / f"{name}.csv").read_text("utf-8")
        assert text.startswith(header)
        assert text == (tmp_path / "two" / f"{name}.csv").read_text("utf-8")
    assert not (tmp_path / "one" / "forecast.csv").exists()
