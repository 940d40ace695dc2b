"""Warnings where a model, on this data, would mislead."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Flags
from ...engine.models import MODELS
from ...language import tr
from ...network import Movements, Network
from ...text import number, percent
from ..requirements import NEED_PLACES
from ..settings import Settings

NEARLY_CERTAIN = 0.9


def cautions(network: Network, settings: Settings, vaccinated: Flags) -> Iterator[str]:
    """Translated warnings for settings whose model is filled in."""
    if not MODELS[str(settings.model)].follows_animals:
        trades = network.movements.trades()
        chained = 0 if settings.same_day_spread or settings.latent_days else _chained(trades)
        if chained:
            yield tr(
                "GTAs that leave a farm or auction on the day that it receives animals: {count}. "
                "This model passes no infection through them; same-day-spread does."
            ).format(count=number(chained))
        if settings.model == "head-count" and len(trades):
            chance = np.mean(1 - (1 - settings.probability) ** trades.quantity)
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
    if unplaced and any(map(settings.is_set, NEED_PLACES)):
        yield tr(
            "Farms without a place, which take no part in local spread, zones or ring "
            "vaccination: {count} of {farms}."
        ).format(count=number(unplaced), farms=number(len(network.farms)))


def _chained(trades: Movements) -> int:
    day = trades.day.astype(np.int64) << 32
    return int(np.isin(day + trades.origin, day + trades.destination).sum())
