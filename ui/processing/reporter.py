"""A job's progress and time left, told to Processing."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ...core.progress import Progress, TimeLeft
from ..time_left import Clock

FIRST_SECONDS = 3
LATER = 1.25  # each text stays in the log, so each waits this many times as long as the last


class Reporter:
    """Processing has a bar, a line of text above it, and a log."""

    def __init__(self, feedback: QgsProcessingFeedback, clock: Clock | None = None) -> None:
        self._feedback = feedback
        self._clock = clock or Clock()
        self._next_text: float = FIRST_SECONDS

    def progress(self) -> Progress:
        """What the job reports to."""
        feedback = self._feedback
        return Progress(
            lambda share: feedback.setProgress(100 * share), feedback.isCanceled, self._expect
        )

    def _expect(self, left: TimeLeft) -> None:
        self._clock.expect(left)
        if warning := self._clock.long_job_warning():
            self._feedback.pushWarning(warning)
        if self._clock.seconds >= self._next_text:
            self._next_text = max(self._clock.seconds * LATER, self._next_text + FIRST_SECONDS)
            self._feedback.setProgressText(self._clock.line())
