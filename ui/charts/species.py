"""Charts by species: the animals infected on each day, and in all, culled and vaccinated."""

from __future__ import annotations

from functools import partial

import pandas as pd

from ...core.language import tr
from ...core.simulation.outcomes import BY_SPECIES
from ...core.simulation.results.result import Result
from .chart import Chart
from .look import window_of
from .series import curves, labelled, means, size_for


def species_charts(result: Result) -> list[Chart]:
    """None where the species are pooled."""
    if result.species is None:
        return []
    by_species = result.species.groupby("species", sort=False)["animals_mean"]
    daily = {name: animals.tolist() for name, animals in by_species}
    draw = partial(curves, daily, window_of(result.network), tr("Infected animals"))
    caption, title = tr("The mean of the runs."), tr("Epidemic curve, by species")
    mean = result.outcomes.set_index("measure")["mean"]
    counted = [name for name in BY_SPECIES if mean[name] > 0] or [BY_SPECIES[0]]
    rows = [(name, it, mean[f"{it}_{name}"]) for it in counted for name in daily]
    table = labelled(pd.DataFrame(rows, columns=["series", "measure", "mean"]), counted)
    totals = partial(means, table)
    return [
        Chart("species_curves", title, draw, caption),
        Chart("species", tr("Animals by species"), totals, caption, size_for(table)),
    ]
