"""Ready-made settings of a disease, each with its source, and how one fills in a job's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..language import tr_later
from .pairs import name_of
from .requirements import Described, Values, without_idle

STARTING_POINT = tr_later(
    "A preset is a starting point: check its values against your disease, species and region."
)

# Every preset sets all of these, so that nothing is left over from an earlier choice.
_DEFAULTS = dict.fromkeys(
    "model probability beta recovery_days recovery_law recovery_sd latent_days latent_law "  # noqa: SIM905
    "latent_sd immunity_days turnover local_spread local_size local_quarantine background "
    "same_day_spread purpose_risk transport uncertain species_risk species_days "
    "first_detect_days detect_days signs_days".split()
)
_FIXED_BY = {"phi": "local_spread", "alpha": "local_spread"}  # the others, by their own names


@dataclass(frozen=True)
class Preset:
    """`title` and `source` are English, and go through `tr`. A value of None is the default."""

    title: str
    source: str
    values: Mapping[str, object]
    by_species: Mapping[str, object] = field(default_factory=dict)  # where they are kept apart


def _of_species(swine: float, small: float, small_to_swine: float) -> dict[str, object]:
    """The other species' values, beside those of cattle and buffalo."""
    return {
        "species_days": ("swine=3.1,5.7", "small ruminants=4.8,3.3"),
        "species_risk": (
            f"swine,large ruminants={swine}",
            f"swine,swine={swine}",
            f"swine,small ruminants={swine}",
            f"small ruminants,large ruminants={small}",
            f"small ruminants,swine={small_to_swine}",
            f"small ruminants,small ruminants={small}",
        ),
    }


_IN_CATTLE = {
    **_DEFAULTS,
    "model": "mass-action",
    "latent_days": 3.6,
    "recovery_days": 4.4,
    "local_spread": (0.044, 0.6, 40),
}
PRESETS = {
    "foot-and-mouth": Preset(
        tr_later("Foot-and-mouth disease"),
        tr_later(
            "Mean periods and local spread from MHASpread's documentation; the delays to detection "
            "from USDOS; the effect of herd size from the Warwick model. EpiGTA's own choice: the "
            "uncertain ranges, the deviations of 2 days, the 21 days of signs, and swine spreading "
            "4 times as fast as cattle."
        ),
        {
            **_IN_CATTLE,
            "beta": 1.5,
            "latent_law": "gamma",
            "latent_sd": 2,
            "recovery_law": "gamma",
            "recovery_sd": 2,
            "local_size": (0.42, 0.41),
            "uncertain": ("beta=0.56,4", "phi=0.005,0.09", "alpha=0.3,1.2"),
            "first_detect_days": 15,
            "detect_days": 8,
            "signs_days": 21,
        },
        _of_species(4, 0.44, 0.1),
    ),
    "mhaspread": Preset(
        tr_later("Foot-and-mouth disease, as in MHASpread"),
        tr_later(
            "The likeliest rates, mean periods and local spread of MHASpread's documentation, as "
            "they stand; exponential periods are EpiGTA's choice. In cattle they give an R0 of "
            "1.06, which is low for a herd that was never vaccinated."
        ),
        {**_IN_CATTLE, "beta": 0.24},
        _of_species(25.5833, 0.4375, 0.1),  # 6.14, 0.105 and 0.024 a day, over 0.24
    ),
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
}


def preset_values(described: Described, name: str | None) -> dict[str, Any]:
    """What a preset fills in, parsed: those of its values that these settings have."""
    values = {**PRESETS[name].values, **PRESETS[name].by_species} if name else {}
    return {
        key: described[key].parse(key, value)
        for key, value in values.items()
        if key in described and value is not None
    }


def filled_in(described: Described, values: Values) -> dict[str, Any]:
    """The values with their preset's. A setting that they name is kept, even if it is blank.

    The preset leaves out what would have no effect, and the range of a value that is given.
    """
    preset = preset_values(described, described["preset"].parse("preset", values.get("preset")))
    own = {name: value for name, value in preset.items() if name not in values}
    if not own:
        return dict(values)
    given = {name: it.parse(name, values.get(name)) for name, it in described.items()}
    if pairs := own.get("uncertain"):
        fixed = [_FIXED_BY.get(name_of(pair), name_of(pair)) for pair in pairs]
        own["uncertain"] = [p for p, by in zip(pairs, fixed) if values.get(by) is None]
    kept = without_idle(described, {**given, **own}, own)
    return {**values, **{name: kept[name] for name in own}}


def from_preset(described: Described, values: Values) -> list[str]:
    """The settings whose parsed values are those of their preset; a range counts singly."""
    preset = preset_values(described, values.get("preset"))
    same = [name for name, value in preset.items() if values.get(name) == value]
    partly = set(values.get("uncertain") or ()) < set(preset.get("uncertain", ()))
    return [*same, "uncertain"] if partly else same


def own_choices(described: Described, values: Values) -> dict[str, Any]:
    """The values that another preset must keep: neither defaults nor their present preset's."""
    parsed = {name: it.parse(name, values.get(name)) for name, it in described.items()}
    left = {name for name, it in described.items() if parsed[name] == it.default}
    left.update(from_preset(described, parsed))
    return {name: value for name, value in values.items() if name not in left}


def within_reach(described: Described, values: Values, lacking: set[str]) -> dict[str, Any]:
    """The parsed values, without those of their preset that use data which is lacking."""
    own = from_preset(described, values)
    gone = {name: described[name].default for name in own if described[name].uses in lacking}
    return without_idle(described, {**values, **gone}, own) if gone else dict(values)
