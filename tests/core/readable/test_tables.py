import datetime
import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from epigta.core.readable.account import account_of
from epigta.core.readable.address_book import AddressBook
from epigta.core.readable.answer import Answer
from epigta.core.readable.columns import column_of, written
from epigta.core.readable.tables import TITLES, readable
from tests.support.outcomes import CODE, NAME, TOWNS, small_study, small_trace
from tests.support.portuguese import english_words


def test_every_table_has_a_title_and_every_column_a_header_of_its_own(outcome):
    account = account_of(outcome)
    lists = [(one.table, one.rows) for one in account.answer.listings]
    for name, table in [*account.shown_tables.items(), *lists]:
        assert name in TITLES
        assert [column for column in table if column_of(column, name) is None] == []
        headers = readable(name, table, account.register).headers
        assert len(set(headers)) == len(headers), name


def test_no_english_word_reaches_a_reader_of_portuguese(portuguese, outcome):
    account = account_of(outcome)
    answer = account.answer
    texts = [answer.title, answer.basis, *(figure.words for figure in answer.figures)]
    texts += [text for one in answer.listings for text in (one.title, one.note, one.doubt)]
    for name in account.shown_tables:
        table = account.table(name)
        assert len(table.title) <= 31
        words = table.rows.head(300).select_dtypes(exclude="number").to_numpy().ravel()
        texts += [table.title, *table.headers, *map(str, set(words) - {None, np.nan})]
    scenarios = getattr(outcome, "names", ()) if "comparison" in account.tables else ()
    assert english_words(" ".join(texts)) - english_words(" ".join(scenarios)) == set()


def test_an_answer_is_the_same_once_stored(outcome):
    account = account_of(outcome)
    stored = json.dumps(account.answer.record(), allow_nan=False)
    again = replace(account, answer=Answer.from_record(json.loads(stored)))
    assert again.answer.figures == list(account.answer.figures)
    assert [t.texts() for _, t in again.listings()] == [t.texts() for _, t in account.listings()]


def test_a_farm_has_its_name_and_municipality_at_both_ends_of_a_gta():
    table = account_of(small_trace(), TOWNS).table("gtas")
    last = dict(zip(table.headers, table.texts()[-1]))
    assert last == {
        "Direction": "Could have been infected by it",
        "Movements away": "1",
        "Date": "28/03/2024",
        "Origin": CODE,
        "Name of the origin": NAME,
        "Municipality of origin": "Town 5002704",
        "Destination": "D",
        "Name of the destination": "",
        "Municipality of destination": "Town 5002704",
        "Animals": "5",
        "Purpose": "ENGORDA",
    }


def test_a_municipality_is_named_by_the_layer_else_by_the_register_else_by_its_code():
    farms = small_trace().network.farms
    farms = replace(farms, municipality=np.where(farms.id == "A", "Bonito", "").astype(object))
    assert AddressBook.of(farms, TOWNS).texts(["A", "B", "F", "?"], "municipality").tolist() == [
        "Town 5000203",
        "Town 5000203",
        "",
        "",
    ]
    assert AddressBook.of(farms).texts(["A", "B"], "municipality").tolist() == ["Bonito", "500020"]


def test_flows_are_between_municipalities_and_not_farms():
    table = account_of(small_study().measures, TOWNS).table("flows")
    assert table.farms is None
    assert table.texts()[0][:2] == ["500020", "Town 5000203"]


def test_the_farms_of_a_simulation_come_by_falling_risk():
    result = small_study().result
    expected = result.farms.sort_values("vulnerability", ascending=False, kind="stable")["id"]
    assert account_of(result).table("farms").farms.tolist() == expected.tolist()


def test_the_networks_answer_names_its_top_farms():
    listing, table = next(account_of(small_study().measures).listings())
    assert listing.title == "Farms ranked by: Dynamic neighbourhood"
    assert (table.farms[0], listing.rows.iat[0, 1]) == ("D", 3)  # A, B and the third reach it


def test_a_comparison_opens_on_its_verdict_and_says_it_once(run_on_sample):
    comparison = run_on_sample("compare")
    account = account_of(comparison)
    assert account.answer.lead == comparison.verdict
    assert comparison.verdict not in account.findings


def test_an_infection_from_outside_has_no_origin_to_name():
    plain = pd.DataFrame({"origin": [""], "destination": [CODE], "route": ["outside"]})
    table = readable("transmissions", plain, AddressBook.of(small_trace().network.farms))
    assert table.texts() == [["", "", "", CODE, NAME, "500270", "From outside"]]


@pytest.mark.parametrize(
    ("value", "kind", "text"),
    [
        (12345.6, "number", "12.346"),
        (0.0125, "share", "1,25%"),
        (-20.123456, "degrees", "-20,12346"),
        (datetime.date(2025, 5, 3), "date", "03/05/2025"),
        (np.nan, "share", ""),
        ("0012.5", "text", "0012.5"),
    ],
)
def test_values_are_written_as_in_brazil(portuguese, value, kind, text):
    assert written(value, kind) == text
