"""The sample: a small synthetic region of central Brazil, with its farms and their GTAs."""

from __future__ import annotations

import json
from pathlib import Path
from typing import NamedTuple

from numpy.random import RandomState

from ..output.files import write_csv
from ..output.folder import Folder, staged
from .holdings import MUNICIPALITIES, geocode, make_holdings
from .landscape import Landscape
from .market import make_gtas

SEED = 11
REGISTER_COLUMNS = ["id", "name", "herd", "geocode", "longitude", "latitude"]


class SampleFiles(NamedTuple):
    """Two CSV files, and GeoJSON with the properties `geocode` and `name`."""

    movements: Path
    farms: Path
    municipalities: Path


def write_sample(folder: Folder) -> SampleFiles:
    """Write the sample into a folder. It is the same every time."""
    rng = RandomState(SEED)  # numpy keeps this generator's numbers the same in every version
    land = Landscape(rng)
    holdings = make_holdings(land, rng)
    with staged(folder) as stage:
        files = sample_files(stage)
        write_csv(make_gtas(holdings, rng), files.movements)
        write_csv(holdings[REGISTER_COLUMNS], files.farms)
        files.municipalities.write_bytes(_geojson(land).encode())
    return sample_files(Path(folder))


def sample_files(folder: Path) -> SampleFiles:
    """Where `write_sample` puts its files."""
    return SampleFiles(
        folder / "movements.csv", folder / "farms.csv", folder / "municipalities.geojson"
    )


def _geojson(land: Landscape) -> str:
    features = [
        {
            "type": "Feature",
            "properties": {"geocode": geocode(number), "name": name},
            "geometry": {"type": "Polygon", "coordinates": [land.border(number).tolist()]},
        }
        for number, name in enumerate(MUNICIPALITIES)
    ]
    collection = {
        "type": "FeatureCollection",
        "description": "Synthetic municipalities: every name, code and border is invented.",
        "features": features,
    }
    return json.dumps(collection, ensure_ascii=False, separators=(",", ":")) + "\n"
