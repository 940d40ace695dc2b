"""The settings of the command `respond`."""

from __future__ import annotations

import dataclasses
import datetime
from dataclasses import dataclass
from functools import cache
from typing import ClassVar

from ...control.measure import DETECTORS, Needs
from ...errors import InputError
from ...intake.settings import CLEANING, DataSettings
from ...language import tr, tr_later
from ...options import Setting, named, setting
from ...simulation.requirements import check_settings
from ..question import QuestionSettings

FINDINGS = tr_later("Findings")
FIELD_WORK = tr_later("Contacts and visits")
RESPONSES = tr_later("Responses to compare")
DAYS = tr_later("days")

USUAL_PRESET = "foot-and-mouth"
DEFAULTS = {
    "runs": 1000,
    "perifocal_km": 3.0,
    "surveillance_km": 10.0,
    "buffer_km": 25.0,
    "trace_days": 30,
    "extend": True,
}
"""Those that differ from a simulation's."""

AREAS = {"perifocal": "perifocal_km", "surveillance": "surveillance_km", "buffer": "buffer_km"}
"""From the innermost, each with the setting that gives its radius."""


def _beside_foci(name: str, needs: Needs) -> Needs:
    """Foci are detected and visits made whatever the rules, and a usual response vaccinates."""
    if name == "test_sensitivity":
        return []
    usual = {"vaccinate_km", "cull_per_day"}
    kept = [needed for needed in needs if needed != DETECTORS]
    return [(*it, "usual_responses") if usual.intersection(it) else it for it in kept]


@dataclass(frozen=True, init=False)
class RespondSettings(QuestionSettings):
    """What the command `respond` takes: a simulation's data, disease and response, and findings.

    `start` is the first day on which the infection could have come in.
    """

    LEFT_OUT: ClassVar[tuple[str, ...]] = ("legacy", "index_farm", "runs_per_farm", "end")

    findings: str | None = setting(
        "file",
        tr_later("Table of findings"),
        tr_later("A row for each focus or clear visit: the farm's code, the date and the result."),
    )
    today: datetime.date | None = setting(
        "date",
        tr_later("Today"),
        tr_later("Later findings, culls and GTAs are ignored. Blank is the last finding's date."),
    )
    horizon: int = setting(
        "integer",
        tr_later("Days to forecast"),
        tr_later("With 0 nothing is simulated: areas, contacts and visits serve any disease."),
        28,
        minimum=0,
        maximum=365,
        unit=DAYS,
    )
    infected: tuple[str, ...] = setting(
        "code",
        tr_later("Foci"),
        tr_later("CODE@DATE of the confirmation, such as 1234@31/03/2024. No date is today."),
        many=True,
        group=FINDINGS,
    )
    clear: tuple[str, ...] = setting(
        "code",
        tr_later("Farms found clear"),
        tr_later("Farms that were inspected and not infected, written in the same way."),
        many=True,
        group=FINDINGS,
    )
    finding: tuple[str, ...] = setting(
        "text",
        FINDINGS,
        tr_later("CODE@DATE, then any of result=clear, lesion_days=3, infected=DATE, culled=DATE."),
        many=True,
        group=FINDINGS,
    )
    incubation_days: tuple[int, ...] = setting(
        "integer",
        tr_later("Incubation, shortest and longest"),
        tr_later("LOW,HIGH. With the age of the lesions, it bounds a focus's day of infection."),
        (2, 14),
        many=True,
        minimum=0,
        maximum=365,
        unit=DAYS,
        group=FINDINGS,
    )
    findings_column: tuple[str, ...] = setting(
        "pair",
        tr_later("Columns of the findings"),
        tr_later("ROLE=NAME, for id, date, result, lesion_days, infected or culled."),
        many=True,
        group=CLEANING,
    )
    steps: int | None = setting(
        "integer",
        tr_later("Most steps"),
        tr_later("1 finds only direct contacts. Blank follows every chain to its end."),
        minimum=1,
        group=FIELD_WORK,
    )
    visit_days: tuple[int, ...] = setting(
        "integer",
        tr_later("Days between visits"),
        tr_later("In the perifocal area, and in the surveillance area and for contacts."),
        (3, 7),
        many=True,
        minimum=1,
        maximum=365,
        unit=DAYS,
        group=FIELD_WORK,
    )
    visits_per_day: int | None = setting(
        "integer",
        tr_later("Visits per day"),
        tr_later("The farms that all the teams together can visit in a day. Blank is no limit."),
        minimum=1,
        unit=tr_later("farms"),
        group=FIELD_WORK,
    )
    usual_responses: bool = setting(
        "flag",
        tr_later("Compare the usual responses"),
        tr_later("Areas and culling of foci: alone, with ring vaccination, and with ring culling."),
        group=RESPONSES,
    )
    scenario: tuple[str, ...] = setting(
        "file",
        tr_later("Other responses"),
        tr_later("JSON files of settings, or earlier run.json files. Each begins tomorrow."),
        many=True,
        group=RESPONSES,
    )

    def __init__(self, **values: object) -> None:
        described = self.describe()
        if not any(described[name].parse(name, values.get(name)) for name in ("model", "preset")):
            values["preset"] = USUAL_PRESET
        super().__init__(**values)

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        return dict(cls._described())

    @classmethod
    @cache
    def _described(cls) -> dict[str, Setting]:
        described = super().describe()
        for name, default in DEFAULTS.items():
            described[name] = dataclasses.replace(described[name], default=default)
        for name, it in described.items():
            if it.needs:
                described[name] = dataclasses.replace(it, needs=_beside_foci(name, list(it.needs)))
        described["runs"] = dataclasses.replace(
            described["runs"], help=tr_later("How many outbreaks to simulate.")
        )
        described["start"] = dataclasses.replace(
            described["start"],
            label=tr_later("Earliest introduction"),
            help=tr_later("The infection came in no earlier. Blank judges by the first focus."),
        )
        return described

    def validate(self) -> None:
        DataSettings.validate(self)
        if self.horizon:
            check_settings(self)
        if len(self.incubation_days) != 2 or self.incubation_days[0] > self.incubation_days[1]:
            message = tr("The setting {name} takes two numbers, the smaller first: 2,14.")
            raise InputError(message.format(name=named("incubation_days")))
        if len(self.visit_days) != 2:
            message = tr("The setting {name} takes two numbers: 3,7.")
            raise InputError(message.format(name=named("visit_days")))
        radii = [(AREAS[area], km) for area, km in self.radii.items()]
        for (inner, least), (outer, km) in zip(radii, radii[1:]):
            if km < least:
                message = tr("The setting {name} must be at least {other}, or 0 for no such area.")
                raise InputError(message.format(name=named(outer), other=named(inner)))

    @property
    def radii(self) -> dict[str, float]:
        """The km of each area, from the innermost. One of 0 km does not exist."""
        return {area: km for area, name in AREAS.items() if (km := getattr(self, name))}

    def require_findings(self) -> None:
        """A form may leave them blank until the job starts."""
        if not (self.findings or self.infected or self.finding):
            message = tr("Give at least one focus, in {typed} or in {table}.")
            raise InputError(message.format(typed=named("infected"), table=named("findings")))
