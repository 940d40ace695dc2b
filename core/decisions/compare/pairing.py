"""From what a user asks to compare, to simulations whose runs can be paired."""

from __future__ import annotations

import difflib
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...clean_network import Network
from ...engine.models import MODELS
from ...errors import InputError
from ...language import tr
from ...options import dashed
from ...simulation.index_cases import IndexCases, index_cases, index_pool
from ...simulation.plan import fitted
from ...simulation.requirements import idle_settings
from ...simulation.settings import Settings
from ...text import unused_name
from .scenarios import BLANK, PAIRING, VARIABLE, CompareSettings, Scenario, as_text

MOST_SCENARIOS = 50


class Arm(NamedTuple):
    """A scenario that is ready to be simulated."""

    scenario: Scenario
    settings: Settings
    network: Network


def scenarios_of(settings: CompareSettings, kept: Sequence[Scenario] = ()) -> list[Scenario]:
    """The scenarios in memory and in files, or one for each value, with distinct names."""
    scenarios = [*kept, *map(Scenario.read, settings.scenario)]
    scenarios = scenarios or [Scenario.from_text(text) for text in settings.kept]
    if settings.vary or settings.values:
        if len(scenarios) > 1:
            raise InputError(tr("The setting vary starts from one scenario at most. Give fewer."))
        scenarios = _one_for_each_value(settings, scenarios[0].parsed() if scenarios else {})
    if len(scenarios) < 2:
        message = tr(
            "A comparison needs two scenarios or more: give their files, or a setting to vary "
            "and its values."
        )
        raise InputError(message)
    if len(scenarios) > MOST_SCENARIOS:
        message = tr("There are {count} scenarios; the limit is {limit}. Compare fewer at a time.")
        raise InputError(message.format(count=len(scenarios), limit=MOST_SCENARIOS))
    named: dict[str, Scenario] = {}
    for scenario in scenarios:
        name = unused_name(scenario.name, named)
        named[name] = Scenario(name, scenario.values)
    return list(named.values())


def _one_for_each_value(settings: CompareSettings, base: Mapping[str, Any]) -> list[Scenario]:
    if not (settings.vary and settings.values):
        raise InputError(tr("The settings vary and values go together. Give both."))
    name = settings.varied
    if name not in VARIABLE:
        message = tr(
            "The setting vary takes a setting of the disease or of control, such as {near}, "
            "not “{name}”. The data, the runs and their index farms are the same in every scenario."
        )
        near = difflib.get_close_matches(name, VARIABLE, n=1) or ["detect_days"]
        raise InputError(message.format(near=dashed(near[0]), name=settings.vary))
    described, texts = Settings.describe()[name], settings.values
    if len(texts) == 1:
        texts = tuple(texts[0].split(","))
    words = {BLANK: None, "true": True, "false": False}
    values = [described.parse(name, words.get(text.strip().lower(), text)) for text in texts]
    return [Scenario(f"{settings.varied_as}={as_text(v)}", {**base, name: v}) for v in values]


def complete(settings: CompareSettings, scenarios: Sequence[Scenario]) -> list[Settings]:
    """Each scenario's whole settings, with one seed.

    What `settings` gives replaces what the scenarios say, unless that would erase a difference
    in disease or control: there it only fills in for the scenarios that are silent. A setting
    that they share is left out of those in which it means nothing, as zones without detection.
    """
    given, stated = settings.given(), [scenario.parsed() for scenario in scenarios]
    compared = {name for name in VARIABLE if len({own.get(name, Ellipsis) for own in stated}) > 1}
    compared.add(settings.varied)
    imposed = {name: value for name, value in given.items() if name not in compared}
    merged = [Settings.with_preset({**given, **own, **imposed, "legacy": False}) for own in stated]
    idle = [set(idle_settings(Settings.describe(), own)) for own in merged]
    optional = set.union(*idle) - set.intersection(*idle) - compared
    merged = [{**own, **dict.fromkeys(names & optional)} for own, names in zip(merged, idle)]
    seed = next((own["seed"] for own in merged if own.get("seed") is not None), None)
    whole = []
    for scenario, own in zip(scenarios, merged):
        with scenario.blamed():
            whole.append(Settings(**{**own, "seed": seed}).seeded())
        seed = whole[0].seed
    for scenario, each in zip(scenarios, whole):
        for name in PAIRING:
            values = getattr(whole[0], name), getattr(each, name)
            _refuse_unless_same(scenarios[0], scenario, name, *values)
    return whole


def repeatable(
    settings: CompareSettings, used: Mapping[str, Settings], write_out: bool
) -> CompareSettings:
    """The settings that run.json stores, with every value that the scenarios shared.

    `write_out` puts the rest of each scenario in them too, in place of files and `vary`.
    """
    values = {name: vars(own) for name, own in used.items()}
    first = next(iter(values.values()))
    differing = [name for name in first if any(own[name] != first[name] for own in values.values())]
    stored = {name: value for name, value in first.items() if name not in (*differing, "legacy")}
    if not write_out:
        return settings.replace(**stored, kept=None)
    kept = [Scenario(name, {key: own[key] for key in differing}) for name, own in values.items()]
    return CompareSettings(**stored, kept=[scenario.text() for scenario in kept])


def _refuse_unless_same(one: Scenario, other: Scenario, name: str, first: Any, own: Any) -> None:
    if set(first) != set(own) if isinstance(own, tuple) else first != own:
        message = tr(
            "The scenarios “{one}” and “{other}” cannot be paired, because they differ in {name}: "
            "{first} and {own}. Give them the same, or give {name} to the comparison itself."
        )
        values = {"first": as_text(first), "own": as_text(own)}
        raise InputError(
            message.format(one=one.name, other=other.name, name=dashed(name), **values)
        )


def common_cases(arms: Sequence[Arm]) -> tuple[IndexCases, int]:
    """The index cases of every scenario, and how many farms of some pool they leave out."""
    first, pools, follow_animals = arms[0], [], []
    for scenario, settings, network in arms:
        for name in ("start", "end"):
            dates = getattr(first.network, name), getattr(network, name)
            _refuse_unless_same(first.scenario, scenario, name, *dates)
        if not np.array_equal(network.farms.id, first.network.farms.id):
            message = tr(
                "The scenarios “{one}” and “{other}” cannot be paired, because their data do not "
                "hold the same farms. Give them one register that lists every farm."
            )
            raise InputError(message.format(one=first.scenario.name, other=scenario.name))
        model = settings.model_for(network)
        with scenario.blamed():
            fitted(settings, network)
            follow_animals.append(MODELS[model].follows_animals)
            pools.append(index_pool(network, settings, follow_animals[-1]))
            index_cases(network, settings, pools[-1], follow_animals[-1])
    pool = reduce(np.intersect1d, pools)
    left_out = 0 if first.settings.index_farm else len(reduce(np.union1d, pools)) - len(pool)
    return index_cases(first.network, first.settings, pool, follow_animals[0]), left_out
