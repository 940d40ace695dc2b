"""Which settings could never act beside the others, in a model or on the data; and the refusal."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..clean_network import Network
from ..engine.durations import LAWS_WITH_DEVIATION
from ..engine.models import MODELS
from ..errors import InputError
from ..language import tr
from ..options import Options, Setting, named
from .outcomes import prices
from .pairs import name_of, numbers_by_name, ranges, species_periods, species_risks

Described = Mapping[str, Setting]
Values = Mapping[str, Any]


def unsupported_by(model: str) -> tuple[str, ...]:
    """The settings that mean nothing in a model."""
    rule = MODELS[model]
    others = sorted({other.strength for other in MODELS.values()} - {rule.strength})
    if rule.strength != "beta":
        others.append("species_risk")
    if rule.follows_animals:
        return (*others, "same_day_spread")
    return (*others, "index_animals", "turnover", "detect_share", "transport", "by_species")


def idle_settings(described: Described, values: Values) -> dict[str, tuple[str, ...]]:
    """Each setting that has no effect beside these parsed values, whether or not it is given.

    With it come the settings of which it needs one; none, if the model or its law is the cause.
    """
    idle: dict[str, tuple[str, ...]] = {}
    if values.get("model"):
        idle.update(dict.fromkeys(unsupported_by(values["model"]), ()))
    on = {name for name, it in described.items() if it.is_on(values.get(name))}
    for _ in described:  # until no more are found: one that is idle serves no other
        lacking = {
            name: needed
            for name, it in described.items()
            for needed in reversed(it.needs or ())
            if name not in idle and not on.intersection(needed).difference(idle)
        }
        if not lacking:
            break
        idle.update(lacking)
    for period in ("latent", "recovery"):
        if values.get(f"{period}_law") not in LAWS_WITH_DEVIATION:
            idle.setdefault(f"{period}_sd", ())
    return {name: needed for name, needed in idle.items() if name in described}


def idle_ranges(values: Values) -> set[str]:
    """The names in `uncertain` that would have no effect."""
    idle = set(unsupported_by(values["model"]) if values.get("model") else ())
    return idle if values.get("local_spread") else idle | {"phi", "alpha"}


def without_idle(described: Described, values: Values, among: Collection[str]) -> dict[str, Any]:
    """The parsed values, with those `among` some at their defaults if they have no effect."""
    idle = idle_settings(described, values).keys() & set(among)
    kept = {**values, **{name: described[name].default for name in idle}}
    if "uncertain" in among:
        pairs, gone = kept.get("uncertain") or (), idle_ranges(kept)
        kept["uncertain"] = tuple(pair for pair in pairs if name_of(pair).lower() not in gone)
    return kept


def without_newly_idle(described: Described, values: dict[str, Any]) -> dict[str, Any]:
    """Release 1.0.0 took a chance or a number of 0 as on, and ran with what then never acted."""
    with suppress(InputError):  # it is refused when the settings are made
        parsed = {name: it.parse(name, values.get(name)) for name, it in described.items()}
        zeros = ("detect_infectious", "detect_latent", "vaccinated_top")
        then = {name: replace(described[name], acts_at_zero=True) for name in zeros}
        idle = idle_settings(described, parsed).keys() - idle_settings(
            {**described, **then}, parsed
        )
        return {name: None if name in idle else value for name, value in values.items()}
    return values


def lacking_in(network: Network) -> set[str]:
    """What a setting may use, and this data lacks."""
    has = {"places": network.farms.placed.any(), "herds": network.has_herds}
    return {name for name, found in {**has, "purposes": any(network.purposes)}.items() if not found}


def uses(settings: Options, data: str) -> list[str]:
    """The settings that are given, and use that kind of data."""
    described = settings.describe()
    return [name for name, it in described.items() if it.uses == data and settings.is_set(name)]


def refuse_idle(settings: Options, given: Collection[str]) -> None:
    """Refuse the first of the given settings that has no effect."""
    values, given = vars(settings), {settings.former_names().get(name, name) for name in given}
    for name, needed in idle_settings(settings.describe(), values).items():
        if name not in given:
            continue
        if needed:
            message = tr("The setting {name} has no effect without {others}.")
            others = tr(" or ").join(map(named, needed))
            if any(values.get(other) == 0 and settings.is_set(other) for other in needed):
                message += " " + tr("A value of 0 turns a setting off.")
            raise InputError(message.format(name=named(name), others=others))
        if name.endswith("_sd"):
            message = tr("The law {law} takes no {name}. Choose gamma, lognormal or weibull.")
            law = values[name.replace("_sd", "_law")]
            raise InputError(message.format(law=law, name=named(name)))
        message = tr("The setting {name} has no meaning in the model {model}. Remove it.")
        raise InputError(message.format(name=named(name), model=values["model"]))


def check_settings(settings: Options) -> None:
    """Refuse a simulation's settings that contradict each other."""
    given = [name for name in settings.describe() if settings.is_set(name)]
    refuse_idle(settings, given)
    values = vars(settings)
    for pair in (
        ("index_farm", "runs_per_farm"),
        ("index_farm", "index_pool"),
        ("same_day_spread", "latent_days"),
    ):
        if all(name in given and values[name] for name in pair):
            message = tr("The settings {name} and {other} exclude each other. Give one.")
            raise InputError(message.format(name=named(pair[0]), other=named(pair[1])))
    _check_periods(values)
    _check_spread(values)
    prices(values["cost"], None)
    species_risks(values["species_risk"])


def _check_periods(values: Values) -> None:
    for period in ("recovery", "latent"):
        law = values[f"{period}_law"]
        if law in LAWS_WITH_DEVIATION and values[f"{period}_sd"] is None:
            message = tr("The law {law} needs a standard deviation: give {name}.")
            raise InputError(message.format(law=law, name=named(f"{period}_sd")))
    for name in ("latent_days", "immunity_days"):
        if 0 < (values[name] or 0) < 1:
            message = tr("The setting {name} must be 0, or at least 1.")
            raise InputError(message.format(name=named(name)))
    for days in species_periods(values["species_days"]).values():
        for name, mean in zip(("latent_days", "recovery_days"), days):
            if bool(mean) != bool(values[name]):
                message = tr(
                    "All species pass through the same periods, so {name} and {other} must both "
                    "give this one, or neither."
                )
                raise InputError(message.format(name=named("species_days"), other=named(name)))


def _check_spread(values: Values) -> None:
    kernel, model = values["local_spread"], values["model"]
    if kernel and (len(kernel) != 3 or kernel[0] > 1):
        message = tr("The setting {name} takes PHI,ALPHA,KM with PHI at most 1: 0.044,0.6,40.")
        raise InputError(message.format(name=named("local_spread")))
    if len(values["local_size"]) not in (0, 2):
        message = tr("The setting {name} takes two numbers: 0.42,0.41.")
        raise InputError(message.format(name=named("local_size")))
    uncertain = ranges(values["uncertain"])
    for name in idle_ranges(values).intersection(uncertain):
        message = tr("The setting {name} gives a range for {value}, which is not used {where}.")
        where = tr("in the model {model}").format(model=model)
        if name in ("phi", "alpha"):
            where = tr("without {name}").format(name=named("local_spread"))
        raise InputError(message.format(name=named("uncertain"), value=name, where=where))
    factors = numbers_by_name(values["purpose_risk"], "purpose_risk")
    if not model:
        return
    strength = MODELS[model].strength
    if values[strength] is None and strength not in uncertain:
        message = tr("The model {model} needs the setting {name}.")
        raise InputError(message.format(model=model, name=named(strength)))
    if MODELS[model].follows_animals and max(factors.values(), default=0) > 1:
        message = tr("In the model {model}, {name} is a probability: at most 1.")
        raise InputError(message.format(model=model, name=named("purpose_risk")))


def check_data(settings: Options, model: str, network: Network) -> None:
    """Refuse a simulation's settings that the data cannot support."""
    if obstacle := MODELS[model].obstacle(network.has_quantities, network.has_herds):
        message = tr("The model {model} cannot run on this data: {reason}.")
        raise InputError(message.format(model=model, reason=obstacle))
    lacking = lacking_in(network)
    for data, message in (
        ("places", tr("The setting {name} needs the farms' places, and no farm has one.")),
        ("herds", tr("The setting {name} needs the herd size of each farm.")),
    ):
        for name in uses(settings, data) if data in lacking else ():
            raise InputError(message.format(name=named(name)))
    if not (network.first_gta or len(network.movements) or vars(settings)["local_spread"]):
        message = tr("Without GTAs, nothing passes between farms. Give {movements}, or {local}.")
        raise InputError(message.format(movements=named("movements"), local=named("local_spread")))
