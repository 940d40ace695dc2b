"""The settings that every random job shares: its seed, and where its batches run."""

from __future__ import annotations

import secrets
from dataclasses import dataclass
from typing import TypeVar

from ..language import tr_later
from ..options import Options, setting

ADVANCED = tr_later("Advanced")
SomeExecution = TypeVar("SomeExecution", bound="Execution")


@dataclass(frozen=True, init=False)
class Execution(Options):
    """Of these, only the seed changes a result."""

    seed: int | None = setting(
        "integer",
        tr_later("Seed"),
        tr_later("The same seed repeats a result. Blank draws one, which is recorded."),
        minimum=0,
    )
    workers: int | None = setting(
        "integer",
        tr_later("Threads"),
        tr_later("Threads on this machine. Blank uses every core."),
        minimum=1,
        maximum=1024,
        group=ADVANCED,
    )
    scheduler: str | None = setting(
        "text",
        tr_later("Dask scheduler"),
        tr_later("Address of a Dask scheduler. The farms and GTAs travel to its workers."),
        group=ADVANCED,
    )

    def seeded(self: SomeExecution) -> SomeExecution:
        """These settings with a seed, drawn now if there is none."""
        return self if self.seed is not None else self.replace(seed=secrets.randbelow(2**31))
