"""A running job's bar, time left and Cancel, and the message that it ends with."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Callable, TypeVar

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ...core.errors import InputError, JobError
from ...core.language import tr
from ...core.progress import Progress
from ..task import Job, Jobs
from ..time_left import Clock
from .notice import Notice

Answer = TypeVar("Answer")
TICK_MS = 250


class ProgressRow(QWidget):
    """Runs one job at a time, and takes no room while it has nothing to say."""

    busyChanged = pyqtSignal(bool)  # noqa: N815
    failed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._jobs = Jobs()
        self._clock = Clock()
        self._timer = QTimer(self)
        self._timer.setInterval(TICK_MS)
        self._timer.timeout.connect(self._tick)
        self._warning = ""  # that the running job is long
        self._notice = Notice()
        self.bar = QProgressBar()
        self.time_label = QLabel()
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.setAutoDefault(False)
        self.cancel_button.clicked.connect(self.cancel)
        self._running = QWidget()
        self._running.hide()
        row = QHBoxLayout(self._running)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.bar, 1)
        row.addWidget(self.time_label)
        row.addWidget(self.cancel_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._notice)
        column.addWidget(self._running)

    @property
    def busy(self) -> bool:
        """Whether a job is running."""
        return self._jobs.busy

    @property
    def message(self) -> str:
        """The message on show."""
        return str(self._notice.text())

    def run(
        self, title: str, work: Callable[[Progress], Answer], on_success: Callable[[Answer], object]
    ) -> None:
        """Start `work`, unless a job is running. `on_success` is called on the main thread."""
        if self.busy:
            return
        job = Job(title, work)
        self.tell("")
        self.bar.setValue(0)
        self.time_label.clear()
        self._clock = job.clock
        self._timer.start()
        self._jobs.start(job)
        job.progressChanged.connect(self._advance)
        job.succeeded.connect(lambda answer: self._succeed(on_success, answer))
        job.failed.connect(self._fail)
        job.stopped.connect(self._stop)
        self._show_busy(True)

    def cancel(self) -> None:
        """Ask the running job to stop."""
        self.cancel_button.setEnabled(False)
        self._jobs.cancel()

    def close_jobs(self) -> None:
        """Stop the running job and wait for it."""
        self._jobs.close()

    def tell(self, text: str, problem: bool = True) -> None:
        """Show a message, or hide it with an empty one."""
        self._notice.tell(text, problem)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show what is wrong with the user's input, in place of raising it."""
        try:
            yield
        except (InputError, JobError) as error:
            self.tell(str(error))

    def _advance(self, percent: float) -> None:
        self.bar.setValue(int(percent))

    def _tick(self) -> None:
        self.time_label.setText(self._clock.line())
        if warning := self._clock.long_job_warning():
            self._warning = warning
            self.tell(warning, problem=False)

    def _succeed(self, on_success: Callable[[Answer], object], answer: Answer) -> None:
        self._show_busy(False)
        with self.reporting():
            on_success(answer)

    def _fail(self, message: str) -> None:
        self._show_busy(False)
        self.tell(message)
        self.failed.emit()

    def _stop(self) -> None:
        self._show_busy(False)
        self.tell(tr("Cancelled."), problem=False)

    def _show_busy(self, busy: bool) -> None:
        if not busy:
            self._timer.stop()
            if self.message == self._warning:
                self.tell("")
        self.cancel_button.setEnabled(True)
        self._running.setVisible(busy)
        self.busyChanged.emit(busy)
