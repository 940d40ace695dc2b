"""What the dialogs, the report and the workbook call the values that settings choose from."""

from __future__ import annotations

from ..engine.models import MODELS
from ..language import tr, tr_later
from ..simulation.presets import PRESETS
from ..trade.measures.catalogue import MEASURES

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
    "each": tr_later("One per neighbour"),
    "any": tr_later("One in all"),
    "hypergeometric": tr_later("Drawn from the herd"),
    "binomial": tr_later("Each at the herd's risk"),
    "median": tr_later("Median"),
    "large ruminants": tr_later("Cattle and buffalo"),
    "swine": tr_later("Swine"),
    "small ruminants": tr_later("Sheep and goats"),
    **{name: preset.title for name, preset in PRESETS.items()},
    **{name: model.label for name, model in MODELS.items()},
    **{name: measure.label for name, measure in MEASURES.items()},
}


def choice_label(choice: str) -> str:
    """The choice in the user's words, or as it is where there are none."""
    return tr(_LABELS[choice]) if choice in _LABELS else choice
