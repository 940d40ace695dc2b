"""Where a table starts, under its titles; and which layer or sheet holds it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence

from ...errors import InputError
from ...language import tr
from ...text import fold
from ..columns.roles import REQUIRED, guess_columns, recognised

TOP_ROWS = 60
"""The header is among this many rows."""


def find_header(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    """The header's position among a table's first rows, and how many usual names it holds."""
    filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
    widths = Counter(count for count in filled if count)
    usual = max(widths, key=lambda count: (widths[count] * count, count), default=0)
    # A title such as "Data: 31/03/2024" has a usual name too, but few cells.
    wide = [i for i, count in enumerate(filled) if count and count >= min(usual - 1, usual * 0.6)]
    if not wide:
        return 0, 0
    known = {i: recognised(rows[i][:200]) for i in wide}
    best = max(wide, key=known.__getitem__)
    if known[best] > 1 or (known[best] and filled[best] >= usual):
        return best, known[best]
    return next(i for i in wide if filled[i] >= usual), 0


def choose_layer(
    file: str, layers: Sequence[str], wanted: str, kind: str, headers: Callable[[str], list[str]]
) -> str:
    """The layer or sheet that the user named, or else the only one that fits."""
    names = {"file": file, "layer": wanted, "layers": ", ".join(layers)}
    if wanted:
        found = [layer for layer in layers if layer == wanted]
        found = found or [layer for layer in layers if fold(layer) == fold(wanted)]
        if not found:
            message = tr("{file} has no layer or sheet “{layer}”. It has: {layers}.")
            raise InputError(message.format(**names))
        return found[0]
    filled = layers if len(layers) == 1 else [layer for layer in layers if any(headers(layer))]
    if not filled:
        raise InputError(tr("{file} is empty.").format(file=file))
    fitting = filled if len(filled) == 1 else [x for x in filled if _fits(headers(x), kind)]
    if len(fitting) != 1:
        message = tr("{file} has several layers or sheets: {layers}. Name one, as {file}:{layer}.")
        raise InputError(message.format(**{**names, "layer": (fitting or filled)[0]}))
    return fitting[0]


def _fits(headers: list[str], kind: str) -> bool:
    def complete(kind: str) -> bool:
        return set(REQUIRED.get(kind, ())) <= set(guess_columns(headers, kind))

    return complete(kind) and (kind == "movements" or not complete("movements"))
