"""The panel's jobs, one after another."""

from __future__ import annotations

from collections import deque
from pathlib import Path
from typing import Any, Callable

from qgis.PyQt.QtCore import QObject, Qt

from ....core.progress import Progress
from ...widgets.progress_row import Answer, ProgressRow


class JobQueue(QObject):
    """A result that arrives while another is being saved waits its turn, and is not lost."""

    def __init__(self, row: ProgressRow) -> None:
        super().__init__(row)
        self.row = row
        self._waiting: deque[tuple[str, Any, Any]] = deque()
        # Queued, so that a job's answer is used before the next job starts.
        row.busyChanged.connect(self._start_next, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        """Whether any job has yet to end."""
        return self.row.busy or bool(self._waiting)

    def run(
        self, title: str, work: Callable[[Progress], Answer], then: Callable[[Answer], object]
    ) -> None:
        """`work` runs off the main thread, and `then` on it."""
        self._waiting.append((title, work, then))
        if len(self._waiting) == 1:
            self._start_next()

    def tell_written(self, message: str, file: Path) -> None:
        """Say where a file went."""
        self.row.tell(message.format(file=file), problem=False)

    def close(self) -> None:
        """Forget the jobs that wait, and stop the one that runs."""
        self._waiting.clear()
        self.row.close_jobs()

    def _start_next(self, _busy: bool = False) -> None:
        if self._waiting and not self.row.busy:
            self.row.run(*self._waiting.popleft())
