"""The plain simulator's animal health service: it detects, restricts, culls and vaccinates."""

import math
from collections import Counter, defaultdict

from epigta.core.clean_network import Kind
from tests.plain.animals import INFECTIOUS, SUSCEPTIBLE, VACCINATED
from tests.plain.region import plainly

AREAS = ("perifocal", "surveillance", "buffer")


class Team:
    """Works down a queue each day, as far as its capacities in farms and in head allow."""

    def __init__(self, farms_per_day, heads_per_day):
        self.farms_per_day = farms_per_day
        self.heads_per_day = math.inf if heads_per_day is None else heads_per_day
        self._spent = Counter()

    def finishes(self, queue, herd_of):
        left = self.heads_per_day
        for farm in queue[: self.farms_per_day]:
            spent = min(left, max(0, herd_of(farm) - self._spent[farm]))
            self._spent[farm] += spent
            left -= spent
            if self._spent[farm] < herd_of(farm):
                return
            yield farm


class Service:
    """`herd_of(farm, species)` counts a farm's animals today, of all species if none is named."""

    def __init__(self, region, settings, farms, herd_of, rng):
        self.region, self.settings, self.farms, self.rng = region, settings, farms, rng
        self.detected = {}  # the day of each farm's detection, earliest first
        self.culled = set()
        self.vaccinated = set()
        self.counts = Counter()
        self._herd_of = herd_of
        self._areas = {area: {} for area in AREAS}  # each farm's last day in such an area
        self._trades = []
        self._to_visit = set()
        self._condemned = {}  # the distance to the nearest detected farm that condemned it
        self._to_vaccinate = {}  # likewise
        self._protected_on = defaultdict(list)
        self._vaccine_species = [plainly(name) for name in settings.vaccinate_species]
        self._cullers = Team(settings.cull_per_day, settings.cull_animals_per_day)
        self._vaccinators = Team(settings.vaccinate_per_day, settings.vaccinate_animals_per_day)

    def vaccinate_beforehand(self):
        for farm in map(self.region.codes.index, dict.fromkeys(self.settings.vaccinated)):
            if self._takes_vaccine(farm):
                self._vaccinate(farm, -1)
        self._protect(-1)

    def allows(self, day, gta):
        """Whether the GTA happens. Those that do are remembered for tracing."""
        if not gta.is_movement:
            return gta.destination not in self.culled
        if self._blocks(day, gta):
            self.counts["movements_blocked"] += 1
            return False
        if gta.kind == Kind.TRADE:
            self._trades.append((day, gta.origin, gta.destination))
        return True

    def act(self, day, ever_infected):
        """Step 4 of the day."""
        restricted = set(self.detected).union(self._condemned, *self._areas.values())
        self.counts["farm_days_restricted"] += sum(
            self._closed(farm) or self._in(day, farm, *AREAS) for farm in restricted
        )
        found = [farm.number for farm in ever_infected if self._notices(day, farm)]
        self.detected.update(dict.fromkeys(found, day))
        self._to_visit = set()
        for farm in found:
            self._respond(day, farm)
        self._cull()
        self._vaccinate_rings(day)
        self._protect(day)

    def _blocks(self, day, gta):
        if not self.detected:
            return False
        if day <= min(self.detected.values()) + (self.settings.standstill_days or 0):
            stopped = [plainly(purpose) for purpose in self.settings.standstill_purpose]
            if not stopped or gta.purpose in stopped:
                return True
        areas = ["perifocal"] if gta.kind == Kind.SLAUGHTER else AREAS
        return any(self._closed(end) or self._in(day, end, *areas) for end in gta[:2])

    def _closed(self, farm):
        return farm in self.detected or farm in self._condemned

    def _in(self, day, farm, *areas):
        return any(day <= self._areas[area].get(farm, -1) for area in areas)

    def _notices(self, day, farm):
        settings, infected = self.settings, farm.infected
        if farm.number in self.detected or farm.number in self.culled:
            return False
        if not infected and not farm.shows_signs(day, settings.signs_days):
            return False
        if settings.first_detect_days is not None and not self.detected:
            return day >= farm.infected_on + settings.first_detect_days
        if settings.detect_days is not None and day >= farm.infected_on + settings.detect_days:
            return True
        infectious = farm.count(INFECTIOUS)
        share = settings.detect_share
        if share is not None and infectious and infectious / len(farm.animals) >= share:
            return True
        chances = []
        if infected:
            chances.append(settings.detect_infectious if infectious else settings.detect_latent)
        if self._in(day, farm.number, "perifocal", "surveillance"):
            chances.append(settings.zone_detection)
        if farm.number in self._to_visit:
            chances.append(settings.test_sensitivity)
        return any(self.rng.random() < chance for chance in chances if chance)

    def _respond(self, day, centre):
        settings, region = self.settings, self.region
        for area, last_days in self._areas.items():
            inside = region.within(centre, getattr(settings, f"{area}_km"))
            last_days.update(dict.fromkeys(inside, day + settings.zone_days))
        for when, origin, destination in self._trades:
            if when > day - (settings.trace_days or 0) and centre in (origin, destination):
                self._to_visit |= {origin, destination}
                if settings.cull_contacts and origin == centre:
                    _keep_nearest(self._condemned, {destination: region.km(centre, destination)})
        _keep_nearest(self._condemned, region.within(centre, settings.cull_km))
        _keep_nearest(self._to_vaccinate, region.within(centre, settings.vaccinate_km))

    def _cull(self):
        if self.settings.cull_per_day or self.settings.cull_animals_per_day:
            queue = dict.fromkeys([*self.detected, *_nearest_first(self._condemned)])
            waiting = [farm for farm in queue if farm not in self.culled]
            for farm in self._cullers.finishes(waiting, self._herd_of):
                self.culled.add(farm)
                self._count("culled", farm, ())
                self.farms[farm].animals = []

    def _vaccinate_rings(self, day):
        waiting = [
            farm
            for farm in _nearest_first(self._to_vaccinate)
            if farm not in self.vaccinated and not self._closed(farm) and self._takes_vaccine(farm)
        ]
        for farm in self._vaccinators.finishes(waiting, self._doses):
            self._vaccinate(farm, day + self.settings.vaccine_delay_days)

    def _doses(self, farm):
        return self._herd_of(farm, self._vaccine_species)

    def _takes_vaccine(self, farm):
        return not self._vaccine_species or self._doses(farm) > 0

    def _vaccinate(self, farm, protected_on):
        self.vaccinated.add(farm)
        self._count("vaccinated", farm, self._vaccine_species)
        self._protected_on[protected_on] += self.farms[farm].of(self._vaccine_species)

    def _count(self, what, farm, species):
        self.counts[f"animals_{what}"] += self._herd_of(farm, species)
        for name in species or self.region.species:
            self.counts[f"animals_{what}_{name}"] += self._herd_of(farm, [name])

    def _protect(self, day):
        """The vaccine takes in the animals that got it, wherever they are by now."""
        for animal in self._protected_on.pop(day, ()):
            if animal.state == SUSCEPTIBLE and self.rng.random() < self.settings.vaccine_efficacy:
                animal.become(VACCINATED)


def _keep_nearest(known, distances):
    for farm, km in distances.items():
        known[farm] = min(km, known.get(farm, km))


def _nearest_first(distances):
    return sorted(distances, key=lambda farm: (distances[farm], farm))
