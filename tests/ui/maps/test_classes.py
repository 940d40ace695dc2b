import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from epigta.ui.maps.parts.classes import (
    amount_classes,
    count_classes,
    crowded,
    even_classes,
    share_classes,
    signed_classes,
)


def labels(bands):
    return [band.label for band in bands]


def test_risks_that_are_nearly_all_under_one_percent_still_fill_several_classes():
    risks = np.append(np.random.default_rng(1).lognormal(np.log(0.001), 0.9, 5000), 1)
    bands = share_classes(risks)
    counts = np.bincount(np.searchsorted([band.high for band in bands], risks))
    assert len(bands) == 5
    assert sum(band.high <= 0.01 for band in bands) >= 3
    assert counts.max() < 0.6 * len(risks)


@given(st.lists(st.integers(1, 10_000_000), min_size=1))
def test_every_share_has_a_class_and_no_class_is_empty(runs):
    shares = np.array(runs) / 10_000_000
    bands = share_classes(shares)
    found = [[band.low < share <= band.high for band in bands] for share in shares]
    assert (np.sum(found, axis=1) == 1).all()
    assert np.any(found, axis=0).all()


def test_shares_are_written_as_percentages():
    assert labels(share_classes([0.0004, 0.007, 0.4])) == [
        "Up to 0.05%",
        "0.05% to 1%",
        "1% to 40%",
    ]


def test_averages_that_differ_little_are_split_evenly():
    assert labels(even_classes([0, 0.021, 0.0221, 0.0248, 0.03])) == [
        "0",
        "Up to 0.021",
        "0.021 to 0.023",
        "0.023 to 0.025",
        "0.025 to 0.03",
    ]


def test_classes_of_counts_do_not_overlap_and_end_at_the_largest():
    assert labels(count_classes([1, 2, 4, 1340])) == ["1", "2", "3 to 5", "6 to 1,340"]


def test_a_count_of_nothing_is_told_apart_from_one():
    assert labels(count_classes([0, 0, 1, 4])) == ["0", "1", "2 to 4"]
    assert labels(count_classes([0, 0])) == ["0"]


def test_changes_have_the_same_classes_on_both_sides():
    assert labels(signed_classes([-0.3, 0.004])) == [
        "0.5 to 50 points lower",
        "0 to 0.5 points lower",
        "0 to 0.5 points higher",
        "0.5 to 50 points higher",
    ]


def test_only_the_classes_that_would_crowd_the_map_start_unticked():
    few, many = [1, 2, 50], [1] * 5000 + [2] * 100 + [50]
    assert crowded(few, count_classes(few)) == 0
    assert crowded(many, count_classes(many)) == 1
    assert crowded([1] * 5000, count_classes([1])) == 0


def test_an_outbreak_that_reaches_most_farms_still_fills_several_classes():
    assert labels(share_classes(np.linspace(0.4, 1, 30))) == [
        "Up to 50%",
        "50% to 75%",
        "75% to 90%",
        "90% to 100%",
    ]


def test_the_highest_class_is_no_sliver():
    assert labels(amount_classes([0.4, 0.9, 1.5, 4, 8, 10.6]))[-1] == "5 to 11"


def test_the_highest_class_of_arrows_is_cut_to_what_a_map_can_show():
    counts = np.arange(501, 1001)
    bands = count_classes(counts, most=100)
    assert labels(bands) == ["501 to 960", "961 to 1,000"]
    assert crowded(counts, bands, 100) == 1


@pytest.mark.parametrize(
    "values", [[1.0], [1e-7, 0.003, 0.9], [3, 40, 9000], [-0.2, 0.01], [1e-12]]
)
def test_a_maps_few_classes_hold_every_value(values):
    bands = (signed_classes if min(values) < 0 else amount_classes)(values)
    assert bands[0].low <= min(values) <= max(values) <= bands[-1].high
    assert 1 <= len(bands) <= 6
