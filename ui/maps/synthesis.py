"""The layer of synthetic GTAs."""

from __future__ import annotations

from ...core.language import tr
from ...core.trade.synthetic.synthesis import Synthesis
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan

MOVEMENTS = "movements"


def synthesis_plans(synthesis: Synthesis, _: FarmPoints) -> list[LayerPlan]:
    """A table that can be chosen as the GTAs of a simulation."""
    return [LayerPlan(MOVEMENTS, tr("Synthetic GTAs"), synthesis.tables()[MOVEMENTS])]
