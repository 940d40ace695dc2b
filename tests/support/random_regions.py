"""Seeded random regions, small enough for the plain simulator and with every kind of GTA."""

import random

from tests.support.networks import network_by_species, network_of
from tests.support.scenes import date

PURPOSES = ("CRIA", "ENGORDA", "LEILÃO")
SPECIES = ("cattle", "swine", "sheep")


def random_rows(seed, farms=9, gtas=70, days=14, closed=False):
    """Rows of GTAs and of farms. Unless `closed`, animals also enter and leave the region."""
    rng = random.Random(seed)
    codes = [f"F{number}" for number in range(farms)]
    register = [
        (code, rng.choice((0, 4, 8, 15)), -50 + rng.random() / 12, -15 + rng.random() / 12)
        for code in codes
    ]
    rows = []
    for _ in range(gtas):
        origin, destination = rng.sample(codes, 2)
        ends = [(origin, destination, purpose) for purpose in PURPOSES] * 5
        if not closed:
            ends += [(origin, "PLANT", "ABATE"), (origin, None, "CRIA"), (origin, None, "MORTE")]
            ends += [(None, destination, "CRIA"), (None, destination, "NASCIMENTO")]
        origin, destination, purpose = rng.choice(ends)
        rows.append((date(rng.randrange(days)), origin, destination, rng.randint(1, 5), purpose))
    return rows, register


def random_network(seed, days=14, **shape):
    return network_of(*random_rows(seed, days=days, **shape), start=date(0), end=date(days - 1))


def random_species_network(seed, days=14, species=SPECIES, **shape):
    """Each farm holds some of the species, and each GTA takes one."""
    rng = random.Random(seed)
    rows, register = random_rows(seed, days=days, **shape)
    rows = [(*row, rng.choice(species)) for row in rows]
    register = [
        (code, rng.choice((0, 0, 3, 7)), *place, name)
        for code, _, *place in register
        for name in species
    ]
    return network_by_species(rows, register, start=date(0), end=date(days - 1))
