"""What is counted in each run: the lines of `outcomes.csv`, and their prices."""

from __future__ import annotations

from collections.abc import Sequence

from ..control.settings import COUNTERS
from ..engine.species import Species
from ..errors import InputError
from ..language import tr, tr_later
from ..options import named
from .pairs import numbers_by_name

_OF_THE_DISEASE = {
    "farms_infected": tr_later("Farms ever infected"),
    "farms_infected_at_end": tr_later("Farms infected on the last day"),
    "outbreak_days": tr_later("Days of outbreak"),
}
OUTCOME_MEASURES = (*_OF_THE_DISEASE, *COUNTERS)
"""Those of every simulation."""

MEASURE_LABELS = {
    **_OF_THE_DISEASE,
    **{name: counter.label for name, counter in COUNTERS.items()},
    "animals_infected": tr_later("Animals infected"),
    "cost": tr_later("Cost"),
}
BY_SPECIES = ("animals_infected", *(name for name, it in COUNTERS.items() if it.by_species))
"""Those that also have a line for each species, NAME_SPECIES, where the species are kept apart."""


def counted(species: Species) -> dict[str, str]:
    """Each line but the cost, with the name under which the runs count it."""
    totals = (*OUTCOME_MEASURES, *(BY_SPECIES if species.names else ()))
    each = [(name, at, own) for name in BY_SPECIES for at, own in enumerate(species.names)]
    return {
        **{name: name for name in totals},
        **{f"{name}_{own}": f"{name} {at}" for name, at, own in each},
    }


def prices(pairs: Sequence[str], species: Species | None) -> dict[str, float]:
    """The price of each line that `cost` names. Without `species`, theirs are left for later."""
    found: dict[str, float] = {}
    for typed, price in numbers_by_name(pairs, "cost", large=True).items():
        name = typed.lower().replace("-", "_")
        total = next((total for total in BY_SPECIES if f"{name}_".startswith(f"{total}_")), None)
        lines = counted(species or Species())
        if name in lines:
            found[name] = price
        elif total and species and species.names:
            chosen = species.chosen([typed[len(total) + 1 :]], "cost").nonzero()[0]
            found.update({f"{total}_{species.names[at]}": price for at in chosen})
        elif not total or species:
            message = tr("The setting {name} takes one of {choices}, not “{value}”.")
            choices = ", ".join(lines)
            raise InputError(message.format(name=named("cost"), choices=choices, value=typed))
    return found
