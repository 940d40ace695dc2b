"""What lies under every result: all the farms, and the borders of the municipalities."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....core.language import tr
from ....core.trade.municipalities import Municipalities
from .farm_points import FarmPoints
from .plan import LayerPlan
from .shapes import Shapes
from .styles import single
from .symbols import area, marker

ALL_FARMS = "all_farms"
BORDERS = "municipalities"


def all_farms_plan(places: FarmPoints) -> LayerPlan:
    """Grey dots, which are finer where there are more of them."""
    farms = np.flatnonzero(places.drawn)
    size = float(np.clip(4 / len(farms) ** 0.19, 0.4, 1.6))
    style = single(lambda: marker("#bcc1c7", size, outline="transparent"))
    return places.farm_plan(ALL_FARMS, tr("All farms"), farms, pd.DataFrame(), style)


def borders_plan(municipalities: Municipalities) -> LayerPlan:
    """Pale polygons. They mute the user's own layers, but let a selection there show through."""
    table = pd.DataFrame({"geocode": municipalities.code, "name": municipalities.name})
    style = single(lambda: area("#eaf8f7f3", "#b4b2aa"))
    return LayerPlan(
        BORDERS, tr("Municipalities"), table, Shapes("MultiPolygon", municipalities.shapes), style
    )
