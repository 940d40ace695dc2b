import itertools
import math
from collections import Counter

import numpy as np
import pytest

from epigta.core.lattice.seirq import STATES, mean_curves
from epigta.core.lattice.settings import SeirqSettings
from epigta.core.progress import Progress

# Vansetto (2015), by step: S, L, I, R, Q.
THESIS = {
    0: (81445, 4387, 4168, 0, 0),
    1: (74173, 11079, 2917, 0, 1831),
    2: (71743, 12837, 2038, 0, 3381),
    3: (70921, 12981, 1429, 0, 4669),
    4: (70628, 12607, 993, 0, 5772),
    5: (70527, 12074, 690, 0, 6709),
    6: (70492, 11508, 483, 0, 7518),
    7: (70479, 10946, 338, 0, 8238),
    8: (70475, 7505, 2383, 0, 9637),
    10: (62133, 8624, 4558, 4168, 10517),
}


def counts(**values):
    curves = mean_curves(SeirqSettings(**{"seed": 1, "workers": 1, **values}), Progress())
    return curves[list(STATES)].to_numpy()


def test_the_rows_that_the_thesis_prints_are_reproduced_within_four_percent():
    found = counts(
        latent=4387 / 90_000,
        infectious=4168 / 90_000,
        isolate_latent=0.05,
        isolate_infectious=0.3,
        steps=10,
    )
    np.testing.assert_allclose(found[list(THESIS)], list(THESIS.values()), rtol=0.04)
    # The thesis's program releases isolated sites a step early: R 4002 and Q 8103.
    assert found[9, 3] == 0
    assert found[9, 4] == pytest.approx(4002 + 8103, rel=0.04)


def test_isolating_a_tenth_of_the_infectious_each_step_about_halves_the_peak():
    free, isolating = (counts(isolate_infectious=q, runs=5)[:, 2].max() for q in (0, 0.1))
    assert isolating / free == pytest.approx(0.54, abs=0.015)


@pytest.mark.parametrize("isolation", [0.07, 0.1])
def test_the_sites_spared_are_those_whose_four_neighbours_were_isolated_in_time(isolation):
    isolated_first = isolation / (isolation + 0.5 * (1 - isolation))
    spared = counts(isolate_infectious=isolation, runs=5)[-1, 0]
    assert spared == pytest.approx(81_000 * isolated_first**4, rel=0.25)


def fates(site, contacts, rules):
    """What a site may be after a step, with the chances. A site is (state, age, steps isolated)."""
    state, age, isolated = site
    course = rules.latent_steps + rules.infectious_steps
    if state == "R":
        return [(site, 1)]
    if state == "Q":
        over = isolated + 1 == rules.quarantine_steps or (
            not rules.quarantine_steps and age + 1 == course
        )
        return [(("R", 0, 0) if over else ("Q", age + 1, isolated + 1), 1)]
    if state == "S":
        trials = min(contacts, 1) if rules.contact == "any" else contacts
        infected, age = 1 - (1 - rules.probability) ** trials, 0
    else:
        infected, age = 1, age + 1
    if age == course:
        return [(("R", 0, 0), 1)]
    latent = age < rules.latent_steps
    caught = rules.isolate_latent if latent else rules.isolate_infectious
    found = [
        (site, 1 - infected),
        (("Q", age, 0), infected * caught),
        (("L" if latent else "I", age, 0), infected * (1 - caught)),
    ]
    return [(fate, chance) for fate, chance in found if chance]


def exact_counts(rules):
    """The mean counts on 3 × 3 sites from one infectious site, over every possible history."""
    lattices = {(("I", rules.latent_steps, 0), *[("S", 0, 0)] * 8): 1.0}
    means = np.zeros((rules.steps + 1, 5))
    means[0] = 8, 0, 1, 0, 0
    for step in range(1, rules.steps + 1):
        following = Counter()
        for sites, weight in lattices.items():
            options = [
                fates(site, sum(sites[(i + d) % 9][0] == "I" for d in (1, -1, 3, -3)), rules)
                for i, site in enumerate(sites)
            ]
            for fate, chance in itertools.chain(*options):
                means[step, "SLIRQ".index(fate[0])] += weight * chance
            for joint in itertools.product(*options) if step < rules.steps else ():
                after, chances = zip(*joint)
                following[after] += weight * math.prod(chances)
        lattices = following
    return means


@pytest.mark.parametrize(
    "values",
    [
        {"steps": 5},
        {"steps": 5, "contact": "any"},
        {"steps": 3, "latent_steps": 0, "isolate_latent": 0.5, "isolate_infectious": 0.2},
        {"steps": 3, "isolate_latent": 0.2, "isolate_infectious": 0.4},
        {"steps": 4, "isolate_infectious": 0.4, "quarantine_steps": 1},
        {"steps": 4, "isolate_latent": 0.3, "latent_steps": 2, "quarantine_steps": 3},
    ],
)
def test_a_tiny_lattice_gives_the_exact_means(values):
    tiny = {"size": 3, "latent": 0, "infectious": 1 / 9, "latent_steps": 1, "infectious_steps": 2}
    values = {**tiny, "probability": 0.4, "runs": 20_000, **values}
    np.testing.assert_allclose(counts(**values), exact_counts(SeirqSettings(**values)), atol=0.05)


def test_a_certain_infection_crosses_the_helical_boundary_as_a_wave():
    size = 7
    found = counts(
        size=size, latent=0, infectious=1 / 49, probability=1, latent_steps=1, steps=20, runs=3
    )
    reached = {0}
    for step in range(1, 20, 2):
        reached |= {(site + d) % size**2 for site in reached for d in (1, -1, size, -size)}
        assert found[step, 0] == size**2 - len(reached)


@pytest.mark.parametrize("share", [0, 0.3, 1])
def test_shortcuts_give_that_share_of_the_sites_one_more_neighbour(share):
    found = counts(
        size=100, latent=0, infectious=0.2, probability=0.5, shortcuts=share, steps=1, runs=50
    )
    spared = 0.9**4 * (1 - share * 0.1)
    assert found[1, 1] == pytest.approx(8000 * (1 - spared), rel=0.01)


@pytest.mark.parametrize(
    "values",
    [{}, {"latent": 0, "infectious": 0}, {"latent": 0.5, "infectious": 0.5}, {"steps": 1}],
)
def test_every_site_is_in_one_state_at_every_step(values):
    found = counts(size=15, isolate_latent=0.1, isolate_infectious=0.2, shortcuts=1, **values)
    assert found.min() >= 0
    np.testing.assert_allclose(found.sum(axis=1), 225)


def test_without_latent_steps_the_first_latent_sites_are_infectious_at_once():
    found = counts(size=9, latent=1 / 81, infectious=0, probability=1, latent_steps=0, steps=1)
    assert found.tolist() == [[80, 0, 1, 0, 0], [76, 0, 5, 0, 0]]
