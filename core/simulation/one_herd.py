"""What the settings imply in one herd on its own, quick enough to follow a user's typing."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..engine.herds import INFECTIOUS, LATENT
from ..engine.models import MODELS, Model, default_model
from ..engine.run_table import Column
from ..engine.species import Species
from ..language import tr
from ..parallel.batches import random_stream
from ..text import number
from .disease import fixed_values, periods
from .settings import Settings

EARLY, LATE = 5, 15  # days
HERD = 100
ANIMALS = 40_000  # in all the simulated herds together
SAMPLE_GTA = 10  # head
NOTABLE_SHARE = 0.1


def outlook(settings: Settings) -> str:
    """A sentence or two, from which a user sees whether the disease would fizzle out."""
    model = _model_of(settings)
    if not model.follows_animals:
        return _farm_outlook(settings, model)
    reached, over = outbreaks_in_herd(settings)
    text = tr(
        "In a herd of {herd} that starts with {index} infectious, {early} have been infected "
        "after 5 days, and {late} after 15."
    ).format(
        herd=number(HERD),
        index=min(settings.index_animals, HERD),
        early=f"{reached[EARLY - 1].mean():.0%}",
        late=f"{reached[-1].mean():.0%}",
    )
    fizzled = np.mean(over & (reached[-1] < 0.5))
    if fizzled < NOTABLE_SHARE:
        return text
    warning = tr("In {share} of such herds the disease dies out before it reaches half of them.")
    return f"{text} {warning.format(share=f'{fizzled:.0%}')}"


def _model_of(settings: Settings) -> Model:
    return MODELS[settings.model or default_model(has_quantities=True, has_herds=True)]


def _daily_chances(settings: Settings, compartment: Column, days: int) -> NDArray[np.float64]:
    """Of a period's end, for species without periods of their own; empty if it never ends."""
    period = periods(settings.replace(species_days=None), Species(), days).get(compartment)
    return period.chances[0] if period else np.zeros(0)


def _farm_outlook(settings: Settings, model: Model) -> str:
    probability = fixed_values(settings)["probability"]
    if model.needs_quantities:
        text = tr("A GTA of 10 head from an infectious farm infects with a chance of {chance}.")
        text = text.format(chance=f"{1 - (1 - probability) ** SAMPLE_GTA:.0%}")
    else:
        text = tr("A GTA from an infectious farm infects with a chance of {chance}.")
        text = text.format(chance=f"{probability:.0%}")
    if settings.recovery_days is None:
        return text
    chances = _daily_chances(settings, INFECTIOUS, LATE)
    lasting = np.cumprod(1 - np.pad(chances, (0, LATE - len(chances)), mode="edge"))
    recovery = tr("Of infectious farms, {early} are still so after 5 days, and {late} after 15.")
    shares = {"early": f"{lasting[EARLY - 1]:.0%}", "late": f"{lasting[-1]:.0%}"}
    return f"{text} {recovery.format(**shares)}"


class _Transitions:
    """Stage 0 is susceptible; then come the latent ones, the infectious ones, and immunity."""

    def __init__(self, settings: Settings, days: int) -> None:
        latent, infectious = (_daily_chances(settings, it, days) for it in (LATENT, INFECTIOUS))
        infectious = infectious if len(infectious) else np.zeros(1)
        waning = 1 / settings.immunity_days if settings.immunity_days else 0
        self.chance_of_ending = np.concatenate([[0], latent, infectious, [waning]])
        self.onset = 1 + len(latent)
        self.immune = self.onset + len(infectious)
        stage = np.arange(self.immune + 1)
        recovered = 0 if settings.immunity_days == 0 else self.immune
        self.if_ended = np.select(
            [stage < self.onset, stage < self.immune], [self.onset, recovered]
        )
        last_of_its_kind = np.isin(stage, (0, self.onset - 1, self.immune - 1, self.immune))
        self.otherwise = np.where(last_of_its_kind, stage, stage + 1)


def outbreaks_in_herd(
    settings: Settings, herd: int = HERD, days: int = LATE
) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """The share reached in each herd (columns) by each day, and where it is over at the end."""
    model, stages = _model_of(settings), _Transitions(settings, days)
    if model.within_herd is None:
        raise ValueError("a farm model has no spread within a herd")
    rng = random_stream(0)  # so that the same settings always read the same
    stage = np.zeros((max(ANIMALS // herd, 1), herd), np.intp)
    stage[:, : settings.index_animals] = stages.onset
    ever, strength = stage > 0, fixed_values(settings)[model.strength]
    reached = np.zeros((days, len(stage)))
    for day in range(days):
        infectious = ((stage >= stages.onset) & (stage < stages.immune)).sum(axis=1)
        risk = model.within_herd(infectious, np.array(herd), strength)
        luck = rng.random(stage.shape)
        caught = (stage == 0) & (luck < risk[:, None])
        ended = luck < stages.chance_of_ending[stage]
        stage = np.where(ended, stages.if_ended[stage], stages.otherwise[stage]) + caught
        if settings.turnover:
            stage[rng.random(stage.shape) < settings.turnover] = 0
        ever |= caught
        reached[day] = ever.mean(axis=1)
    return reached, ~((stage > 0) & (stage < stages.immune)).any(axis=1)
