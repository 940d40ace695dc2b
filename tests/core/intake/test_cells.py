"""Codes, dates and numbers, as people and programs write them."""

import datetime
import time

import numpy as np
import pandas as pd
import pytest

from epigta.core.errors import InputError
from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.table import Inputs, Table
from tests.support.networks import cleaning_of, gtas_of, herds_of, network_of

DAY = "2024-03-01"
MOVE = [(DAY, "A", "B", 1)]


def dates_of(*cells, **settings):
    network = network_of([(cell, "A", "B") for cell in cells], end="2030-01-01", **settings)
    return [gta[0] for gta in gtas_of(network)], " ".join(network.quality.summary)


def test_codes_are_text_so_a_leading_zero_makes_another_farm(read):
    network = read(f"date,origin,destination\n{DAY},09123,9123\n")
    assert network.farms.id.tolist() == ["09123", "9123"]


def test_a_number_a_float_and_padded_text_are_one_code():
    rows = [(DAY, code, "B") for code in (9123, 9123.0, " 9123 ", "9123\xa0", "\u200b9123")]
    assert network_of(rows).farms.id.tolist() == ["9123", "B"]


def test_a_text_code_is_found_by_an_index_farm_given_as_a_number():
    from epigta.core.simulation.settings import Settings

    farms = network_of([(DAY, "2", "1")]).farms
    assert farms.numbers(Settings(index_farm=[1]).index_farm, "index-farm").tolist() == [0]


def test_an_unknown_farm_is_named_with_near_matches():
    with pytest.raises(InputError, match=r"index-farm.*“9123”.*09123"):
        network_of([(DAY, "09123", "B")]).farms.numbers(["9123"], "index-farm")


@pytest.mark.parametrize("written", ["100000.0", "100000,00", "1e+05", "1.00000E+05"])
def test_codes_that_a_program_wrote_as_numbers_are_recovered(read, written):
    network = read(f"date;origin;destination\n{DAY};A;{written}\n{DAY};A;\n")
    assert network.farms.id.tolist() == ["100000", "A"]


def test_codes_lose_only_what_guarded_them_from_a_spreadsheet(read):
    network = read(f"date,origin,destination\n{DAY},=\"012\",'-A\n{DAY},'B,=C\n")
    assert network.farms.id.tolist() == ["'B", "-A", "012", "=C"]


def test_long_codes_keep_every_digit_wherever_they_first_appear(read):
    long = ["123456789012345678901", "123456789012345678902", "123456789012", "123456789013"]
    rows = [f"{DAY},1,2"] * 300 + [f"{DAY},{a},{b}" for a, b in zip(long[:2], long[2:])]
    network = read("\n".join(["date,origin,destination", *rows]))
    assert network.farms.id.tolist() == sorted(["1", "2", *long])


@pytest.mark.parametrize("code", ["4,30016E+13", 1.2345678901234568e20])
def test_codes_that_a_spreadsheet_rounded_stop_the_job(code):
    with pytest.raises(InputError, match=r"movements, column origin \(row 2: .*as text"):
        network_of([(DAY, "1", "2"), (DAY, code, "2")])


@pytest.mark.parametrize(
    "cell",
    [
        *["2024-03-25", "25/03/2024", "25-03-2024", "25.03.2024", "20240325", "2024/03/25"],
        *["25/03/24", "25/3/2024", "03/25/2024", "3/25/24 11:30 PM", "25032024", 20240325],
        *["2024-03-25 23:59:59", "2024-03-25T23:30:00-03:00", "2024-03-25T00:10:00.000Z"],
        *["25/03/2024 08:15", "25/03/2024 às 8h15", "20240325T233000", "20240325233000"],
        *["25-MAR-24", "25 de março de 2024", "Mar 25, 2024", "2024-03-25+03:00"],
        *["2024-03-25 UTC", "2024-03-25 -03", "25/03/2024 10h", "2024-03-25T23"],
        *[45376, 45376.99, "45376", "45376,5", datetime.date(2024, 3, 25)],
        datetime.datetime(2024, 3, 25, 23, 30, tzinfo=datetime.timezone(-datetime.timedelta(0.5))),
        np.datetime64("2024-03-25T10:00"),
    ],
    ids=str,
)
def test_the_calendar_date_stands_as_written(cell):
    assert dates_of(cell)[0] == ["2024-03-25"]


def test_a_column_of_zoned_timestamps_keeps_its_local_dates():
    dates = pd.to_datetime(["2024-03-25 23:30"]).tz_localize("America/Sao_Paulo")
    table = Table("gtas", pd.DataFrame({"date": dates, "origin": [1], "destination": [2]}))
    assert gtas_of(load_network(DataSettings(), Inputs([table]))) == [("2024-03-25", "1", "2", 1)]


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the zone cannot be changed here")
def test_a_midnight_that_never_existed_in_sao_paulo_is_still_its_day():
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("TZ", "America/Sao_Paulo")
            time.tzset()
            network = network_of([("2018-11-04 00:00:00", "A", "B")])
    finally:
        time.tzset()
    assert network.start == datetime.date(2018, 11, 4)


def test_the_day_comes_first_and_the_summary_says_so_when_nothing_proves_it():
    dates, summary = dates_of("01/02/2024", "03/02/2024")
    assert dates == ["2024-02-01", "2024-02-03"]
    assert "day was assumed to come first" in summary
    assert "assumed" not in dates_of("01/02/2024", "13/02/2024")[1]


def test_the_summary_shows_how_a_two_digit_year_was_read():
    assert "“24-03-25” was read as 2025-03-24" in dates_of("24-03-25")[1]
    assert dates_of("24-03-25", date_format="yy-mm-dd")[0] == ["2024-03-25"]


def test_one_date_can_prove_that_the_month_comes_first():
    dates, summary = dates_of("01/02/2024", "01/13/2024")
    assert dates == ["2024-01-02", "2024-01-13"]
    assert "month first" in summary


@pytest.mark.parametrize(
    ("form", "date"),
    [("mm/dd/yyyy", "2025-01-02"), ("%m/%d/%y", "2025-01-02"), ("DD/MM/AAAA", "2025-02-01")],
)
def test_the_date_format_overrides_the_judgement(form, date):
    assert dates_of("01/02/25", date_format=form)[0] == [date]


def test_a_date_format_without_day_month_and_year_is_refused():
    with pytest.raises(InputError, match="date-format"):
        DataSettings(date_format="iso")


def test_dates_in_both_orders_stop_the_job_with_one_of_each():
    with pytest.raises(InputError, match=r"row 1: “13/01/2024”; row 3: “01/14/2024”.*date-format"):
        dates_of("13/01/2024", "02/01/2024", "01/14/2024")


@pytest.mark.parametrize(
    "row",
    [(date, "A", "B", 1) for date in ("31/02/2024", "soon", None, "1900-01-01", "0224-03-01")]
    + [(DAY, "A", "B", quantity) for quantity in ("many", None, -3, "2,5", 1.2, "1e999")],
    ids=str,
)
def test_an_unreadable_row_is_dropped_up_to_one_in_twenty_and_then_stops_the_job(row):
    network = network_of([*MOVE * 19, row])
    assert (len(network.movements), cleaning_of(network)) == (19, [("movements", 20, "dropped")])
    with pytest.raises(InputError, match=r"movements, column (date|quantity) \(row 19: .*5%"):
        network_of([*MOVE * 18, row])


@pytest.mark.parametrize(
    ("cells", "herds"),
    [
        (["1.200", "5"], [1200, 5]),
        (["1,200", "5"], [1200, 5]),
        (["1.000", "5"], [1000, 5]),
        (["1.000", "1.200"], [1000, 1200]),
        (["12,0", "7.0"], [12, 7]),
        (["12.000", "7.000", "0.000"], [12, 7, 0]),
        (["1.000", "0"], [1000, 0]),
        (["1.000", "12,0"], [1000, 12]),
        (["1.000", 5], [1000, 5]),
        (["1200.000", "7.000", "3"], [1200, 7, 3]),
        (["1.200,00", "1 200", "1\xa0200", "1,200.0", "1.200.000"], [1200] * 4 + [1_200_000]),
        (["2", "10"], [2, 10]),
        ([2.0, 10, " 1e+05"], [2, 10, 100_000]),
    ],
)
def test_counts_are_judged_by_the_whole_column(cells, herds):
    network = network_of([(DAY, None, "0", 1)], enumerate(cells))
    assert list(herds_of(network).values()) == herds


def test_summed_columns_are_judged_together(read):
    network = read(f"data;origem;destino;machos;femeas\n{DAY};A;B;1.000;3\n{DAY};A;C;;4\n")
    assert [gta[3] for gta in gtas_of(network)] == [1003, 4]


def test_the_summary_says_how_a_count_with_a_separator_was_read():
    summary = network_of([(DAY, "A", "B", "1.200"), *MOVE]).quality.summary
    assert "movements, column quantity: “1.200” was read as 1200." in summary


@pytest.mark.parametrize("cell", ["-15,78", "-15.780", -15.78, "−15,78", "15°46'48\"S", "15,78 S"])
def test_a_latitude_is_read_with_either_mark_or_in_minutes_and_seconds(cell):
    assert network_of(MOVE, [("A", 1, "-47,9", cell)]).farms.latitude[0] == pytest.approx(-15.78)
