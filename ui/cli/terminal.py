"""Progress on a terminal, and stopping at Ctrl-C."""

from __future__ import annotations

import shutil
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.language import tr
from ...core.progress import Progress, TimeLeft
from ..time_left import Clock

BAR_WIDTH = 30


class Bar:
    """One line on standard error, redrawn as it changes. A log file gets only the warning."""

    def __init__(self) -> None:
        self._clock = Clock()
        self._on_screen = sys.stderr.isatty()
        self._width = shutil.get_terminal_size().columns - 1  # a line that wraps cannot be redrawn
        self._line = ""

    def show(self, share: float) -> None:
        """Draw the share done, the time taken and the time left."""
        if self._on_screen:
            done = "#" * round(share * BAR_WIDTH)
            self._draw(f"[{done:.<{BAR_WIDTH}}] {share:4.0%} {self._clock.line()}"[-self._width :])

    def expect(self, left: TimeLeft) -> None:
        """Take the job's estimate, and say so if it is long."""
        self._clock.expect(left)
        if warning := self._clock.long_job_warning():
            self.clear()
            warn(warning)

    def clear(self) -> None:
        """Leave the line empty, for the summary."""
        self._draw("")

    def _draw(self, line: str) -> None:
        if line != self._line:
            print(f"\r{line.ljust(len(self._line))}\r", end="", file=sys.stderr, flush=True)
            self._line = line


def warn(warning: str) -> None:
    """Print a warning."""
    print(tr("Warning: {warning}").format(warning=warning), file=sys.stderr, flush=True)


@contextmanager
def terminal_progress() -> Iterator[Progress]:
    """A job's progress. Meanwhile `kill` acts like Ctrl-C, so nothing is left half-written."""
    bar = Bar()
    received: list[int] = []

    def stop(number: int, frame: object) -> None:
        received.append(number)  # Python drops an exception that it meets inside a finaliser
        raise KeyboardInterrupt

    heeded = [n for n in (signal.SIGINT, signal.SIGTERM) if signal.getsignal(n) != signal.SIG_IGN]
    before = {number: signal.signal(number, stop) for number in heeded}
    try:
        yield Progress(bar.show, lambda: bool(received), bar.expect)
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        bar.clear()
