"""Seeded random networks, and a brute-force search of their journeys."""

import random

from tests.support.networks import network_of
from tests.support.scenes import START, date


def dated(rows):
    """Rows that begin with a day, as rows that begin with a date."""
    return [(date(day), *rest) for day, *rest in rows]


def random_trade(seed):
    """Rows of (day, origin, destination, head), and their network. Few days make many cycles."""
    rng = random.Random(seed)
    farms = [f"F{number:02}" for number in range(rng.randint(2, 30))]
    days = rng.choice([1, 2, 4, 12])
    rows = [
        (rng.randrange(days), *rng.sample(farms, 2), rng.randint(1, 50))
        for _ in range(rng.randint(1, 70))
    ]
    return rows, network_of(dated(rows), [(farm, 100) for farm in farms], start=START)


def journeys(rows, source, same_day):
    """For each row that a journey from `source` can end with, the fewest movements of one."""
    steps = {row: 1 for row in rows if row[1] == source}
    last = set(steps)
    while last:
        following = {
            row: steps[before] + 1
            for before in last
            for row in rows
            if row not in steps
            and row[1] == before[2]
            and (row[0] >= before[0] if same_day else row[0] > before[0])
        }
        steps.update(following)
        last = set(following)
    return {row: count for row, count in steps.items() if row[2] != source}


def fewest_steps(rows, source, same_day):
    """The other farms that `source` reaches, and in how few movements."""
    found = sorted(journeys(rows, source, same_day).items(), key=lambda item: -item[1])
    return {row[2]: count for row, count in found}
