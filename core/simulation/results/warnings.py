"""Warnings where a model, on this data, would mislead."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Flags
from ...clean_network import Movements, Network
from ...engine.models import MODELS
from ...engine.species import GROUPS
from ...language import tr
from ...options import named
from ...species_names import species_group, species_key
from ...text import number, percent
from ..disease import fixed_values
from ..pairs import name_of
from ..presets import PRESETS
from ..requirements import lacking_in, uses
from ..settings import Settings

NEARLY_CERTAIN = 0.9
MANY_MISSED = 0.2  # of the farms whose delay ends


def cautions(network: Network, settings: Settings, vaccinated: Flags) -> Iterator[str]:
    """Translated warnings for settings whose model is filled in."""
    if not MODELS[str(settings.model)].follows_animals:
        trades = network.movements.trades()
        chained = 0 if settings.same_day_spread or settings.latent_days else _chained(trades)
        if chained:
            yield tr(
                "GTAs that leave a farm or auction on the day that it receives animals: {count}. "
                "This model passes no infection through them; {name} does."
            ).format(count=number(chained), name=named("same_day_spread"))
        if settings.model == "head-count" and len(trades):
            chance = np.mean(1 - (1 - fixed_values(settings)["probability"]) ** trades.quantity)
            if chance >= NEARLY_CERTAIN:
                yield tr(
                    "In head-count the probability is per animal, so nearly every GTA from an "
                    "infected farm infects ({share}). Consider a lower probability."
                ).format(share=percent(float(chance)))
    elif (empty := vaccinated & (network.farms.herd == 0)).any():
        yield tr(
            "Farms to vaccinate beforehand that hold no animal on the first day, as auctions do: "
            "{count} of {farms}. Vaccinating them protects nothing."
        ).format(count=number(empty.sum()), farms=number(vaccinated.sum()))
    unplaced = int((~network.farms.placed).sum())
    if unplaced and uses(settings, "places"):
        yield tr(
            "Farms without a place, which take no part in local spread, zones or ring "
            "vaccination: {count} of {farms}."
        ).format(count=number(unplaced), farms=number(len(network.farms)))
    if settings.preset and PRESETS[settings.preset].by_species:
        yield from _beyond_the_preset(network, settings)


def _beyond_the_preset(network: Network, settings: Settings) -> Iterator[str]:
    """Where the data is not what a preset of foot-and-mouth describes."""
    if "places" in lacking_in(network):
        yield tr(
            "No farm has a place, so the preset's local spread is left out. The disease passes "
            "only along GTAs, and the outbreaks are too small."
        )
    own = {species_key(name_of(pair)) for pair in settings.species_days}
    groups = {name: species_group(name) for name in network.species if species_key(name) not in own}
    if unknown := [name for name, group in groups.items() if group not in GROUPS.values()]:
        yield tr(
            "The preset does not know these species, and treats them as cattle: {species}. Leave "
            "out those that the disease does not infect."
        ).format(species=", ".join(unknown))
    others = [name for name, group in groups.items() if group not in (None, "cattle")]
    if others and not settings.by_species and MODELS[str(settings.model)].follows_animals:
        yield tr(
            "These species are simulated with the preset's values for cattle: {species}. Use "
            "{name} to give them their own."
        ).format(species=", ".join(others), name=named("by_species"))


def missed_by_delay(due: int, missed: int) -> Iterator[str]:
    """A warning if many of the infected farms whose delay ended had cleared, and were missed."""
    if missed > MANY_MISSED * due:
        yield tr(
            "Of the infected farms, {share} cleared before their delay to detection ended, and "
            "were never found. With {name}, healing lesions still betray them."
        ).format(share=percent(missed / due), name=named("signs_days"))


def _chained(trades: Movements) -> int:
    day = trades.day.astype(np.int64) << 32
    return int(np.isin(day + trades.origin, day + trades.destination).sum())
