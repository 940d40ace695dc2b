"""The sample's farms, auctions and abattoir. Every name and code is invented."""

from __future__ import annotations

import itertools

import numpy as np
import pandas as pd
from numpy.random import RandomState

from .landscape import Landscape, Points, distances

MUNICIPALITIES = (
    "Serra do Baru",
    "Alto Araticum",
    "Campo das Emas",
    "Porto Cagaita",
    "Vereda Clara",
    "Pequizal",
    "Ipê Dourado",
    "Lobeira",
    "Águas de Mangaba",
    "Jatobá do Cerrado",
    "Seriema",
    "Buriti Manso",
)
FARMS = 600
AUCTION_SEATS = (4, 6, 10)
ABATTOIR_SEAT = 5
MEDIAN_HERD = {"breeding": 110, "rearing": 170, "fattening": 380}

_NAMES = (
    "Boa Vista, Santa Luzia, São Bento, Água Limpa, Bela Aurora, Três Irmãos, Boa Esperança, "
    "Santa Rita, Pedra Branca, Olho d'Água, Capão Alto, Barra Funda, Lagoa Seca, Primavera, "
    "Recanto, Cachoeira, Sucupira, Aroeira, Gameleira, Tamboril, Angico, Macaúba, Guariroba, "
    "Bom Jardim, Campo Belo, Terra Roxa, Vale Verde, Morro Azul, Santa Fé, Estrela, Alvorada, "
    "Bom Retiro, Mata Virgem, Ponte Alta, Riacho Fundo, Monte Alegre, Palmeiras, Taboca, "
    "Invernada, Paineira"
)
_QUALIFIERS = ("", " do Sul", " do Norte", " da Serra", " do Rio", " de Cima", " de Baixo", " II")
_SMALL_HERD = 70


def geocode(municipality: int) -> str:
    """Seven digits, as IBGE's have, in a state 99 that does not exist."""
    return f"99{municipality + 1:03d}00"


def make_holdings(land: Landscape, rng: RandomState) -> pd.DataFrame:
    """The register, with each holding's `role` and its `x` and `y` on the plan."""
    places = _farm_places(land, rng)
    # Calves are bred in the north-west, and finished in the south-east.
    stage = (places[:, 0] - places[:, 1]) / 30 + rng.normal(0, 0.8, FARMS)
    roles = np.array(list(MEDIAN_HERD))[np.digitize(stage, np.quantile(stage, (0.5, 0.8)))]
    herds = np.rint([MEDIAN_HERD[role] for role in roles] * rng.lognormal(0, 0.75, FARMS))
    herds = np.maximum(herds, 12).astype(int)
    names = ["".join(parts) for parts in itertools.product(_NAMES.split(", "), _QUALIFIERS)]
    titles = [*(f"Fazenda {name}" for name in names), *(f"Estância {name}" for name in names)]
    rows = [
        (role, title.replace("Fazenda", "Sítio") if herd < _SMALL_HERD else title, herd, *place)
        for role, title, herd, place in zip(roles, rng.permutation(titles), herds, places)
    ]
    rows += [
        ("auction", f"Leilões {MUNICIPALITIES[seat]}", 0, *land.seats[seat])
        for seat in AUCTION_SEATS
    ]
    plant = f"Frigorífico {MUNICIPALITIES[ABATTOIR_SEAT]}"
    rows.append(("abattoir", plant, 0, *land.seats[ABATTOIR_SEAT]))
    holdings = pd.DataFrame(rows, columns=["role", "name", "herd", "x", "y"])
    return _with_codes_and_degrees(holdings, land)


def _farm_places(land: Landscape, rng: RandomState) -> Points:
    """Farms crowd around hamlets, with a thinner scatter between them, and never touch."""
    low, high = land.seats.min(axis=0) - 10, land.seats.max(axis=0) + 10
    candidates = rng.uniform(low, high, (40 * FARMS, 2))
    candidates = candidates[land.municipality(candidates) >= 0]
    hamlets = np.vstack([land.seats, candidates[:10]])
    crowding = np.exp(-((distances(candidates, hamlets) / 3.2) ** 2)).max(axis=1)
    places = land.seats
    for candidate in candidates[rng.uniform(size=len(candidates)) < 0.14 + 0.86 * crowding]:
        if distances(candidate[None], places).min() > 0.55:
            places = np.vstack([places, candidate])
        if len(places) == len(land.seats) + FARMS:
            break
    return places[len(land.seats) :]


def _with_codes_and_degrees(holdings: pd.DataFrame, land: Landscape) -> pd.DataFrame:
    places = holdings[["x", "y"]].to_numpy()
    municipality = pd.Series(land.municipality(places))
    serial = municipality.groupby(municipality).cumcount() + 1
    holdings["id"] = ((municipality + 11) * 1000 + serial).astype(str)
    holdings["geocode"] = municipality.map(geocode)
    holdings["longitude"], holdings["latitude"] = land.degrees(places).T
    return holdings.sort_values("id", ignore_index=True)
