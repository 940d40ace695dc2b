"""What the outcomes of all simulated jobs share."""

from __future__ import annotations

from collections.abc import Mapping

from ...arrays import Flags
from ...intake.code_list import code_list_digest
from ...outcome import NetworkOutcome
from ..settings import Settings
from .warnings import cautions


class Simulated(NetworkOutcome):
    """It adds the model's warnings, and the file of vaccinated farms, to those of reading."""

    settings: Settings
    vaccinated: Flags  # beforehand

    def warnings(self) -> list[str]:
        return [*super().warnings(), *cautions(self.network, self.settings, self.vaccinated)]

    def digests(self) -> Mapping[str, str]:
        file = self.settings.vaccinated_file
        return {**super().digests(), **({file: code_list_digest(file)} if file else {})}
