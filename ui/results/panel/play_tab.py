"""Playing the spread over all runs, or any single run, day by day."""

from __future__ import annotations

import datetime
from dataclasses import replace
from typing import Callable

from qgis.core import QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QFormLayout, QSpinBox, QVBoxLayout, QWidget

from ....core.language import tr
from ....core.progress import Progress
from ....core.simulation.results.replay import Replay, replay
from ...maps.catalogue import simulation_of
from ...maps.parts.backdrop import ALL_FARMS, BORDERS
from ...maps.parts.cells import CELLS
from ...maps.parts.plan import LayerPlan
from ...maps.replay import RUN_LAYERS, replay_plans
from ...maps.simulation import INDEX_FARMS, SPREAD
from ...widgets.fields import ChoiceField
from ...widgets.notice import Text
from ..job_queue import JobQueue
from ..open_result import OpenResult
from ..printing.extent import bring_into_view
from .day_slider import DaySlider

_SHARES = {"median": 0.5, "bad": 0.95}


class PlayTab(QWidget):
    """While the temporal controller is on, the played layers stand in for the main ones."""

    def __init__(self, jobs: JobQueue, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._jobs, self._canvas = jobs, canvas
        self._shown: OpenResult | None = None
        self._view: QgsRectangle | None = None  # before zooming to a single run
        self.what = ChoiceField(
            {
                "all": tr("All runs together"),
                "median": tr("A typical run (the median)"),
                "bad": tr("A bad run (the 95th percentile)"),
                "number": tr("The run with this number"),
            }
        )
        self.what.widget.activated.connect(self.play_chosen)
        self.run = QSpinBox()
        self.run.setKeyboardTracking(False)
        self.run.setSpecialValueText(tr("All"))
        self.run.valueChanged.connect(self._choose_by_number)
        self.about = Text()
        self.clock = DaySlider(canvas)
        self.clock.turned.connect(self._follow_clock)
        form = QFormLayout()
        form.addRow(tr("Play"), self.what.widget)
        form.addRow(tr("Run number"), self.run)
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addWidget(self.about)
        column.addSpacing(8)
        column.addWidget(self.clock)
        column.addStretch()

    def set_shown(self, shown: OpenResult | None) -> None:
        """Stop playing, and offer what this result can play."""
        self.stop()
        self._shown = shown if shown and SPREAD in shown.names else None
        if self._shown is None:
            return
        dates = self._shown.content.record["settings"]
        self.clock.set_dates(*(datetime.date.fromisoformat(dates[end]) for end in ("start", "end")))
        result = simulation_of(self._shown.outcome)
        self.what.set_value("all")
        self.what.widget.setEnabled(result is not None)
        self.run.setEnabled(result is not None)
        self._explain_all_runs()
        self.run.setMaximum(result.runs if result else 0)

    @property
    def can_play(self) -> bool:
        """Whether the result has days to play."""
        return self._shown is not None

    def stop(self) -> None:
        """Leave the temporal controller off, if it was playing a result."""
        if self._shown is not None:
            self.clock.stop()

    def play_chosen(self) -> None:
        """Play from the first day. A single run is simulated again, exactly as it went."""
        shown = self._shown
        result = simulation_of(shown.outcome) if shown else None
        if shown is None or result is None:
            return
        if self.what.value() == "all":
            self._explain_all_runs()
            self._start()
            return
        share = _SHARES.get(self.what.value())
        run = max(self.run.value() - 1, 0) if share is None else int(result.run_at(share))
        self._mark_run(run + 1)

        def build(progress: Progress) -> tuple[list[LayerPlan], str]:
            course = replay(result.network, result.settings, run, progress)
            return replay_plans(course, result.network, shown.places), _account(course)

        self._jobs.run(tr("Replaying the run"), build, lambda built: self._put(shown, *built))

    def _put(self, shown: OpenResult, plans: list[LayerPlan], account: str) -> None:
        if shown is self._shown:
            shown.restock([replace(plan, visible=False) for plan in plans], without=RUN_LAYERS)
            self.about.setText(account)
            self._view = self._view or self._canvas.extent()
            self._start()

    def _start(self) -> None:
        self.clock.go_to(0)
        self._swap_layers(True, self.clock.play)

    def _follow_clock(self, playing: bool) -> None:
        """With the result unticked, the user turned the controller for some other layer."""
        node = self._shown.group.node if self._shown else None
        if node is not None and (node.isVisible() or self.isVisible()):
            if playing:
                self.clock.go_to(0)  # QGIS's own panel would start with steps of an hour
            self._swap_layers(playing)

    def _swap_layers(self, playing: bool, then: Callable[[], object] = tuple) -> None:
        if (shown := self._shown) is None:
            return

        def zoom_to_the_run() -> None:
            bring_into_view(self._canvas, [it for n, it in shown.layers.items() if n in RUN_LAYERS])
            then()

        if playing and self.what.value() != "all":
            self._jobs.show_layers(shown, [*RUN_LAYERS, ALL_FARMS, BORDERS], zoom_to_the_run)
            return
        all_runs = [SPREAD, SPREAD + CELLS, INDEX_FARMS, ALL_FARMS, BORDERS]
        self._jobs.show_layers(shown, all_runs if playing else shown.first_map, then)
        if self._view is not None:
            self._canvas.setExtent(self._view)
            self._view = None

    def _choose_by_number(self) -> None:
        self.what.set_value("number" if self.run.value() else "all")
        self.play_chosen()

    def _mark_run(self, number: int) -> None:
        self.run.blockSignals(True)
        self.run.setValue(number)
        self.run.blockSignals(False)

    def _explain_all_runs(self) -> None:
        self._mark_run(0)
        self.about.setText(tr("Each farm's chance of being infected on each day, over all runs."))


def _account(course: Replay) -> str:
    # A farm that animals only pass through within a day is in no day's record.
    infected = course.states.loc[course.states["state"] == "infected", "farm"]
    reached = {*infected, *course.transmissions["origin"], *course.transmissions["destination"]}
    farms = course.states.groupby("state")["farm"].nunique()
    counts = {state: farms.get(state, 0) for state in ("detected", "culled", "vaccinated")}
    account = tr("Farms infected in run {run}: {count}.")
    account = account.format(run=course.run + 1, count=len(reached))
    if any(counts.values()):
        control = tr("Detected: {detected}. Culled: {culled}. Vaccinated: {vaccinated}.")
        account += " " + control.format(**counts)
    return account
