"""Progress on a terminal, and stopping at Ctrl-C."""

from __future__ import annotations

import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.progress import Progress

BAR_WIDTH = 30


class Bar:
    """One line on standard error, redrawn at each whole percent."""

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._line = ""

    def show(self, share: float) -> None:
        """Draw the share done and the time taken."""
        minutes, seconds = divmod(int(time.monotonic() - self._began), 60)
        done = "#" * round(share * BAR_WIDTH)
        self._draw(f"[{done:.<{BAR_WIDTH}}] {share:4.0%} {minutes}:{seconds:02}")

    def clear(self) -> None:
        """Leave the line empty, for the summary."""
        self._draw("")

    def _draw(self, line: str) -> None:
        if line != self._line:
            print(f"\r{line:{len(self._line)}}\r", end="", file=sys.stderr, flush=True)
            self._line = line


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
        yield Progress(bar.show if sys.stderr.isatty() else None, lambda: bool(received))
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        bar.clear()
