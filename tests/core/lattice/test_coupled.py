import itertools
import math
from functools import cache

import numpy as np
import pytest

from epigta.core.commands.lattice_coupled import lattice_coupled
from epigta.core.lattice import coupled
from epigta.core.lattice.settings import CoupledSettings


def run(**values):
    return lattice_coupled(CoupledSettings(**{"seed": 1, **values}))


def probabilities(**values):
    return run(**values).lattices["probability"].to_numpy()


def test_contamination_falls_with_distance_as_the_rules_are_known_to_give():
    found = probabilities(runs=3000)
    np.testing.assert_allclose(found, [1, 0.48, 0.35, 0.25, 0.17], atol=0.03)
    assert (np.diff(found) < 0).all()


@pytest.mark.parametrize(
    ("name", "values"), [("quarantine", (0.01, 0.04, 0.1)), ("size", (12, 24, 48))]
)
def test_contamination_rises_with_the_threshold_and_with_the_size(name, values):
    sweep = run(runs=1000, size=24, lattices=3, quarantine=0.1, **{f"sweep_{name}": values}).sweep
    for lattice in (1, 2):
        rows = sweep[sweep["lattice"] == lattice]
        assert rows[name].tolist() == list(values)
        assert (rows["low"].to_numpy()[1:] > rows["high"].to_numpy()[:-1]).all()


def test_a_threshold_of_a_half_lets_size_matter_where_infection_lasts():
    values = {"quarantine": 0.5, "reach": 0.35, "lattices": 2, "runs": 500}
    small, large = (
        probabilities(size=size, infectious_steps=200, **values)[1] for size in (10, 30)
    )
    assert large > small + 0.15


def exact_for_two_tiny_lattices(rules):
    """On 3 × 3 triangular sites, each touches every site but the two on its diagonal.

    So a lattice is three interchangeable diagonals, and of the clean one only the count of
    susceptible sites matters. A site is "S", "R", or its steps since infection, as text.
    """
    swap = math.exp(-1 / rules.reach)

    def tidy(sites):
        return sum(sorted(tuple(sorted(sites[i : i + 3])) for i in (0, 3, 6)), ())

    def fates(sites, i):
        if sites[i] == "S":
            contacts = sum(site.isdigit() for j, site in enumerate(sites) if j // 3 != i // 3)
            spared = (1 - rules.probability) ** contacts
            return [("S", spared), ("0", 1 - spared)]
        if sites[i] == "R" or int(sites[i]) + 1 == rules.infectious_steps:
            return [("R", 1)]
        return [(str(int(sites[i]) + 1), 1)]

    @cache
    def before_spread(sites, clean):
        joints = (zip(*joint) for joint in itertools.product(*(fates(sites, i) for i in range(9))))
        return sum(math.prod(p) * before_swap(tidy(after), clean) for after, p in joints if all(p))

    @cache
    def before_swap(sites, clean):
        infected = sum(site.isdigit() for site in sites)
        if not infected or infected / 9 >= rules.quarantine:
            return 0
        reached = (1 - swap) * before_spread(sites, clean) + swap * infected / 9
        for i, (arrival, count) in itertools.product(range(9), [("S", clean), ("R", 9 - clean)]):
            if count and not sites[i].isdigit():
                after = tidy((*sites[:i], arrival, *sites[i + 1 :]))
                left = clean - (arrival == "S") + (sites[i] == "S")
                reached += swap * count / 81 * before_spread(after, left)
        return reached

    def chance(susceptible, of):
        return rules.susceptible**susceptible * (1 - rules.susceptible) ** (of - susceptible)

    return sum(
        weight * before_spread(tidy(("0", *others)), clean)
        for others in itertools.product("SR", repeat=8)
        for clean in range(10)
        if (weight := chance(others.count("S"), 8) * math.comb(9, clean) * chance(clean, 9))
    )


@pytest.mark.parametrize(
    "values",
    [
        {"probability": 0.3, "infectious_steps": 1, "quarantine": 1, "susceptible": 0.6},
        {"probability": 0.1, "infectious_steps": 2, "quarantine": 0.3, "susceptible": 0.9},
        {"probability": 0.1, "infectious_steps": 3, "quarantine": 0.3, "reach": 0.6},
    ],
)
def test_two_tiny_lattices_give_the_exact_probability(values, monkeypatch):
    monkeypatch.setattr(coupled, "MOST_AT_ONCE", 5000)
    values = {"size": 3, "lattices": 2, "reach": 5, "runs": 100_000, **values}
    exact = exact_for_two_tiny_lattices(CoupledSettings(**values))
    error = math.sqrt(exact * (1 - exact) / values["runs"])
    assert probabilities(**values)[1] == pytest.approx(exact, abs=4 * error)


@pytest.mark.parametrize("first", [0, 2])
def test_a_site_that_infects_nobody_is_carried_from_lattice_to_lattice(first):
    count, steps, reach = 4, 8, 1.5
    # Row t is where the site is, in the runs where it has not yet been to lattice t.
    where = np.tile(np.eye(count)[first], (count, 1))
    np.fill_diagonal(where, 0)
    for _ in range(steps - 1):  # it is removed before the swaps of its last step
        for i, j in itertools.combinations(range(count), 2):
            carried = math.exp(-(j - i) / reach) / 9
            where[:, [i, j]] = (1 - carried) * where[:, [i, j]] + carried * where[:, [j, i]]
            np.fill_diagonal(where, 0)
    found = probabilities(
        lattices=count,
        size=3,
        probability=0,
        quarantine=1,
        infectious_steps=steps,
        reach=reach,
        index_lattice=first,
        runs=50_000,
    )
    np.testing.assert_allclose(found, 1 - where.sum(axis=1), atol=0.007)


@pytest.mark.parametrize("values", [{"quarantine": 0}, {"reach": 0}])
def test_nothing_leaves_a_lattice_that_never_swaps(values):
    assert probabilities(size=10, runs=200, **values).tolist() == [1, 0, 0, 0, 0]


def test_the_interval_is_wilsons_and_keeps_its_width_where_no_run_arrives():
    lattices = run(size=10, runs=100, lattices=30, quarantine=0.3, reach=0.3).lattices
    assert lattices.iloc[0].tolist() == [0, 1, 1, 1]
    assert lattices.iloc[-1].tolist() == pytest.approx([29, 0, 0, 0.036993], abs=1e-6)
    _, found, *limits = lattices.iloc[1]
    for limit in limits:
        assert abs(found - limit) == pytest.approx(
            1.96 * math.sqrt(limit * (1 - limit) / 100), 1e-4
        )
