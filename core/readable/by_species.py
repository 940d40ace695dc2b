"""The animals infected, culled and vaccinated, with a row for each species."""

from __future__ import annotations

import pandas as pd

from ..simulation.outcomes import BY_SPECIES


def species_of(measure: str) -> str:
    """The species of a measure such as animals_culled_SUINO; "" for one of all the animals."""
    totals = (total for total in BY_SPECIES if measure.startswith(f"{total}_"))
    return next((measure[len(total) + 1 :] for total in totals), "")


def by_species(means: pd.DataFrame) -> pd.DataFrame:
    """From `measure, mean` and any `scenario`. It is empty where the species were pooled."""
    rows: dict[tuple[str, ...], dict[str, float]] = {}
    keys = [name for name in ("scenario",) if name in means]
    for row in means.to_dict("records"):
        if species := species_of(row["measure"]):
            total = row["measure"][: -len(species) - 1]
            rows.setdefault((*(row[key] for key in keys), species), {})[total] = row["mean"]
    cells = [{**dict(zip([*keys, "species"], key)), **counts} for key, counts in rows.items()]
    return pd.DataFrame(cells, columns=[*keys, "species", *BY_SPECIES])
