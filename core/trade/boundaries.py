"""Municipalities from a file of polygons, and the fields that hold their codes and names."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..clean_network import Farms
from ..errors import InputError
from ..geography import distance_km
from ..geometry import Degrees, Rings, contains
from ..intake.columns.vocabulary import header_key
from ..intake.formats.files import split_layer
from ..intake.formats.vector import read_shapes
from ..language import tr
from ..options import named
from ..text import farm_label, number
from .municipalities import NOWHERE, Municipalities, is_ibge_code

# Words in a field's name, the most telling first.
_CODE_WORDS = ("geocod", "cdmun", "codmun", "ibge", "cod", "id")
_NAME_WORDS = ("nmmun", "nomemun", "nome", "name", "munic")
_NEAR_KM = 20  # a farm may straddle a border, and a layer's borders may be coarse
_NAMED = 3


def guess_fields(headers: Sequence[str], frame: pd.DataFrame) -> tuple[str | None, str | None]:
    """The fields with the code and with the name, judged also by the rows in `frame`."""
    filled = {header: frame[header].dropna() for header in headers}
    ibge = [h for h, cells in filled.items() if len(cells) and all(map(is_ibge_code, cells))]
    # IBGE's layers also give each municipality the six-digit code of its region.
    most = max((filled[header].nunique() for header in ibge), default=0)
    ibge = [header for header in ibge if filled[header].nunique() == most]
    code = _named(ibge or headers, _CODE_WORDS) or next(iter(ibge), None)
    return code, _named([h for h in headers if h != code and h not in ibge], _NAME_WORDS)


def _named(headers: Sequence[str], words: Sequence[str]) -> str | None:
    keys = {header: header_key(header) for header in headers}
    found = (
        header
        for word in words
        for header, key in keys.items()
        if key == word or (len(word) > 2 and word in key)
    )
    return next(found, None)


def read_municipalities(path: str, code_field: str | None = None) -> Municipalities:
    """The polygons in FILE or FILE:LAYER."""
    frame, shapes = read_shapes(*split_layer(path))
    headers = list(frame.columns)
    code, name = guess_fields(headers, frame)
    if code_field:
        code = next((h for h in headers if header_key(h) == header_key(code_field)), None)
    if code is None:
        message = tr(
            "Name the field of {file} with the municipalities' codes, in the setting {setting}. "
            "Its fields are: {fields}."
        )
        setting = named("municipality_code")
        raise InputError(message.format(file=path, setting=setting, fields=", ".join(headers)))
    return Municipalities.from_wkb(frame[code], frame[name or code], shapes)


def misplaced_farms(farms: Farms, municipalities: Municipalities) -> list[str]:
    """The warning on farms that lie well outside the polygon of their geocode, if any do."""
    own = municipalities.positions(farms.geocode)
    known = np.flatnonzero(farms.placed & (own != NOWHERE))
    far = []
    for position, rows in pd.Series(known).groupby(own[known]):
        rings, some = municipalities.rings[position], rows.to_numpy()
        outside = some[~contains(rings, farms.longitude[some], farms.latitude[some])]
        border = _border(rings)
        for farm in outside.tolist():
            if distance_km(farms.longitude[farm], farms.latitude[farm], *border).min() > _NEAR_KM:
                far.append(farm)
    if not far:
        return []
    warning = tr(
        "Farms over {km} km outside the municipality of their geocode: {count} of {all}, as "
        "{farms}. Check their coordinates and geocodes."
    )
    names = ", ".join(farm_label(farms.id[it], farms.name[it]) for it in sorted(far)[:_NAMED])
    return [
        warning.format(km=_NEAR_KM, count=number(len(far)), all=number(len(known)), farms=names)
    ]


def _border(rings: Rings) -> Degrees:
    """Longitudes and latitudes along the rings, about 2 km apart however coarse they are."""
    parts = []
    for ring in rings:
        along = np.append(0, np.hypot(*np.diff(ring, axis=0).T).cumsum())
        steps = np.arange(0, along[-1] + 0.02, 0.02)
        parts.append([np.interp(steps, along, axis) for axis in ring.T])
    return np.hstack(parts)
