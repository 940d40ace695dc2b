"""Long work off the main thread, so that QGIS stays responsive."""

from __future__ import annotations

import traceback
from typing import Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ..core.errors import Cancelled, InputError, JobError
from ..core.language import tr
from ..core.progress import Progress
from .time_left import Clock

# Each report is an event for the main thread, and a bar cannot show a finer step.
SMALLEST_STEP_PERCENT = 0.2
# From QGIS 3.26, a task can end without a notification from the operating system.
_FLAGS = QgsTask.Flag.CanCancel | getattr(QgsTask.Flag, "Silent", QgsTask.Flag.CanCancel)


class Job(QgsTask):
    """Runs `work`, then sends one of its three signals on the main thread."""

    succeeded = pyqtSignal(object)
    failed = pyqtSignal(str)
    stopped = pyqtSignal()

    def __init__(self, title: str, work: Callable[[Progress], object]) -> None:
        super().__init__(title, _FLAGS)
        self.clock = Clock()
        self._work: Callable[[Progress], object] | None = work
        self._answer: object = None
        self._failure = ""

    def run(self) -> bool:
        # QgsTask announces a False as a failure of its own, beside our message.
        work, self._work = self._work, None
        try:
            progress = Progress(self._report, self.isCanceled, self.clock.expect)
            self._answer = work(progress) if work else None
        except Cancelled:
            self.cancel()
        except Exception as error:  # an exception must not cross into Qt's thread
            self._failure = explain(error)
        return True

    def finished(self, result: bool) -> None:
        answer, self._answer = self._answer, None
        if self.isCanceled() or not result:
            self.stopped.emit()
        elif self._failure:
            self.failed.emit(self._failure)
        else:
            self.succeeded.emit(answer)

    def _report(self, share: float) -> None:
        if abs(100 * share - self.progress()) >= SMALLEST_STEP_PERCENT:
            self.setProgress(100 * share)


class Jobs:
    """Keeps running jobs: QGIS does not, and a job that Python collects never reports."""

    def __init__(self) -> None:
        self._running: list[Job] = []

    @property
    def busy(self) -> bool:
        """Whether any job has yet to report."""
        return bool(self._running)

    def start(self, job: Job) -> None:
        """Hand a job to QGIS's task manager."""
        self._running.append(job)
        for signal in (job.succeeded, job.failed, job.stopped):
            signal.connect(lambda *_: self._running.remove(job))
        QgsApplication.taskManager().addTask(job)

    def cancel(self) -> None:
        """Ask every job to stop."""
        for job in list(self._running):
            job.cancel()

    def close(self) -> None:
        """Stop every job and wait for it, as before the plugin's code is unloaded."""
        self.cancel()
        for job in list(self._running):
            job.waitForFinished()


def explain(error: Exception) -> str:
    """One message for the user. The traceback of an unforeseen error goes to QGIS's log."""
    if isinstance(error, (InputError, JobError)):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Choose fewer days, or close other programs.")
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    QgsMessageLog.logMessage(details, "EpiGTA", Qgis.MessageLevel.Critical)
    message = tr("EpiGTA met an unforeseen error: {error}. The details are in QGIS's message log.")
    return message.format(error=repr(error))
