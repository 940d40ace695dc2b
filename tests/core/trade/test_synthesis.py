import datetime

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.commands.synthesize import synthesize
from epigta.core.errors import InputError
from epigta.core.sample.files import write_sample
from epigta.core.simulation.settings import Settings
from epigta.core.stored import load_settings
from epigta.core.trade.synthetic.settings import SynthesisSettings
from tests.support.networks import inputs_of, network_of
from tests.support.random_regions import random_rows

WEEKS, TIMES = 12, 20
FORTNIGHT = [("2024-03-04", "A", "B", 5, "CRIA"), ("2024-03-17", "B", "C", 7, "ENGORDA")]


def drawn_from(rows, **values):
    return synthesize(SynthesisSettings(**{"seed": 1, **values}), inputs=inputs_of(rows))


def with_weekdays(table):
    return table.assign(weekday=pd.to_datetime(table["date"]).dt.weekday)


@pytest.fixture(scope="module")
def tables(sample):
    """Twelve weeks of the sample, and twenty times as many drawn from them."""
    observed = pd.read_csv(sample.movements, dtype={"origin": str, "destination": str})
    observed = observed[observed["date"] <= "2025-05-25"].copy()
    observed.loc[observed["purpose"] == "ABATE", "destination"] = ""
    start = datetime.date(2026, 1, 1)
    dates = {"start": start, "end": start + datetime.timedelta(7 * WEEKS * TIMES - 1)}
    settings = SynthesisSettings(movements=sample.movements, observed_end="2025-05-25", **dates)
    return with_weekdays(observed), with_weekdays(synthesize(settings.replace(seed=1)).movements)


@pytest.mark.parametrize(
    "kept",
    [
        ["origin"],
        ["destination"],
        ["origin", "destination"],
        ["purpose"],
        ["quantity"],
        ["weekday"],
    ],
)
def test_rates_are_kept_within_sampling_error(tables, kept):
    observed, drawn = (table.groupby(kept).size() for table in tables)
    assert set(drawn.index) == set(observed.index)
    # A day's GTAs of one kind may be copied together, which this bound on the variance allows.
    daily = tables[0].groupby([*kept, "date"]).size()
    errors = (drawn - TIMES * observed) / np.sqrt(TIMES * (daily**2).groupby(kept).sum())
    assert errors.abs().max() < 5


def test_the_number_of_gtas_is_kept_to_within_three_percent(tables):
    observed, drawn = tables
    assert len(drawn) == pytest.approx(TIMES * len(observed), rel=0.03)


def test_a_gta_keeps_its_partners_head_purpose_and_weekday_together(tables):
    columns = ["origin", "destination", "quantity", "purpose", "weekday"]
    observed, drawn = (set(table[columns].itertuples(index=False)) for table in tables)
    assert drawn == observed


def test_an_auction_sells_each_day_what_it_received(tables):
    _, drawn = tables
    received = drawn[drawn["purpose"] == "LEILÃO"].groupby(["date", "destination"])["quantity"]
    sold = drawn[drawn["origin"].isin(received.sum().index.levels[1])].groupby(["date", "origin"])
    assert sold["quantity"].sum().to_dict() == received.sum().to_dict()


def test_a_weekday_that_was_observed_more_often_is_not_favoured():
    eight_days = [(f"2024-03-{day:02}", "A", "B") for day in range(4, 12)]
    drawn = with_weekdays(drawn_from(eight_days, end="2034-01-01").movements)
    assert drawn.groupby("weekday").size().tolist() == pytest.approx([512] * 7, abs=100)


def test_under_a_week_of_gtas_stands_for_every_weekday_with_a_warning():
    synthesis = drawn_from([("2024-03-04", "A", "B")] * 30, end="2024-06-11")
    assert len(synthesis.movements) == pytest.approx(30 * 99, abs=250)
    assert synthesis.movements.columns.tolist() == ["date", "origin", "destination"]
    assert "less than a week" in synthesis.warnings()[0]


def test_the_new_dates_are_by_default_the_four_weeks_after_the_observed_ones():
    dates = drawn_from(FORTNIGHT * 50).movements["date"]
    assert (dates.min(), dates.max()) == ("2024-03-18", "2024-04-14")


def test_every_kind_of_gta_is_read_back_as_the_same_kind():
    rows, _ = random_rows(1)
    drawn = drawn_from(rows, end="2025-01-01").movements
    kinds = [
        {
            (kind, net.purposes[name])
            for kind, name in zip(net.movements.kind, net.movements.purpose)
        }
        for net in (network_of(rows), network_of(drawn.to_numpy(), end="2025-01-01"))
    ]
    assert kinds[0] == kinds[1]
    assert len({kind for kind, _ in kinds[0]}) == 6


def test_the_seed_decides_the_gtas_and_the_order_of_the_rows_does_not():
    rows, _ = random_rows(1)
    assert drawn_from(rows).movements.equals(drawn_from(rows[::-1]).movements)
    assert not drawn_from(rows).movements.equals(drawn_from(rows, seed=2).movements)


def test_run_json_repeats_the_gtas(sample, tmp_path):
    first = synthesize(SynthesisSettings(movements=sample.movements), out=tmp_path)
    again = synthesize(load_settings(tmp_path / "run.json", SynthesisSettings))
    assert again.movements.equals(first.movements)


def test_the_synthetic_gtas_spread_disease_much_as_the_observed_do(sample, tmp_path):
    synthesize(SynthesisSettings(movements=sample.movements, seed=1), out=tmp_path)
    settings = Settings(movements=sample.movements, farms=sample.farms, seed=1)
    observed = simulate(settings).curves
    drawn = simulate(settings.replace(movements=tmp_path / "movements.csv")).curves
    assert drawn["date"][0] >= "2025-06-01"
    assert 0.5 < drawn["farms_mean"].iloc[-1] / observed["farms_mean"].iloc[-1] < 2


def test_each_gta_keeps_its_species_unless_they_are_pooled(tmp_path):
    files = write_sample(tmp_path, species=True)
    species = ["bovino", "suino", "ovino"]
    settings = SynthesisSettings(movements=files.movements, species=species, seed=1)
    drawn = synthesize(settings.replace(by_species=True)).movements
    observed = pd.read_csv(files.movements, dtype={"origin": str})
    columns = ["origin", "quantity", "purpose", "species"]
    assert len(drawn.merge(observed[columns].drop_duplicates())) == len(drawn)
    shares = [
        table["species"].value_counts(normalize=True).to_dict() for table in (drawn, observed)
    ]
    assert shares[0] == pytest.approx(shares[1], abs=0.03)
    pooled = synthesize(settings)
    assert "species" not in pooled.movements
    assert "by-species" in pooled.warnings()[-1]


def test_the_observed_gtas_are_never_replaced(sample):
    before = sample.movements.read_bytes()
    with pytest.raises(InputError, match="replace the input"):
        synthesize(SynthesisSettings(movements=sample.movements), out=sample.movements.parent)
    assert sample.movements.read_bytes() == before


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"end": "2024-03-10"}, r"end \(2024-03-10\) is before start \(2024-03-18\)"),
        ({"end": "2040-01-01"}, "over the limit of 3,660 days"),
        ({"observed_start": "2025-01-01"}, "no GTA from 2025-01-01.*observed-start"),
        ({"observed_start": "2024-03-09", "observed_end": "2024-03-08"}, "observed-end .* before"),
    ],
)
def test_dates_that_cannot_be_are_refused(values, words):
    with pytest.raises(InputError, match=words):
        drawn_from(FORTNIGHT, **values)
