"""What the purpose and the status of a GTA mean."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...network import Kind
from ...text import fold
from ..ledger import Ledger
from .cells import Labels
from .roles import NONE

_SLAUGHTER = re.compile(r"(abate|slaughter)(?![a-z])|destruicao\W*$")
_BIRTH = re.compile(r"(nascimento|birth)s?\W*")
_DEATH = re.compile(r"(morte|obito|death)s?\W*")
_CANCELLED = re.compile(r"(gta |guia )?(cancelad|cancell?ed|anulad|estornad|inutilizad|void)")
_LISTED = 60
_YES = ("s", "sim", "y", "yes", "true", "verdadeiro", "t", "1", "x")


def kind_of(purpose: str, slaughter: Sequence[str] = ()) -> Kind:
    """What a GTA of this purpose does. Purposes in `slaughter` replace the usual ones."""
    name = fold(purpose)
    if name in map(fold, slaughter) if slaughter else _SLAUGHTER.match(name):
        return Kind.SLAUGHTER
    if _BIRTH.fullmatch(name):
        return Kind.BIRTH
    return Kind.DEATH if _DEATH.fullmatch(name) else Kind.TRADE


def number_purposes(columns: Sequence[Labels]) -> tuple[NDArray[np.int32], tuple[str, ...]]:
    """Each row's position in the sorted purposes, whatever its case or accents."""
    spelling: dict[str, str] = {}
    present = {
        column.values[i] for column in columns for i in np.flatnonzero(np.bincount(column.index))
    }
    for name in sorted(present, key=lambda name: (name.isascii(), name)):
        spelling.setdefault(fold(name), name)
    position = {key: i for i, key in enumerate(sorted(spelling))}
    numbers = [
        np.array([position.get(fold(name), 0) for name in column.values], np.int32)[column.index]
        for column in columns
    ]
    return np.concatenate(numbers), tuple(spelling[key] for key in position)


def describe_slaughter(purposes: Sequence[str], slaughter: Sequence[str], ledger: Ledger) -> None:
    """Say which purposes were taken as slaughter, and which of those named are absent."""
    if taken := [name for name in purposes if kind_of(name, slaughter) == Kind.SLAUGHTER]:
        ledger.say(
            tr("Purposes taken as slaughter: {names}.").format(names=", ".join(taken[:_LISTED]))
        )
    for name in slaughter:
        if name != NONE and fold(name) not in map(fold, purposes):
            warning = tr("The setting slaughter names the purpose “{name}”, which no GTA has.")
            ledger.warn(warning.format(name=name))


def is_cancelled(status: str, header: str) -> bool:
    """Whether a cell says so, itself or as a yes under a header that does."""
    asks = _CANCELLED.match(fold(header))
    return bool(_CANCELLED.match(fold(status)) or (asks and fold(status) in _YES))


def purpose_numbers(purposes: Sequence[str], names: Sequence[str], setting: str) -> list[int]:
    """The positions of the purposes that the user named in `setting`, in any case or accents."""
    folded = [fold(purpose) for purpose in purposes]
    for name in names:
        if fold(name) not in folded:
            message = tr(
                "The setting {setting} names the purpose “{name}”, which no GTA has. The purposes "
                "present are: {purposes}."
            )
            present = ", ".join(filter(None, purposes[:_LISTED])) or tr("none")
            raise InputError(message.format(setting=setting, name=name, purposes=present))
    wanted = set(map(fold, names))
    return [number for number, purpose in enumerate(folded) if purpose in wanted]
