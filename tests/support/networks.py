"""Small networks for tests, written as rows."""

import pandas as pd

from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.table import Inputs, Table
from epigta.core.text import fold

MOVEMENT_HEADERS = ("date", "origin", "destination", "quantity", "purpose")
FARM_HEADERS = ("id", "herd", "longitude", "latitude", "geocode", "name")


def table_of(name, rows, headers):
    """A table with as many of the headers as its longest row needs."""
    rows = [tuple(row) for row in rows]
    width = max(map(len, rows), default=len(headers))
    cells = [row + (None,) * (width - len(row)) for row in rows]
    return Table(name, pd.DataFrame(cells, columns=list(headers[:width]), dtype=object))


def inputs_of(movements, farms=None):
    """From rows like ("2024-03-01", "A", "B", 10, "ENGORDA") and ("A", 100, lon, lat)."""
    register = None if farms is None else table_of("farms", farms, FARM_HEADERS)
    return Inputs([table_of("movements", movements, MOVEMENT_HEADERS)], register)


def inputs_by_species(movements, farms):
    """From such rows with every cell up to the purpose, or the latitude, and then a species."""
    gtas = table_of("movements", movements, (*MOVEMENT_HEADERS, "species"))
    return Inputs([gtas], table_of("farms", farms, (*FARM_HEADERS[:4], "species")))


def network_of(movements, farms=None, **settings):
    """The clean network of such rows."""
    return load_network(DataSettings(**settings), inputs_of(movements, farms))


def network_by_species(movements, farms, **settings):
    """The clean network of rows with species. Unless told otherwise, it keeps them all apart."""
    species = sorted({row[-1] for row in farms})
    settings = DataSettings(**{"species": species, "by_species": True, **settings})
    return load_network(settings, inputs_by_species(movements, farms))


def gtas_of(network):
    """The network's GTAs in their order, as (ISO date, origin, destination, quantity)."""
    codes, gtas = [*network.farms.id, None], network.movements
    columns = zip(gtas.day, gtas.origin, gtas.destination, gtas.quantity)
    return [(str(network.date(day)), codes[a], codes[b], int(n)) for day, a, b, n in columns]


def herds_of(network):
    """Each farm's starting herd, by its code."""
    return dict(zip(network.farms.id, network.farms.herd.tolist()))


def cleaning_of(network):
    """The rows that cleaning touched, as (table, row, action)."""
    return [tuple(line[:3]) for line in network.quality.cleaning.to_numpy().tolist()]


def content_of(network):
    """All that a job can learn from a network, in a form that compares with ==."""
    farms = {
        name: [None if cell != cell else cell for cell in cells.tolist()]
        for name, cells in vars(network.farms).items()
        if name != "species_herd"
    }
    for axis in ("longitude", "latitude"):
        farms[axis] = [cell and round(cell, 7) for cell in farms[axis]]
    movements = {name: cells.tolist() for name, cells in vars(network.movements).items()}
    return farms, movements, [fold(name) for name in network.purposes], network.start, network.end
