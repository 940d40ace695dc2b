"""One run, with an object for every animal: slow, plain, and sharing no code with the engine.

It follows every herd of every run and blocks movements exactly, so it makes none of the
engine's approximations.
"""

from collections import Counter, defaultdict

from tests.plain.animals import INFECTIOUS, LATENT, SUSCEPTIBLE, Animal, Farm
from tests.plain.disease import Disease
from tests.plain.region import pairs, plainly
from tests.plain.service import Service

FARM_MODELS = ("farm", "head-count")


class Outbreak:
    def __init__(self, region, settings, index_farms, rng):
        self.region, self.settings, self.rng = region, settings, rng
        self.by_farm = settings.model in FARM_MODELS
        self.farms = [
            Farm(number, {None: 1} if self.by_farm else herds)
            for number, herds in enumerate(region.herds)
        ]
        self.disease = Disease(settings, rng)
        self.service = Service(region, settings, self.farms, self._herd_of, rng)
        self.first_day = {}  # of each farm that was ever infected
        self.transmissions = []  # origin, destination, route
        self.records = []  # for each day, each infected farm's infected animals and herd
        self.by_species = []  # for each day, the infected animals of each species
        self._day = -1
        self._exposed = set()  # the farms that have held an animal that was ever infected
        self._risks = pairs(settings.purpose_risk)
        for number in index_farms:
            herd = self.farms[number].of([plainly(name) for name in settings.index_species])
            for animal in rng.sample(herd, min(settings.index_animals, len(herd))):
                self.disease.turn_infectious(animal, -1)
                self.disease.cases[animal.species] += 1
            self._note_infection(self.farms[number], -1)
        self.service.vaccinate_beforehand()

    def run(self):
        for day, gtas in enumerate(self.region.gtas):
            self._day = day
            for farm in self._infected():
                farm.last_infected = day
            allowed = [gta for gta in gtas if self.service.allows(day, gta)]
            spreading = self._infectious()
            if self.by_farm:
                self._pass_on(day, allowed, set(spreading))
            else:
                self._move(day, allowed)
                spreading = self._infectious()
            self._spread(day, spreading)
            self._infect_from_outside(day)
            self._progress(day)
            self.service.act(day, [self.farms[number] for number in sorted(self.first_day)])
            self._record()
        return self

    def _record(self):
        infected = self._infected()
        self.records.append(
            {farm.number: (farm.count(LATENT, INFECTIOUS), len(farm.animals)) for farm in infected}
        )
        if self.region.species:
            self.by_species.append(
                Counter(it.species for farm in infected for it in farm.animals if it.infected)
            )

    def _herd_of(self, number, species=()):
        """The farm models follow no animals, and take the herd that the GTAs give."""
        if self.by_farm:
            return self.region.herd_after(self._day, number)
        return len(self.farms[number].of(species))

    def _risk(self, gta):
        return self._risks.get(gta.purpose, [1])[0]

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
            chance = min(1, self.disease.probability * self._risk(gta))
            trials = gta.head if self.settings.model == "head-count" else 1
            succeeds = any(self.rng.random() < chance for _ in range(trials))
            if succeeds and self.farms[gta.destination].those(SUSCEPTIBLE):
                sources[gta.destination].add(gta.origin)
        for number, origins in sources.items():
            self._infect_farm(day, number, origins, "movement")

    def _move(self, day, gtas):
        """Step 1 of the animal models. A farm's arrivals up to its next departure are at once."""
        sources, in_transit = {}, {}
        for gta in gtas:
            if gta.origin in sources:
                self._credit(day, gta.origin, sources.pop(gta.origin), "movement")
            if gta.origin is None:
                lot = [Animal(gta.species) for _ in range(gta.head)]
            else:
                if self.settings.transport == "binomial" and gta.origin not in in_transit:
                    in_transit[gta.origin] = self._chances_in_herd(self.farms[gta.origin])
                lot = self.farms[gta.origin].take(gta.head, gta.species, self.rng)
            if gta.destination is None:
                continue
            in_transit.pop(gta.destination, None)
            if gta.origin in in_transit:
                self._draw_anew(day, lot, in_transit[gta.origin][gta.species])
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

    def _draw_anew(self, day, lot, chance):
        """`transport binomial`: the herd's own chance decides which animals arrive infectious."""
        for animal in lot:
            if animal.state in (SUSCEPTIBLE, INFECTIOUS):
                animal.become(SUSCEPTIBLE)
                if self.rng.random() < chance:
                    self.disease.turn_infectious(animal, day - 1)

    def _chances_in_herd(self, farm):
        return {
            species: self.disease.chance_in_herd(farm, species) if farm.count(INFECTIOUS) else 0
            for species in self.region.species or [None]
        }

    def _arrives_infected(self, lot, gta):
        for animal in lot:
            if animal.infected and self.rng.random() >= self._risk(gta):
                animal.become(SUSCEPTIBLE)
        return any(animal.infected for animal in lot)

    def _spread(self, day, infectious):
        """Step 2. Only the animals that were infectious after the movements spread."""
        for number in () if self.by_farm else infectious:
            farm = self.farms[number]
            chances = self._chances_in_herd(farm)
            for animal in farm.those(SUSCEPTIBLE):
                if self.rng.random() < chances[animal.species]:
                    self.disease.infect(animal, day)
        sources = defaultdict(list)
        for number, count in infectious.items() if self.disease.phi else ():
            for neighbour in self._neighbours_reached(number, count):
                sources[neighbour].append(number)
        for number, origins in sources.items():
            self._infect_farm(day, number, origins, "local")

    def _neighbours_reached(self, number, infectious):
        share = infectious / len(self.farms[number].animals)
        herd, detected = self._herd_of(number), number in self.service.detected
        for neighbour, km in self.region.within(number, self.disease.reach).items():
            susceptible = self._susceptible(neighbour) if self.settings.local_size else 1
            if self.rng.random() < self.disease.local_chance(
                share, km, herd, susceptible, detected
            ):
                yield neighbour

    def _susceptible(self, number):
        return self._herd_of(number) if self.by_farm else self.farms[number].count(SUSCEPTIBLE)

    def _infect_from_outside(self, day):
        for farm in self.farms if self.disease.background else ():
            if self.rng.random() < self.disease.background:
                self._infect_farm(day, farm.number, [None], "outside")

    def _progress(self, day):
        """Step 3."""
        turnover = self.settings.turnover
        for farm in self.farms if turnover else [self.farms[n] for n in sorted(self._exposed)]:
            for place, animal in enumerate(farm.animals):
                if animal.until == day:
                    self.disease.advance(animal, day)
                if turnover and self.rng.random() < turnover:
                    farm.animals[place] = Animal(animal.species)

    def _infect_farm(self, day, number, origins, route):
        """Each source infects one susceptible animal."""
        farm = self.farms[number]
        was_infected = farm.infected
        susceptible = farm.those(SUSCEPTIBLE)
        for animal in self.rng.sample(susceptible, min(len(origins), len(susceptible))):
            self.disease.infect(animal, day)
        if susceptible and not was_infected:
            self._credit(day, number, origins, route)

    def _credit(self, day, number, origins, route):
        self.transmissions.append((self.rng.choice(sorted(origins)), number, route))
        self._note_infection(self.farms[number], day)

    def _note_infection(self, farm, day):
        if not farm.shows_signs(day, self.settings.signs_days):
            farm.infected_on = day
        farm.last_infected = day
        self._exposed.add(farm.number)
        self.first_day.setdefault(farm.number, max(day, 0))
