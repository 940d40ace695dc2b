"""The species that a simulation keeps apart, and the names by which settings choose them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Integers
from ..clean_network import Farms
from ..errors import InputError
from ..language import tr
from ..options import named
from ..species_names import species_group, species_key
from ..text import fold

GROUPS = {"large ruminants": "cattle", "swine": "swine", "small ruminants": "small ruminants"}
"""The names that stand for several species, each with the group that reading gives those."""


@dataclass(frozen=True)
class Species:
    """Their names as the data spells them; none where all animals are pooled in one herd."""

    names: tuple[str, ...] = ()

    def __len__(self) -> int:
        return max(len(self.names), 1)

    def herds(self, farms: Farms) -> Integers:
        """The herds on the first morning: a line for each farm, and a column for each species."""
        apart = len(self) > 1 and farms.species_herd is not None
        return np.array(farms.species_herd).T if apart else farms.herd[:, None]

    def called(self, name: str, setting: str) -> list[int]:
        """The positions of the species that a setting names. Only a group may have none."""
        if group := GROUPS.get(fold(name)):
            return [at for at, own in enumerate(self.names) if species_group(own) == group]
        found = [at for at, own in enumerate(self.names) if species_key(own) == species_key(name)]
        if not found:
            raise self._absent(name, setting)
        return found

    def chosen(self, names: Sequence[str], setting: str) -> Flags:
        """Which species a setting chooses: all, where it names none."""
        chosen = np.full(len(self), not names)
        for name in names:
            if not (found := self.called(name, setting)):
                raise self._absent(name, setting)
            chosen[found] = True
        return chosen

    def _absent(self, name: str, setting: str) -> InputError:
        message = tr(
            "The setting {setting} names the species “{name}”, which is not among those "
            "simulated: {species}."
        )
        present = ", ".join(self.names) or tr("none")
        return InputError(message.format(setting=named(setting), name=name, species=present))
