"""The layers that a result has in stock. Each joins the project when it is first shown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress
from ..layers.build import NAME, build_layer
from ..layers.reading import read_plan
from ..maps.parts.plan import LayerPlan
from ..maps.stored import plan_record


@dataclass(frozen=True, eq=False)
class Stocked:
    """One layer: a plan, a table of a saved result, or both. Any thread can make it."""

    record: Mapping[str, Any]  # as `plan_record` gives it
    spatial: bool
    plan: LayerPlan | None = None
    file: Path | None = None

    @classmethod
    def of(cls, plan: LayerPlan) -> Stocked:
        """A layer that is in no file yet."""
        return cls(plan_record(plan), plan.shapes is not None, plan)

    @property
    def name(self) -> str:
        """English, and unique in its result."""
        return str(self.record["name"])

    @property
    def title(self) -> str:
        """Translated."""
        return str(self.record["title"])

    @property
    def visible(self) -> bool:
        """Whether it is part of its result's first map."""
        return bool(self.record["visible"])

    @property
    def uri(self) -> str:
        """How QGIS names it, once it is in a file. Its style is there too."""
        return f"{self.file}|layername={self.name}"

    def layer(self, progress: Progress) -> QgsVectorLayer:
        """A new styled layer, which belongs to the calling thread."""
        if self.file is None and self.plan is not None:
            return build_layer(self.plan, progress)
        layer = QgsVectorLayer(self.uri, self.title, "ogr")
        if not layer.isValid():
            raise InputError(lost_table(self.file, self.name))
        layer.loadDefaultStyle()  # QGIS loads it unasked too, but then switches its dates off
        layer.setCustomProperty(NAME, self.name)
        return layer

    def as_plan(self, progress: Progress) -> LayerPlan:
        """Its plan, read back from the file if need be."""
        return self.plan or read_plan(self.layer(progress), self.record)


def make_layers(stock: Sequence[Stocked], progress: Progress) -> list[QgsVectorLayer]:
    """On any thread: the layers, ready for the main thread to add to a group."""
    layers = [one.layer(progress.one_of(turn, len(stock))) for turn, one in enumerate(stock)]
    for layer in layers:
        layer.moveToThread(QCoreApplication.instance().thread())
    return layers


def lost_table(file: Path | None, name: str) -> str:
    """The message for a saved result that lacks one of its tables."""
    message = tr("{file} has lost its table {name}, so it cannot be opened as a result.")
    return message.format(file=file, name=name)
