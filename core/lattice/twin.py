"""The deterministic twin of the SEIR lattice: the same states in a well-mixed population."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..progress import Progress
from .seirq import curves_table, first_counts
from .settings import SeirqSettings

SLICES_PER_UNIT_RATE = 4


def twin_curves(settings: SeirqSettings, progress: Progress) -> pd.DataFrame:
    """The equations' solution at each step, by the classical Runge-Kutta method.

    Each rate is the inverse of the lattice's duration; its chances of isolation serve as rates.
    """
    onset = 1 / settings.latent_steps if settings.latent_steps else 0
    recovery = 1 / settings.infectious_steps
    release = 1 / (settings.quarantine_steps or settings.infectious_steps)
    isolate_latent, isolate_infectious = settings.isolate_latent, settings.isolate_infectious

    def slope(state: NDArray[np.float64]) -> NDArray[np.float64]:
        susceptible, latent, infectious, _, isolated = state.tolist()
        exposure = settings.beta * susceptible * infectious / settings.sites
        turning = onset * latent if onset else exposure
        return np.array(
            [
                -exposure,
                exposure - turning - isolate_latent * latent,
                turning - (recovery + isolate_infectious) * infectious,
                recovery * infectious + release * isolated,
                isolate_latent * latent + isolate_infectious * infectious - release * isolated,
            ]
        )

    fastest = max(settings.beta, onset + isolate_latent, recovery + isolate_infectious, release)
    slices = math.ceil(SLICES_PER_UNIT_RATE * fastest)
    width = 1 / slices
    first = first_counts(settings) if onset else (0, sum(first_counts(settings)))
    state = np.array([settings.sites - sum(first), *first, 0, 0], dtype=float)
    states = [state]
    for _ in range(settings.steps):
        progress.check()
        for _ in range(slices):
            k1 = slope(state)
            k2 = slope(state + width / 2 * k1)
            k3 = slope(state + width / 2 * k2)
            k4 = slope(state + width * k3)
            state = state + width / 6 * (k1 + 2 * (k2 + k3) + k4)
        states.append(state)
    return curves_table(np.array(states))
