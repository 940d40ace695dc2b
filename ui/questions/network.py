"""The network measures, alone or set against the models."""

from __future__ import annotations

from typing import Any

from ...core.commands import network, study
from ...core.decisions.study.settings import USUAL_MODELS
from ...core.engine.models import MODELS
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.trade.measures.catalogue import MEASURES
from ..widgets.fields import Field
from ..widgets.ticks_field import TicksField
from .question import Question


class _Measuring(Question):
    """A question that takes measures."""

    def fields(self) -> dict[str, Field]:
        labels = {name: tr(measure.label) for name, measure in MEASURES.items()}
        meanings = {name: tr(measure.meaning) for name, measure in MEASURES.items()}
        self.measures = TicksField(labels, list(MEASURES), meanings)
        return {"measure": self.measures}

    def follow_data(self) -> None:
        data = self.main.data.reading.data
        reason = tr("It needs the number of animals on each GTA.")
        barred = [name for name, measure in MEASURES.items() if measure.needs_quantities]
        self.measures.bar(dict.fromkeys(barred if data and not data.has_quantities else [], reason))

    def values(self) -> dict[str, Any]:
        if not self.measures.ticked():
            raise InputError(tr("Tick at least one measure."))
        return super().values()


class NetworkQuestion(_Measuring):
    """Each farm's place in the trade network."""

    command = network.COMMAND
    title, icon = command.title, "network"
    asks = tr_later("Which farms matter most in the trade?")
    explains = tr_later(
        "Each measure becomes a column of a layer of farms. Rest the pointer on one to read "
        "what it means. On a large network the slowest are estimated, and the result says so."
    )
    names = ("start", "end", "measure", "exact")

    def follow_data(self) -> None:
        super().follow_data()
        self.suggest(dict(zip(("start", "end"), self.main.dates or (None, None))))


class StudyQuestion(_Measuring):
    """The models side by side, and the measures against the risk."""

    command = study.COMMAND
    title, icon = command.title, "study"
    asks = tr_later("Do the models agree, and which measure follows the risk?")
    explains = tr_later(
        "Each model is run between the dates below, and for 28 days from the start of each month. "
        "The measures are then set against each farm's risk."
    )
    names = ("models", "skip_months", "measure", "exact")

    def fields(self) -> dict[str, Field]:
        labels = {name: tr(model.label) for name, model in MODELS.items()}
        self.models = TicksField(labels, USUAL_MODELS)
        return {**super().fields(), "models": self.models}

    def follow_data(self) -> None:
        super().follow_data()
        data = self.main.data.reading.data
        known = (data.has_quantities, data.has_herds) if data else (True, True)
        obstacles = {name: model.obstacle(*known) for name, model in MODELS.items()}
        self.models.bar({name: obstacle for name, obstacle in obstacles.items() if obstacle})

    def overrides(self) -> dict[str, Any]:
        # The command would run the main dialog's model even where it is not ticked.
        model = {} if self.main.values()["model"] in self.models.ticked() else {"model": None}
        # From one index farm, the risk would follow that farm's trade and no measure.
        return {**model, "index_farm": None}

    def values(self) -> dict[str, Any]:
        if not self.models.ticked():
            raise InputError(tr("Tick at least one model."))
        return super().values()
