"""The layers of coupled lattices that stand at points."""

from __future__ import annotations

from ...core.language import tr
from ...core.lattice.results import CoupledResult
from ...core.text import percent
from .parts.classes import even_classes, share_classes
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.shapes import points
from .parts.style import Marker, graduated_points, single


def lattice_plans(result: CoupledResult, _: FarmPoints) -> list[LayerPlan]:
    """Every lattice by its probability, under a star on the first infected; none on a line."""
    if not result.places.on_map:
        return []
    table = result.tables()["lattices"]
    first = table.iloc[[result.places.index]]
    # Classes that widen suit small probabilities, but lump together all those above a half.
    classes = share_classes(table["probability"]), even_classes(table["probability"], percent)
    return [
        LayerPlan(
            "first_lattice",
            tr("First infected lattice"),
            first,
            points(first["longitude"], first["latitude"]),
            single(Marker("#ffffff", 4, "star", "#202020")),
        ),
        LayerPlan(
            "lattices",
            tr("Probability of contamination"),
            table,
            points(table["longitude"], table["latitude"]),
            graduated_points(table["probability"], max(classes, key=len), labels=()),
        ),
    ]
