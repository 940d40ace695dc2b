"""Files that list farms' codes."""

from __future__ import annotations

from ..errors import InputError
from ..input_files import file_digest
from ..language import tr
from ..progress import Progress
from .columns.codes import read_codes
from .columns.roles import guess_columns
from .columns.sheet import Sheet
from .formats.files import read_table, split_layer


def read_code_list(path: str) -> list[str]:
    """The codes in a table with an id column, or in a bare list of one on each line."""
    table = read_table(path, "farms")
    columns = guess_columns(table.headers, "farms")
    first = []
    if "id" not in columns:
        first = [header for header in table.headers if header]
        if len(first) > 1 or len(table.headers) > 2:
            message = tr("{file} must have one farm code on each line, or a column called id.")
            raise InputError(message.format(file=table.name))
        columns = {"id": (first[0],)}
    sheet = Sheet("farms", table, columns)
    codes = [*first, *read_codes(sheet.select(~sheet.furniture()), "id").cells()]
    if not any(codes):
        message = tr("{file} holds no farm code. Write one on each line.")
        raise InputError(message.format(file=table.name))
    return list(dict.fromkeys(filter(None, codes)))


def code_list_digest(path: str) -> str:
    """The file's SHA-256."""
    return file_digest(split_layer(path)[0], Progress())
