"""Municipalities from a file of polygons, and the fields that hold their codes and names."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ..errors import InputError
from ..intake.columns.vocabulary import header_key
from ..intake.formats.files import split_layer
from ..intake.formats.vector import read_shapes
from ..language import tr
from .municipalities import Municipalities, is_ibge_code

# Words in a field's name, the most telling first.
_CODE_WORDS = ("geocod", "cdmun", "codmun", "ibge", "cod", "id")
_NAME_WORDS = ("nmmun", "nomemun", "nome", "name", "munic")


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
            "Name the field of {file} with the municipalities' codes, in the setting "
            "municipality-code. Its fields are: {fields}."
        )
        raise InputError(message.format(file=path, fields=", ".join(headers)))
    return Municipalities.from_wkb(frame[code], frame[name or code], shapes)
