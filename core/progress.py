"""How a long job reports its progress and learns that it was cancelled."""

from __future__ import annotations

from typing import Callable

from .errors import Cancelled


class Progress:
    """`report` receives the share done, from 0 to 1; the job stops once `cancelled` is true."""

    def __init__(
        self,
        report: Callable[[float], object] | None = None,
        cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self._report = report
        self._cancelled = cancelled

    def check(self) -> None:
        """Raise `Cancelled` if the user asked to stop."""
        if self._cancelled is not None and self._cancelled():
            raise Cancelled

    def advance(self, share: float) -> None:
        """Report the share done, and stop if cancelled."""
        self.check()
        if self._report is not None:
            self._report(share)

    def part(self, low: float, high: float) -> Progress:
        """The progress of a stage that fills this one from `low` to `high`."""
        return Progress(lambda share: self.advance(low + share * (high - low)), self._cancelled)

    def one_of(self, turn: int, count: int) -> Progress:
        """The progress of one of `count` equal stages, counted from 0."""
        return self.part(turn / count, (turn + 1) / count)
