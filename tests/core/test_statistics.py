import math

import pytest

from epigta.core.statistics import spearman


def test_without_ties_it_follows_spearmans_formula():
    squared_differences = 0 + 1 + 1 + 1 + 1
    expected = 1 - 6 * squared_differences / (5 * (5**2 - 1))
    assert spearman([1, 2, 3, 4, 5], [0.1, 9, 3, 700, 50]) == pytest.approx(expected)


def test_ties_share_their_mean_rank():
    assert spearman([0, 0, 1], [1, 2, 3]) == pytest.approx(math.sqrt(3) / 2)


def test_it_is_undefined_where_nothing_varies():
    assert math.isnan(spearman([2, 2, 2], [1, 2, 3]))
