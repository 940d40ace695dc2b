"""Codes that would make false contacts, or hide true ones."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Farms, Mend
from ...language import tr
from ...options import named
from ...text import farm_label, fold, number, percent
from ..columns.codes import bare
from ..columns.regions import state_of
from ..ledger import Ledger
from ..settings import DataSettings

Numbers = NDArray[np.int32]

_NO_CODE = re.compile(
    r"\W*(?:(?:nao|no|not|non|sem|sin|s|n)\W+(?:inform|ident|cadastr|regist|cod|const|aplic|"
    r"applic|avail|dispon|local|defin|declar|especif|specif|possui|known|dat[ao]|dad|num|nro|se |"
    r"inscr)[^\d]*|[sn]\W+[acdin]|vazio|vacio|em branco|blank|empty|null?o?|none|nil|nenhum\w?|"
    r"ningun\w?|nan?|undefined|indefinid\w|unknown|unk|desconhecid\w|desconocid\w|ignorad\w|"
    r"inexistente|missing|diversos|varios|outros?|otros?|others?|a definir|"
    r"idem|ditto|o mesmo|x{3,}|)\W*"
)
_FILLER = re.compile(r"[0\W]+|9[9\W]{3,}|-1|-9+|(\d)\1{6,}")
_ROUND = re.compile(r"\d{3}(0{4,}|9{4,})$")  # a municipality's code, and no farm's number
_PLANT = re.compile(r"frigor[ií]f|abatedou|matad\w+ro|abattoir|slaughterh")
_DIGIT = re.compile(r"\d")
_MANY_SENDERS = 20
_HUB = 5  # times the GTAs of an average code
_SHOWN = 5


@dataclass(frozen=True)
class Ends:
    """Each row's origin and destination, as positions among the codes, and its line."""

    origin: Numbers
    destination: Numbers
    line: NDArray[np.int64]

    def lines_of(self, codes: Sequence[int]) -> NDArray[np.int64]:
        """The lines that name any of these codes."""
        return self.line[np.isin(self.origin, codes) | np.isin(self.destination, codes)]

    def uses(self, count: int) -> NDArray[np.intp]:
        """How often each of so many codes is named."""
        return sum(
            np.bincount(it + 1, minlength=count + 1)[1:] for it in (self.origin, self.destination)
        )  # type: ignore[return-value]


def farm_of_each_code(
    codes: Sequence[str],
    ends: Ends,
    registered: NDArray[np.bool_],
    municipal: bool,
    settings: DataSettings,
    ledger: Ledger,
) -> Numbers:
    """The code that stands for each: itself, another spelling, or `OUTSIDE`, which comes last."""
    farm = np.append(np.arange(len(codes)), OUTSIDE).astype(np.int32)
    uses = ends.uses(len(codes))
    blanks = _placeholders(codes, uses, registered, ends, settings, ledger)
    farm[blanks] = OUTSIDE
    present = ((uses > 0) | registered) & (farm[:-1] != OUTSIDE)
    # IBGE's seventh digit only checks the other six, and many systems leave it out.
    keys = [code[:6] if state_of(code) else code for code in codes] if municipal else codes
    groups = [it for it in _spellings(keys, present, municipal) if registered[it].sum() < 2]
    if municipal or settings.loose_codes:
        for group in groups:
            farm[group] = max(group, key=lambda it: (registered[it], uses[it], len(codes[it])))
        changed = np.flatnonzero((farm[:-1] != np.arange(len(codes))) & present).tolist()
        reason = tr("A code was taken as another spelling of the same farm's.")
        ledger.record(ends.lines_of(changed), "changed", reason)
    elif twice := [used for group in groups if len(used := [it for it in group if uses[it]]) > 1]:
        warning = tr(
            "Codes that the GTAs spell in two ways count as two farms: {count}, as “{code}” and "
            "“{other}” ({rows}). If they are one, use the setting {setting}."
        ).format(
            count=number(len(twice)),
            code=codes[twice[0][0]],
            other=codes[twice[0][1]],
            rows=ledger.rows(ends.lines_of([min(it, key=uses.__getitem__) for it in twice])),
            setting=named("loose_codes"),
        )
        ledger.warn(warning, joining_spellings())
    return farm


def joining_spellings() -> Mend:
    """The mend for codes that are spelt in several ways."""
    return Mend(tr("Join the spellings"), {"loose_codes": True})


def _spellings(codes: Sequence[str], present: NDArray[np.bool_], repeat: bool) -> list[list[int]]:
    numbers = np.flatnonzero(present).tolist()
    if not repeat and all(codes[i].isdigit() and codes[i][0] != "0" for i in numbers):
        return []
    first: dict[str, int] = {}
    groups: dict[int, list[int]] = {}
    for i in numbers:
        if (earlier := first.setdefault(bare(codes[i]), i)) != i:
            groups.setdefault(earlier, [earlier]).append(i)
    return list(groups.values())


def _placeholders(
    codes: Sequence[str],
    uses: NDArray[np.intp],
    registered: NDArray[np.bool_],
    ends: Ends,
    settings: DataSettings,
    ledger: Ledger,
) -> list[int]:
    """The codes that are no farm: by the user's word, by their own, or as 0 or 99999."""
    given = set(settings.not_a_farm)
    told = [i for i, code in enumerate(codes) if code in given] if given else []
    for code in sorted(given - {codes[i] for i in told}):
        warning = tr("The setting {setting} names the code “{code}”, which no table has.")
        ledger.warn(warning.format(setting=named("not_a_farm"), code=code))
    worded = [i for i, code in enumerate(codes) if not (code.isdigit() or _DIGIT.search(code))]
    blanks = [i for i in worded if _NO_CODE.fullmatch(fold(codes[i][:60]))]
    strangers = np.flatnonzero((uses > 0) & ~registered).tolist()
    fillers = [i for i in strangers if _FILLER.fullmatch(codes[i]) and i not in blanks]
    in_series = [i for i in fillers if _has_neighbour(codes[i], codes)]
    blanks = [i for i in [*blanks, *fillers] if i not in in_series and i not in told]
    reason = tr("A code that names no farm was taken as a blank.")
    ledger.record(ends.lines_of([*blanks, *told]), "changed", reason)
    if used := [i for i in blanks if uses[i]]:
        warning = tr(
            "These codes name no farm, and were taken as blanks so that they link no farms: "
            "{codes} ({rows})."
        )
        ledger.warn(
            warning.format(codes=_quoted(codes, used), rows=ledger.rows(ends.lines_of(used)))
        )
    odd = [i for i in worded if uses[i] > 1 and not registered[i] and len(codes[i]) > 2]
    odd = odd if len(worded) - len(blanks) <= (len(codes) - len(blanks)) / 4 else []
    busy = np.flatnonzero((uses > _HUB * uses.sum() / max(1, (uses > 0).sum())) & ~registered)
    odd += [i for i in busy.tolist() if _ROUND.search(codes[i]) and i not in in_series]
    passing = [i for i in odd if i in ends.origin and i in ends.destination]
    hubs = [i for i in in_series if codes[i] == "0" or i in busy]
    if doubted := [i for i in [*hubs, *passing] if i not in blanks and i not in told]:
        warning = tr(
            "These codes may stand for any unknown farm, and would then link strangers: {codes} "
            "({rows}). If so, give them in the setting {setting}."
        ).format(
            codes=_quoted(codes, doubted),
            rows=ledger.rows(ends.lines_of(doubted)),
            setting=named("not_a_farm"),
        )
        ledger.warn(warning, *(_no_farm(codes[i], settings) for i in doubted[:_SHOWN]))
    return [*blanks, *told]


def _has_neighbour(code: str, codes: Sequence[str]) -> bool:
    """Whether 0 or 9999 may be just one number of a series."""
    if not (code.isascii() and code.isdigit() and len(code) < 20):
        return False
    near = {str(int(code) + step).zfill(len(code)) for step in (-3, -2, -1, 1, 2, 3)}
    return any(other in near for other in codes if other != "-1")


def _quoted(codes: Sequence[str], some: Sequence[int]) -> str:
    return ", ".join(f"“{codes[i][:40]}”" for i in some[:_SHOWN]) + "…" * (len(some) > _SHOWN)


def _no_farm(code: str, settings: DataSettings) -> Mend:
    label = tr("“{code}” is no farm").format(code=code[:40])
    return Mend(label, {"not_a_farm": [*settings.not_a_farm, code]})


def is_plant(text: str) -> bool:
    """Whether a name or a kind of establishment is that of a slaughter plant."""
    return bool(_PLANT.search(text.lower()))


def question_sinks(
    farms: Farms,
    trades: Ends,
    sends: Numbers,
    called_plants: Numbers,
    settings: DataSettings,
    ledger: Ledger,
) -> None:
    """Warn of farms that never send, and are called slaughter plants or receive from very many."""
    silent = np.ones(len(farms) + 1, bool)
    silent[sends] = False
    plants = _question_plants(farms, trades, silent, called_plants, settings, ledger)
    silent[plants] = False
    silent[:-1] &= np.bincount(trades.destination, minlength=len(farms)) >= _MANY_SENDERS
    at = silent[trades.destination]
    pairs = np.unique(trades.destination[at].astype(np.int64) * len(farms) + trades.origin[at])
    senders = np.bincount(pairs // max(1, len(farms)), minlength=len(farms))
    usual = len(trades.line) / max(1, len(farms))
    sinks = np.flatnonzero(senders >= max(_MANY_SENDERS, min(5 * usual, len(farms) / 2)))
    if not len(sinks):
        return
    sinks = sinks[np.argsort(-senders[sinks], kind="stable")]
    warning = tr(
        "Farms that receive from very many and never send: {count}. {farm} receives from {senders} "
        "({rows}). If it is a slaughter plant, give those GTAs' purpose in the setting "
        "{slaughter}, or its code in {setting}."
    ).format(
        count=number(len(sinks)),
        farm=farm_label(farms.id[sinks[0]], farms.name[sinks[0]]),
        senders=number(senders[sinks[0]]),
        rows=ledger.rows(trades.line[trades.destination == sinks[0]]),
        slaughter=named("slaughter"),
        setting=named("not_a_farm"),
    )
    ledger.warn(warning, *(_no_farm(code, settings) for code in farms.id[sinks[:3]]))


def _question_plants(
    farms: Farms,
    trades: Ends,
    silent: NDArray[np.bool_],
    called_plants: Numbers,
    settings: DataSettings,
    ledger: Ledger,
) -> list[int]:
    receivers = np.unique(trades.destination[silent[trades.destination]]).tolist()
    called = set(called_plants.tolist())
    plants = [i for i in receivers if i in called or is_plant(f"{farms.id[i]} {farms.name[i]}")]
    if plants:
        warning = tr(
            "Slaughter plants, by their name or kind, that get GTAs taken as trade and so count "
            "as farms: {count}, as {farm} ({rows}). If they are plants, give their codes in the "
            "setting {setting}."
        ).format(
            count=number(len(plants)),
            farm=farm_label(farms.id[plants[0]], farms.name[plants[0]]),
            rows=ledger.rows(trades.line[np.isin(trades.destination, plants)]),
            setting=named("not_a_farm"),
        )
        codes = [*settings.not_a_farm, *farms.id[plants]]
        ledger.warn(warning, Mend(tr("They are slaughter plants"), {"not_a_farm": codes}))
    return plants


def question_blank_origins(lines: NDArray[np.int64], gtas: int, ledger: Ledger) -> None:
    """Warn where many of the GTAs have a blank origin, as under merged cells."""
    if len(lines) > 1 and len(lines) >= gtas / 4:
        warning = tr(
            "GTAs without an origin bring no infection: {count} ({share}; {rows}). If these cells "
            "were merged with the one above them, fill them in."
        )
        share, rows = percent(len(lines) / gtas), ledger.rows(lines)
        ledger.warn(warning.format(count=number(len(lines)), share=share, rows=rows))
