"""What a layer will hold and how it will look, before there is a layer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import pandas as pd
from qgis.core import QgsVectorLayer

from .shapes import Shapes

Style = Callable[[QgsVectorLayer], object]


@dataclass(frozen=True, eq=False)
class LayerPlan:
    """Plain data, which any thread can make. Without `shapes` it is a table."""

    name: str  # English, and unique in its result: the table's name in a GeoPackage
    title: str  # translated
    table: pd.DataFrame
    shapes: Shapes | None = None
    style: Style | None = None
    visible: bool = True
