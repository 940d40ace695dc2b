"""Where to watch."""

from __future__ import annotations

from typing import Any

from ...core.commands.sentinels import COMMAND
from ...core.language import tr, tr_later
from ..dialog.farms.fields import FarmsField
from ..widgets.fields import Field
from .question import Question


class SentinelsQuestion(Question):
    """The farms to put under surveillance. The last simulation's index farms are not taken."""

    command = COMMAND
    title, icon = command.title, "sentinels"
    asks = tr_later("Where should we watch?")
    explains = tr_later(
        "Finds the few farms that, together, the most outbreaks would reach, wherever they start. "
        "If only some farms can be watched, name them under “Choose among”."
    )
    names = ("count", "among", "runs")

    def fields(self) -> dict[str, Field]:
        self.among = FarmsField(self.main.farms)
        self.among.finder.line.setPlaceholderText(tr("All farms, or part of a name"))
        return {"among": self.among}

    def overrides(self) -> dict[str, Any]:
        # An index farm is in every outbreak, and would be the one sentinel to catch them all.
        return {"index_farm": None, "runs_per_farm": None}
