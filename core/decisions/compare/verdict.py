"""What a comparison says in words: which response infects the fewest farms, and at what price."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...language import tr, tr_later
from ...options import named
from ...text import number, percent
from .paired_runs import Contrast, PairedRuns

PRICES = {
    "animals_culled": tr_later("{amount} animals culled"),
    "animals_vaccinated": tr_later("{amount} doses"),
    "outbreak_days": tr_later("{amount} days of outbreak"),
    "cost": tr_later("a cost of {amount}"),
}
MOST_PRICED = 4  # scenarios whose prices one sentence can hold
OFTEN_UNFINISHED = 0.1


def findings(paired: PairedRuns) -> list[str]:
    """Each scenario against the baseline, what limits the answer, and last the verdict."""
    return [*_against_baseline(paired), *_order(paired), *_unfinished(paired), verdict(paired)]


def verdict(paired: PairedRuns) -> str:
    """The sentence that closes a comparison."""
    leaders = paired.leaders()
    if len(leaders) > 1:
        return _tie(paired, leaders)
    best, second = paired.ranking()[:2]
    spared, low, high = map(number, paired.saving(best, second))
    prices = [
        tr("{price} (against {other})").format(
            price=_price(paired, best, measure), other=number(paired.means[second][measure])
        )
        for measure in _paid(paired, [best, second])
    ]
    line = tr(
        "“{best}” infects the fewest farms, {mean} on average, which is {spared} fewer than the "
        "next best, “{second}” (95% interval: {low} to {high}), with {prices}."
    )
    return line.format(
        best=best,
        mean=number(paired.means[best]["farms_infected"]),
        spared=spared,
        second=second,
        low=low,
        high=high,
        prices=_listed(prices),
    )


def _tie(paired: PairedRuns, leaders: list[str]) -> str:
    means = [number(paired.means[name]["farms_infected"]) for name in leaders]
    if paired.alike(leaders):
        line = tr("{names} infect as many farms as each other in every run, {least} on average")
    elif means[0] == means[-1]:
        line = tr("These runs cannot tell {names} apart: each infects {least} farms on average")
    else:
        line = tr(
            "These runs cannot tell {names} apart: they infect {least} to {most} farms on average"
        )
    clauses = [line.format(names=_quoted(leaders), least=means[0], most=means[-1])]
    if worse := [name for name in paired.ranking() if name not in leaders]:
        line = tr("more farms are infected under {names} than under “{best}”")
        clauses.append(line.format(names=_quoted(worse), best=leaders[0]))
    paid = _paid(paired, leaders)
    prices = {name: _listed(_price(paired, name, measure) for measure in paid) for name in leaders}
    if len(leaders) <= MOST_PRICED and len(set(prices.values())) > 1:
        line = tr("“{name}” comes with {prices}")
        clauses += [line.format(name=name, prices=own) for name, own in prices.items()]
    return "; ".join(clauses) + "."


def _paid(paired: PairedRuns, names: list[str]) -> list[str]:
    """The days, and each other price that any of these scenarios pays."""
    return [
        measure
        for measure in PRICES
        if measure == "outbreak_days" or any(paired.means[name].get(measure) for name in names)
    ]


def _price(paired: PairedRuns, name: str, measure: str) -> str:
    return tr(PRICES[measure]).format(amount=number(paired.means[name][measure]))


def _against_baseline(paired: PairedRuns) -> Iterator[str]:
    sizes = paired.table[paired.table["measure"] == "farms_infected"]
    for name, _, mean, difference, low, high in sizes.to_numpy():
        if name == paired.names[0]:
            line = tr("{name}, the baseline: {mean} farms ever infected, on average.")
        elif low == high == 0:
            line = tr("{name}: {mean} farms, the same in every run.")
        elif high < 0:
            line = tr("{name}: {mean} farms, {size} fewer (95% interval: {near} to {far}).")
        elif low > 0:
            line = tr("{name}: {mean} farms, {size} more (95% interval: {near} to {far}).")
        else:
            line = tr("{name}: {mean} farms; these runs show no clear difference.")
        near, far = map(number, sorted([abs(low), abs(high)]))
        size = number(abs(difference))
        yield line.format(name=name, mean=number(mean), size=size, near=near, far=far)


def _order(paired: PairedRuns) -> Iterator[str]:
    if not paired.thirds:
        return
    if reversal := paired.reversal():
        line = tr(
            "The order of the scenarios does not hold across the uncertain ranges: where "
            "{setting} is {low} to {high}, “{fewer}” infects fewer farms than “{more}”."
        )
        yield _contrasted(line, reversal)
    elif doubt := paired.doubt():
        line = tr(
            "No part of the uncertain ranges clearly changes the order of the scenarios, but "
            "where {setting} is {low} to {high}, these runs cannot tell “{fewer}” from “{more}”."
        )
        yield _contrasted(line, doubt)
    elif paired.clear_pairs():
        line = tr(
            "The order of the scenarios holds across the uncertain ranges: every clear difference "
            "shows in the lowest, the middle and the highest third of {settings}."
        )
        settings = dict.fromkeys(third.setting for third in paired.thirds)
        yield line.format(settings=_listed(map(named, settings)))


def _contrasted(line: str, contrast: Contrast) -> str:
    (setting, low, high, _), fewer, more = contrast
    return line.format(
        setting=named(setting), low=number(low), high=number(high), fewer=fewer, more=more
    )


def _unfinished(paired: PairedRuns) -> Iterator[str]:
    name = max(paired.ranking()[: max(2, len(paired.leaders()))], key=paired.unfinished.__getitem__)
    if paired.unfinished[name] >= OFTEN_UNFINISHED:
        line = tr(
            "The figures stop on the last day, when {share} of the outbreaks under “{name}” are "
            "still going on."
        )
        yield line.format(share=percent(paired.unfinished[name]), name=name)


def _quoted(names: list[str]) -> str:
    return _listed(f"“{name}”" for name in names)


def _listed(items: Iterable[str]) -> str:
    *first, last = items
    return tr("{first} and {last}").format(first=", ".join(first), last=last) if first else last
