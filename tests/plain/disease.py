"""The plain simulator's disease: the values of one run, and the course of one animal."""

import math
from collections import Counter

from tests.plain.animals import INFECTIOUS, LATENT, NEVER, RECOVERED, SUSCEPTIBLE, draw_days
from tests.plain.region import pairs, plainly


class Disease:
    def __init__(self, settings, rng):
        self.settings, self.rng = settings, rng
        self.probability, self.beta = settings.probability, settings.beta
        self.background = settings.background or 0
        self.phi, self.alpha, self.reach = settings.local_spread or (0, 0, 0)
        for name, (low, high) in pairs(settings.uncertain).items():
            setattr(self, name, low * (high / low) ** rng.random())
        self.cases = Counter()  # the animals infected so far, by species
        self._species_days = pairs(settings.species_days)
        self._species_risk = {
            tuple(map(plainly, names.split(","))): factor
            for names, (factor,) in pairs(settings.species_risk).items()
        }

    def chance_in_herd(self, farm, species):
        """That a susceptible animal of this species is infected today."""
        infectious = Counter(animal.species for animal in farm.those(INFECTIOUS))
        if self.settings.model == "greenwood":
            return self.probability
        if self.settings.model == "reed-frost":
            return 1 - (1 - self.probability) ** sum(infectious.values())
        weighted = sum(
            self._species_risk.get((source, species), 1) * count
            for source, count in infectious.items()
        )
        return 1 - math.exp(-self.beta * weighted / len(farm.animals))

    def local_chance(self, share, km, source_herd, susceptible, detected):
        """That one farm infects a neighbour today."""
        a, b = self.settings.local_size or (0, 0)
        chance = share * self.phi * math.exp(-self.alpha * km)
        chance = min(1, chance * (source_herd / 100) ** a * (susceptible / 100) ** b)
        return chance * self.settings.local_quarantine if detected else chance

    def infect(self, animal, day):
        self.cases[animal.species] += 1
        days = self._period("latent", 0, animal.species)
        if days:
            animal.become(LATENT, day + days)
        else:
            self.turn_infectious(animal, day)

    def turn_infectious(self, animal, day):
        animal.become(INFECTIOUS, day + (self._period("recovery", 1, animal.species) or NEVER))

    def advance(self, animal, day):
        immunity = self.settings.immunity_days
        if animal.state == LATENT:
            self.turn_infectious(animal, day)
        elif animal.state == RECOVERED or immunity == 0:
            animal.become(SUSCEPTIBLE)
        elif immunity is None:
            animal.become(RECOVERED)
        else:
            animal.become(RECOVERED, day + draw_days(self.rng, "exponential", immunity, None))

    def _period(self, name, position, species):
        """The days of one animal's latency or recovery; None where it has no such period."""
        law, mean, sd = (getattr(self.settings, f"{name}_{it}") for it in ("law", "days", "sd"))
        if species in self._species_days:
            own = self._species_days[species][position]
            mean, sd = own, sd and sd * own / mean
        return draw_days(self.rng, law, mean, sd) if mean else None
