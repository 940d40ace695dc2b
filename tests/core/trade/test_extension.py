"""Synthetic GTAs after the last real one."""

import datetime
import re

import numpy as np
import pytest

from epigta.core.clean_network import OUTSIDE, Kind
from epigta.core.errors import InputError
from epigta.core.intake.cleaning.window import cut_window
from epigta.core.intake.load import load_network, read_records
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.table import Inputs
from epigta.core.trade.contacts import TraceSettings
from epigta.core.trade.synthetic.extension import extended
from tests.support.networks import gtas_of, inputs_of, network_of, table_of

MONDAYS = [("2024-03-04", "A", "B", 10), ("2024-03-11", "A", "B", 10), ("2024-03-17", "B", "C", 1)]
FARMS = [("A", 25), ("B", 0), ("C", 0)]


def test_the_real_gtas_stay_and_each_weekday_keeps_its_rate():
    network = network_of(MONDAYS, FARMS, end="2024-03-31", extend=True)
    assert "from 2024-03-18 to 2024-03-31 are synthetic" in " ".join(network.quality.summary)
    assert network.quality.warnings == ()
    tables = [extended(network, 1, number) for number in range(200)]
    assert {(table.synthetic_from, table.observed) for table in tables} == {(14, None)}
    assert all(gtas_of(table)[:3] == MONDAYS for table in tables)
    sales = [gta for table in tables for gta in gtas_of(table)[3:] if gta[1] == "A"]
    assert {gta[0] for gta in sales} == {"2024-03-18", "2024-03-25"}
    assert len(sales) == pytest.approx(400, abs=3 * 20)
    assert gtas_of(extended(network, 1, 7)) == gtas_of(tables[7])


def test_a_window_wholly_after_the_data_is_synthetic_from_its_first_day():
    network = network_of(MONDAYS, FARMS, start="2025-01-01", end="2025-03-01", extend=True)
    table = extended(network, 1)
    assert (len(network.movements), table.synthetic_from) == (0, 0)
    trades = table.movements.trades()
    assert {table.date(day).weekday() for day in trades.day} == {0, 6}


def test_a_window_within_the_data_awaits_nothing():
    network = network_of(MONDAYS, FARMS, end="2024-03-17", extend=True)
    assert extended(network, 1) is network
    assert network.synthetic_from is None


def test_a_past_day_is_replayed_without_the_later_gtas():
    settings = DataSettings(end="2024-03-31", extend=True)
    records = read_records(settings, inputs_of(MONDAYS, FARMS)).until(datetime.date(2024, 3, 13))
    table = extended(cut_window(records, settings), 1)
    assert table.synthetic_from == 10
    assert "C" not in {gta[2] for gta in gtas_of(table)}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("by_species", [True, False])
def test_births_cover_exactly_what_the_herds_lack(seed, by_species):
    rng, names, ends = np.random.default_rng(seed), ["bovino", "suino"], [*"ABCDE", ""]
    rows = [
        (f"2024-03-0{rng.integers(1, 9)}", *rng.choice(ends, 2, False), rng.integers(1, 30), name)
        for name in names * 40
    ]
    herds = [(code, name, rng.integers(20)) for code in "ABCDE" for name in names]
    inputs = Inputs(
        [table_of("gtas", rows, ["date", "origin", "destination", "quantity", "species"])],
        table_of("farms", herds, ["id", "species", "herd"]),
    )
    settings = DataSettings(species=names, by_species=by_species, extend=True)
    network = extended(load_network(settings, inputs), seed)
    gtas = network.movements
    held = (network.farms.species_herd if by_species else network.farms.herd[None]).copy()
    species = gtas.species * by_species
    steps = list(zip(gtas.day.tolist(), gtas.wave.tolist()))
    assert steps == sorted(steps)
    assert (gtas.kind == Kind.BIRTH).any()
    for day in range(network.days):
        lowest = np.full(held.shape, 10**6)
        for wave in np.unique(gtas.wave[gtas.day == day]):
            now = (gtas.day == day) & (gtas.wave == wave)
            assert set(gtas.origin[now]) & set(gtas.destination[now]) <= {OUTSIDE}
            assert (np.diff(gtas.origin[now]) >= 0).all()
            for farm, sign in ((gtas.origin, -1), (gtas.destination, 1)):
                at = now & (farm != OUTSIDE)
                np.add.at(held, (species[at], farm[at]), sign * gtas.quantity[at])
            lowest = np.minimum(lowest, held)
        born = (gtas.day == day) & (gtas.kind == Kind.BIRTH)
        assert lowest.min() >= 0
        assert not lowest[species[born], gtas.destination[born]].any()


@pytest.mark.parametrize(
    ("dates", "warning"),
    [
        ({"end": "2024-03-31"}, "no animal moves in the last 14 days .* extend"),
        ({"start": "2024-02-20", "end": "2024-03-17"}, "in the first 13 days"),
    ],
)
def test_days_without_data_get_a_warning(dates, warning):
    (said,) = network_of(MONDAYS, FARMS, **dates).quality.warnings
    assert re.search(warning, said)
    assert network_of(MONDAYS, FARMS, start="2024-03-01", end="2024-03-20").quality.warnings == ()


def test_contacts_are_never_synthetic():
    with pytest.raises(InputError, match="no setting called extend"):
        TraceSettings(extend=True)
