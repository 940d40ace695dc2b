"""What a layer holds and how it looks, whoever draws it."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ....core.geometry import Degrees
from .shapes import Shapes, margin
from .style import Style


class Frame(enum.IntEnum):
    """A layer's claim to be in view. A map opens on its layers with the highest."""

    BACKDROP = 0  # the municipalities may be those of the whole country
    REGION = 1
    CONTACTS = 2
    OUTBREAK = 3


@dataclass(frozen=True, eq=False)
class LayerPlan:
    """One layer of a map, as plain data. Without `shapes` it is a table."""

    name: str  # English, and unique in its result: the table's name in a GeoPackage
    title: str  # translated
    table: pd.DataFrame
    shapes: Shapes | None = None
    style: Style | None = None
    visible: bool = True  # whether it is part of its result's first map
    frame: Frame = Frame.REGION


def extent_of_plans(plans: Sequence[LayerPlan]) -> tuple[Degrees, Degrees]:
    """The corners that a map of these layers opens on. One of them must draw something."""
    drawn = [(plan.frame, plan.shapes) for plan in plans if plan.shapes and plan.shapes.drawn.any()]
    highest = max(frame for frame, _ in drawn)
    vertices = np.vstack([shapes.vertices for frame, shapes in drawn if frame == highest])
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    room = margin(*(high - low))
    return low - room, high + room
