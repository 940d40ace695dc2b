"""Where coupled lattices stand: on a line, or at the points of a table or layer."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..geography import distance_km
from ..intake.columns.codes import read_codes
from ..intake.columns.coordinates import read_degrees
from ..intake.columns.roles import guess_columns
from ..intake.columns.sheet import Sheet
from ..intake.formats.files import read_table
from ..intake.table import Inputs, Table
from ..language import tr
from ..options import named
from .settings import MOST_LATTICES, CoupledSettings

SHOWN_NAMES = 5


@dataclass(frozen=True, eq=False)
class LatticePoints:
    """The names and places of the lattices. `index` is the one that starts infected."""

    names: list[str]
    degrees: NDArray[np.float64] | None = None  # a row of longitudes and one of latitudes
    rows: tuple[int, ...] = ()  # as the table of points numbers them
    index: int = 0
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    digests: Mapping[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.names)

    @property
    def on_map(self) -> bool:
        """Whether distances are in km, and not in units of the line."""
        return self.degrees is not None

    def distances(self) -> NDArray[np.float64]:
        """From each lattice to each other."""
        return np.array([self._from(lattice) for lattice in range(len(self))])

    def from_index(self) -> NDArray[np.float64]:
        """Each lattice's distance from the first infected one."""
        return self._from(self.index)

    def columns(self) -> dict[str, Any]:
        """What a table of the lattices says of their places."""
        if self.degrees is None:
            return {}
        return {"id": self.names, "longitude": self.degrees[0], "latitude": self.degrees[1]}

    def _from(self, lattice: int) -> NDArray[np.float64]:
        if self.degrees is None:
            return np.abs(np.arange(len(self), dtype=float) - lattice)
        return distance_km(*self.degrees, *self.degrees[:, lattice])


def locate(settings: CoupledSettings, inputs: Inputs | None = None) -> LatticePoints:
    """The lattices that the settings ask for. `inputs.farms` stands in for `points`."""
    table = inputs.farms if inputs else None
    if table is None and settings.points:
        table = read_table(settings.points, "farms")
    places = (
        LatticePoints(list(map(str, range(settings.lattices))))
        if table is None
        else at_points(table)
    )
    if settings.index_lattice is None:
        return places
    if settings.index_lattice not in places.names:
        message = tr(
            "The setting {setting} is “{name}”, but there is no such lattice. "
            "The first ones are: {names}."
        )
        names = ", ".join(places.names[:SHOWN_NAMES])
        raise InputError(
            message.format(setting=named("index_lattice"), name=settings.index_lattice, names=names)
        )
    return replace(places, index=places.names.index(settings.index_lattice))


def at_points(table: Table) -> LatticePoints:
    """A lattice at each row that has a place, in the order of their codes if they have any."""
    sheet = Sheet("farms", table, guess_columns(table.headers, "farms"))
    degrees = _degrees(sheet)
    placed = np.flatnonzero((np.abs(degrees[0]) <= 180) & (np.abs(degrees[1]) <= 90))
    check_count(table.name, len(placed))
    warnings = []
    if missing := len(table) - len(placed):
        message = tr("Rows of {table} left out for want of a place: {count}.")
        warnings.append(message.format(table=table.name, count=missing))
    names = list(map(str, placed))
    note = tr("No column gives each point its own code, so the rows are numbered from 0.")
    for role in ("id", "name"):
        codes = read_codes(sheet, role).cells()[placed]
        if all(codes) and len(set(codes)) == len(codes):
            names, placed = sorted(codes), placed[np.argsort(codes)]
            note = tr("The lattices are named by the column {name}.").format(
                name=sheet.header(role)
            )
            break
    return LatticePoints(
        names,
        degrees[:, placed],
        tuple(table.row_numbers[placed]),
        notes=(*table.notes, note),
        warnings=tuple(warnings),
        digests={table.source or table.name: table.sha256()},
    )


def check_count(table: str, count: int) -> None:
    """Refuse too few points, or too many."""
    if not 2 <= count <= MOST_LATTICES:
        message = tr(
            "The setting {name} needs from 2 to {limit} places, and {table} has {count}. Use a "
            "point layer, or columns of longitude and latitude in degrees; filter a larger one."
        )
        raise InputError(
            message.format(name=named("points"), limit=MOST_LATTICES, table=table, count=count)
        )


def _degrees(sheet: Sheet) -> NDArray[np.float64]:
    table = sheet.table
    if table.longitude is not None:
        return np.array([table.longitude, table.latitude], float)
    if "x" in sheet.columns and "y" in sheet.columns:
        return np.array([read_degrees(sheet, "x"), read_degrees(sheet, "y")])
    return np.full((2, len(table)), np.nan)
