"""Every course of a small outbreak in the farm model, with its exact probability."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product


@dataclass
class Region:
    """GTAs are (day, origin, destination). `near` holds the daily chance between two farms."""

    farms: str
    gtas: list
    days: int
    probability: float
    latent: int = 0
    infectious: float = math.inf
    near: dict = field(default_factory=dict)

    def courses(self, index, introduced):
        """Each course, as {farm: (first day in the record, first day of spreading)}, and chance."""
        courses = {((index, (introduced, introduced)),): 1.0}
        for day in range(introduced, self.days):
            later = defaultdict(float)
            for course, chance in courses.items():
                risks = self._risks(dict(course), day)
                for hits in product((False, True), repeat=len(risks)):
                    odds = [risk if hit else 1 - risk for risk, hit in zip(risks.values(), hits)]
                    new = [(f, (day, day + self.latent + 1)) for f, hit in zip(risks, hits) if hit]
                    later[(*course, *new)] += chance * math.prod(odds)
            courses = later
        return [(dict(course), chance) for course, chance in courses.items() if chance]

    def _risks(self, course, day):
        escapes = defaultdict(lambda: 1.0)
        for farm, (_, first) in course.items():
            if first <= day < first + self.infectious:
                for when, origin, destination in self.gtas:
                    if (when, origin) == (day, farm):
                        escapes[destination] *= 1 - self.probability
                for pair, chance in self.near.items():
                    if farm in pair:
                        escapes[pair.replace(farm, "")] *= 1 - chance
        return {farm: 1 - escape for farm, escape in escapes.items() if farm not in course}

    def infected(self, course, day):
        """The farms in a day's record."""
        return {f for f, (a, b) in course.items() if a <= day < b + self.infectious - 1}

    def posterior(self, findings):
        """Of the index, the day and who is infected now, given {(farm, day): infected or not}."""
        index, dates, now = (defaultdict(float) for _ in range(3))
        for farm, day in product(self.farms, range(self.days)):
            for course, chance in self.courses(farm, day):
                if all((f in self.infected(course, d)) == is_ for (f, d), is_ in findings.items()):
                    index[farm] += chance
                    dates[day] += chance
                    for other in self.infected(course, self.days - 1):
                        now[other] += chance
        total = sum(index.values())
        return [{key: sum_ / total for key, sum_ in it.items()} for it in (index, dates, now)]

    def coverage(self, watched):
        """The chance that an outbreak of two farms or more infects one of these."""
        outbreaks = [it for farm in self.farms for it in self.courses(farm, 0) if len(it[0]) > 1]
        caught = sum(chance for course, chance in outbreaks if set(course) & set(watched))
        return caught / sum(chance for _, chance in outbreaks)

    def rows(self):
        """The GTAs as a table has them."""
        return [(date(day), origin, destination) for day, origin, destination in self.gtas]

    def settings(self):
        """Those of the same disease and days."""
        values = {"model": "farm", "probability": self.probability, "seed": 1}
        values.update(start=date(0), end=date(self.days - 1))
        if self.latent:
            values.update(latent_days=self.latent, latent_law="fixed")
        if self.infectious < math.inf:
            values.update(recovery_days=self.infectious, recovery_law="fixed")
        return values


def date(day):
    return f"2024-03-{day + 1:02}"
