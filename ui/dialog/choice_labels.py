"""What the dialogs call the values that settings choose from."""

from __future__ import annotations

from ...core.language import tr, tr_later

_LABELS = {
    "exponential": tr_later("Exponential"),
    "fixed": tr_later("Fixed"),
    "poisson": tr_later("Poisson"),
    "gamma": tr_later("Gamma"),
    "lognormal": tr_later("Lognormal"),
    "weibull": tr_later("Weibull"),
    "active": tr_later("Farms that trade between the dates"),
    "all": tr_later("All farms"),
    "keep": tr_later("Keep them"),
    "drop": tr_later("Drop their GTAs"),
    "raise": tr_later("Raise the starting herd"),
    "drop-farm": tr_later("Drop the farm and its GTAs"),
    "stop": tr_later("Stop, and say which"),
    "gtas_in": tr_later("GTAs received"),
    "gtas_out": tr_later("GTAs sent"),
    "in_degree": tr_later("Farms received from"),
    "out_degree": tr_later("Farms sent to"),
    "animals_in": tr_later("Animals received"),
    "animals_out": tr_later("Animals sent"),
    "betweenness": tr_later("Betweenness"),
    "closeness": tr_later("Closeness"),
    "static_neighbourhood": tr_later("Static neighbourhood"),
    "dynamic_neighbourhood": tr_later("Dynamic neighbourhood"),
    "weighted_neighbourhood": tr_later("Weighted neighbourhood"),
    "ingoing_chain": tr_later("Ingoing contact chain"),
    "outgoing_chain": tr_later("Outgoing contact chain"),
    "component": tr_later("Component"),
}


def choice_label(choice: str) -> str:
    """The choice in the user's words, or as it is where there are none."""
    return tr(_LABELS[choice]) if choice in _LABELS else choice
