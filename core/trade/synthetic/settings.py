"""The settings of `synthesize`."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

from ...errors import InputError
from ...intake.settings import DataSettings, RealDataSettings
from ...language import tr, tr_later
from ...options import named, setting
from ...parallel.settings import Execution
from ...text import day_first

_SEED = Execution.describe()["seed"]


@dataclass(frozen=True, init=False)
class SynthesisSettings(RealDataSettings):
    """What the command `synthesize` takes. `start` and `end` are the dates of the new GTAs."""

    start: datetime.date | None = setting(
        "date",
        tr_later("First new date"),
        tr_later("The first day of the synthetic GTAs. Blank is the day after the observed ones."),
    )
    end: datetime.date | None = setting(
        "date",
        tr_later("Last new date"),
        tr_later("The last day of the synthetic GTAs. Blank is 27 days after the first."),
    )
    observed_start: datetime.date | None = setting(
        "date",
        tr_later("Imitate the trade from"),
        tr_later("The first day of the GTAs to imitate. Blank is the first GTA's date."),
    )
    observed_end: datetime.date | None = setting(
        "date",
        tr_later("Imitate the trade until"),
        tr_later("The last day of the GTAs to imitate. Blank is the last GTA's date."),
    )
    seed: int | None = setting("integer", _SEED.label, _SEED.help, minimum=_SEED.minimum)

    def validate(self) -> None:
        super().validate()
        if self.observed_start and self.observed_end and self.observed_end < self.observed_start:
            message = tr("The setting {last} ({end}) is before {first} ({start}).")
            dates = {"start": day_first(self.observed_start), "end": day_first(self.observed_end)}
            names = {"first": named("observed_start"), "last": named("observed_end")}
            raise InputError(message.format(**names, **dates))

    def observed(self) -> DataSettings:
        """The settings that read the GTAs to imitate."""
        return self.as_type(DataSettings, start=self.observed_start, end=self.observed_end)
