"""The layers of a comparison: where each scenario changes the chance of ever being infected."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ...core.decisions.compare.comparison import Comparison
from ...core.language import tr
from .parts.cells import with_cells
from .parts.classes import Band, signed_classes
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import RISK, graduated_points
from .simulation import index_plans, risk_plans


def comparison_plans(comparison: Comparison, places: FarmPoints) -> list[LayerPlan]:
    """A layer for each scenario after the first, all with one legend; then the baseline's risk."""
    baseline, plans = comparison.names[0], index_plans(comparison.baseline, places)
    changes = {name: comparison.change(name) for name in comparison.names[1:]}
    changes = {name: table[table["difference"] != 0] for name, table in changes.items()}
    bands = signed_classes(np.concatenate([table["difference"] for table in changes.values()]))
    style = graduated_points(max(changes.values(), key=len)["difference"], bands, RISK[1:])
    by_cell = tr("Change in the infected farms to expect in each square of {km} km")
    for turn, (name, table) in enumerate(changes.items(), 2):
        title = tr("Change in risk: “{name}” against “{baseline}”")
        title = title.format(name=name, baseline=baseline)
        plan = places.farm_plan(f"change_{turn}", title, table.index, table, style, turn == 2)
        plans += with_cells(plan, by_cell, classes=_fewer_or_more, colours=RISK[1:])
    title = tr("Chance of ever being infected in “{baseline}”").format(baseline=baseline)
    first = comparison.baseline
    return plans + risk_plans(first, places, "baseline", title, "ever_infected", visible=False)


def _fewer_or_more(changes: ArrayLike) -> list[Band]:
    return signed_classes(changes, (tr("{low} to {high} fewer"), tr("{low} to {high} more")), 1)
