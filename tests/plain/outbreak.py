"""One run, with an object for every animal: slow, plain, and sharing no code with the engine.

It follows every herd of every run and blocks movements exactly, so it makes none of the
engine's approximations.
"""

import math
from collections import defaultdict

from tests.plain.animals import (
    INFECTIOUS,
    LATENT,
    NEVER,
    RECOVERED,
    SUSCEPTIBLE,
    Animal,
    Farm,
    draw_days,
)
from tests.plain.region import plainly
from tests.plain.service import Service

FARM_MODELS = ("farm", "head-count")


class Outbreak:
    def __init__(self, region, settings, index_farms, rng):
        self.region, self.settings, self.rng = region, settings, rng
        self.by_farm = settings.model in FARM_MODELS
        self.farms = [
            Farm(number, 1 if self.by_farm else herd) for number, herd in enumerate(region.herds)
        ]
        self.service = Service(region, settings, self.farms, rng)
        self.first_day = {}  # of each farm that was ever infected
        self.transmissions = []  # origin, destination, route
        self.records = []  # for each day, each infected farm's infected animals and herd
        self._exposed = set()  # the farms that have held an animal that was ever infected
        self._risks = {
            plainly(pair.rpartition("=")[0]): float(pair.rpartition("=")[2])
            for pair in settings.purpose_risk
        }
        for number in index_farms:
            for animal in self.farms[number].animals[: settings.index_animals]:
                self._turn_infectious(animal, -1)
            self._note_infection(self.farms[number], -1)
        self.service.vaccinate_beforehand()

    def run(self):
        for day, gtas in enumerate(self.region.gtas):
            allowed = [gta for gta in gtas if self.service.allows(day, gta)]
            spreading = self._infectious()
            if self.by_farm:
                self._pass_on(day, allowed, set(spreading))
            else:
                self._move(day, allowed)
                spreading = self._infectious()
            self._spread(day, spreading)
            self._progress(day)
            self.service.act(day, self._infected())
            self.records.append(
                {
                    farm.number: (farm.count(LATENT, INFECTIOUS), len(farm.animals))
                    for farm in self._infected()
                }
            )
        return self

    def _infected(self):
        return [self.farms[n] for n in sorted(self._exposed) if self.farms[n].infected]

    def _infectious(self):
        counts = {n: self.farms[n].count(INFECTIOUS) for n in sorted(self._exposed)}
        return {number: count for number, count in counts.items() if count}

    def _pass_on(self, day, gtas, infectious):
        """Step 1 of the farm models."""
        sources = defaultdict(set)
        for gta in gtas:
            if gta.origin in sources and self.settings.same_day_spread:
                self._infect_farm(day, gta.origin, sources.pop(gta.origin), "movement")
                infectious.add(gta.origin)
            if gta.origin not in infectious or gta.destination is None:
                continue
            chance = min(1, self.settings.probability * self._risks.get(gta.purpose, 1))
            trials = gta.head if self.settings.model == "head-count" else 1
            succeeds = any(self.rng.random() < chance for _ in range(trials))
            if succeeds and self.farms[gta.destination].those(SUSCEPTIBLE):
                sources[gta.destination].add(gta.origin)
        for number, origins in sources.items():
            self._infect_farm(day, number, origins, "movement")

    def _move(self, day, gtas):
        """Step 1 of the animal models. A farm's arrivals up to its next departure are at once."""
        sources = {}
        for gta in gtas:
            if gta.origin in sources:
                self._credit(day, gta.origin, sources.pop(gta.origin), "movement")
            if gta.origin is None:
                lot = [Animal() for _ in range(gta.head)]
            else:
                lot = self.farms[gta.origin].take(gta.head, self.rng)
            if gta.destination is None:
                continue
            farm = self.farms[gta.destination]
            if gta.origin in self._exposed:
                self._exposed.add(farm.number)
                if self._arrives_infected(lot, gta) and (
                    farm.number in sources or not farm.infected
                ):
                    sources.setdefault(farm.number, set()).add(gta.origin)
            farm.animals += lot
        for number, origins in sources.items():
            self._credit(day, number, origins, "movement")

    def _arrives_infected(self, lot, gta):
        for animal in lot:
            if animal.infected and self.rng.random() >= self._risks.get(gta.purpose, 1):
                animal.become(SUSCEPTIBLE)
        return any(animal.infected for animal in lot)

    def _spread(self, day, infectious):
        """Step 2."""
        sources = defaultdict(list)
        for number, count in infectious.items():
            farm = self.farms[number]
            if self.settings.local_spread:
                phi, alpha, reach = self.settings.local_spread
                nearest = count / len(farm.animals) * phi
                for neighbour, km in self.region.within(number, reach).items():
                    luck = self.rng.random()
                    if luck < nearest and luck < nearest * math.exp(-alpha * km):
                        sources[neighbour].append(number)
            if not self.by_farm:
                chance = self._chance_in_herd(count, len(farm.animals))
                for animal in farm.those(SUSCEPTIBLE):
                    if self.rng.random() < chance:
                        self._infect(animal, day)
        for number, origins in sources.items():
            self._infect_farm(day, number, origins, "local")

    def _chance_in_herd(self, infectious, herd):
        if self.settings.model == "greenwood":
            return self.settings.probability
        if self.settings.model == "reed-frost":
            return 1 - (1 - self.settings.probability) ** infectious
        return 1 - math.exp(-self.settings.beta * infectious / herd)

    def _progress(self, day):
        """Step 3."""
        turnover = self.settings.turnover
        for farm in self.farms if turnover else [self.farms[n] for n in sorted(self._exposed)]:
            for place, animal in enumerate(farm.animals):
                if animal.until == day:
                    self._advance(animal, day)
                if turnover and self.rng.random() < turnover:
                    farm.animals[place] = Animal()

    def _advance(self, animal, day):
        immunity = self.settings.immunity_days
        if animal.state == LATENT:
            self._turn_infectious(animal, day)
        elif animal.state == RECOVERED or immunity == 0:
            animal.become(SUSCEPTIBLE)
        else:
            animal.become(RECOVERED, day + self._days("exponential", immunity))

    def _infect_farm(self, day, number, origins, route):
        """Each source infects one susceptible animal."""
        farm = self.farms[number]
        was_infected = farm.infected
        susceptible = farm.those(SUSCEPTIBLE)
        for animal in self.rng.sample(susceptible, min(len(origins), len(susceptible))):
            self._infect(animal, day)
        if susceptible and not was_infected:
            self._credit(day, number, origins, route)

    def _infect(self, animal, day):
        settings = self.settings
        if settings.latent_days:
            days = self._days(settings.latent_law, settings.latent_days, settings.latent_sd)
            animal.become(LATENT, day + days)
        else:
            self._turn_infectious(animal, day)

    def _turn_infectious(self, animal, day):
        settings = self.settings
        days = self._days(settings.recovery_law, settings.recovery_days, settings.recovery_sd)
        animal.become(INFECTIOUS, day + days)

    def _days(self, law, mean, sd=None):
        return NEVER if mean is None else draw_days(self.rng, law, mean, sd)

    def _credit(self, day, number, origins, route):
        self.transmissions.append((self.rng.choice(sorted(origins)), number, route))
        self._note_infection(self.farms[number], day)

    def _note_infection(self, farm, day):
        farm.infected_on = day
        self._exposed.add(farm.number)
        self.first_day.setdefault(farm.number, max(day, 0))
