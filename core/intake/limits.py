"""The sizes past which a job stops at once."""

from __future__ import annotations

from ..errors import InputError
from ..language import tr
from ..text import number

MOST_ROWS = {"movements": 20_000_000, "farms": 5_000_000}
MOST_DAYS = 3_660
MOST_ANIMALS = 10_000_000

_ROW_BYTES = 500
_FREE_BYTES = 100_000_000
_MOST_PACKING = 200  # real tables shrink 5 to 50 times


def check_rows(count: int, kind: str, name: str) -> None:
    """Refuse `count` rows of this kind of table, if they are too many."""
    if count <= MOST_ROWS[kind]:
        return
    if kind == "movements":
        message = tr("{table} holds more than the limit of {limit} movements. Export fewer dates.")
    else:
        message = tr("{table} holds more than the limit of {limit} farms. Export a smaller region.")
    raise InputError(message.format(table=name, limit=number(MOST_ROWS[kind])))


def check_unpacked(size: int, packed: int, kind: str, name: str) -> None:
    """Refuse a file of `packed` bytes that unpacks to more than any table within the limits."""
    most = min(MOST_ROWS[kind] * _ROW_BYTES, max(_FREE_BYTES, packed * _MOST_PACKING))
    if size > most:
        message = tr("{file} unpacks to more than the limit of {limit} MB. Unpack it yourself.")
        raise InputError(message.format(file=name, limit=number(most / 1e6)))
