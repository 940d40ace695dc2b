"""The answer of each kind of outcome."""

from __future__ import annotations

from dataclasses import replace
from functools import singledispatch

import pandas as pd

from ..clean_network import Network
from ..decisions.compare.comparison import Comparison
from ..decisions.respond.outcome import Situation
from ..decisions.sentinels.outcome import FEW_OUTBREAKS, Sentinels
from ..decisions.source.outcome import CREDIBLE, ENOUGH_RUNS, Source
from ..decisions.study.outcome import Study
from ..engine.models import MODELS
from ..language import tr
from ..lattice.results import CoupledResult, SeirqResult
from ..outcome import NetworkOutcome, Outcome
from ..simulation.results.ranking import runs_to_rank, too_few_runs
from ..simulation.results.result import Result
from ..text import ROUND_NUMBERS, day_first, farm_label, percent
from ..trade.contacts import Trace
from ..trade.measures.catalogue import MEASURES
from ..trade.measures.outcome import Measures
from ..trade.synthetic.synthesis import Synthesis
from .answer import MOST_LISTED, Answer, Figure, Listing, listing
from .by_species import by_species, species_of
from .comparison import comparison_answer
from .situation import situation_answer

_MOST_MEASURES = 4
_LEADING_MEASURES = ("dynamic_neighbourhood", "outgoing_chain", "in_degree", "out_degree")


@singledispatch
def answer_of(outcome: Outcome) -> Answer:
    """What a reader wants first of an outcome."""
    raise TypeError(f"no answer is registered for {type(outcome).__name__}")


answer_of.register(Situation, situation_answer)


@answer_of.register(NetworkOutcome)
def _data(outcome: NetworkOutcome) -> Answer:
    network = outcome.network
    figures = [
        Figure(len(network.farms), tr("farms in the data")),
        Figure(int(network.movements.travels.sum()), tr("GTAs between the dates")),
        Figure(len(network.quality.cleaning), tr("rows dropped or changed")),
    ]
    return Answer(tr("The data, as it was read"), figures=figures, basis=_dates(network))


@answer_of.register(Result)
def _simulation(result: Result) -> Answer:
    size = result.outcomes.set_index("measure").loc["farms_infected"]
    sizes, index_farms = result.sizes, len(set(result.settings.index_farm)) or 1
    spreading = sizes["runs"][sizes["farms"] > index_farms].sum() / result.runs
    figures = [
        Figure(size["mean"], tr("farms infected, on average")),
        Figure(round(size["p95"]), tr("farms or fewer, in 95% of the runs")),
        Figure(spreading, tr("of the outbreaks reach another farm"), "share"),
    ]
    totals = result.outcomes[result.outcomes["mean"] != 0]
    totals = totals[totals["measure"].map(species_of) == ""]
    figures += _cost(dict(zip(totals["measure"], totals["mean"])))
    species = by_species(result.outcomes)
    title = tr("Outbreak ({model}), {start} to {end}").format(
        model=_model(result),
        start=day_first(result.network.start),
        end=day_first(result.network.end),
    )
    listings = [
        *_most_at_risk(result),
        *listing(tr("In one outbreak, on average"), "outcomes", totals, MOST_LISTED),
        *listing(tr("By species, on average"), "by_species", species, MOST_LISTED, brief=3),
        *_routes(result),
        *_sensitivity(result),
    ]
    basis = _dates(result.network)
    return Answer(title, "", figures, listings, basis, runs_needed=runs_to_rank(result))


def _most_at_risk(result: Result) -> list[Listing]:
    """The index farms that the user named are no news."""
    risk, farms = result.risk_column, result.farms
    farms = farms[(farms[risk] > 0) & ~farms["id"].isin(result.settings.index_farm)]
    columns = dict.fromkeys(["id", risk, "vulnerability", "ever_infected", "first_day"])
    rows = _with_herds(_falling(farms[list(columns)], risk), result.network)
    notes = {
        "vulnerability": tr("The share of the runs in which the farm is infected on the last day."),
        "ever_infected": tr("The share of the runs in which the farm is ever infected."),
    }
    return listing(
        tr("Farms most at risk"), "farms", rows, note=notes[risk], doubt=too_few_runs(result)
    )


def _routes(result: Result) -> list[Listing]:
    counts = result.transmissions.groupby("route")["count"].sum()
    if list(counts.index) == ["movement"]:
        return []
    rows = pd.DataFrame({"route": counts.index, "share": (counts / counts.sum()).to_numpy()})
    return listing(tr("How farms were infected"), "transmissions", _falling(rows, "share"))


def _sensitivity(result: Result) -> list[Listing]:
    rows = result.tables().get("sensitivity")
    if rows is None:
        return []
    note = tr("How closely the farms infected follow each uncertain setting, from -1 to 1.")
    rows = rows.sort_values("spearman", key=abs, ascending=False)
    return listing(tr("What the answer depends on"), "sensitivity", rows, note=note)


def _cost(means: dict[str, float]) -> list[Figure]:
    return [Figure(means["cost"], tr("is the cost, on average"))] if means.get("cost") else []


@answer_of.register(Study)
def _study(study: Study) -> Answer:
    main = _simulation(study.result)
    rows = study.correlations[study.correlations["model"] == study.settings.model].dropna()
    title = tr("Measures that follow the risk best")
    follow = listing(title, "correlations", rows[["measure", "spearman"]])
    return replace(
        main,
        title=tr("Models and measures (maps: {model})").format(model=_model(study.result)),
        listings=[*follow, *(one for one in main.listings if one.table == "farms")],
        runs_needed=0,
    )


@answer_of.register(Comparison)
def _comparison(comparison: Comparison) -> Answer:
    return comparison_answer(comparison, _dates(comparison.network))


@answer_of.register(Sentinels)
def _sentinels(sentinels: Sentinels) -> Answer:
    rows, last = sentinels.sentinels, sentinels.coverage.iloc[-1]
    figures = [
        Figure(len(rows), tr("farms to watch")),
        Figure(last["sentinels"], tr("of the outbreaks that spread are caught"), "share"),
        Figure(last["random"], tr("would be caught by as many random farms"), "share"),
    ]
    rows = rows.drop(columns="rank").set_axis(sentinels.choice.farms)
    rows, note = _with_herds(rows, sentinels.network), tr("Outbreaks caught, with the farms above")
    listings = listing(tr("Where to watch"), "sentinels", rows, MOST_LISTED, note=f"{note}.")
    lacking = FEW_OUTBREAKS / sentinels.choice.outbreaks
    needed = _round_up(2 * lacking * sentinels.runs) if lacking > 1 else 0
    basis = _dates(sentinels.network)
    return Answer(tr("Sentinel farms"), "", figures, listings, basis, runs_needed=needed)


@answer_of.register(Source)
def _source(source: Source) -> Answer:
    title, network = tr("Source of the outbreak"), source.network
    if not source.reliable:
        matched = source.posterior.effective_runs
        needed = _round_up(2 * source.settings.runs * ENOUGH_RUNS / matched) if matched else 0
        return Answer(title, source.summary()[0], basis=_dates(network), runs_needed=needed)
    holds = tr("farms hold the source, with a chance of {chance}").format(chance=percent(CREDIBLE))
    figures = [
        Figure(source.sources["probability"].iloc[0], tr("for the likeliest source"), "share"),
        Figure(len(source.credible), holds),
        Figure(network.date(source.days_of_introduction()[1]), tr("is the likely start"), "date"),
    ]
    sources = _with_herds(source.sources[["id", "probability", "date"]], network)
    inspections = _with_herds(source.inspections[["id", "probability"]], network)
    listings = [
        *listing(tr("Likely sources"), "sources", sources),
        *listing(tr("Farms to inspect next"), "inspections", inspections),
    ]
    return Answer(title, "", figures, listings, _dates(network))


@answer_of.register(Measures)
def _measures(measures: Measures) -> Answer:
    trades = measures.network.movements.trades()
    figures = [
        Figure(len({*trades.origin.tolist(), *trades.destination.tolist()}), tr("farms trade")),
        Figure(len(trades), tr("GTAs between them")),
    ]
    if "component" in measures.names and len(trades):
        largest = int((measures.farms["component"] == 1).sum())
        figures.append(Figure(largest, tr("farms in the largest component")))
    names = [n for n in dict.fromkeys(_LEADING_MEASURES + measures.names) if n in measures.names]
    names = [name for name in names if name != "component"][:_MOST_MEASURES]
    listings = []
    for name in names[:2]:
        rows = measures.farms[list(dict.fromkeys(["id", name, *names]))]
        rows = _with_herds(_falling(rows[rows[name] > 0], name), measures.network)
        title = tr("Farms ranked by: {measure}").format(measure=tr(MEASURES[name].label))
        listings += listing(title, "measures", rows, note=tr(MEASURES[name].meaning))
    return Answer(tr("The trade network"), "", figures, listings, _dates(measures.network))


@answer_of.register(Trace)
def _trace(trace: Trace) -> Answer:
    sides = {
        "in": (tr("farms could have infected it"), tr("Could have infected it"), "last_departure"),
        "out": (
            tr("farms could have been infected by it"),
            tr("Could have been infected by it"),
            "first_arrival",
        ),
    }
    contacts, figures, listings = trace.contacts.set_index("farm"), [], []
    for direction, (words, title, date) in sides.items():
        rows = contacts.loc[contacts["direction"] == direction, ["id", "steps", "date"]]
        rows = _with_herds(rows.rename(columns={"date": date}), trace.network)
        figures.append(Figure(len(rows), words))
        note = tr("By the movements between the two: 1 is a direct contact.")
        listings += listing(title, "contacts", rows, MOST_LISTED, note=note)
    farms = trace.network.farms
    farm = farm_label(farms.id[trace.farm], farms.name[trace.farm])
    title = tr("Contacts of {farm}").format(farm=farm)
    return Answer(title, "", figures, listings, _dates(trace.network))


@answer_of.register(Synthesis)
def _synthesis(synthesis: Synthesis) -> Answer:
    figures = [
        Figure(len(synthesis.movements), tr("synthetic GTAs")),
        Figure(len(synthesis.network.movements), tr("real GTAs that they imitate")),
    ]
    lead = tr("These GTAs are invented. They serve to simulate, and never to trace.")
    return Answer(tr("Synthetic GTAs"), lead, figures)


@answer_of.register(SeirqResult)
def _seirq(result: SeirqResult) -> Answer:
    curves = result.curves
    reached = 1 - curves["S"].iloc[-1] / result.settings.sites
    figures = [
        Figure(reached, tr("of the sites are ever infected"), "share"),
        Figure(curves["I"].max(), tr("infectious sites at the peak")),
        Figure(int(curves["I"].to_numpy().argmax()), tr("is the step of the peak")),
    ]
    return Answer(tr("Epidemic on a lattice"), figures=figures)


@answer_of.register(CoupledResult)
def _coupled(result: CoupledResult) -> Answer:
    others = result.lattices.assign(lattice=result.places.names).drop(result.places.index)
    figure = Figure(others["probability"].sum(), tr("other lattices are reached, on average"))
    likeliest = listing(tr("Lattices most at risk"), "lattices", _falling(others, "probability"))
    return Answer(tr("Coupled lattices"), "", [figure], likeliest)


def _round_up(runs: float) -> int:
    return int(ROUND_NUMBERS[ROUND_NUMBERS.searchsorted(min(runs, ROUND_NUMBERS[-1]))])


def _falling(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    return rows.sort_values(column, ascending=False, kind="stable")


def _with_herds(rows: pd.DataFrame, network: Network) -> pd.DataFrame:
    """Rows that are indexed by their farms' numbers, with the herds where these are known."""
    return rows.assign(herd=network.farms.herd[rows.index]) if network.has_herds else rows


def _model(result: Result) -> str:
    return tr(MODELS[str(result.settings.model)].label)


def _dates(network: Network) -> str:
    dates = {"start": day_first(network.start), "end": day_first(network.end)}
    synthetic = network.observed.next_date if network.observed else None
    if network.synthetic_from is not None:
        synthetic = network.date(network.synthetic_from)
    if synthetic is None:
        return tr("GTAs from {start} to {end}.").format(**dates)
    line = tr("GTAs from {start} to {end}. Those from {date} on are synthetic.")
    return line.format(date=day_first(max(synthetic, network.start)), **dates)
