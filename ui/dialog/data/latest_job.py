"""Work that follows the user's choices, of which only the latest matters."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....core.progress import Progress
from ...task import Job, Jobs

PAUSE_MS = 150  # so that a burst of changes starts one job


class LatestJob(QObject):
    """Runs what `plan` gives on the main thread, and reports unless a later request came."""

    succeeded = pyqtSignal(object)
    failed = pyqtSignal(str)
    stopped = pyqtSignal()
    advanced = pyqtSignal(float)

    def __init__(
        self, title: str, plan: Callable[[], Callable[[Progress], object] | None], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._title = title
        self._plan = plan
        self._jobs = Jobs()
        self._latest: Job | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._start)

    @property
    def busy(self) -> bool:
        """Whether an answer is on its way."""
        return self._latest is not None or self._timer.isActive()

    def request(self) -> None:
        """Drop the work in hand, and start afresh."""
        self._drop()
        self._timer.start(PAUSE_MS)

    def cancel(self) -> None:
        """Drop the work in hand, and say so."""
        if self.busy:
            self._drop()
            self.stopped.emit()

    def close(self) -> None:
        """Stop, and wait for the thread."""
        self._drop()
        self._jobs.close()

    def _drop(self) -> None:
        self._timer.stop()
        self._latest = None
        self._jobs.cancel()

    def _start(self) -> None:
        work = self._plan()
        if work is None:
            return
        job = self._latest = Job(self._title, work)
        job.progressChanged.connect(self.advanced)
        job.succeeded.connect(lambda answer: self._ends(job) and self.succeeded.emit(answer))
        job.failed.connect(lambda message: self._ends(job) and self.failed.emit(message))
        job.stopped.connect(lambda: self._ends(job) and self.stopped.emit())
        self._jobs.start(job)

    def _ends(self, job: Job) -> bool:
        if job is not self._latest:
            return False
        self._latest = None
        return True
