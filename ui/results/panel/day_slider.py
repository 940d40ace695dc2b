"""Play, pause and a slider of days, for QGIS's temporal controller."""

from __future__ import annotations

import datetime

from qgis.core import QgsDateTimeRange, QgsInterval, QgsTemporalNavigationObject, QgsUnitTypes
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QPushButton, QSlider, QWidget

from ....core.language import tr
from ...widgets.fields import DATE_FORMAT

DAY_MS = 400
_MODES = QgsTemporalNavigationObject.NavigationMode


class DaySlider(QWidget):
    """It and the controller's own panel move the same frames, and follow each other."""

    turned = pyqtSignal(bool)  # whether the map now shows one day at a time

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas = canvas
        if canvas.temporalController() is None:  # only QGIS's own window comes with one
            canvas.setTemporalController(QgsTemporalNavigationObject(canvas))
        self._controller = canvas.temporalController()
        self._controller.updateTemporalRange.connect(self._follow)
        self._was_on = self.on  # QGIS 3.22's navigationModeChanged does not reach Python
        self._start = QDate.currentDate()
        self._timer = QTimer(self)
        self._timer.setInterval(DAY_MS)
        self._timer.timeout.connect(self._tick)
        self.play_button = QPushButton(tr("Play"))
        self.play_button.clicked.connect(self._toggle)
        self.stop_button = QPushButton(tr("Back to the result"))
        self.stop_button.clicked.connect(self.stop)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.valueChanged.connect(self.go_to)
        self.day = QLabel()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.day, 0, 0, 1, 2, Qt.AlignmentFlag.AlignCenter)
        grid.addWidget(self.slider, 1, 0, 1, 2)
        grid.addWidget(self.play_button, 2, 0)
        grid.addWidget(self.stop_button, 2, 1)

    @property
    def on(self) -> bool:
        """Whether the map shows one day at a time."""
        return bool(self._controller.navigationMode() == _MODES.Animated)

    def set_dates(self, start: datetime.date, end: datetime.date) -> None:
        """The window to play, both days included."""
        self._start = QDate(start.year, start.month, start.day)
        self.slider.blockSignals(True)
        self.slider.setRange(0, (end - start).days)
        self.slider.blockSignals(False)
        self._mark(0)

    def go_to(self, day: int) -> None:
        """Show one day of the window."""
        days = self.slider.maximum() + 1
        ends = (QDateTime(self._start.addDays(n), QTime(0, 0), Qt.TimeSpec.UTC) for n in (0, days))
        window = QgsDateTimeRange(*ends)
        if not self.on:
            self._controller.setNavigationMode(_MODES.Animated)
        if self._controller.temporalExtents() != window:
            self._controller.setTemporalExtents(window)
        self._controller.setFrameDuration(QgsInterval(1, QgsUnitTypes.TemporalUnit.TemporalDays))
        self._controller.setCurrentFrameNumber(day)
        self._mark(day)

    def play(self) -> None:
        """Go on from the day on show, or from the first after the last."""
        self.go_to(self.slider.value() if self.slider.value() < self.slider.maximum() else 0)
        self._timer.start()
        self.play_button.setText(tr("Pause"))

    def pause(self) -> None:
        """Stay on the day on show."""
        self._timer.stop()
        self.play_button.setText(tr("Play"))

    def stop(self) -> None:
        """Show all dates at once again."""
        self.pause()
        if self.on:
            self._controller.setNavigationMode(_MODES.NavigationOff)

    def _toggle(self) -> None:
        (self.pause if self._timer.isActive() else self.play)()

    def _tick(self) -> None:
        if self.slider.value() == self.slider.maximum():
            self.pause()
        elif not self._canvas.isDrawing():  # a large map would otherwise never be finished
            self.go_to(self.slider.value() + 1)

    def _follow(self, frame: QgsDateTimeRange) -> None:
        if self.on:
            self._mark(self._start.daysTo(frame.begin().date()))
        else:
            self.pause()
            self._mark(0)
        if self.on != self._was_on:
            self._was_on = self.on
            self.turned.emit(self.on)

    def _mark(self, day: int) -> None:
        self.slider.blockSignals(True)
        self.slider.setValue(day)
        self.slider.blockSignals(False)
        date = self._start.addDays(day).toString(DATE_FORMAT)
        self.day.setText(tr("Day {day}: {date}").format(day=day, date=date))
        self.stop_button.setEnabled(self.on)
