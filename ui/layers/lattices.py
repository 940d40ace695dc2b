"""The layers of coupled lattices that stand at points."""

from __future__ import annotations

from ...core.language import tr
from ...core.lattice.results import CoupledResult
from ...core.text import percent
from .drawing.classes import even_classes, share_classes
from .drawing.farm_points import FarmPoints
from .drawing.plan import LayerPlan
from .drawing.shapes import points
from .drawing.styles import graduated_points, single
from .drawing.symbols import marker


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
            single(lambda: marker("#ffffff", 4, "star", outline="#202020")),
        ),
        LayerPlan(
            "lattices",
            tr("Probability of contamination"),
            table,
            points(table["longitude"], table["latitude"]),
            graduated_points("probability", max(classes, key=len)),
        ),
    ]
