"""The layers of a comparison: where each scenario changes the chance of ever being infected."""

from __future__ import annotations

import numpy as np

from ...core.decisions.compare.comparison import Comparison
from ...core.language import tr
from .drawing.classes import share_classes, signed_classes
from .drawing.farm_points import FarmPoints
from .drawing.plan import LayerPlan
from .drawing.styles import diverging_points, graduated_points


def comparison_plans(comparison: Comparison, places: FarmPoints) -> list[LayerPlan]:
    """A layer for each scenario after the first, all with one legend; then the baseline's risk."""
    baseline, plans = comparison.names[0], []
    changes = {name: comparison.change(name) for name in comparison.names[1:]}
    changes = {name: table[table["difference"] != 0] for name, table in changes.items()}
    bands = signed_classes(np.concatenate([table["difference"] for table in changes.values()]))
    style = diverging_points("difference", bands)
    for turn, (name, table) in enumerate(changes.items(), 2):
        title = tr("Change in risk: “{name}” against “{baseline}”")
        title = title.format(name=name, baseline=baseline)
        plans.append(
            places.farm_plan(f"change_{turn}", title, table.index, table, style, turn == 2)
        )
    farms = comparison.baseline.farms
    risk = farms.loc[farms["ever_infected"] > 0, ["ever_infected"]]
    style = graduated_points("ever_infected", share_classes(risk["ever_infected"]))
    title = tr("Chance of ever being infected in “{baseline}”").format(baseline=baseline)
    return [*plans, places.farm_plan("baseline", title, risk.index, risk, style, visible=False)]
