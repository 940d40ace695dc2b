"""Step 5 of the day: whatever a job wants to keep of its runs."""

from __future__ import annotations

from ..engine.herds import Herds


class Observer:
    """It watches one batch, changes no outbreak in it, and is that batch's answer.

    A batch that grows large goes on in parts, one after another, so each call concerns the
    runs in `herds.runs` only.
    """

    def record(self, day: int, herds: Herds) -> None:
        """Look at the end of a day."""

    def finish(self, herds: Herds) -> None:
        """Look at the end of the last day, after its record."""
