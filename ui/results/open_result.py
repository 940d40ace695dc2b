"""A result that is open in QGIS."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsDataProvider, QgsVectorLayer

from ...core.errors import InputError
from ...core.outcome import Outcome
from ...core.progress import Progress
from ...core.readable.tables import title_of
from ...core.trade.boundaries import misplaced_farms
from ..layers.municipalities import MunicipalitySource
from ..maps.catalogue import network_of, places_of, plans_at
from ..maps.parts.farm_points import FarmPoints
from ..maps.parts.plan import LayerPlan
from .content import Content, content_of
from .group import Group
from .stock import Stocked, make_layers


@dataclass(eq=False)
class OpenResult:
    """One that was opened from a file has no outcome, so nothing more can be computed from it."""

    content: Content
    stock: list[Stocked]  # all its layers, the top one first
    outcome: Outcome | None = None
    places: FarmPoints = field(default_factory=FarmPoints)
    group: Group = field(default_factory=Group)
    wanted: Collection[str] = ()  # the layers to show, as soon as they are made

    @property
    def layers(self) -> dict[str, QgsVectorLayer]:
        """Those of its layers that are in the project, by their English names."""
        return self.group.layers

    @property
    def names(self) -> list[str]:
        """Those of all its layers."""
        return [one.name for one in self.stock]

    @property
    def first_map(self) -> list[str]:
        """The layers that it opens on."""
        return [one.name for one in self.stock if one.visible]

    @property
    def title(self) -> str:
        """The name of its group, which the user may have changed."""
        node = self.group.node
        return self.content.title if node is None else str(node.name())

    @property
    def file(self) -> Path | None:
        """The GeoPackage that it was saved in."""
        return next((one.file for one in self.stock if one.file), None)

    def missing(self, names: Collection[str]) -> list[Stocked]:
        """Those of these layers that it has in stock, but not in the project."""
        there = self.layers
        return [one for one in self.stock if one.name in names and one.name not in there]

    def restock(self, plans: Sequence[LayerPlan], without: Collection[str] = ()) -> None:
        """Take these plans, at the top or in place of their like, and give up those `without`."""
        new = {plan.name: Stocked.of(plan) for plan in plans}
        self.group.remove([*new, *without])
        others = [one for one in self.stock if one.name in new or one.name not in without]
        replaced = [new.pop(one.name, one) for one in others]
        self.stock = [*new.values(), *replaced]

    def use_saved(self, saved: Sequence[Stocked]) -> None:
        """Point its layers at the file that now holds them."""
        plans, layers = {one.name: one.plan for one in self.stock}, self.layers
        in_file = {one.name: one for one in saved if one.plan is plans.get(one.name)}
        self.stock = [in_file.get(one.name, one) for one in self.stock]
        for name in layers.keys() & in_file.keys():
            options = QgsDataProvider.ProviderOptions()
            layers[name].setDataSource(in_file[name].uri, layers[name].name(), "ogr", options)


def prepare(
    outcome: Outcome, title: str, source: MunicipalitySource | None, progress: Progress
) -> tuple[OpenResult, list[QgsVectorLayer]]:
    """On any thread: all that an outcome needs to be shown, and the layers of its first map.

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
    if network is not None and municipalities is not None:
        remarks += misplaced_farms(network.farms, municipalities)
    content = content_of(outcome, places, title, remarks)
    name, table = next(iter(content.tables.items()))
    # Without a layer, a project could not keep it.
    plans = plans_at(outcome, places) or [LayerPlan(name, title_of(name), table)]
    shown = OpenResult(content, [Stocked.of(plan) for plan in plans], outcome, places)
    return shown, make_layers([one for one in shown.stock if one.visible], progress.part(0.2, 1))
