"""The dates, the herds and the limits of one window."""

import datetime

import pytest

from epigta.core.errors import Cancelled, InputError
from epigta.core.intake import limits
from epigta.core.intake.cleaning.window import EmptyWindowError, cut_window
from epigta.core.intake.load import load_network, read_records
from epigta.core.intake.settings import ORIGINAL_CLEANING, DataSettings
from epigta.core.intake.table import Inputs
from epigta.core.progress import Progress
from tests.support.networks import cleaning_of, content_of, gtas_of, herds_of, inputs_of, network_of

DAY = "2024-03-01"
SPRING = [(DAY, "A", "B", 4), ("2024-03-28", "B", "C", 1), ("2024-03-29", "A", "C", 2)]
HERDS = [("A", 10), ("B", 0), ("C", 50)]


def test_the_window_is_28_days_from_the_first_gta_or_else_to_the_last():
    assert gtas_of(network_of(SPRING)) == SPRING[:2]
    assert load_network(DataSettings(), inputs_of(SPRING), to_last_date=True).days == 29


def test_windows_cut_from_one_reading_equal_those_read_one_by_one():
    records = read_records(DataSettings(), inputs_of(SPRING, HERDS[:2]))
    for start in ("2024-03-20", DAY, "2024-03-29"):
        cut, alone = (
            cut_window(records, DataSettings(start=start)),
            network_of(SPRING, HERDS[:2], start=start),
        )
        assert (content_of(cut), cut.quality.summary) == (content_of(alone), alone.quality.summary)
    assert records.last_date == datetime.date(2024, 3, 29)


@pytest.mark.parametrize(
    "dates",
    [{"start": "9999-12-31"}, {"end": "2020-01-01"}, {"start": "2024-03-02", "end": "2024-03-03"}],
)
def test_a_window_without_gtas_stops_and_gives_the_datas_range(dates):
    with pytest.raises(EmptyWindowError, match="from 2024-03-01 to 2024-03-29"):
        network_of(SPRING, **dates)


def test_a_register_alone_is_a_network_for_jobs_that_need_no_gtas():
    alone, settings = Inputs([], inputs_of(SPRING, HERDS).farms), DataSettings(start=DAY)
    network = load_network(settings, alone, needs_gtas=False)
    assert (herds_of(network), gtas_of(network), network.days) == (dict(HERDS), [], 28)
    assert (network.first_gta, network.last_gta, network.has_herds) == (None, None, True)
    with pytest.raises(InputError, match="no table of GTAs"):
        load_network(settings, alone)
    with pytest.raises(InputError, match="start must give the first day"):
        load_network(DataSettings(), alone, needs_gtas=False)


def test_a_window_after_the_last_gta_has_the_herds_that_the_gtas_left():
    settings = DataSettings(start="2024-05-01", herd_date=DAY)
    network = load_network(settings, inputs_of(SPRING, HERDS), needs_gtas=False)
    assert (herds_of(network), gtas_of(network)) == ({"A": 4, "B": 3, "C": 53}, [])
    assert (str(network.first_gta), str(network.last_gta)) == (DAY, "2024-03-29")


def test_a_first_date_far_from_all_others_gets_a_warning():
    network = network_of([*SPRING, ("2004-03-01", "A", "B", 1)])
    assert "(movements, row 4)" in network.quality.warnings[0]


def test_a_farm_may_send_its_whole_herd_and_is_raised_by_one_to_send_one_more():
    assert network_of([(DAY, "A", "B", 10)], HERDS).quality.cleaning.empty
    network = network_of([(DAY, "A", "B", 11)], HERDS)
    assert (herds_of(network)["A"], cleaning_of(network)) == (11, [("farms", 1, "raised")])
    assert "farm A was raised by 1, from 10" in network.quality.cleaning.reason[0]


def test_a_herd_is_raised_for_its_lowest_day_and_only_within_the_window():
    rows = [(DAY, "B", "A", 3), ("2024-03-02", "C", "B", 9), ("2024-06-01", "B", "A", 99)]
    assert herds_of(network_of(rows, HERDS))["B"] == 3


def test_shortfall_stop_names_the_farm_and_what_it_needs():
    with pytest.raises(InputError, match=r"“A” \(farms, row 1\) holds 10 and needs 11"):
        network_of([(DAY, "A", "B", 11)], HERDS, shortfall="stop")


def test_dropping_a_short_farm_also_drops_those_that_relied_on_it():
    rows = [(DAY, "A", "B", 11), ("2024-03-02", "B", "C", 5), (DAY, "C", None, 1)]
    network = network_of(rows, HERDS, shortfall="drop-farm")
    assert (herds_of(network), gtas_of(network)) == ({"C": 50}, [rows[2]])
    assert cleaning_of(network) == [
        (t, row, "dropped") for t in ("movements", "farms") for row in (1, 2)
    ]


def test_herds_hold_at_the_start_unless_they_are_dated_earlier():
    assert herds_of(network_of(SPRING, HERDS, start="2024-03-29")) == dict(HERDS)
    dated = network_of(SPRING, HERDS, start="2024-03-29", herd_date=DAY)
    assert (herds_of(dated), gtas_of(dated)) == ({"A": 6, "B": 3, "C": 51}, SPRING[2:])


@pytest.mark.parametrize(("setting", "herd"), [(None, 0), (25, 25), ("median", 10)])
def test_an_unregistered_farm_is_kept_with_the_unknown_herd(setting, herd):
    network = network_of([(DAY, "A", "X", 1)], HERDS, unknown_herd=setting)
    assert herds_of(network)["X"] == herd
    assert "1 of 2 (50%)" in network.quality.warnings[0]
    assert cleaning_of(network) == [("movements", 1, "added")]


def test_without_a_register_herds_are_unknown_unless_all_are_given_one():
    assert not network_of(SPRING).has_herds
    assert herds_of(network_of(SPRING, unknown_herd=7)) == dict.fromkeys("ABC", 7)


def test_the_originals_cleaning_drops_unknown_and_short_farms_but_keeps_slaughter():
    rows = [(DAY, "A", "X", 1), (DAY, "A", "PLANT", 2, "ABATE"), (DAY, "B", "C", 3)]
    network = network_of(rows, HERDS, **ORIGINAL_CLEANING)
    assert (list(herds_of(network)), gtas_of(network)) == (["A", "C"], [(DAY, "A", None, 2)])


def test_the_studys_cleaning_follows_its_dissertation():
    """Section 2.1: a farm goes whatever the window, if any month or the year finds it short."""
    farms = [("A", 9), ("B", 0), ("NEGATIVE", -1), ("TWICE", 5), ("TWICE", 5)]
    farms += [("MONTH", 0), ("YEAR", 3)]
    rows = [(DAY, "A", code, 1) for code in ("B", "NEGATIVE", "TWICE", "STRANGER", "MONTH")]
    rows += [(DAY, "A", "PLANT", 1, "ABATE"), ("2024-06-01", "MONTH", "B", 1)]
    rows += [("2024-06-01", "YEAR", "B", 2), ("2024-07-01", "YEAR", "B", 2)]
    network = network_of(rows, farms, original_cleaning=True)
    assert list(herds_of(network)) == ["A", "B"]
    assert sorted(gtas_of(network), key=str) == [(DAY, "A", "B", 1), (DAY, "A", None, 1)]


@pytest.mark.parametrize(("code", "hint"), [("09123", "leading zeros"), ("9.123", "punctuation")])
def test_codes_that_nearly_match_the_register_are_pointed_out(code, hint):
    farms = [("9123", 5), ("B", 5)]
    assert hint in network_of([(DAY, code, "B", 1)], farms).quality.warnings[0]
    with pytest.raises(InputError, match=f"No farm of the GTAs is in farms.*{hint}"):
        network_of([(DAY, code, "X", 1)], farms)


@pytest.mark.parametrize(
    ("farms", "settings", "message"),
    [
        (None, {"unknown_farms": "drop"}, "no table of farms"),
        (None, {"unknown_herd": "median"}, "unknown-herd needs"),
        (None, {"herd_date": DAY}, "herd-date needs"),
        (HERDS, {"unknown_herd": "-1"}, "unknown-herd must be"),
        (HERDS, {"herd_date": "2024-03-02"}, "must not be after the start"),
        (HERDS, {"end": "2034-03-09"}, "limit of 3,660 days"),
        ([("A", 10_000_001)], {}, r"column herd \(row 1.*limit of 10,000,000"),
    ],
)
def test_settings_that_the_data_cannot_honour_are_refused(farms, settings, message):
    with pytest.raises(InputError, match=message):
        network_of(SPRING, farms, **settings)


def test_the_limits_themselves_are_allowed_and_a_larger_quantity_is_not():
    assert network_of(SPRING, [("A", 10_000_000)], end="2034-03-08").days == 3660
    with pytest.raises(InputError, match=r"column quantity \(row 1.*limit of 10,000,000"):
        network_of([(DAY, "A", "B", 10_000_001)])


def test_too_many_rows_are_refused_before_they_are_parsed(read, monkeypatch):
    monkeypatch.setitem(limits.MOST_ROWS, "movements", 100)
    monkeypatch.delattr("pandas.read_csv")
    with pytest.raises(InputError, match=r"gtas.csv holds more than the limit of 100 movements"):
        read("date,origin,destination\n" + f"{DAY},A,B\n" * 200)


def test_progress_only_rises_and_a_cancel_stops_at_any_point(sample):
    settings = DataSettings(movements=sample.movements, farms=sample.farms)
    shares = []
    load_network(settings, progress=Progress(shares.append))
    assert all(later > earlier - 1e-9 for earlier, later in zip(shares, shares[1:]))
    assert shares[-1] == pytest.approx(1)
    for reports in (0, 3, len(shares) // 2):
        seen = []
        with pytest.raises(Cancelled):
            load_network(
                settings, progress=Progress(seen.append, lambda s=seen, n=reports: len(s) >= n)
            )
        assert len(seen) == reports
