"""The sample with three species: the plain sample's cattle, and swine and sheep on its farms."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.random import RandomState

from .market import Flow, make_gtas

CATTLE = "BOVINO"
PERMITS_PER_SPECIES = 100_000


class Husbandry(NamedTuple):
    """How a species is kept and traded."""

    keepers: dict[str, tuple[int, int]]  # for each role, the farms and their median herd
    flows: tuple[Flow, ...]


# Swine are in a few large units and many backyards, and sheep in small flocks.
OTHER_SPECIES = {
    "SUÍNO": Husbandry(
        {"breeding": (10, 1400), "fattening": (30, 700), "backyard": (90, 14)},
        (
            Flow("breeding", "fattening", "ENGORDA", 1.1),
            Flow("breeding", "backyard", "REPRODUÇÃO", 0.1),
            Flow("backyard", "backyard", "CRIA", 0.5),
            Flow("fattening", "abattoir", "ABATE", 1.4),
        ),
    ),
    "OVINO": Husbandry(
        {"breeding": (120, 45), "fattening": (20, 160)},
        (
            Flow("breeding", "breeding", "REPRODUÇÃO", 0.8),
            Flow("breeding", "fattening", "ENGORDA", 1.2),
            Flow("fattening", "abattoir", "ABATE", 0.6),
        ),
    ),
}


def add_species(
    holdings: pd.DataFrame, gtas: pd.DataFrame, rng: RandomState
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The register, with a row for each farm and species, and the GTAs of all three."""
    registers, trades = [holdings.assign(species=CATTLE)], [gtas.assign(species=CATTLE)]
    abattoir = holdings[holdings["role"] == "abattoir"]
    for number, (species, husbandry) in enumerate(OTHER_SPECIES.items(), 1):
        keepers = _keepers(holdings[holdings["herd"] > 0], husbandry, rng)
        trade = make_gtas(pd.concat([keepers, abattoir]), rng, husbandry.flows)
        trade["permit"] += number * PERMITS_PER_SPECIES
        registers.append(keepers.assign(species=species))
        trades.append(trade.assign(species=species))
    return (
        pd.concat(registers).sort_values("id", kind="stable", ignore_index=True),
        pd.concat(trades).sort_values("date", kind="stable", ignore_index=True),
    )


def _keepers(farms: pd.DataFrame, husbandry: Husbandry, rng: RandomState) -> pd.DataFrame:
    """Some of the farms, each with its role and its herd in this species."""
    counts, medians = zip(*husbandry.keepers.values())
    chosen = farms.iloc[rng.permutation(len(farms))[: sum(counts)]]
    herds = np.repeat(medians, counts) * rng.lognormal(0, 0.5, len(chosen))
    return chosen.assign(
        role=np.repeat(list(husbandry.keepers), counts), herd=np.ceil(herds).astype(int)
    )
