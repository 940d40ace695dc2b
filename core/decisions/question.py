"""What the questions that are answered by many outbreaks, sentinels and source, share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ..language import tr_later
from ..options import Setting, setting
from ..simulation.settings import MOST_RUNS, Settings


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
