"""Files that list farms' codes."""

from __future__ import annotations

import os

from ..errors import InputError
from ..language import tr
from .codes import read_codes
from .files import read_table
from .roles import guess_columns
from .sheet import Sheet


def read_code_list(path: str | os.PathLike[str]) -> tuple[list[str], str]:
    """The codes in a table with an id column, or in a bare list; and the file's SHA-256."""
    table = read_table(path, "farms")
    columns = guess_columns(table.headers, "farms")
    first = []
    if "id" not in columns:
        if len(table.headers) > 1:
            message = tr("{table} must have one farm code on each line, or a column called id.")
            raise InputError(message.format(table=table.name))
        columns, first = {"id": (table.headers[0],)}, table.headers
    codes = [*first, *read_codes(Sheet("farms", table, columns), "id").cells()]
    return list(dict.fromkeys(filter(None, codes))), table.digest
