"""Why a setting is disabled. The rules are the core's, which would refuse it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ....core.control.measure import DETECTORS
from ....core.engine.models import MODELS
from ....core.errors import InputError
from ....core.language import tr
from ....core.simulation.requirements import idle_settings, unsupported_by
from ....core.simulation.settings import Settings
from ..data.reading import Data


def reasons_to_disable(values: Mapping[str, Any], model: str, data: Data | None) -> dict[str, str]:
    """Each setting that the model, the data or the other values cannot support."""
    meaningless = tr("Has no meaning in the model {model}.").format(model=tr(MODELS[model].label))
    reasons = dict.fromkeys(unsupported_by(model), meaningless)
    described = Settings.describe()
    lacking = {}
    if data is not None and not data.farms.placed.any():
        lacking["places"] = tr("Needs the places of the farms.")
    if data is not None and not data.has_herds:
        lacking["herds"] = tr("Needs the herd size of each farm.")
    if data is not None and not any(data.purposes):
        lacking["purposes"] = tr("Needs the purpose of each GTA.")
    reasons.update({name: lacking[it.uses] for name, it in described.items() if it.uses in lacking})
    in_force = {}
    for name in described.keys() & values.keys() - reasons.keys():
        try:
            in_force[name] = described[name].parse(name, values[name])
        except InputError:  # it is still being typed
            in_force[name] = values[name]
    for name, needed in idle_settings(described, {**in_force, "model": model}).items():
        lawless = tr("Only for gamma, lognormal and Weibull.")
        reasons.setdefault(name, _needs(needed) if needed else lawless)
    return reasons


def _needs(names: tuple[str, ...]) -> str:
    described = Settings.describe()
    if names == ("by_species",):
        return tr("First choose several species, under “Data quality” on the first page.")
    if names == DETECTORS:
        return tr("First fill in a setting under “{group}”.").format(
            group=tr(described[names[0]].group)
        )
    labels = tr(" or ").join(f"“{tr(described[name].label)}”" for name in names)
    return tr("First fill in {labels}.").format(labels=labels)
