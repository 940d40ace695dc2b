"""What lies under every result: all the farms, and the municipalities."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ....core.language import tr
from ....core.trade.municipalities import Municipalities
from .cells import Cells
from .farm_points import FarmPoints
from .plan import Frame, LayerPlan
from .shapes import pairs, polygons
from .style import Fill, Marker, single

ALL_FARMS = "all_farms"
BORDERS = "municipalities"
MOST_DOTS = 4_000  # that a view can have under a result, and not turn grey
LARGEST_DOT = 1.6


def all_farms_plan(places: FarmPoints) -> LayerPlan:
    """Grey dots, finer where there are more. Thousands appear only on zooming in."""
    farms = np.flatnonzero(places.drawn)
    size, farthest = float(np.clip(4 / len(farms) ** 0.19, 0.75, LARGEST_DOT)), math.inf
    if len(farms) > MOST_DOTS:
        farthest = Cells(pairs(places.longitude, places.latitude)[farms]).farms_scale(MOST_DOTS)
    dot = Marker("#a9b0b8", size, outline="")
    style = single(dot, scales=(0, farthest), growth=LARGEST_DOT - size)
    return places.farm_plan(ALL_FARMS, tr("All farms"), farms, pd.DataFrame(), style)


def borders_plan(municipalities: Municipalities) -> LayerPlan:
    """Borders and names, with a faint tint that lets what is under them show through."""
    table = pd.DataFrame({"geocode": municipalities.code, "name": municipalities.name})
    style = single(Fill("#b5ab80", "#8f8d82", opacity=0.1), labels=("name",), lettering="region")
    shapes = polygons(municipalities.rings)
    return LayerPlan(BORDERS, tr("Municipalities"), table, shapes, style, frame=Frame.BACKDROP)
