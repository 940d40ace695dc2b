"""A running job's clock, its time left, and early word of a long job, for every front end."""

from __future__ import annotations

import os
import time
from collections.abc import Iterator
from typing import Callable

from ..core.language import tr
from ..core.options import Options, named
from ..core.progress import TimeLeft

LONG_SECONDS = 300
LONG_AT_LEAST = 120  # an early lower bound is often a small part of the truth
STALE_SECONDS = 5  # after which the runs must have ended, and their estimate is dropped


class Clock:
    """The job's thread calls `expect`, and any thread may read the rest."""

    def __init__(self, now: Callable[[], float] = time.monotonic) -> None:
        self._now = now
        self._began = now()
        self._latest: tuple[TimeLeft, float] | None = None
        self._warned = False

    def expect(self, left: TimeLeft) -> None:
        """Take the job's latest estimate."""
        self._latest = left, self._now()

    @property
    def seconds(self) -> float:
        """Since the job began."""
        return self._now() - self._began

    def elapsed(self) -> str:
        """As a stopwatch shows it."""
        minutes, seconds = divmod(int(self.seconds), 60)
        hours, minutes = divmod(minutes, 60)
        return f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"

    def time_left(self) -> str:
        """Nothing while the job has no estimate, as when it is still reading."""
        left = self._estimate()
        if left is None or left.seconds < 1:
            return ""
        words = tr("At least {time} left") if left.at_least else tr("About {time} left")
        return words.format(time=_duration(left.seconds))

    def line(self) -> str:
        """The time taken, and then the time left."""
        return "   ".join(filter(None, [self.elapsed(), self.time_left()]))

    def long_job_warning(self) -> str:
        """What would shorten the job: once, as soon as it proves long, and otherwise nothing."""
        left = self._estimate()
        if self._warned or left is None:
            return ""
        if left.seconds < (LONG_AT_LEAST if left.at_least else LONG_SECONDS):
            return ""
        self._warned = True
        if left.at_least:
            opening = tr(
                "This job will take at least {time} more, and perhaps far longer: each day takes "
                "longer as the outbreaks grow."
            )
        else:
            opening = tr("This job will take about {time} more.")
        remedy = tr("To shorten it, stop it and choose {choices}.")
        choices = "; ".join(_shortcuts(left.settings))
        return f"{opening.format(time=_duration(left.seconds))} {remedy.format(choices=choices)}"

    def _estimate(self) -> TimeLeft | None:
        latest = self._latest
        return latest[0] if latest and self._now() - latest[1] < STALE_SECONDS else None


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{seconds:.0f} s"
    if seconds < 90 * 60:
        return f"{seconds / 60:.0f} min"
    if seconds < 72 * 3600:
        return f"{seconds / 3600:.0f} h"
    return tr("{count} days").format(count=round(seconds / 86_400))


def _shortcuts(settings: Options) -> Iterator[str]:
    values = vars(settings)
    runs = "runs_per_farm" if values.get("runs_per_farm") else "runs"
    if values.get(runs, 0) > 1:
        yield tr("a lower {name} (time falls in proportion)").format(name=named(runs))
    if values.get("exact"):
        yield tr("estimates in place of {name}").format(name=named("exact"))
    if "end" in values:
        yield tr("fewer days")
    if values.get("local_spread"):
        yield tr("a shorter reach in {name}").format(name=named("local_spread"))
    if values.get("scheduler"):
        yield tr("a cluster with more workers")
    elif 0 < (values.get("workers") or 0) < (os.cpu_count() or 1):
        yield tr("a blank {name}, which uses every core").format(name=named("workers"))
    elif "scheduler" in values:
        yield tr("a cluster, in {name}").format(name=named("scheduler"))
