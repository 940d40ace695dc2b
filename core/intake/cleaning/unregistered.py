"""Farms that the GTAs name and the register lacks."""

from __future__ import annotations

import re

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...text import fold, number, percent
from ..ledger import Ledger
from ..settings import DataSettings
from .records import Records


def admit_unregistered(
    records: Records, settings: DataSettings, ledger: Ledger
) -> NDArray[np.int64] | None:
    """Report those farms, and give every farm's herd with theirs filled in, if herds are known."""
    unknown = ~records.registered
    if settings.unknown_farms == "drop" and not records.has_register:
        raise InputError(tr("The setting unknown-farms is drop, but there is no table of farms."))
    size = _unknown_herd(records, settings.unknown_herd)
    if records.has_register and unknown.any():
        _report(records, settings.unknown_farms == "keep", ledger)
    if not records.has_herds and (records.has_register or not size):
        if settings.herd_date:
            raise InputError(tr("The setting herd-date needs a table of farms with their herds."))
        return None
    if size and unknown.any():
        ledger.say(
            tr("Each farm that is not in the register starts with {herd}.").format(herd=size)
        )
    return np.where(unknown, size, records.farms.herd)


def _unknown_herd(records: Records, setting: str) -> int:
    if not records.has_herds and (setting == "median" or (int(setting) and records.has_register)):
        raise InputError(tr("The setting unknown-herd needs a table of farms with their herds."))
    if setting != "median":
        return int(setting)
    herds = records.farms.herd[records.registered]
    return int(np.median(herds) + 0.5) if len(herds) else 0


def _report(records: Records, kept: bool, ledger: Ledger) -> None:
    unknown = ~records.registered
    codes = records.farms.id[unknown].tolist()
    register = records.register
    hint = _look_alike(records, codes)
    in_gtas = np.zeros(len(unknown) + 1, bool)
    in_gtas[records.permits.origin] = in_gtas[records.permits.destination] = True
    if hint and not (in_gtas[:-1] & records.registered).any():
        message = tr("No farm of the GTAs is in {table}.").format(table=register)
        raise InputError(f"{message} {hint}")
    warning = tr("Farms in the GTAs but not in {table}: {count} of {farms} ({share}), as “{code}”.")
    warning = warning.format(
        table=register,
        count=number(len(codes)),
        farms=number(len(unknown)),
        share=percent(unknown.mean()),
        code=codes[0],
    )
    ledger.warn(f"{warning} {hint}".strip())
    if kept:
        detail = tr("Farm {code} is not in the register, and was kept without a place.")
        details = [detail.format(code=code) for code in codes]
        ledger.record(
            records.line[unknown], "added", tr("The farm is not in the register."), details
        )


def _look_alike(records: Records, unknown: list[str]) -> str:
    """A sentence on codes that would match if they were written alike."""
    registered = records.farms.id[records.registered].tolist()
    alike = {_bare(code): code for code in registered}
    pairs = ((code, alike[_bare(code)]) for code in unknown if _bare(code) in alike)
    code, other = next(pairs, ("", ""))
    if not code:
        return ""
    if code.lstrip("0") == other.lstrip("0"):
        hint = tr(
            "Some codes match only without leading zeros, as “{code}” and “{other}” do. "
            "If they are one farm, export both tables again with the codes as text."
        )
    else:
        hint = tr(
            "Some codes match only without punctuation or case, as “{code}” and “{other}” do. "
            "If they are one farm, write its code alike in both tables."
        )
    return hint.format(code=code, other=other)


def _bare(code: str) -> str:
    plain = code if code.isascii() and code.isdigit() else re.sub(r"[.,]0$|\W", "", fold(code))
    return plain.lstrip("0")
