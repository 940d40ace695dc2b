"""Ready-made settings of a disease, each with its source."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from ..language import tr_later

STARTING_POINT = tr_later(
    "A preset is a starting point: check its values against your disease, species and region."
)

# Every preset sets all of these, so that nothing is left over from an earlier choice.
_DEFAULTS = dict.fromkeys(
    (
        "model",
        "probability",
        "beta",
        "recovery_days",
        "recovery_law",
        "recovery_sd",
        "latent_days",
        "latent_law",
        "latent_sd",
        "immunity_days",
        "turnover",
        "local_spread",
        "same_day_spread",
        "purpose_risk",
    )
)


@dataclass(frozen=True)
class Preset:
    """`title` and `source` are English, and go through `tr`. A value of None is the default."""

    title: str
    source: str
    values: Mapping[str, object]


PRESETS = {
    "original": Preset(
        tr_later("TerraView plug-in, no recovery"),
        tr_later("Pena (UFMG, 2011): a probability of 0.4, no recovery, and 10,000 runs."),
        {**_DEFAULTS, "probability": 0.4, "runs": 10_000},
    ),
    "original-recovery": Preset(
        tr_later("TerraView plug-in, with recovery"),
        tr_later(
            "Pena (UFMG, 2011): a probability of 0.4, recovery after 15 days on average, "
            "and 10,000 runs."
        ),
        {
            **_DEFAULTS,
            "model": "reed-frost",
            "probability": 0.4,
            "recovery_days": 15,
            "runs": 10_000,
        },
    ),
    "foot-and-mouth": Preset(
        tr_later("Foot-and-mouth disease in cattle"),
        tr_later(
            "Mean periods and local spread from MHASpread's documentation; Greenwood's 0.4 "
            "from Pena (UFMG, 2011). The deviations of 2 days are EpiGTA's own choice."
        ),
        {
            **_DEFAULTS,
            "model": "greenwood",
            "probability": 0.4,
            "latent_days": 3.6,
            "latent_law": "gamma",
            "latent_sd": 2,
            "recovery_days": 4.4,
            "recovery_law": "gamma",
            "recovery_sd": 2,
            "local_spread": (0.044, 0.6, 40),
        },
    ),
}
