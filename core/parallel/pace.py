"""The share done and the time left of a job's batches, from how long they have taken so far.

A day costs more as outbreaks grow, so the first tenth of a batch's days may take a thousandth of
its time. Until a batch has ended, the rest of it is therefore costed at the pace of its latest
days, which is a lower bound while that pace still slows. From then on, ended batches are the guide.
"""

from __future__ import annotations

import bisect
import threading
import time
from functools import partial
from statistics import fmean
from typing import Callable

from ..options import Options
from ..progress import Progress, TimeLeft

FIRST_SECONDS = 1.0  # before which a pace says too little
EVERY_SECONDS = 0.2
POLL_SECONDS = 0.1  # of a wait for a batch, between looks at the progress and at Cancel
LATEST = 0.3  # the share of a batch's time so far that gives its present pace
SLOWING = 1.2  # a present pace this many times slower than the batch's mean is still slowing
SMALLEST_STEP = 1e-4  # of the shares that are kept


class _Course:
    """When a running batch reached each share."""

    def __init__(self, began: float) -> None:
        self.began = began
        self.times, self.shares = [began], [0.0]

    def seconds_left(self, now: float) -> tuple[float, bool]:
        """At its present pace, and whether that is only a lower bound."""
        spent, share = now - self.began, self.shares[-1]
        if not share:
            return spent, True
        since = min(bisect.bisect(self.times, now - LATEST * spent), len(self.times) - 1) - 1
        pace = (now - self.times[since]) / (share - self.shares[since])
        return pace * (1 - share), pace > SLOWING * spent / share


class Pace:
    """Any thread may `note` a batch's share. Only the job's own thread may `tell` its progress."""

    def __init__(
        self,
        batches: int,
        workers: int,
        settings: Options,
        progress: Progress,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self.workers = workers
        self._batches, self._settings, self._progress = batches, settings, progress
        self._clock = clock
        self._began = clock()
        self._next_estimate = self._began + FIRST_SECONDS
        self._lock = threading.Lock()
        self._running: dict[int, _Course] = {}
        self._ended: dict[int, float] = {}  # the seconds that each took

    def note(self, batch: int, share: float) -> None:
        """The first note on a batch is taken for its start."""
        with self._lock:
            if batch in self._ended:
                return
            if batch not in self._running:
                self._running[batch] = _Course(self._clock())
            course = self._running[batch]
            if share >= course.shares[-1] + SMALLEST_STEP:
                course.times.append(self._clock())
                course.shares.append(min(share, 1))

    def on_own_thread(self, batch: int) -> Progress:
        """The progress of a batch that starts now, on the job's own thread."""

        def tell() -> bool:
            self.tell()  # at every check, so that the clock runs within a long day
            return False

        self.note(batch, 0)
        return Progress(partial(self.note, batch), tell)

    def end(self, batch: int) -> None:
        """Note that a batch has ended."""
        self.note(batch, 0)
        with self._lock:
            if course := self._running.pop(batch, None):
                self._ended[batch] = self._clock() - course.began

    def tell(self) -> None:
        """Report the share done and the time left, and stop if cancelled."""
        now, left = self._clock(), None
        with self._lock:
            done = len(self._ended) + sum(course.shares[-1] for course in self._running.values())
            if now >= self._next_estimate and (self._running or self._ended):
                self._next_estimate = now + EVERY_SECONDS
                left = self._time_left(now)
        if left:
            self._progress.expect(left)
        self._progress.advance(min(done / max(self._batches, 1), 1))

    def _time_left(self, now: float) -> TimeLeft:
        spent = [now - course.began for course in self._running.values()]
        own = [course.seconds_left(now) for course in self._running.values()]
        running = [seconds for seconds, _ in own]
        if self._ended:
            usual = fmean(self._ended.values())
            running = [
                usual - so_far if so_far < usual else it for so_far, it in zip(spent, running)
            ]
        else:
            usual = fmean(spent) + fmean(running)
        waiting = self._batches - len(self._ended) - len(running)
        shared_out = (sum(running) + waiting * usual) / max(self.workers, 1)
        seconds = max(shared_out, *running, usual if waiting else 0)
        at_least = not self._ended and any(slowing for _, slowing in own)
        return TimeLeft(seconds, now - self._began + seconds, at_least, self._settings)


def paced(progress: Progress, settings: Options) -> Progress:
    """The progress of one long piece of work, from which its time left is told."""
    return Pace(1, 1, settings, progress).on_own_thread(0)
