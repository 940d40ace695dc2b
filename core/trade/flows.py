"""Trade, farms and risk, summed by municipality and by purpose."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ..clean_network import Farms, Kind, Movements, Network
from ..text import fold
from .municipalities import NOWHERE, Municipalities, municipality_key


def municipal_flows(
    network: Network, municipalities: Municipalities | None = None, purposes: Sequence[str] = ()
) -> pd.DataFrame:
    """`origin, destination, gtas, animals`, the largest first, for these purposes or for all.

    Flow within a municipality has it at both ends. Without `municipalities`, the farms'
    geocodes stand for them.
    """
    flows = flows_by_purpose(network, municipalities)
    if purposes:
        flows = flows[flows["purpose"].map(fold).isin([fold(name) for name in purposes])]
    flows = flows.drop(columns="purpose").groupby(["origin", "destination"], as_index=False).sum()
    return flows.sort_values(flows.columns[-1], ascending=False, kind="stable", ignore_index=True)


def flows_by_purpose(
    network: Network, municipalities: Municipalities | None = None
) -> pd.DataFrame:
    """`origin, destination, purpose, gtas, animals`. Slaughter counts where its plant is known."""
    codes, of_farm = _membership(network.farms, municipalities)
    gtas = _gtas(network.movements.trades(), network.internal, network.slaughter)
    gtas = gtas.assign(**{end: of_farm.take(gtas[end]) for end in ("origin", "destination")})
    gtas = gtas[(gtas["origin"] != NOWHERE) & (gtas["destination"] != NOWHERE)]
    groups = gtas.groupby(["origin", "destination", "purpose"])
    flows = groups["quantity"].agg(gtas="size", animals="sum").reset_index()
    return flows.assign(
        origin=codes.take(flows["origin"]),
        destination=codes.take(flows["destination"]),
        purpose=np.array(network.purposes, object).take(flows["purpose"]),
    ).drop(columns=[] if network.has_quantities else "animals")


def strongest(flows: pd.DataFrame, by: str = "animals", most: int = 150) -> pd.DataFrame:
    """The largest flows between two municipalities: as many as a state's map can show."""
    between = flows[flows["origin"] != flows["destination"]]
    return between.nlargest(most, by if by in flows else "gtas").reset_index(drop=True)


def by_municipality(
    network: Network, municipalities: Municipalities | None = None, risk: ArrayLike | None = None
) -> pd.DataFrame:
    """A row for each municipality, in their order: its farms, their animals and their `risk`."""
    codes, of_farm = _membership(network.farms, municipalities)

    def summed(values: ArrayLike, how: str) -> pd.Series:
        return pd.Series(values).groupby(of_farm).agg(how).reindex(range(len(codes)))

    table = pd.DataFrame({"geocode": codes})
    table["farms"] = summed(of_farm, "size").fillna(0).astype(np.int64)
    if network.has_herds:
        table["animals"] = summed(network.farms.herd, "sum").fillna(0).astype(np.int64)
    if municipalities is not None:
        table.insert(1, "name", municipalities.name)
        table["km2"] = municipalities.km2
        table["farms_per_km2"] = table["farms"] / municipalities.km2
    if risk is not None:
        risk = np.asarray(risk)
        table["mean_risk"] = summed(risk, "mean")
        table["highest_risk"] = summed(risk, "max")
        table["expected_farms"] = summed(risk, "sum").fillna(0)
    return table


def by_purpose_and_month(network: Network) -> pd.DataFrame:
    """The count of GTAs, with a row for each month's first day and a column for each purpose."""
    gtas = _gtas(network.movements, network.internal)
    months = (np.datetime64(network.start) + np.arange(network.days)).astype("datetime64[M]")
    month = (months - months[0]).astype(np.int64)
    counts = np.zeros((month[-1] + 1, len(network.purposes)), np.int64)
    np.add.at(counts, (month.take(gtas["day"]), gtas["purpose"].to_numpy()), 1)
    table = pd.DataFrame(counts, np.unique(months).tolist(), list(network.purposes))
    return table.loc[:, counts.any(axis=0)]


def head_counts(network: Network) -> NDArray[np.int64]:
    """The number of animals on each GTA."""
    return _gtas(network.movements, network.internal)["quantity"].to_numpy()


def _gtas(*parts: Movements) -> pd.DataFrame:
    """The movements as one table, without births and deaths."""
    gtas = pd.concat([pd.DataFrame(vars(part)) for part in parts])
    return gtas[~gtas["kind"].isin([Kind.BIRTH, Kind.DEATH])]


def _membership(
    farms: Farms, municipalities: Municipalities | None
) -> tuple[NDArray[Any], NDArray[np.intp]]:
    """The municipalities' codes, and each farm's position among them."""
    if municipalities is not None:
        return municipalities.code, municipalities.of_farms(farms)
    geocodes = pd.Series(farms.geocode)
    with_check_digit = {
        municipality_key(code): code for code in geocodes.unique() if municipality_key(code) != code
    }
    geocodes = geocodes.map(lambda code: with_check_digit.get(code, code))
    of_farm, codes = pd.factorize(geocodes.mask(geocodes == ""), sort=True)
    return np.asarray(codes, object), of_farm
