"""A result that is open in QGIS."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from qgis.core import QgsVectorLayer

from ...core.errors import InputError
from ...core.outcome import Outcome
from ...core.progress import Progress
from ..layers.municipalities import MunicipalitySource
from ..maps.catalogue import network_of, places_of, plans_at
from ..maps.parts.farm_points import FarmPoints
from .content import Content, content_of
from .group import Group, build_layers


@dataclass(eq=False)
class OpenResult:
    """One that was opened from a file has no outcome, so nothing more can be computed from it."""

    content: Content
    outcome: Outcome | None = None
    places: FarmPoints = field(default_factory=FarmPoints)
    group: Group = field(default_factory=Group)

    @property
    def layers(self) -> dict[str, QgsVectorLayer]:
        """Its layers by their English names, the top one first."""
        return self.group.layers

    @property
    def title(self) -> str:
        """The name of its group, which the user may have changed."""
        node = self.group.node
        return self.content.title if node is None else str(node.name())


def prepare(
    outcome: Outcome, title: str, source: MunicipalitySource | None, progress: Progress
) -> tuple[OpenResult, list[QgsVectorLayer]]:
    """On any thread: all that an outcome needs to be shown.

    Municipalities that do not fit the farms cost the result only the maps that need them.
    """
    network, municipalities, remarks = network_of(outcome), None, []
    if source is not None and network is not None:
        try:
            candidates = source.read(progress.part(0, 0.1))
            candidates.of_farms(network.farms)
            municipalities = candidates
        except InputError as error:
            remarks.append(str(error))
    places = places_of(outcome, municipalities)
    plans = plans_at(outcome, places)
    content = content_of(outcome, places, title)
    content = replace(content, warnings=[*content.warnings, *remarks])
    return OpenResult(content, outcome, places), build_layers(plans, progress.part(0.2, 1))
