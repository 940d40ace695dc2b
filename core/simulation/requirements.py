"""Refusal of settings that each other, the model or the data cannot support."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..control.settings import DETECTORS
from ..engine.durations import LAWS_WITH_DEVIATION
from ..engine.models import MODELS
from ..errors import InputError
from ..language import tr
from ..options import dashed

if TYPE_CHECKING:
    from ..network import Network
    from .settings import Settings

_ZONES = ("protection_km", "surveillance_km")
_VACCINATION = ("vaccinate_km", "vaccinated", "vaccinated_file", "vaccinated_top")

# A setting, and the settings of which it needs at least one.
NEEDS = {
    "recovery_law": ("recovery_days",),
    "recovery_sd": ("recovery_days",),
    "immunity_days": ("recovery_days",),
    "latent_law": ("latent_days",),
    "latent_sd": ("latent_days",),
    "detect_latent": ("latent_days",),
    "protection_km": DETECTORS,
    "surveillance_km": DETECTORS,
    "standstill_days": DETECTORS,
    "trace_days": DETECTORS,
    "cull_per_day": DETECTORS,
    "vaccinate_km": DETECTORS,
    "zone_days": _ZONES,
    "zone_detection": _ZONES,
    "standstill_purpose": ("standstill_days",),
    "vaccinate_per_day": ("vaccinate_km",),
    "vaccine_delay_days": ("vaccinate_km",),
    "vaccine_efficacy": _VACCINATION,
    "vaccinated_by": ("vaccinated_top",),
}
NEED_PLACES = ("local_spread", *_ZONES, "vaccinate_km")


def unsupported_by(model: str) -> tuple[str, ...]:
    """The settings that mean nothing in a model."""
    rule = MODELS[model]
    others = sorted({other.strength for other in MODELS.values()} - {rule.strength})
    if rule.follows_animals:
        return (*others, "same_day_spread")
    return (*others, "index_animals", "turnover", "detect_share")


def purpose_factors(settings: Settings) -> dict[str, float]:
    """The factor of each purpose in `purpose_risk`."""
    factors = {}
    for pair in settings.purpose_risk:
        name, _, text = pair.rpartition("=")
        described = type(settings).describe()["beta"]  # any number from 0
        factors[name.strip()] = described.parse("purpose_risk", text.replace(",", "."))
    return factors


def check_settings(settings: Settings) -> None:
    """Refuse settings that contradict each other."""
    for name, needed in NEEDS.items():
        if settings.is_set(name) and not any(_is_on(settings, other) for other in needed):
            message = tr("The setting {name} has no effect without {others}.")
            others = tr(" or ").join(map(dashed, needed))
            raise InputError(message.format(name=dashed(name), others=others))
    _check_duration("recovery", settings.recovery_law, settings.recovery_sd)
    _check_duration("latent", settings.latent_law, settings.latent_sd)
    for name in ("latent_days", "immunity_days"):
        if 0 < (getattr(settings, name) or 0) < 1:
            raise InputError(
                tr("The setting {name} must be 0, or at least 1.").format(name=dashed(name))
            )
    if settings.index_farm:
        for name in ("runs_per_farm", "index_pool"):
            if settings.is_set(name):
                message = tr("The settings {name} and {other} exclude each other. Give one.")
                raise InputError(message.format(name="index-farm", other=dashed(name)))
    if settings.same_day_spread and settings.latent_days:
        message = tr("The settings {name} and {other} exclude each other. Give one.")
        raise InputError(message.format(name="same-day-spread", other="latent-days"))
    kernel = settings.local_spread
    if kernel and (len(kernel) != 3 or kernel[0] > 1):
        message = tr(
            "The setting local-spread takes PHI,ALPHA,KM with PHI at most 1: 0.044,0.6,40."
        )
        raise InputError(message)
    if settings.surveillance_km and settings.surveillance_km < (settings.protection_km or 0):
        raise InputError(tr("The setting surveillance-km must be at least protection-km."))
    purpose_factors(settings)
    if settings.model:
        _check_model(settings, settings.model)


def _is_on(settings: Settings, name: str) -> bool:
    off_at_zero = name in ("latent_days", "standstill_days")
    return bool(getattr(settings, name)) if off_at_zero else settings.is_set(name)


def _check_duration(period: str, law: str, sd: float | None) -> None:
    if law in LAWS_WITH_DEVIATION and sd is None:
        message = tr("The law {law} needs a standard deviation: give {period}-sd.")
        raise InputError(message.format(law=law, period=period))
    if law not in LAWS_WITH_DEVIATION and sd is not None:
        message = tr("The law {law} takes no {period}-sd. Choose gamma, lognormal or weibull.")
        raise InputError(message.format(law=law, period=period))


def _check_model(settings: Settings, model: str) -> None:
    for name in unsupported_by(model):
        if settings.is_set(name):
            message = tr("The setting {name} has no meaning in the model {model}. Remove it.")
            raise InputError(message.format(name=dashed(name), model=model))
    if getattr(settings, MODELS[model].strength) is None:
        message = tr("The model {model} needs the setting {name}.")
        raise InputError(message.format(model=model, name=MODELS[model].strength))
    if MODELS[model].follows_animals and max(purpose_factors(settings).values(), default=0) > 1:
        message = tr("In the model {model}, purpose-risk is a probability: at most 1.")
        raise InputError(message.format(model=model))


def check_data(settings: Settings, model: str, network: Network) -> None:
    """Refuse settings that the data cannot support."""
    obstacle = MODELS[model].obstacle(network.has_quantities, network.has_herds)
    if obstacle:
        message = tr("The model {model} cannot run on this data: {reason}.")
        raise InputError(message.format(model=model, reason=obstacle))
    for name in NEED_PLACES:
        if settings.is_set(name) and not network.farms.placed.any():
            message = tr("The setting {name} needs the farms' places, and no farm has one.")
            raise InputError(message.format(name=dashed(name)))
