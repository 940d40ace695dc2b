"""Detection: the ways in which an infected farm is found. A detected farm is quarantined."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers
from ..engine.herds import NEVER, Herds
from ..engine.run_table import Column
from ..language import tr_later
from .measure import (
    DETECTORS,
    Counter,
    Measure,
    Moment,
    Service,
    Steps,
    days,
    newly_detected,
    share,
)
from .restrictions import Quarantine

DETECTION = tr_later("Detection")
SIGNS_UNTIL = Column(np.int32, NEVER, name="signs until")  # the last day on which it can be found
SIGNS_SINCE = Column(np.int16, NEVER, name="signs since")  # the infection that began those signs
NOT_YET = np.iinfo(np.int32).max


@dataclass(frozen=True, init=False)
class Detection(Measure):
    """How and when the service learns of an infected farm."""

    farms_detected = Counter(tr_later("Farms detected"))

    first_detect_days: int | None = days(
        tr_later("Delay to the first detection"),
        tr_later("Until a first farm is found nobody is looking, and only this delay acts."),
        DETECTION,
        needs=[],
        acts_at_zero=True,
    )
    detect_days: int | None = days(
        tr_later("Delay to detection"),
        tr_later("A farm still infected this long after its infection is detected."),
        DETECTION,
        needs=[],
        acts_at_zero=True,
    )
    detect_infectious: float | None = share(
        tr_later("Daily chance, infectious farm"),
        tr_later("Daily chance that a farm with an infectious animal is detected."),
        DETECTION,
        needs=[],
    )
    detect_latent: float | None = share(
        tr_later("Daily chance, latent farm"),
        tr_later("Daily chance that a farm with only latent animals is detected."),
        DETECTION,
        needs=[("latent_days",)],
    )
    detect_share: float | None = share(
        tr_later("Infectious share of the herd"),
        tr_later("A farm is detected once this share of its herd is infectious."),
        DETECTION,
        needs=[],
        acts_at_zero=True,
    )
    signs_days: int = days(
        tr_later("Signs last"),
        tr_later("For this long after a farm clears, delays, zones and tracing still find it."),
        DETECTION,
        0,
        needs=[("detect_days", "first_detect_days", "zone_detection", "trace_days")],
    )

    @property
    def detects(self) -> bool:
        """Whether any farm can be detected."""
        return any(self.describe()[name].is_on(getattr(self, name)) for name in DETECTORS)

    def control_steps(self, service: Service) -> Steps:
        silent = self.first_detect_days is not None
        if self.signs_days:
            yield Moment.SIGNS, ShowSigns(self.signs_days)
        if silent or self.detect_days is not None:
            yield Moment.DETECTION, DetectAfterDelay(self.detect_days, self.first_detect_days)
        if self.detect_infectious or self.detect_latent:
            chances = self.detect_infectious or 0, self.detect_latent or 0
            yield Moment.DETECTION, DetectByChance(*chances, silent)
        if self.detect_share is not None:
            yield Moment.DETECTION, DetectByShare(self.detect_share, silent)
        if self.detects:
            yield Moment.ORDERS, Report(Quarantine(service.find_places().tiles))


@dataclass(frozen=True)
class ShowSigns:
    """Healing lesions and antibodies betray a farm for some days after its last infected animal."""

    days: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        infected = herds.infected > 0
        rows = (infected | (herds.infected_on == day) | (herds.first_day == day)).nonzero()[0]
        until, anew = SIGNS_UNTIL.of(herds), rows[SIGNS_UNTIL.of(herds)[rows] < day]
        SIGNS_SINCE.of(herds)[anew] = herds.infected_on[anew]
        until[rows] = day + self.days - 1 + infected[rows]


def shows_disease(day: int, herds: Herds) -> Flags:
    """The rows that are infected today, or still have signs."""
    shows = herds.infected > 0
    if SIGNS_UNTIL.name in herds.cells:
        shows |= (SIGNS_UNTIL.of(herds) >= day) & (herds.culled_on == NEVER)
    return shows


def findable(day: int, herds: Herds) -> Flags:
    """Those of them that are undetected, which a delay or a visit can find."""
    return shows_disease(day, herds) & (herds.detected_on == NEVER)


def infected_since(herds: Herds) -> Integers:
    """The day from which each row's delay counts."""
    return SIGNS_SINCE.of(herds) if SIGNS_SINCE.name in herds.cells else herds.infected_on


def alert_from(herds: Herds) -> Integers:
    """For each run, the day after its first detection; 0 until there is one."""
    return herds.by_run("alert from")


def _noticeable(herds: Herds, silent: bool) -> Integers:
    """The infected rows that are not yet found, in the runs in which anybody is looking."""
    rows = ((herds.infected > 0) & (herds.detected_on == NEVER)).nonzero()[0]
    return rows[alert_from(herds)[herds.run[rows]] > 0] if silent else rows


@dataclass(frozen=True)
class DetectAfterDelay:
    """A farm is found so many days after its infection: `first_days`, until one has been."""

    days: int | None
    first_days: int | None

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = findable(day, herds).nonzero()[0]
        later = NOT_YET if self.days is None else self.days
        first = later if self.first_days is None else self.first_days
        delay = np.where(alert_from(herds)[herds.run[rows]] > 0, later, first)
        herds.detected_on[rows[infected_since(herds)[rows] <= day - delay]] = day


@dataclass(frozen=True)
class DetectByChance:
    """A daily chance for a farm with an infectious animal, and one for latent animals only."""

    infectious: float
    latent: float
    silent: bool  # until the run's first detection

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = _noticeable(herds, self.silent)
        chance = np.where(herds.infectious(rows) > 0, self.infectious, self.latent)
        herds.detected_on[rows[rng.random(len(rows)) < chance]] = day


@dataclass(frozen=True)
class DetectByShare:
    """A farm is found once this share of its animals is infectious."""

    share: float
    silent: bool

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = _noticeable(herds, self.silent)
        share = herds.infectious(rows) / herds.size(rows)
        herds.detected_on[rows[(share > 0) & (share >= self.share)]] = day


@dataclass(frozen=True)
class Report:
    """A detected farm is counted and quarantined, and puts its run on alert."""

    quarantine: Quarantine

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows, alert = newly_detected(herds, "quarantine"), alert_from(herds)
        run = herds.run[rows]
        self.quarantine.close(herds, herds.farm[rows], run)
        Detection.farms_detected.add(herds, run)
        first = rows[alert[run] == 0]
        alert[herds.run[first]] = NOT_YET
        np.minimum.at(alert, herds.run[first], herds.detected_on[first] + 1)
