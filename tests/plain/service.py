"""The plain simulator's animal health service: it detects, restricts, culls and vaccinates."""

from collections import Counter, defaultdict

from epigta.core.clean_network import Kind
from tests.plain.animals import INFECTIOUS, SUSCEPTIBLE, VACCINATED
from tests.plain.region import plainly


class Service:
    def __init__(self, region, settings, farms, rng):
        self.region, self.settings, self.farms, self.rng = region, settings, farms, rng
        self.detected = {}  # the day of each farm's detection, earliest first
        self.culled = set()
        self.vaccinated = set()
        self.counts = Counter()
        self._protection = {}  # each farm's last day in such a zone
        self._surveillance = {}
        self._trades = []
        self._to_inspect = set()
        self._to_vaccinate = {}  # the distance to the nearest detected farm
        self._protected_on = defaultdict(list)

    def vaccinate_beforehand(self):
        for code in dict.fromkeys(self.settings.vaccinated):
            self._vaccinate(self.region.codes.index(code), -1)
        self._protect(-1)

    def allows(self, day, gta):
        """Whether the GTA happens. Those that do are remembered for tracing."""
        if gta.is_movement and self._blocks(day, gta):
            self.counts["movements_blocked"] += 1
            return False
        if gta.kind == Kind.TRADE:
            self._trades.append((day, gta.origin, gta.destination))
        return True

    def act(self, day, infected):
        """Step 4 of the day."""
        restricted = {*self.detected, *self._protection, *self._surveillance}
        self.counts["farm_days_restricted"] += sum(
            farm in self.detected or self._in_zone(day, farm) for farm in restricted
        )
        found = [
            farm.number
            for farm in infected
            if farm.number not in self.detected and self._notices(day, farm)
        ]
        self.detected.update(dict.fromkeys(found, day))
        self._to_inspect = set()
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
        for farm in (gta.origin, gta.destination):
            if farm in self.detected or day <= self._protection.get(farm, -1):
                return True
            if day <= self._surveillance.get(farm, -1) and gta.kind != Kind.SLAUGHTER:
                return True
        return False

    def _in_zone(self, day, farm):
        return day <= max(self._protection.get(farm, -1), self._surveillance.get(farm, -1))

    def _notices(self, day, farm):
        settings = self.settings
        if farm.number in self._to_inspect:
            return True
        if settings.detect_days is not None and day >= farm.infected_on + settings.detect_days:
            return True
        infectious = farm.count(INFECTIOUS)
        share = settings.detect_share
        if share is not None and infectious and infectious / len(farm.animals) >= share:
            return True
        chances = [settings.detect_infectious if infectious else settings.detect_latent]
        if self._in_zone(day, farm.number):
            chances.append(settings.zone_detection)
        return any(self.rng.random() < chance for chance in chances if chance)

    def _respond(self, day, centre):
        settings = self.settings
        for zone, km in (
            (self._protection, settings.protection_km),
            (self._surveillance, settings.surveillance_km),
        ):
            if km is not None:
                zone.update(dict.fromkeys(self.region.within(centre, km), day + settings.zone_days))
        for when, *ends in self._trades:
            if when > day - (settings.trace_days or 0) and centre in ends:
                self._to_inspect.update(ends)
        if settings.vaccinate_km is not None:
            for farm, km in self.region.within(centre, settings.vaccinate_km).items():
                self._to_vaccinate[farm] = min(km, self._to_vaccinate.get(farm, km))

    def _cull(self):
        waiting = [farm for farm in self.detected if farm not in self.culled]
        for farm in waiting[: self.settings.cull_per_day or 0]:
            self.culled.add(farm)
            self.counts["animals_culled"] += len(self.farms[farm].animals)
            self.farms[farm].animals = []

    def _vaccinate_rings(self, day):
        waiting = self._to_vaccinate.keys() - self.vaccinated - self.detected.keys()
        queue = sorted(waiting, key=lambda farm: (self._to_vaccinate[farm], farm))
        for farm in queue[: self.settings.vaccinate_per_day]:
            self._vaccinate(farm, day + self.settings.vaccine_delay_days)

    def _vaccinate(self, farm, protected_on):
        self.vaccinated.add(farm)
        self.counts["animals_vaccinated"] += len(self.farms[farm].animals)
        self._protected_on[protected_on] += self.farms[farm].animals

    def _protect(self, day):
        """The vaccine takes in the animals that got it, wherever they are by now."""
        for animal in self._protected_on.pop(day, ()):
            if animal.state == SUSCEPTIBLE and self.rng.random() < self.settings.vaccine_efficacy:
                animal.become(VACCINATED)
