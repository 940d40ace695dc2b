"""The panel's jobs, one after another."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer

from ...core.language import tr
from ...core.progress import Progress
from ..widgets.progress_row import Answer, ProgressRow
from .open_result import OpenResult
from .stock import make_layers


class JobQueue(QObject):
    """A result that arrives while another is being saved waits its turn, and is not lost."""

    def __init__(self, row: ProgressRow) -> None:
        super().__init__(row)
        self.row = row
        self._waiting: deque[Callable[[], object]] = deque()  # each may start a job
        self._held = False
        # Queued, so that a job's answer is used before the next job starts.
        row.busyChanged.connect(self._go_on, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        """Whether any job has yet to end."""
        return self.row.busy or bool(self._waiting)

    def run(
        self, title: str, work: Callable[[Progress], Answer], then: Callable[[Answer], object]
    ) -> None:
        """`work` runs off the main thread, and `then` on it."""
        self._add(partial(self._start, title, work, then))

    def show_layers(
        self, shown: OpenResult, names: Collection[str], then: Callable[[], object] = tuple
    ) -> None:
        """Tick only these layers of a result. Any that is not yet in the project is made first."""
        shown.wanted = names

        def put(layers: list[QgsVectorLayer]) -> None:
            shown.group.put(layers, shown.names)
            if shown.wanted is names:
                shown.group.show_only(names)
                then()

        def make() -> None:
            if shown.wanted is names and (missing := shown.missing(names)):
                self._start(tr("Drawing the map"), partial(make_layers, missing), put)
            else:
                put([])

        if shown.missing(names):
            self._add(make)
        else:
            put([])

    def tell_written(self, message: str, file: Path) -> None:
        """Say where a file went."""
        self.row.tell(message.format(file=file), problem=False)

    @contextmanager
    def held(self) -> Iterator[None]:
        """Meanwhile no job starts, and no job's answer is used."""
        self._held = True
        try:
            yield
        finally:
            self._held = False
            QTimer.singleShot(0, self._go_on)

    def close(self) -> None:
        """Forget the jobs that wait, and stop the one that runs."""
        self._waiting.clear()
        self.row.close_jobs()

    def _add(self, step: Callable[[], object]) -> None:
        self._waiting.append(step)
        if len(self._waiting) == 1:
            self._go_on()

    def _start(self, title: str, work: Callable[[Progress], Any], then: Callable[..., Any]) -> None:
        def use(answer: object) -> None:
            if self._held:
                self._waiting.appendleft(partial(then, answer))
            else:
                then(answer)

        self.row.run(title, work, use)

    def _go_on(self, _busy: bool = False) -> None:
        while self._waiting and not (self.row.busy or self._held):
            with self.row.reporting():
                self._waiting.popleft()()
