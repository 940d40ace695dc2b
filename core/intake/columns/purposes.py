"""What the purpose of a GTA means."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Kind, Mend
from ...errors import InputError
from ...language import tr
from ...options import named
from ...text import fold
from ..ledger import Ledger
from .cells import NO, YES, Labels
from .roles import NONE
from .sheet import Sheet

_CODE = r"(?:\W*(?:\d+|[a-z]{1,2}\d*(?= ?[-:)]))\W+|\W*\d+)?\W*"  # as in 01 - ABATE
_BOUND_FOR = (
    r"(?:(?:envio|enviad[oa]s?|destin\w+|venda|venta|gta|remessa|transito|sent|sale|sold|direct)\W+)?"
    r"(?:(?:para|p|ao?|de|to|for)\W+)?"
)
_SLAUGHTER = re.compile(
    rf"{_CODE}{_BOUND_FOR}(?:(?:abates?|abat|abatimento|ab\W+(?:san|emer|imed)\w*|slaughter\w*|"
    r"sacrifi\w+|faena\w*|matanza|degolle|cull(?:ing|ed)?)(?![a-z])|destru\w+(?:\W+sanit\w+)?\W*$"
    r"|(?:frigorifico|matad\w+ro|abattoir)\W*$)"
)
_NEAR_SLAUGHTER = re.compile(
    r"abat|frigor|matad|slaught|faena|sacrif|\bkill|"
    r"\bab[t.]?$|beneficio$|consumo|descarte|graxaria|\brastro\b"
)
_FROM_SLAUGHTER = re.compile(r"retorn|saida|salida|devol|return|\bpre\b|engord")
_BIRTH = re.compile(rf"{_CODE}(nascimento|nacimiento|birth)s?\W*")
_DEATH = re.compile(rf"{_CODE}(morte|muerte|obito|death|mortandad|mortalidade?)s?\W*")
_TRADE = re.compile(
    r"engord|\b(re)?cria\b|reprodu|leilao|remate|subasta|invernada|exposi|feira|feria|aglomer|"
    r"esporte|trabalho|fatten|breeding|rearing|auction|market|\b(sale|venda|venta)\b"
)
_LISTED = 60
_OFFERED = 6


def kind_of(
    purpose: str,
    slaughter: Sequence[str] = (),
    birth: Sequence[str] = (),
    death: Sequence[str] = (),
) -> Kind:
    """What a GTA of this purpose does. Purposes in `slaughter` replace the usual ones."""
    name = fold(purpose[:200])
    for kind, names in ((Kind.BIRTH, birth), (Kind.DEATH, death), (Kind.SLAUGHTER, slaughter)):
        if name in map(fold, names):
            return kind
    if not slaughter and _SLAUGHTER.match(name):
        return Kind.SLAUGHTER
    if _BIRTH.fullmatch(name):
        return Kind.BIRTH
    return Kind.DEATH if _DEATH.fullmatch(name) else Kind.TRADE


def is_purpose(text: str) -> bool:
    """Whether it is one of the usual reasons for a GTA."""
    return len(text) < 60 and (kind_of(text) != Kind.TRADE or bool(_TRADE.search(fold(text))))


def asks_slaughter(header: str) -> bool:
    """Whether a yes under this header would mean slaughter."""
    return bool(re.search("abate(?!d)|slaughter|faena", fold(header)))


def read_purposes(sheet: Sheet) -> Labels:
    """Each row's purpose. A yes under a header that asks about slaughter is slaughter."""
    cells = sheet.labels("purpose")
    if "purpose" not in sheet.columns or not asks_slaughter(sheet.header("purpose")):
        return cells
    slaughter = "Slaughter" if "slaughter" in fold(sheet.header("purpose")) else "Abate"
    answers = {**dict.fromkeys(YES, slaughter), **dict.fromkeys(NO, "")}
    return Labels(cells.index, [answers.get(fold(cell), cell) for cell in cells.values])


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


def describe_purposes(
    purposes: Sequence[str],
    kinds: Sequence[Kind],
    given: dict[str, Sequence[str]],
    rows: Callable[[Sequence[str]], str],
    ledger: Ledger,
) -> None:
    """Say what each purpose was taken as, and which may be slaughter all the same.

    `given` has the settings that name purposes; `rows` names the rows of some purposes.
    """
    taken = {kind: [it for it, its in zip(purposes, kinds) if it and its == kind] for kind in Kind}
    for kind, line in (
        (Kind.SLAUGHTER, tr("Purposes taken as slaughter: {names}.")),
        (Kind.TRADE, tr("Purposes taken as trade: {names}.")),
    ):
        if taken[kind]:
            ledger.say(line.format(names=", ".join(taken[kind][:_LISTED])))
    for setting, names in given.items():
        for name in names:
            if name != NONE and fold(name) not in map(fold, purposes):
                warning = tr("The setting {setting} names the purpose “{name}”, which no GTA has.")
                ledger.warn(warning.format(setting=named(setting), name=name))
    trades = [] if given["slaughter"] else taken[Kind.TRADE]
    unclear = [
        it
        for it in trades
        if _NEAR_SLAUGHTER.search(fold(it)) and not _FROM_SLAUGHTER.search(fold(it))
    ]
    if len(trades) > 1 and not taken[Kind.SLAUGHTER] and not any(map(_is_word, trades)):
        unclear = trades
    if unclear:
        warning = tr(
            "GTAs were taken as trade whose purpose is {names} ({rows}). If one of these means "
            "slaughter, give it in the setting {setting}."
        ).format(
            names=", ".join(f"“{name}”" for name in unclear[:_OFFERED]),
            rows=rows(unclear),
            setting=named("slaughter"),
        )
        if unclear is trades:
            others = tr("For births and deaths, use {births} and {deaths}.")
            warning += " " + others.format(
                births=named("birth_purpose"), deaths=named("death_purpose")
            )
        label = tr("“{name}” means slaughter")
        mends = [
            Mend(label.format(name=name), {"slaughter": [*taken[Kind.SLAUGHTER], name]})
            for name in unclear[:_OFFERED]
        ]
        ledger.warn(warning, *mends)


def _is_word(purpose: str) -> bool:
    return bool(re.search(r"[^\W\d]{4}", purpose)) or is_purpose(purpose)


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
