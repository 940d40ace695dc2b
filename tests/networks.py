"""Small networks for tests, written as rows."""

import pandas as pd

from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.intake.table import Inputs, Table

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


def network_of(movements, farms=None, **settings):
    """The clean network of such rows."""
    return load_network(DataSettings(**settings), inputs_of(movements, farms))
