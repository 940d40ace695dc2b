"""The thesis's parameter file: a header, then ten rows of description, type and value."""

from __future__ import annotations

import codecs
import re
from collections.abc import Mapping
from pathlib import Path

from ..errors import InputError
from ..language import tr
from ..options import Setting, named

ROWS = (
    "size",
    "latent",
    "runs",
    "infectious",
    "probability",
    "latent_steps",
    "infectious_steps",
    "steps",
    "isolate_latent",
    "isolate_infectious",
)

_MOST_BYTES = 100_000
_SEPARATORS = " \t;,|\"'"
# Whatever separates the cells, the value ends its row. A comma may be both separator and decimal.
_VALUE = re.compile(rf"(?:^|[{_SEPARATORS}])([-+]?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?)$")
_THOUSANDS = re.compile(r"\d+[.,]\d{3}")


def read_parameters(path: str, described: Mapping[str, Setting]) -> dict[str, float]:
    """The file's values by setting, each checked against its description."""
    lines = enumerate((line.strip(_SEPARATORS) for line in _text(path).splitlines()), start=1)
    rows = [(number, line) for number, line in lines if line]
    if rows and not _VALUE.search(rows[0][1]):
        del rows[0]
    if len(rows) != len(ROWS):
        message = tr(
            "The parameter file {file} has {count} rows under its header. It needs ten, "
            "in this order: {names}."
        )
        names = ", ".join(map(named, ROWS))
        raise InputError(message.format(file=path, count=len(rows), names=names))
    values = {}
    for name, (number, line) in zip(ROWS, rows):
        try:
            values[name] = _value(line, name, described[name])
        except InputError as error:
            message = tr("Row {row} of the parameter file {file}: {problem}")
            raise InputError(message.format(row=number, file=path, problem=error)) from None
    return values


def _text(path: str) -> str:
    try:
        with Path(path).open("rb") as file:
            content = file.read(_MOST_BYTES)
    except OSError as error:
        message = tr("The parameter file {file} cannot be read: {reason}.")
        raise InputError(message.format(file=path, reason=error.strerror)) from error
    # Only the numbers are read, so accents may come out wrong.
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if wide else "utf-8-sig", errors="replace")


def _value(line: str, name: str, described: Setting) -> float:
    found = _VALUE.search(line)
    if not found:
        raise InputError(tr("It must end with the value of {name}.").format(name=named(name)))
    if described.kind == "integer" and _THOUSANDS.fullmatch(found[1]):
        message = tr("Write {name} without a point or comma: “{value}” can be read in two ways.")
        raise InputError(message.format(name=named(name), value=found[1]))
    value: float = described.parse(name, found[1].replace(",", "."))
    return value
