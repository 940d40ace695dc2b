"""GTAs for dates that have none yet."""

from __future__ import annotations

import datetime

from qgis.gui import QgisInterface

from ...core.commands.synthesize import COMMAND
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.outcome import Outcome
from ...core.trade.synthetic.synthesis import Synthesis
from ..dialog.disease.fields import USUAL_SPAN
from ..dialog.job_window import seed_field
from ..dialog.pages import TwoPages
from ..maps.synthesis import MOVEMENTS
from ..results import Presenter
from ..widgets.fields import Field
from .question import Question

DATES = ("observed_start", "observed_end", "start", "end")


class SynthesisQuestion(Question):
    """The new GTAs load as a layer, which a button of the results panel hands to the simulation."""

    command = COMMAND
    title, icon = command.title, "synthesize"
    asks = tr_later("What if next month's trade is like the past?")
    explains = tr_later(
        "Draws GTAs for new dates, keeping each farm's rate of sending, its partners, the "
        "purposes, head counts and weekdays. They load as a layer, ready to be simulated."
    )
    names = (*DATES, "seed")

    def __init__(self, iface: QgisInterface, main: TwoPages, presenter: Presenter) -> None:
        super().__init__(iface, main, presenter)
        presenter.add_action(
            tr("Simulate with these GTAs"), self.hand_over, lambda it: isinstance(it, Synthesis)
        )

    def fields(self) -> dict[str, Field]:
        return {"seed": seed_field()}

    def follow_data(self) -> None:
        if not self.main.dates:
            self.suggest(dict.fromkeys(DATES))
            return
        first, last = self.main.dates
        start = self.date("start") or (self.date("observed_end") or last) + datetime.timedelta(1)
        self.suggest(dict(zip(DATES, (first, last, start, start + USUAL_SPAN))))

    def hand_over(self, outcome: Outcome) -> None:
        """Have the simulation take the GTAs on show in place of the real ones."""
        layer = self.presenter.current and self.presenter.current.layers.get(MOVEMENTS)
        if layer is None:
            raise InputError(tr("The layer of these GTAs was removed. Make them again."))
        dates = outcome.settings.to_dict()
        self.main.use_synthetic(layer, {"start": dates["start"], "end": dates["end"]})
        self.main.open_page(1)
