"""The areas around the foci: their farms, their animals, and the farms that have no place."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ...arrays import Integers, first_of_each
from ...clean_network import Farms
from ...geography import Neighbourhood, Places
from ...language import tr, tr_later
from ...text import number

FOCUS, UNPLACED = "focus", "unplaced"
AREA_LABELS = {
    FOCUS: tr_later("Focus"),
    "perifocal": tr_later("Perifocal area"),
    "surveillance": tr_later("Surveillance area"),
    "buffer": tr_later("Protection area"),
    UNPLACED: tr_later("Without a place"),
}
CENSUS_COLUMNS = ["area", "geocode", "municipality", "species", "farms", "animals"]


def area_label(area: str, radii: Mapping[str, float]) -> str:
    """An area's name, beside its radius."""
    label = tr(AREA_LABELS[area])
    return f"{label} ({number(radii[area])} km)" if area in radii else label


def farms_in_areas(farms: Farms, foci: Integers, radii: Mapping[str, float]) -> pd.DataFrame:
    """`id, area, km, focus` by the farms' numbers: the foci, then the others from the nearest."""
    km, nearest = np.full(len(farms), np.inf), np.zeros(len(farms), np.intp)
    if radii and farms.placed[foci].any():
        reach = Neighbourhood(Places(farms), max(radii.values()))
        for position, near, apart in reach.around_in_parts(foci):
            first = first_of_each(near, 1, apart, position)
            first = first[apart[first] < km[near[first]]]
            km[near[first]], nearest[near[first]] = apart[first], foci[position[first]]
    km[foci] = np.inf
    others = np.isfinite(km).nonzero()[0]
    others = others[km[others].argsort(kind="stable")]
    names = np.array(list(radii), object)[np.searchsorted(list(radii.values()), km[others])]
    km[foci], nearest[foci] = 0, foci
    inside = np.concatenate([foci, others])
    columns = {
        "id": farms.id[inside],
        "area": [FOCUS] * len(foci) + names.tolist(),
        "km": km[inside].round(3),
        "focus": farms.id[nearest[inside]],
    }
    return pd.DataFrame(columns, inside)


def unplaced_nearby(farms: Farms, areas: pd.DataFrame) -> pd.DataFrame:
    """`id, geocode, municipality` of those with no place, where an area holds a farm."""
    touched = np.zeros(len(farms), bool)
    for known in (farms.geocode, np.where(farms.geocode == "", farms.municipality, "")):
        touched |= pd.Index(known).isin(set(known[areas.index]) - {""})
    names = set(farms.municipality[areas.index]) - {""}
    touched |= (farms.geocode == "") & pd.Index(farms.municipality).isin(names)
    touched[areas.index] = False
    found = (touched & ~farms.placed).nonzero()[0]
    columns = {name: getattr(farms, name)[found] for name in ("id", "geocode", "municipality")}
    return pd.DataFrame(columns, found).sort_values(["geocode", "municipality"], kind="stable")


def census_of(
    farms: Farms, area: pd.Series, species: Sequence[str], has_herds: bool
) -> pd.DataFrame:
    """Farms and animals by `area`, municipality and species. A blank species is all of them."""
    inside = area.index.to_numpy()
    herds = {"": farms.herd[inside]}
    if farms.species_herd is not None and len(species) > 1:
        herds.update(zip(species, farms.species_herd[:, inside]))
    order = pd.Index(list(AREA_LABELS)).get_indexer(area)
    where = {
        "area": order,
        "geocode": farms.geocode[inside],
        "municipality": farms.municipality[inside],
    }
    rows = pd.concat(
        pd.DataFrame({**where, "species": name, "animals": head})[(head > 0) | (not name)]
        for name, head in herds.items()
    )
    groups = rows.groupby(CENSUS_COLUMNS[:4])["animals"]
    table = groups.agg(farms="size", animals="sum").reset_index()
    table["area"] = np.array(list(AREA_LABELS), object)[table["area"]]
    return table if has_herds else table.assign(animals=np.nan)
