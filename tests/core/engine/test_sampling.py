"""The animals that GTAs take, against the exact law, in herds of every size."""

import math

import numpy as np
import pytest

from epigta.core.engine.sampling import deal, draw

DRAWS = 100_000
# Kolmogorov's distance, which a right law exceeds once in 100,000 seeds.
DISTANCE = 2.5 / math.sqrt(DRAWS)


def distance(drawn, chances):
    shares = np.bincount(drawn, minlength=len(chances)) / len(drawn)
    return np.abs(np.cumsum(shares - chances)).max()


def hypergeometric(held, herd, head):
    ways = [math.comb(held, k) * math.comb(herd - held, head - k) for k in range(head + 1)]
    return np.array([each / math.comb(herd, head) for each in ways])


@pytest.mark.parametrize(
    ("stages", "herd", "head"),
    [((3, 0, 4), 10, 6), ((1, 1, 1), 900, 500), ((400, 300, 200), 900, 7), ((5, 2, 1), 9, 8)],
)
def test_a_lot_takes_each_stage_hypergeometrically(stages, herd, head):
    counts = np.repeat(np.array(stages, np.int32)[:, None], DRAWS, axis=1)
    taken = draw(counts, np.full(DRAWS, herd), np.full(DRAWS, head), np.random.default_rng(1))
    for held, drawn in [*zip(stages, taken), (sum(stages), taken.sum(axis=0))]:
        assert distance(drawn, hypergeometric(held, herd, head)) < DISTANCE


def test_an_auctions_animals_are_dealt_fairly_among_its_gtas():
    lots, leaving = (4, 0, 1, 30, 9), np.tile([[10], [3]], DRAWS)
    first = np.arange(DRAWS) * len(lots)
    dealt = deal(leaving, first, np.tile(lots, DRAWS), np.random.default_rng(1))
    dealt = dealt.reshape(2, DRAWS, len(lots))
    assert (dealt.sum(axis=2) == leaving).all()
    for head, drawn in zip(lots, dealt.sum(axis=0).T):
        assert distance(drawn, hypergeometric(13, sum(lots), head)) < DISTANCE
