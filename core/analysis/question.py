"""What the questions that are answered by many outbreaks, sentinels and source, share."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from ..arrays import Flags
from ..epidemic.cautions import cautions
from ..epidemic.settings import MOST_RUNS, Settings
from ..intake.code_list import code_list_digest
from ..intake.network import Network
from ..language import tr_later
from ..options import Setting, setting
from ..outcome import Outcome


@dataclass(frozen=True, init=False)
class QuestionSettings(Settings):
    """A simulation's settings, but for those in `LEFT_OUT`, which keep their defaults."""

    LEFT_OUT: ClassVar[tuple[str, ...]] = ("legacy",)

    runs: int = setting(
        "integer",
        tr_later("Runs"),
        tr_later("How many outbreaks to simulate. This question needs more than a risk map does."),
        100_000,
        minimum=1,
        maximum=MOST_RUNS,
    )

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        return {name: it for name, it in super().describe().items() if name not in cls.LEFT_OUT}


class Answer(Outcome):
    """The outcome of such a question."""

    settings: QuestionSettings
    network: Network
    vaccinated: Flags  # beforehand

    def warnings(self) -> list[str]:
        own = cautions(self.network, self.settings, self.vaccinated)
        return [*self.network.quality.warnings, *own]

    def digests(self) -> Mapping[str, str]:
        file = self.settings.vaccinated_file
        return {**self.network.quality.digests, **({file: code_list_digest(file)} if file else {})}
