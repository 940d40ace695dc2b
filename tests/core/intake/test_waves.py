import random
from collections import Counter, defaultdict

import numpy as np
import pytest

from epigta.core.clean_network import OUTSIDE, Kind
from tests.support.networks import content_of, gtas_of, herds_of, network_of

DAY = "2024-03-01"


def waves_of(network):
    return {(a, b): int(w) for (_, a, b, _), w in zip(gtas_of(network), network.movements.wave)}


def random_rows(rng, acyclic=False):
    farms = [f"F{i}" for i in range(rng.randint(2, 9))]
    rows = [(DAY, farms[0], farms[1], 1, "CRIA")]
    for _ in range(rng.randint(1, 40)):
        a, b = rng.sample(farms, 2)
        a, b = sorted((a, b), reverse=False) if acyclic else (a, b)
        purpose = rng.choice(["CRIA"] * 6 + ["ABATE", "NASCIMENTO"] + ["MORTE"] * (not acyclic))
        a, b = rng.choice([(a, b)] * 10 + [(None, b), (a, None)] * (purpose == "CRIA"))
        rows.append((f"2024-03-0{rng.randint(1, 3)}", a, b, rng.randint(1, 20), purpose))
    return rows, [(farm, rng.choice([0, 5, 30])) for farm in farms]


def lowest_herds(network):
    """Replay the waves, checking that no farm sends and receives in one."""
    herd = np.append(network.farms.herd, 0)
    lowest, gtas = herd.copy(), network.movements
    steps = list(zip(gtas.day.tolist(), gtas.wave.tolist()))
    assert steps == sorted(steps)
    for day, wave in sorted(set(steps)):
        now = gtas.select((gtas.day == day) & (gtas.wave == wave))
        assert set(now.origin) & set(now.destination) <= {OUTSIDE}
        for origin, destination, quantity in zip(now.origin, now.destination, now.quantity):
            herd[origin] -= quantity
            herd[destination] += quantity
        lowest = np.minimum(lowest, herd)
    return lowest[:-1]


@pytest.mark.parametrize("step", [1, -1])
def test_arrivals_come_before_departures_in_either_row_order(step):
    rows = [(DAY, "B", "C", 5), (DAY, "Z", "B", 5)][::step]
    network = network_of(rows, [("Z", 5), ("B", 0), ("C", 0)])
    assert waves_of(network) == {("Z", "B"): 0, ("B", "C"): 1}
    assert herds_of(network)["B"] == 0


def test_all_who_hold_their_animals_go_to_the_fair_before_it_sends_any_back():
    rows = [(DAY, a, b, 10) for farm in "AZ" for a, b in [(farm, "FAIR"), ("FAIR", farm)]]
    network = network_of(rows, [("A", 10), ("FAIR", 0), ("Z", 10)])
    assert waves_of(network) == {
        ("A", "FAIR"): 0,
        ("Z", "FAIR"): 0,
        ("FAIR", "A"): 1,
        ("FAIR", "Z"): 1,
    }
    assert network.quality.cleaning.empty


@pytest.mark.parametrize(
    ("herds", "first"),
    [((0, 10), "B"), ((10, 0), "A"), ((10, 10), "A"), ((0, 0), "A"), ((3, 8), "B"), (None, "A")],
)
def test_in_a_cycle_the_holder_goes_first_and_codes_settle_ties(herds, first):
    network = network_of([(DAY, "B", "A", 10), (DAY, "A", "B", 10)], herds and zip("AB", herds))
    assert gtas_of(network)[0][1] == first


def test_a_cycle_that_no_farm_can_start_raises_only_the_one_that_lacks_fewest():
    network = network_of([(DAY, "B", "A", 10), (DAY, "A", "B", 10)], [("A", 3), ("B", 8)])
    assert herds_of(network) == {"A": 3, "B": 10}


def test_a_farm_that_must_be_raised_later_anyway_starts_the_cycle():
    rows = [(DAY, "B", "A", 10), (DAY, "A", "B", 10), ("2024-03-05", "B", None, 50)]
    assert herds_of(network_of(rows, [("A", 0), ("B", 0)])) == {"A": 0, "B": 50}


def test_what_leaves_a_cycle_waits_for_it_and_what_enters_goes_before():
    pairs = [("C", "D"), ("B", "C"), ("C", "B"), ("Z", "C")]
    network = network_of([(DAY, a, b, 1) for a, b in pairs], [(farm, 9) for farm in "BCDZ"])
    assert waves_of(network) == {("Z", "C"): 0, ("B", "C"): 0, ("C", "B"): 1, ("C", "D"): 1}


def test_births_come_before_a_farms_trades_and_deaths_after_them():
    rows = [(DAY, "A", "A", 1, "Óbito"), (DAY, "A", "B", 4, "CRIA"), (DAY, "A", "A", 5, "birth")]
    network = network_of(rows, [("A", 0), ("B", 0)])
    assert network.movements.kind.tolist() == [Kind.BIRTH, Kind.TRADE, Kind.DEATH]
    assert network.movements.wave.tolist() == [0, 1, 2]
    assert herds_of(network) == {"A": 0, "B": 0}


def test_a_chain_of_two_thousand_farms_in_one_day_takes_one_wave_each():
    rows = [(DAY, f"{i + 1}", f"{i}", 1) for i in range(2000)]
    network = network_of(rows, [(i, (i == 2000 and 1) or 0) for i in range(2001)])
    assert network.movements.wave.tolist() == list(range(2000))
    assert network.farms.herd.sum() == 1


def test_without_cycles_each_wave_is_the_longest_chain_that_leads_to_it():
    rng = random.Random(1)
    for _ in range(40):
        gtas = network_of(*random_rows(rng, acyclic=True)).movements
        senders = defaultdict(list)
        for day, origin, destination in zip(gtas.day, gtas.origin, gtas.destination):
            senders[day, destination].append(origin)

        def depth(day, farm, senders=senders):
            before = [] if farm == OUTSIDE else senders[day, farm]
            return max((1 + depth(day, other) for other in before), default=0)

        assert gtas.wave.tolist() == list(map(depth, gtas.day, gtas.origin))


def test_no_herd_goes_below_zero_and_every_raised_one_reaches_it():
    rng = random.Random(2)
    for _ in range(80):
        rows, farms = random_rows(rng)
        network = network_of(rows, farms)
        lowest, raised = lowest_herds(network), network.farms.herd > [herd for _, herd in farms]
        assert (lowest >= 0).all()
        assert (lowest[raised] == 0).all()
        assert Counter(network.movements.quantity.tolist()) == Counter(row[3] for row in rows)


def test_dropping_short_farms_leaves_none_and_raises_no_herd():
    rng = random.Random(3)
    for _ in range(30):
        rows, farms = random_rows(rng)
        rows, farms = [*rows, (DAY, "X", "Y", 1)], [*farms, ("X", 1), ("Y", 0)]
        network = network_of(rows, farms, shortfall="drop-farm")
        assert (lowest_herds(network) >= 0).all()
        assert herds_of(network).items() <= dict(farms).items()


def test_the_order_of_rows_changes_nothing():
    rng = random.Random(4)
    for _ in range(30):
        rows, farms = random_rows(rng)
        shuffled = network_of(rng.sample(rows, len(rows)), rng.sample(farms, len(farms)))
        assert content_of(shuffled) == content_of(network_of(rows, farms))
