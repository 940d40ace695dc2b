"""The two lattice models, each as its source studied it, on one worker."""

from epigta.core.commands.lattice_coupled import lattice_coupled
from epigta.core.commands.lattice_seirq import lattice_seirq
from epigta.core.lattice.settings import CoupledSettings, SeirqSettings
from tests.benchmarks.case import Case


def seirq(_):
    # Without isolation every site falls ill, so this is the study's slowest setting.
    settings = SeirqSettings(size=300, runs=30, steps=300, seed=1, workers=1)
    return lambda: lattice_seirq(settings)


def coupled(_):
    settings = CoupledSettings(runs=5_000, seed=1, workers=1)
    return lambda: lattice_coupled(settings)


CASES = [
    Case("lattice-seirq", "SEIR lattice of size 300, 30 runs, 300 steps", seirq, most_y=30),
    Case("lattice-coupled", "Coupled lattices, 5,000 runs", coupled, most_y=300),
]
