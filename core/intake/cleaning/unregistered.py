"""Farms that the GTAs name and the register lacks."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...options import named
from ...text import number, percent
from ..checks.contacts import joining_spellings
from ..columns.codes import bare
from ..columns.roles import how_to_name
from ..ledger import ChoiceError, Ledger
from ..settings import DataSettings
from .records import Records


def admit_unregistered(
    records: Records, settings: DataSettings, ledger: Ledger
) -> NDArray[np.int64] | None:
    """Report those farms, and give every farm's herd with theirs filled in, if herds are known."""
    unknown = ~records.registered
    if settings.unknown_farms == "drop" and not records.has_register:
        message = tr("The setting {setting} drops farms, but there is no table of farms.")
        setting = "original_cleaning" if settings.original_cleaning else "unknown_farms"
        raise InputError(message.format(setting=named(setting)))
    size = _unknown_herd(records, settings.unknown_herd)
    if records.has_register and unknown.any():
        _report(records, settings.unknown_farms == "keep", ledger)
    if not records.has_herds and (records.has_register or not size):
        if settings.herd_date:
            raise _needs_herds("herd_date")
        return None
    if size and unknown.any():
        ledger.say(
            tr("Each farm that is not in the register starts with {herd}.").format(herd=size)
        )
    return np.where(unknown, size, records.farms.herd)


def _needs_herds(setting: str) -> InputError:
    message = tr("The setting {setting} needs a table of farms with their herds.")
    return InputError(message.format(setting=named(setting)))


def _unknown_herd(records: Records, setting: str) -> int:
    if not records.has_herds and (setting == "median" or (int(setting) and records.has_register)):
        raise _needs_herds("unknown_herd")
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
    trading, mends = in_gtas[:-1], [joining_spellings()] if hint else []
    if not (trading & records.registered).any():
        message = tr(
            "No farm of the GTAs is in {table}: their codes look like “{code}”, and its codes like "
            "“{other}”."
        ).format(table=register, code=codes[0], other=next(iter(records.farms.id[~unknown]), ""))
        raise ChoiceError(f"{message} {hint or how_to_name('id')}", mends)
    warning = tr(
        "Farms in the GTAs but not in {table}: {count} of {farms} ({share}), as “{code}” ({rows})."
    ).format(
        table=register,
        count=number(len(codes)),
        farms=number(int((trading | unknown).sum())),
        share=percent(unknown.sum() / (trading | unknown).sum()),
        code=codes[0],
        rows=ledger.rows(records.line[unknown][:1]),
    )
    ledger.warn(f"{warning} {hint}".strip(), *mends)
    if kept:
        detail = tr("Farm {code} is not in the register, and was kept without a place.")
        details = [detail.format(code=code) for code in codes]
        ledger.record(
            records.line[unknown], "added", tr("The farm is not in the register."), details
        )


def _look_alike(records: Records, unknown: list[str]) -> str:
    """A sentence on codes that would match if they were written alike."""
    registered = records.farms.id[records.registered].tolist()
    alike = {bare(code): code for code in registered}
    pairs = ((code, alike[bare(code)]) for code in unknown if bare(code) in alike)
    code, other = next(pairs, ("", ""))
    if not code:
        return ""
    if code.lstrip("0") == other.lstrip("0"):
        hint = tr("Some codes match only without leading zeros, as “{code}” and “{other}” do.")
    elif " " in code + other and abs(len(code) - len(other)) > 4:
        hint = tr("Some codes match only without the farm's name, as “{code}” and “{other}” do.")
    else:
        hint = tr(
            "Some codes match only without punctuation or case, as “{code}” and “{other}” do."
        )
    advice = tr("If they are one farm, use the setting {setting}.")
    return f"{hint} {advice}".format(code=code, other=other, setting=named("loose_codes"))
