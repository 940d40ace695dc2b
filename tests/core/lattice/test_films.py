import numpy as np
import pytest

from epigta.core.commands.lattice_coupled import lattice_coupled
from epigta.core.lattice import films
from epigta.core.lattice.points import locate
from epigta.core.lattice.seirq import STATES, mean_curves
from epigta.core.lattice.settings import CoupledSettings, SeirqSettings
from epigta.core.progress import Progress


@pytest.mark.parametrize("stay", [None, 3, 40])
def test_the_seirq_pictures_hold_what_the_curves_count_for_the_same_run(stay, monkeypatch):
    settings = SeirqSettings(
        size=20, isolate_latent=0.05, isolate_infectious=0.1, quarantine_steps=stay, runs=1, seed=3
    )
    monkeypatch.setattr(films, "_STREAM", (0,))
    pictured = [np.bincount(f.states.ravel(), minlength=5) for f in films.seirq_film(settings)]
    counted = mean_curves(settings, Progress())[list(STATES)].to_numpy()
    np.testing.assert_array_equal(pictured, counted[: len(pictured)])
    np.testing.assert_array_equal(pictured[-1], counted[-1])


def test_the_coupled_pictures_start_as_the_model_does_and_end_with_the_infection():
    settings = CoupledSettings(probability=0.2, index_lattice=2, seed=1)
    first, *_, last = frames = list(films.coupled_film(settings, locate(settings)))
    assert (first.states == films.INFECTIOUS).sum(axis=(1, 2)).tolist() == [0, 0, 1, 0, 0]
    assert (first.states == films.SUSCEPTIBLE).mean() == pytest.approx(0.9, abs=0.01)
    assert not (last.states == films.INFECTIOUS).any()
    shares = [(frame.states[2] == films.INFECTIOUS).mean() for frame in frames]
    cut = [frame.cut_off[2] for frame in frames].index(True)
    assert max(shares[:cut]) <= 0.05 <= shares[cut]


def test_the_coupled_films_reach_a_neighbour_as_often_as_the_runs_do():
    settings = CoupledSettings(
        lattices=2, size=5, susceptible=0.5, probability=0.3, infectious_steps=2, quarantine=0.3
    )
    places = locate(settings)
    reached = [
        any(
            (frame.states[1] == films.INFECTIOUS).any()
            for frame in films.coupled_film(settings.replace(seed=seed), places)
        )
        for seed in range(400)
    ]
    expected = lattice_coupled(settings.replace(seed=1, runs=20_000)).lattices["probability"][1]
    assert np.mean(reached) == pytest.approx(expected, abs=0.05)
