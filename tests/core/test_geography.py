import numpy as np
import pytest

from epigta.core.clean_network import Farms
from epigta.core.geography import Neighbourhood, distance_km


def farms_at(longitude, latitude):
    blank = np.full(len(longitude), "", object)
    return Farms(blank, blank, blank, np.zeros(len(blank), int), longitude, latitude)


@pytest.mark.parametrize(
    ("there", "here", "km"),
    [
        # The lengths of a degree on WGS 84, and Vincenty's line from Flinders Peak to Buninyong.
        ((0, 0), (1, 0), 111.3195),
        ((-50, -0.5), (-50, 0.5), 110.5743),
        ((-50, -30.5), (-50, -29.5), 110.8524),
        ((179.5, 0), (-179.5, 0), 111.3195),
        ((144.42486789, -37.95103342), (143.92649553, -37.65282114), 54.97227),
        ((-50, -15), (-50, -15), 0),
    ],
)
def test_distances_are_those_on_the_ground(there, here, km):
    assert distance_km(*there, *here) == pytest.approx(km, abs=0.001)


@pytest.mark.parametrize(
    ("centre", "degrees", "km"),
    [((-50, -15), 0.2, 3), ((-55, -15), 20, 400), ((180, 70), 1, 20), ((0, 0), 89, 4000)],
)
def test_a_neighbourhood_holds_exactly_the_farms_within_reach(centre, degrees, km):
    rng = np.random.default_rng(1)
    longitude, latitude = (centre + rng.uniform(-degrees, degrees, (300, 2))).T
    longitude[:5] = latitude[:5] = np.nan
    asked = rng.integers(0, 300, 400)
    apart = distance_km(longitude[asked, None], latitude[asked, None], longitude, latitude)
    position, near, found = Neighbourhood(farms_at(longitude, latitude), km).around(asked)
    assert sorted(zip(position, near)) == list(zip(*np.nonzero(apart <= km)))
    assert found == pytest.approx(apart[position, near])
    assert len(near) > 2 * len(asked)


def test_a_reach_of_nothing_finds_the_farms_on_the_same_point():
    farms = farms_at(np.array([-50, -50, -50.0001]), np.full(3, -15.0))
    assert sorted(Neighbourhood(farms, 0).around(np.array([0]))[1]) == [0, 1]
