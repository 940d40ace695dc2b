"""Why a setting is disabled. The rules are the core's, which would refuse it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ....core.engine.durations import LAWS_WITH_DEVIATION
from ....core.engine.models import MODELS
from ....core.language import tr
from ....core.simulation.requirements import NEED_PLACES, NEEDS, unsupported_by
from ....core.simulation.settings import Settings
from ...widgets.settings_form import differs
from ..data.reading import Data


def reasons_to_disable(values: Mapping[str, Any], model: str, data: Data | None) -> dict[str, str]:
    """Each setting that the model, the data or the other values cannot support."""
    meaningless = tr("Has no meaning in the model {model}.").format(model=tr(MODELS[model].label))
    reasons = dict.fromkeys(unsupported_by(model), meaningless)
    if data is not None and not data.farms.placed.any():
        reasons.update(dict.fromkeys(NEED_PLACES, tr("Needs the places of the farms.")))
    if data is not None and not any(data.purposes):
        by_purpose = ("purpose_risk", "standstill_purpose")
        reasons.update(dict.fromkeys(by_purpose, tr("Needs the purpose of each GTA.")))
    described = Settings.describe()
    for name, needed in NEEDS.items():  # a setting comes after those that it needs
        in_force = (
            other not in reasons and differs(described[other], values[other]) for other in needed
        )
        if name not in reasons and not any(in_force):
            reasons[name] = _needs(needed)
    for period in ("recovery", "latent"):
        if values[f"{period}_law"] not in LAWS_WITH_DEVIATION:
            reasons.setdefault(f"{period}_sd", tr("Only for gamma, lognormal and Weibull."))
    return reasons


def _needs(names: tuple[str, ...]) -> str:
    described = Settings.describe()
    whole_group = {
        name for name, setting in described.items() if setting.group == described[names[0]].group
    }
    if set(names) == whole_group:
        return tr("First fill in a setting under “{group}”.").format(
            group=tr(described[names[0]].group)
        )
    labels = tr(" or ").join(f"“{tr(described[name].label)}”" for name in names)
    return tr("First fill in {labels}.").format(labels=labels)
