"""What the field has found: foci and clear visits, as given and as checked."""

from __future__ import annotations

import datetime
import difflib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

import pandas as pd

from ...clean_network import Farms
from ...errors import InputError
from ...language import tr
from ...text import day_first, farm_label, fold
from ...typed import read_date, read_whole

MOST_LESION_DAYS = 365
_FOCUS_WORDS = (
    "foco,focus,foco confirmado,confirmado,confirmada,confirmed,positivo,positiva,positive,pos,+,"
    "infectado,infectada,infected,caso,case,surto,brote,outbreak,reagente,detectado,detected,"
    "doente,afetado,afetada,afectado,afectada,sim,si,yes,s,y,x,true,verdadeiro,1"
)
_CLEAR_WORDS = (
    "clear,negativo,negativa,negative,neg,livre,libre,free,limpo,limpa,limpio,limpia,clean,sadio,"
    "sadia,sano,sana,healthy,descartado,descartada,ruled out,sem sinais,sem sinais clinicos,"
    "sem sintomas,sem lesoes,sin signos,sin sintomas,sin lesiones,no signs,nao infectado,"
    "nao infectada,no infectado,no infectada,not infected,nao reagente,nao detectado,not detected,"
    "found clear,nada consta,normal,nao,no,n,false,falso,0"
)
_IS_FOCUS = {
    **dict.fromkeys(("", *_FOCUS_WORDS.split(",")), True),
    **dict.fromkeys(_CLEAR_WORDS.split(","), False),
}
_DETAIL = re.compile(r"[\s,;]+(result|lesion[_-]days|infected|culled)\s*=\s*")


class FindingError(InputError):
    """A finding that cannot be right. `row` is its number in its table or setting, from 1."""

    def __init__(self, problem: str, where: str = "", row: int = 0) -> None:
        place = tr("{table}, row {row}: {problem}")
        super().__init__(place.format(table=where, row=row, problem=problem) if where else problem)
        self.problem, self.where, self.row = problem, where, row


@dataclass(frozen=True)
class Finding:
    """A farm confirmed as a focus, or visited and found clear, on `date`. No date is today."""

    id: str
    date: datetime.date | None
    focus: bool = True
    lesion_days: int | None = None  # the age of the oldest lesion on that date
    infected: datetime.date | None = None
    culled: datetime.date | None = None
    where: str = field(default="", compare=False)  # its table or setting, for a message
    row: int = field(default=0, compare=False)

    @classmethod
    def parse(
        cls, text: str, where: str = "", row: int = 0, codes: Collection[str] = ()
    ) -> Finding:
        """From what `text` writes. Any of the `codes` may itself hold an @."""
        head, *rest = _DETAIL.split(text.strip())
        code, _, date = (head, "", "") if head in codes or "@" not in head else head.rpartition("@")
        details = {name.replace("-", "_"): value for name, value in zip(rest[::2], rest[1::2])}
        try:
            return cls(
                code.strip(),
                _date(date),
                is_focus(details.get("result", "")),
                lesion_age(details.get("lesion_days", "")),
                _date(details.get("infected", "")),
                _date(details.get("culled", "")),
                where,
                row,
            )
        except FindingError as error:
            raise FindingError(error.problem, where, row) from None

    def text(self) -> str:
        """As the setting `finding` takes it."""
        details = {
            "result": None if self.focus else "clear",
            "lesion_days": self.lesion_days,
            "infected": self.infected,
            "culled": self.culled,
        }
        given = [f"{name}={value}" for name, value in details.items() if value is not None]
        return " ".join([f"{self.id}@{self.date or ''}", *given])

    def refused(self, problem: str) -> FindingError:
        """The error that says what is wrong with it, and where it is."""
        return FindingError(problem, self.where, self.row)


def result_of(text: str) -> bool | None:
    """True for a focus, as a blank is; False for a clear visit; None for any other word."""
    return _IS_FOCUS.get(fold(text).rstrip("."))


def is_focus(result: str) -> bool:
    """The same, where no other word will do."""
    if (focus := result_of(result)) is None:
        message = tr(
            "The result “{result}” is neither focus nor clear. Write one of the two, or leave the "
            "row out until the result is known."
        )
        raise FindingError(message.format(result=result))
    return focus


def lesion_age(text: str) -> int | None:
    """The days in a text such as 3 or 3 dias."""
    if not text:
        return None
    try:
        days = read_whole(re.sub(r"\s*(d|dias?|days?)\.?$", "", fold(text)))
    except ValueError:
        days = -1
    if not 0 <= days <= MOST_LESION_DAYS:
        message = tr("The age of the lesions must be whole days from 0 to {most}, not “{text}”.")
        raise FindingError(message.format(most=MOST_LESION_DAYS, text=text))
    return days


def unreadable_date(text: str) -> str:
    """What to say of a date that cannot be read."""
    return tr("“{text}” is not a date such as 31/03/2024.").format(text=text)


def _date(text: str) -> datetime.date | None:
    try:
        date = read_date(text) if text.strip() else None
    except ValueError:
        raise FindingError(unreadable_date(text)) from None
    if date and not 1950 <= date.year < 2100:
        raise FindingError(unreadable_date(text))
    return date


@dataclass(frozen=True, eq=False)
class Findings:
    """Those up to today, checked. The tables are indexed by the farms' numbers.

    `foci`, by date, has `id, date, lesion_days, infected_from, infected_to, culled`: the bounds
    of the day of infection are None where nothing dates it. `clear`, by date, has `id, date`, a
    row for each visit. `culled` has the date of every farm culled, focus or not.
    """

    today: datetime.date
    foci: pd.DataFrame
    clear: pd.DataFrame
    culled: pd.Series
    later: int  # findings after today, which are ignored


def check_findings(
    given: Sequence[Finding], farms: Farms, today: datetime.date, incubation: Sequence[int]
) -> Findings:
    """The findings up to today, or a `FindingError` for the first that cannot be right."""
    number_of = dict(zip(farms.id.tolist(), range(len(farms))))
    foci: dict[int, Finding] = {}
    clear: dict[tuple[datetime.date, int], Finding] = {}
    culled: dict[int, datetime.date] = {}
    known = [replace(it, date=it.date or today) for it in given if (it.date or today) <= today]
    for finding in known:
        if finding.id not in number_of:
            raise finding.refused(_unknown(finding.id, farms))
        farm, date = number_of[finding.id], finding.date or today
        label = farm_label(finding.id, farms.name[farm])
        if problem := _contradiction(finding, date, foci.get(farm)):
            raise finding.refused(problem.replace("{farm}", label))
        if finding.focus:
            foci[farm] = finding
        else:
            clear[date, farm] = finding
        if finding.culled and finding.culled <= today:
            culled[farm] = min(finding.culled, culled.get(farm, today))
        if farm in foci and (foci[farm].date, farm) in clear:
            message = tr("{farm} is both a focus and clear on {date}. Correct one.")
            raise finding.refused(message.format(farm=label, date=day_first(date)))
    if not foci:
        message = tr("No focus was confirmed on or before {today}. Give one, or a later date.")
        raise InputError(message.format(today=day_first(today)))
    order = sorted(foci, key=lambda farm: (foci[farm].date, farm))
    rows = [(*_dated(foci[farm], today, incubation), culled.get(farm)) for farm in order]
    columns = ["id", "date", "lesion_days", "infected_from", "infected_to", "culled"]
    visits = sorted(clear)
    return Findings(
        today,
        pd.DataFrame(rows, order, columns, dtype=object).astype({"lesion_days": "Int64"}),
        pd.DataFrame(
            [(farms.id[farm], date) for date, farm in visits],
            pd.Index([farm for _, farm in visits], dtype=int),
            ["id", "date"],
            dtype=object,
        ),
        pd.Series(list(culled.values()), pd.Index(list(culled), dtype=int), dtype=object),
        len(given) - len(known),
    )


def _dated(focus: Finding, today: datetime.date, incubation: Sequence[int]) -> tuple[object, ...]:
    first = last = focus.infected
    if not focus.infected and focus.lesion_days is not None:
        onset = (focus.date or today) - datetime.timedelta(focus.lesion_days)
        last, first = (onset - datetime.timedelta(days) for days in incubation)
    return focus.id, focus.date, focus.lesion_days, first, last


def _contradiction(finding: Finding, date: datetime.date, earlier: Finding | None) -> str:
    """What is wrong with a finding, with {farm} left to fill in; "" if nothing is."""
    if finding.focus and earlier:
        message = tr("{farm} is already a focus, in {table}, row {row}. Keep one of the two.")
    elif finding.culled and finding.culled < date:
        message = (
            tr("{farm} was culled on {culled}, before its confirmation on {date}.")
            if finding.focus
            else tr("{farm} was culled on {culled}, before its visit on {date}.")
        )
    elif not finding.focus and (finding.infected or finding.lesion_days):
        message = tr("{farm} is given as clear, but with lesions or a date of infection.")
    elif finding.infected and finding.infected > date:
        message = tr("{farm} was infected on {infected}, after its confirmation on {date}.")
    elif finding.infected and (date - finding.infected).days < (finding.lesion_days or 0):
        message = tr("The lesions on {farm} are older than its infection on {infected}.")
    else:
        return ""
    dates = {name: getattr(finding, name) or date for name in ("date", "culled", "infected")}
    return message.format(
        farm="{farm}",
        table=earlier and earlier.where,
        row=earlier and earlier.row,
        **{name: day_first(value) for name, value in dates.items()},
    )


def _unknown(code: str, farms: Farms) -> str:
    message = tr("The farm “{code}” is not in the data.").format(code=code)
    codes, names = farms.id.tolist(), dict(zip(farms.id.tolist(), farms.name.tolist()))
    near = [other for other in codes if other.lstrip("0") == code.lstrip("0")]
    near = near or [other for other, name in names.items() if name and fold(name) == fold(code)]
    near = near or difflib.get_close_matches(code, codes[:200_000])
    if near:
        labels = ", ".join(farm_label(other, names[other]) for other in near[:3])
        message += " " + tr("Similar codes: {codes}.").format(codes=labels)
    return message
