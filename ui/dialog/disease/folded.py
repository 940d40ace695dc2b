"""The second page's folded fields that hold several values, or offer the data's own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ....core.engine.species import GROUPS
from ....core.language import tr, tr_later
from ....core.simulation.outcomes import BY_SPECIES, MEASURE_LABELS, OUTCOME_MEASURES
from ....core.simulation.pairs import UNCERTAIN
from ....core.simulation.results.summary import VALUE_LABELS
from ....core.species_names import species_group
from ...widgets.compound_fields import NumbersField, PairsField
from ...widgets.fields import ChecksField, Field

_GROUP_LABELS = {
    "large ruminants": tr_later("Cattle and buffalo"),
    "swine": tr_later("Swine"),
    "small ruminants": tr_later("Sheep and goats"),
}
# In place of the settings' own help, which tells how to write them in a terminal.
_HELP = {
    "local_spread": tr_later("The daily chance that a farm infects a neighbour, without a GTA."),
    "local_size": tr_later("The powers by which local spread follows the two farms' herds."),
    "purpose_risk": tr_later("Multiplies the risk that the GTAs of a purpose carry."),
    "uncertain": tr_later("Each run draws its own value from the range, in place of a fixed one."),
    "species_risk": tr_later("Multiplies the transmission rate from one species to another."),
    "species_days": tr_later("A species' own mean periods, in days."),
    "cost": tr_later("The price of one of each, in any currency. Their sum is each run's cost."),
}


class FoldedFields:
    """`fields` stand in for the generated ones."""

    def __init__(self) -> None:
        values = {name: _capitalised(tr(VALUE_LABELS[name])) for name in UNCERTAIN}
        self.uncertain = PairsField(tr("Add a range"), tr("From"), tr("to"), labels=values)
        self.kernel = NumbersField(tr("Chance at 0 km"), tr("Decay per km"), tr("Reach in km"))
        self._purpose_risk = PairsField(tr("Add a purpose"), "×")
        self._standstill = ChecksField(tr("All purposes"))
        self._risks = PairsField(tr("Add a pair of species"), "×")
        self._days = PairsField(tr("Add a species"), tr("Latent"), tr("Infectious"))
        self._index = ChecksField(tr("Any species"), label=_species_label)
        self._vaccinate = ChecksField(tr("All species"), label=_species_label)
        self._cost = PairsField(tr("Add a price"), large=True)
        self.fields: dict[str, Field] = {
            "uncertain": self.uncertain,
            "local_spread": self.kernel,
            "local_size": NumbersField(tr("Infected farm"), tr("Its neighbour")),
            "purpose_risk": self._purpose_risk,
            "standstill_purpose": self._standstill,
            "species_risk": self._risks,
            "species_days": self._days,
            "index_species": self._index,
            "vaccinate_species": self._vaccinate,
            "cost": self._cost,
        }
        for name, text in _HELP.items():
            self.fields[name].help = tr(text)
        self.offer_species(())

    def offer_purposes(self, purposes: Sequence[str]) -> None:
        """List the purposes of the GTAs."""
        self._purpose_risk.offer({name: name for name in purposes})
        self._standstill.offer(purposes)

    def offer_species(self, species: Sequence[str]) -> None:
        """List the species that are kept apart, and the groups by which the presets know them."""
        self._index.offer(species)
        self._vaccinate.offer(species)
        sharing = Counter(map(species_group, species))
        apart = [
            name
            for name in species
            if species_group(name) not in GROUPS.values() or sharing[species_group(name)] > 1
        ]
        labels = {name: _species_label(name) for name in (*GROUPS, *apart)}
        self._days.offer(labels)
        self._risks.offer(
            {f"{a},{b}": f"{labels[a]} → {labels[b]}" for a in labels for b in labels}
        )
        prices = {name: tr(MEASURE_LABELS[name]) for name in OUTCOME_MEASURES}
        for total in BY_SPECIES:
            prices.update({f"{total}_{it}": f"{tr(MEASURE_LABELS[total])}: {it}" for it in species})
        self._cost.offer(prices)


def _species_label(name: str) -> str:
    return tr(_GROUP_LABELS[name]) if name in _GROUP_LABELS else name


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
