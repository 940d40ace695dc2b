"""The plain simulator's animals and farms. In the farm models, one animal stands for its farm."""

import functools
import math
import operator

SUSCEPTIBLE, LATENT, INFECTIOUS, RECOVERED, VACCINATED = "SEIRV"
NEVER = math.inf
_STATE = operator.attrgetter("state")


class Animal:
    __slots__ = ("species", "state", "until")

    def __init__(self, species):
        self.species = species  # None where species are pooled
        self.state = SUSCEPTIBLE
        self.until = NEVER  # the day at whose end the state changes

    @property
    def infected(self):
        return self.state in (LATENT, INFECTIOUS)

    def become(self, state, until=NEVER):
        self.state, self.until = state, until


class Farm:
    def __init__(self, number, herds):
        self.number = number
        self.animals = [Animal(species) for species, head in herds.items() for _ in range(head)]
        self.infected_on = None  # the day from which the delay to its detection counts
        self.last_infected = -NEVER  # the last day on which it was infected at any moment

    @property
    def infected(self):
        return not {LATENT, INFECTIOUS}.isdisjoint(map(_STATE, self.animals))

    def shows_signs(self, day, signs_days):
        return day < self.last_infected + (signs_days or 0)

    def count(self, *states):
        return sum(map("".join(map(_STATE, self.animals)).count, states))

    def those(self, state):
        return [animal for animal in self.animals if animal.state == state]

    def of(self, species):
        """The animals of these species, or all if none is named."""
        return [animal for animal in self.animals if not species or animal.species in species]

    def take(self, count, species, rng):
        """Animals of one species chosen at random, or all that there are."""
        herd = self.of([species])
        taken = rng.sample(herd, min(count, len(herd)))
        gone = set(taken)
        self.animals = [animal for animal in self.animals if animal not in gone]
        return taken


def draw_days(rng, law, mean, sd):
    """A duration in whole days, at least 1."""
    if law == "exponential":
        days = 1
        while rng.random() >= 1 / mean:
            days += 1
        return days
    return max(1, math.floor(_unrounded(rng, law, mean, sd) + 0.5))


def _unrounded(rng, law, mean, sd):
    if law == "fixed":
        return mean
    if law == "poisson":
        events, clock = 0, rng.expovariate(1)
        while clock < mean:
            events, clock = events + 1, clock + rng.expovariate(1)
        return events
    if law == "gamma":
        return rng.gammavariate((mean / sd) ** 2, sd**2 / mean)
    if law == "lognormal":
        variance = math.log(1 + (sd / mean) ** 2)
        return rng.lognormvariate(math.log(mean) - variance / 2, math.sqrt(variance))
    shape = _weibull_shape(sd / mean)
    return rng.weibullvariate(mean / math.gamma(1 + 1 / shape), shape)


@functools.cache
def _weibull_shape(variation):
    shape = 0.2
    while math.gamma(1 + 2 / shape) / math.gamma(1 + 1 / shape) ** 2 - 1 > variation**2:
        shape *= 1.0005
    return shape
