"""The disease's settings as the engine's steps: spread within and between farms, and its course."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Integers, Numbers
from ..clean_network import OUTSIDE, Network
from ..engine.durations import Period
from ..engine.herds import INFECTIOUS, LATENT, RECOVERED, Step
from ..engine.models import MODELS
from ..engine.run_table import Column
from ..engine.species import Species
from ..engine.steps.background import Background
from ..engine.steps.herd_spread import SpreadWithinHerds
from ..engine.steps.local_spread import Kernel, LocalSpread
from ..engine.steps.progression import AdmitNewCases, EndPeriod, Turnover
from ..geography import Places
from .pairs import Range, ranges, species_periods, species_risks
from .settings import Settings


def fixed_values(settings: Settings) -> dict[str, float]:
    """Each value of transmission that may be uncertain; where it is, the middle of its range."""
    phi, alpha, _ = settings.local_spread or (0, 0, 0)
    given = {name: vars(settings)[name] or 0 for name in ("probability", "beta", "background")}
    middles = {name: it.middle for name, it in ranges(settings.uncertain).items()}
    return {**given, "phi": phi, "alpha": alpha, **middles}


def extremes(settings: Settings, name: str) -> Range:
    """The least and the most that one of those values can be in a run."""
    fixed = fixed_values(settings)[name]
    return ranges(settings.uncertain).get(name, Range(fixed, fixed))


def spread_within_herds(settings: Settings, species: Species) -> SpreadWithinHerds | None:
    """The step of an animal model."""
    model = MODELS[str(settings.model)]
    if model.within_herd is None:
        return None
    risks: Numbers | None = None
    if settings.species_risk:
        risks = np.ones((len(species), len(species)))
        for source, receiver, factor in species_risks(settings.species_risk):
            ends = (species.called(name, "species_risk") for name in (source, receiver))
            risks[np.ix_(*(np.array(end, np.intp) for end in ends))] = factor
    strength = fixed_values(settings)[model.strength]
    return SpreadWithinHerds(model.within_herd, model.strength, strength, risks)


def local_spread(settings: Settings, places: Places, networks: Sequence[Network]) -> LocalSpread:
    """The step, for runs on any of these networks of the same farms."""
    fixed, (source, receiver) = fixed_values(settings), settings.local_size or (0, 0)
    km, quarantine = settings.local_spread[2], settings.local_quarantine
    kernel = Kernel(fixed["phi"], fixed["alpha"], km, source, receiver, quarantine)
    largest = networks[0].farms.herd
    if receiver:  # no herd can pass its first with all that it ever receives
        largest = largest + np.max([_received(network) for network in networks], axis=0)
    return LocalSpread(places, kernel, largest, extremes(settings, "alpha").high)


def _received(network: Network) -> Integers:
    arrivals = network.movements.destination != OUTSIDE
    destination, head = network.movements.destination, network.movements.quantity
    return np.bincount(destination[arrivals], head[arrivals], len(network.farms))


def background(settings: Settings) -> Background | None:
    """The step, if there is infection from outside."""
    chance = fixed_values(settings)["background"]
    return Background(chance) if chance else None


def periods(settings: Settings, species: Species, days: int) -> dict[Column, Period]:
    """The period of each compartment that has an end, from the last to the first."""
    means = np.tile([settings.latent_days or 0.0, settings.recovery_days or 0.0], (len(species), 1))
    for name, own in species_periods(settings.species_days).items():
        means[species.called(name, "species_days")] = own
    found = {}
    if settings.immunity_days:
        found[RECOVERED] = Period("exponential", [(settings.immunity_days, None)], days)
    for compartment, own_means, mean, law, sd in (
        (
            INFECTIOUS,
            means[:, 1],
            settings.recovery_days,
            settings.recovery_law,
            settings.recovery_sd,
        ),
        (LATENT, means[:, 0], settings.latent_days, settings.latent_law, settings.latent_sd),
    ):
        if mean:
            spans = [(it, None if sd is None else sd * it / mean) for it in own_means.tolist()]
            found[compartment] = Period(law, spans, days)
    return found


def course(settings: Settings, periods: dict[Column, Period], counted: bool) -> Iterator[Step]:
    """The steps by which the disease runs its course."""
    then = {LATENT: INFECTIOUS, INFECTIOUS: None if settings.immunity_days == 0 else RECOVERED}
    for compartment, period in periods.items():
        yield EndPeriod(compartment, period, then.get(compartment))
    yield AdmitNewCases(LATENT if LATENT in periods else INFECTIOUS, counted)
    if settings.turnover:
        yield Turnover(settings.turnover)
