import datetime

import pytest

from epigta.core.commands.trace import trace
from epigta.core.errors import InputError
from epigta.core.trade.contacts import TraceSettings, trace_network
from tests.support.networks import inputs_of
from tests.support.scenes import START
from tests.support.trades import dated, fewest_steps, journeys, random_trade

CHAIN = inputs_of(
    dated(
        [
            (0, "A", "B", 10, "CRIA"),
            (2, "B", "C", 5, "LEILÃO"),
            (2, "C", "D", 4, "ENGORDA"),
            (1, "C", "E", 3, "ENGORDA"),
            (40, "D", "PLANT", 2, "ABATE"),
        ]
    )
)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("direction", ["in", "out"])
def test_contacts_and_their_gtas_equal_a_brute_force_search(seed, direction):
    rows, network = random_trade(seed)
    farm = rows[0][1]
    tables = trace_network(network, TraceSettings(farm=farm)).tables()
    contacts, gtas = (
        tables[name].query(f"direction == {direction!r}") for name in ("contacts", "gtas")
    )

    def seen(day, origin, destination, head):
        return (
            (day, origin, destination, head)
            if direction == "out"
            else (-day, destination, origin, head)
        )

    rows = [seen(*row) for row in rows]
    on_the_way = journeys(rows, farm, same_day=True)
    assert sorted(
        (seen((gta.date - START).days, gta.origin, gta.destination, gta.quantity), gta.steps)
        for gta in gtas.itertuples()
    ) == sorted((row, on_the_way[row]) for row in rows if row in on_the_way)
    assert dict(zip(contacts["id"], contacts["steps"])) == fewest_steps(rows, farm, same_day=True)
    for contact, date in zip(contacts["id"], contacts["date"]):
        nearest = min(row[0] for row in on_the_way if row[2] == contact)
        assert date == START + datetime.timedelta(abs(nearest))


def test_the_command_writes_the_contacts_and_the_gtas_on_the_way(tmp_path):
    traced = trace(TraceSettings(farm="B"), out=tmp_path, inputs=CHAIN)
    assert (tmp_path / "contacts.csv").read_text("utf-8").split() == [
        "id,direction,steps,date",
        "A,in,1,2024-03-01",
        "C,out,1,2024-03-03",
        "D,out,2,2024-03-03",
    ]
    assert (tmp_path / "gtas.csv").read_text("utf-8").split() == [
        "direction,steps,date,origin,destination,quantity,purpose",
        "in,1,2024-03-01,A,B,10,CRIA",
        "out,1,2024-03-03,B,C,5,LEILÃO",
        "out,2,2024-03-03,C,D,4,ENGORDA",
    ]
    assert traced.summary()[1] == "Farms that B could have infected: 2. Directly: 1."


def test_steps_limit_how_far_the_chains_are_followed():
    assert trace(TraceSettings(farm="A", steps=2), inputs=CHAIN).contacts["id"].tolist() == [
        "B",
        "C",
    ]


def test_a_farm_without_contacts_gives_empty_tables(tmp_path):
    trace(TraceSettings(farm="D", start="2024-04-01"), out=tmp_path, inputs=CHAIN)
    assert (tmp_path / "contacts.csv").read_text().split() == ["id,direction,steps,date"]


@pytest.mark.parametrize(("farm", "words"), [(None, "Give the setting farm"), ("Z", "“Z”")])
def test_a_missing_or_unknown_farm_is_refused_by_name(farm, words):
    with pytest.raises(InputError, match=words):
        trace(TraceSettings(farm=farm), inputs=CHAIN)
