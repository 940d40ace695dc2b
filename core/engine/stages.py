"""The stages of the disease. Susceptible animals are in none: they are the remainder."""

from __future__ import annotations

import numpy as np

from ..simulation.settings import Settings
from .durations import daily_chances


class Stages:
    """Where each stage stands in a herd's counts, and its daily chance of ending.

    The latent stages come first, then the infectious ones, then recovered and vaccinated
    where the settings can fill them.
    """

    def __init__(self, settings: Settings, days: int) -> None:
        self.latent_chances = np.zeros(0)
        self.recovery_chances = np.zeros(1)
        if settings.latent_days:
            law, mean, sd = settings.latent_law, settings.latent_days, settings.latent_sd
            self.latent_chances = daily_chances(law, mean, sd, days)
        if settings.recovery_days:
            law, mean, sd = settings.recovery_law, settings.recovery_days, settings.recovery_sd
            self.recovery_chances = daily_chances(law, mean, sd, days)
        self.latent = slice(0, len(self.latent_chances))
        self.infectious = slice(self.latent.stop, self.latent.stop + len(self.recovery_chances))
        self.infected = slice(0, self.infectious.stop)
        self.count = self.infected.stop
        recovers = settings.recovery_days and settings.immunity_days != 0
        self.recovered = self._another() if recovers else None
        vaccinates = settings.vaccinates_beforehand or settings.vaccinate_km is not None
        self.vaccinated = self._another() if vaccinates else None

    def _another(self) -> int:
        self.count += 1
        return self.count - 1
