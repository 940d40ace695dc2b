"""The layers of each kind of outcome."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

from ...core.clean_network import Network
from ...core.decisions.compare.comparison import Comparison
from ...core.decisions.respond.outcome import Situation
from ...core.decisions.sentinels.outcome import Sentinels
from ...core.decisions.source.outcome import Source
from ...core.decisions.study.outcome import Study
from ...core.lattice.results import CoupledResult
from ...core.outcome import Outcome
from ...core.simulation.results.result import Result
from ...core.trade.contacts import Trace
from ...core.trade.measures.outcome import Measures
from ...core.trade.municipalities import Municipalities
from ...core.trade.synthetic.synthesis import Synthesis
from .comparison import comparison_plans
from .lattices import lattice_plans
from .municipal import municipal_plans
from .network import network_plans
from .parts.backdrop import BORDERS, all_farms_plan, borders_plan
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .respond import respond_plans
from .sentinels import sentinel_plans
from .simulation import simulation_plans, study_plans
from .source import source_plans
from .synthesis import synthesis_plans
from .trace import trace_plans

_PLANNERS: dict[type[Outcome], Callable[[Any, FarmPoints], list[LayerPlan]]] = {
    Result: simulation_plans,
    Measures: network_plans,
    Trace: trace_plans,
    Study: study_plans,
    Comparison: comparison_plans,
    Sentinels: sentinel_plans,
    Source: source_plans,
    Situation: respond_plans,
    CoupledResult: lattice_plans,
    Synthesis: synthesis_plans,
}


def plans_of(outcome: Outcome, municipalities: Municipalities | None = None) -> list[LayerPlan]:
    """An outcome's layers, the top one first. Some outcomes have none."""
    return plans_at(outcome, places_of(outcome, municipalities))


def plans_at(outcome: Outcome, places: FarmPoints) -> list[LayerPlan]:
    """The same, where the farms' places are known already."""
    planner = _PLANNERS.get(type(outcome))
    plans = planner(outcome, places) if planner else []
    network = network_of(outcome)
    if not plans or network is None or not places.drawn.any():
        return plans
    plans.append(all_farms_plan(places))
    if places.municipalities is not None:
        plans.append(borders_plan(places.municipalities))
        if isinstance(outcome, (Result, Measures, Study)):
            plans[-1:-1] = municipal_plans(network, places.municipalities, _risk_of(outcome))
    return sorted(plans, key=_is_shading)


def places_of(outcome: Outcome, municipalities: Municipalities | None = None) -> FarmPoints:
    """Where an outcome's farms are drawn."""
    if isinstance(outcome, Situation):  # which adds the slaughter plants
        return FarmPoints(outcome.farms, municipalities)
    network = network_of(outcome)
    return FarmPoints() if network is None else FarmPoints(network.farms, municipalities)


def network_of(outcome: Outcome | None) -> Network | None:
    """The farms and GTAs behind an outcome. The lattices have none."""
    return getattr(outcome, "network", None)


def simulation_of(outcome: Outcome | None) -> Result | None:
    """The simulation that an outcome's layers show, if they show one."""
    result = outcome.result if isinstance(outcome, Study) else outcome
    return result if isinstance(result, Result) else None


def measures_of(outcome: Outcome | None) -> Measures | None:
    """The network measures that an outcome's layers show, if they show them."""
    measures = outcome.measures if isinstance(outcome, Study) else outcome
    return measures if isinstance(measures, Measures) else None


def _risk_of(outcome: Outcome) -> NDArray[np.float64] | None:
    result = simulation_of(outcome)
    return None if result is None else result.farms[result.risk_column].to_numpy()


def _is_shading(plan: LayerPlan) -> bool:
    """Areas and cells go under the farms and the borders."""
    return plan.name != BORDERS and plan.shapes is not None and plan.shapes.kind == "MultiPolygon"
