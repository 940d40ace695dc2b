"""What the purpose and the status of a GTA mean."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..errors import InputError
from ..language import tr
from ..text import fold
from .network import Kind

_SLAUGHTER = re.compile(r"(abate|slaughter)(?![a-z])|destruicao$")
_BIRTH = re.compile(r"(nascimento|birth)s?")
_DEATH = re.compile(r"(morte|obito|death)s?")
_CANCELLED = re.compile(r"(gta |guia )?(cancelad|cancell?ed|anulad|estornad|inutilizad|void)")
_YES = ("s", "sim", "y", "yes", "true", "verdadeiro", "t", "1", "x")


def kind_of(purpose: str, slaughter: Sequence[str] = ()) -> Kind:
    """What a GTA of this purpose does. Purposes in `slaughter` replace the usual ones."""
    name = fold(purpose)
    if name in map(fold, slaughter) if slaughter else _SLAUGHTER.match(name):
        return Kind.SLAUGHTER
    if _BIRTH.fullmatch(name):
        return Kind.BIRTH
    return Kind.DEATH if _DEATH.fullmatch(name) else Kind.TRADE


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
            present = ", ".join(filter(None, purposes[:60])) or tr("none")
            raise InputError(message.format(setting=setting, name=name, purposes=present))
    wanted = set(map(fold, names))
    return [number for number, purpose in enumerate(folded) if purpose in wanted]
