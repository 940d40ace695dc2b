"""The five models: what each needs of the data, and its chance of infection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

from ..language import tr, tr_later

Counts = NDArray[Any]
Probabilities = NDArray[np.float64]
Rule = Callable[[Counts, Counts, Any], Probabilities]
"""From a farm's infectious animals, all its animals and a setting (one value, or one for each
farm), the chance that a susceptible animal there is infected in a day."""


def greenwood(infectious: Counts, herd: Counts, probability: Any) -> Probabilities:
    """One infectious herd mate is as dangerous as many."""
    return np.where(infectious > 0, probability, 0.0)


def reed_frost(infectious: Counts, herd: Counts, probability: Any) -> Probabilities:
    """Chance that a susceptible animal fails to escape every infectious herd mate."""
    return 1 - np.power(1 - probability, infectious, dtype=np.float64)


def mass_action(infectious: Counts, herd: Counts, beta: Any) -> Probabilities:
    """The danger follows the infectious share of the herd."""
    return -np.expm1(-beta * infectious / np.maximum(herd, 1))


@dataclass(frozen=True)
class Model:
    """A model of transmission. One with a rule `within_herd` follows animals, the others farms."""

    label: str
    legacy_name: str
    needs_quantities: bool
    within_herd: Rule | None = None
    strength: str = "probability"  # the setting that the rule takes

    @property
    def follows_animals(self) -> bool:
        """Whether this is an animal model."""
        return self.within_herd is not None

    def obstacle(self, has_quantities: bool, has_herds: bool) -> str | None:
        """Why such data cannot support this model, if it cannot."""
        if self.needs_quantities and not has_quantities:
            return tr("it needs the number of animals on each GTA")
        if self.follows_animals and not has_herds:
            return tr("it needs the herd size of each farm")
        return None


MODELS = {
    "farm": Model(tr_later("Farm level"), "NivelFazenda", needs_quantities=False),
    "head-count": Model(tr_later("Head count"), "HeadCount", needs_quantities=True),
    "greenwood": Model(tr_later("Greenwood"), "Greenwood", True, greenwood),
    "reed-frost": Model(tr_later("Reed-Frost"), "Frost", True, reed_frost),
    "mass-action": Model(tr_later("Mass action"), "MassAction", True, mass_action, "beta"),
}


def default_model(has_quantities: bool, has_herds: bool) -> str:
    """The model for a user who names none."""
    return "reed-frost" if has_quantities and has_herds else "farm"
