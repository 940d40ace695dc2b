"""Municipalities' outlines, from a file."""

from __future__ import annotations

import os
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from ..progress import Progress
from .cells import texts
from .files import split_layer
from .geometry import Ring, rings_of
from .roles import find_headers
from .table import Table
from .vector import read_layer
from .vocabulary import BOUNDARY_NAMES, header_key


@dataclass(frozen=True)
class Boundary:
    """`rings` are outlines and holes, in longitude and latitude: fill them even-odd."""

    code: str
    name: str
    rings: list[Ring]


def read_boundaries(
    path: str | os.PathLike[str],
    code_column: str | None = None,
    name_column: str | None = None,
    progress: Progress | None = None,
) -> list[Boundary]:
    """The polygons in FILE or FILE:LAYER. Columns that are not named are guessed."""
    progress = progress or Progress()
    layer = read_layer(*split_layer(os.fspath(path)), "farms", progress.part(0, 0.5))
    shapes = [rings_of(shape) for shape in layer.shapes or ()]
    if not any(shapes):
        message = tr("{table} has no polygons. Choose a layer of municipalities.")
        raise InputError(message.format(table=layer.table.name))
    codes, names = (
        _cells(layer.table, "code", code_column),
        _cells(layer.table, "name", name_column),
    )
    rings = [ring for rings in shapes for ring in rings]
    ends = np.cumsum([len(ring) for ring in rings])[:-1]
    in_degrees = iter(np.split(layer.to_degrees(np.concatenate(rings)), ends))
    progress.advance(1)
    return [
        Boundary(code, name, [next(in_degrees) for _ in rings])
        for code, name, rings in zip(codes, names, shapes)
        if rings
    ]


def _cells(table: Table, role: str, named: str | None) -> list[str]:
    by_key = {header_key(header): header for header in table.headers}
    guessed = [by_key[name] for name in BOUNDARY_NAMES[role] if name in by_key]
    headers = find_headers(named, role, table.headers) if named else guessed
    if headers:
        return list(texts(table.column(headers[0])).cells())
    if role == "name" and not named:
        return [""] * len(table)
    message = tr("Name the column of {table} that tells municipalities apart, among: {headers}.")
    raise InputError(message.format(table=table.name, headers=", ".join(table.headers)))
