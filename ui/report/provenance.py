"""Where a result came from: the data's quality, the settings and the input files."""

from __future__ import annotations

from collections.abc import Iterator

import pandas as pd

from ...core.language import tr
from ...core.network import Quality
from ...core.outcome import Outcome
from ...core.readable.settings import chosen_settings, default_settings, file_name
from .markup import Html, bullets, table, tag


def data_quality(quality: Quality) -> Iterator[Html]:
    """What was read and assumed, and how many rows were changed for each reason."""
    yield tag("h3", tr("Data quality"))
    yield bullets(quality.summary)


def settings_used(outcome: Outcome) -> Iterator[Html]:
    """The settings that were chosen; on request, the defaults and the inputs' digests."""
    settings, headers = outcome.settings, [tr("Setting"), tr("Value")]
    yield tag("h3", tr("Settings"))
    yield table(pd.DataFrame(chosen_settings(settings), columns=headers))
    folded = {
        tr("Settings left at their defaults"): pd.DataFrame(
            default_settings(settings), columns=headers
        ),
        tr("Fingerprints of the inputs"): pd.DataFrame(
            [(file_name(name), digest) for name, digest in outcome.digests().items()],
            columns=[tr("Input"), "SHA-256"],
        ),
    }
    for title, rows in folded.items():
        if len(rows):
            yield tag("details", tag("summary", title), table(rows))
