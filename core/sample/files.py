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
from .outbreak import make_findings
from .species import add_species

SEED = 11
REGISTER_COLUMNS = ["id", "name", "species", "herd", "geocode", "longitude", "latitude"]


class SampleFiles(NamedTuple):
    """The sample's files: CSV, but for the municipalities' GeoJSON (`geocode`, `name`)."""

    movements: Path
    farms: Path
    municipalities: Path
    findings: Path


def write_sample(folder: Folder, species: bool = False) -> SampleFiles:
    """Write the sample into a folder. It is the same every time.

    It has cattle alone or, with `species`, the same cattle and also swine and sheep.
    """
    rng = RandomState(SEED)  # numpy keeps this generator's numbers the same in every version
    land = Landscape(rng)
    holdings = make_holdings(land, rng)
    gtas = make_gtas(holdings, rng)
    if species:
        holdings, gtas = add_species(holdings, gtas, rng)
    with staged(folder) as stage:
        files = sample_files(stage)
        write_csv(gtas, files.movements)
        write_csv(holdings.filter(REGISTER_COLUMNS), files.farms)
        write_csv(make_findings(), files.findings)
        files.municipalities.write_bytes(_geojson(land).encode())
    return sample_files(Path(folder))


def sample_files(folder: Path) -> SampleFiles:
    """Where `write_sample` puts its files."""
    return SampleFiles(
        folder / "movements.csv",
        folder / "farms.csv",
        folder / "municipalities.geojson",
        folder / "findings.csv",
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
