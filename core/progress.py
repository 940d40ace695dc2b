"""How a long job reports its progress and its time left, and learns that it was cancelled."""

from __future__ import annotations

from typing import Callable, NamedTuple

from .errors import Cancelled
from .options import Options


class TimeLeft(NamedTuple):
    """What a job expects. The share done cannot tell it: reading is quick, and outbreaks grow."""

    seconds: float
    whole: float  # the seconds of the stage, from its start to its end
    at_least: bool  # the runs are still slowing down, and none has ended
    settings: Options  # of the runs, to tell what would shorten them


class Progress:
    """`report` receives the share done, from 0 to 1; the job stops once `cancelled` is true.

    While the runs go on, `expect` receives the time left, a few times a second.
    """

    def __init__(
        self,
        report: Callable[[float], object] | None = None,
        cancelled: Callable[[], bool] | None = None,
        expect: Callable[[TimeLeft], object] | None = None,
    ) -> None:
        self._report = report
        self._cancelled = cancelled
        self._expect = expect

    def check(self) -> None:
        """Raise `Cancelled` if the user asked to stop."""
        if self._cancelled is not None and self._cancelled():
            raise Cancelled

    def advance(self, share: float) -> None:
        """Report the share done, and stop if cancelled."""
        self.check()
        if self._report is not None:
            self._report(share)

    def expect(self, left: TimeLeft) -> None:
        """Report the time left."""
        if self._expect is not None:
            self._expect(left)

    def part(self, low: float, high: float, *, rest_is_quick: bool = False) -> Progress:
        """The progress of a stage that fills this one from `low` to `high`.

        What follows it is expected to go at its pace, unless the rest is said to be quick.
        """

        def expect(left: TimeLeft) -> None:
            if rest_is_quick:
                self.expect(left)
            elif high > low:
                whole = left.whole / (high - low)
                self.expect(left._replace(seconds=left.seconds + whole * (1 - high), whole=whole))

        return Progress(
            lambda share: self.advance(low + share * (high - low)), self._cancelled, expect
        )

    def one_of(self, turn: int, count: int) -> Progress:
        """The progress of one of `count` equal stages, counted from 0."""
        return self.part(turn / count, (turn + 1) / count)
