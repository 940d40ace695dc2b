"""Where to watch."""

from __future__ import annotations

from typing import Any

from ...core.commands.sentinels import COMMAND
from ...core.language import tr, tr_later
from ..dialog.disease.farm_codes import FarmCodesField
from ..widgets.fields import Field
from .question import Question


class SentinelsQuestion(Question):
    """The farms to put under surveillance, perhaps among the selected ones only."""

    command = COMMAND
    title, icon = command.title, "sentinels"
    asks = tr_later("Where should we watch?")
    explains = tr_later(
        "Finds the few farms that, together, the most outbreaks would reach. If only some farms "
        "can be watched, select them on the map and press the button beside “Choose among”."
    )
    names = ("count", "among", "runs")

    def fields(self) -> dict[str, Field]:
        self.among = FarmCodesField(self.main.selected_codes)
        self.among.line.setPlaceholderText(tr("All farms"))
        return {"among": self.among}

    def overrides(self) -> dict[str, Any]:
        return {"runs_per_farm": None}  # it would replace this window's runs
