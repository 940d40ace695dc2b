"""Replay a real outbreak with `respond`, week by week, and score each forecast.

The folder holds farms.csv, findings.csv and, if there are any, movements.csv. The defaults are
those of docs/hindcast.md, whose tables this prints.
"""

import argparse
import datetime
import math
from pathlib import Path

import numpy as np
import pandas as pd

from epigta.core import RespondSettings, load_settings, respond
from epigta.core.decisions.respond.reading import read_findings
from epigta.core.geography import Places
from epigta.core.intake.formats.files import read_inputs

CUMBRIA = {
    "model": "farm",
    "latent_days": 4,
    "latent_law": "fixed",
    "detect_days": 9,
    "cull_per_day": 1000,
    "local_spread": (0.005, 0.3, 40),
    "uncertain": ("phi=0.0001,0.2", "alpha=0.05,2", "background=0.000001,0.002"),
    "horizon": 14,
}
LEVELS = (0.05, 0.25, 0.5, 0.75, 0.95)
RECENT_DAYS = 21  # the baseline ranks by distance to the foci of these last days
BASELINE_SIZE = 10  # of its negative binomial


def interval_score(quantiles, count):
    """The weighted interval score on the median and the 50% and 90% intervals."""
    losses = [(level - (count < it)) * (count - it) for level, it in zip(LEVELS, quantiles)]
    return 2 * sum(losses) / len(LEVELS)


def area_under_roc(score, hit):
    if not hit.any():
        return math.nan
    ranks, hits = pd.Series(score).rank().to_numpy(), hit.sum()
    return (ranks[hit].sum() - hits * (hits + 1) / 2) / hits / (~hit).sum()


def baseline(situation, others):
    """Its ranking of the other farms, and its quantiles of as many foci as in the last days."""
    ages = np.array([(situation.today - date).days for date in situation.foci["date"]])
    recent = situation.foci.index[ages < max(RECENT_DAYS, ages.min() + 1)].to_numpy()
    km = Places(situation.farms).km(others[:, None], recent[None, :])
    mean = max((ages < situation.settings.horizon).sum(), 0.5)
    rng = np.random.default_rng(0)
    counts = rng.negative_binomial(BASELINE_SIZE, BASELINE_SIZE / (BASELINE_SIZE + mean), 100_000)
    return -km.min(axis=1), np.quantile(counts, LEVELS)


def judge(situation, confirmed):
    """A row for `respond` and one for the baseline. `confirmed` has every focus's date."""
    forecast, today = situation.forecast, situation.today
    last = today + datetime.timedelta(situation.settings.horizon)
    hit = np.array([today < confirmed.get(code, today) <= last for code in forecast.farms["id"]])
    own = forecast.curve.iloc[-1][["p05", "p25", "p50", "p75", "p95"]].to_numpy(float)
    answers = {
        "respond": (forecast.farms["confirmed"].to_numpy(), own),
        "baseline": baseline(situation, forecast.farms.index.to_numpy()),
    }
    for method, (score, quantiles) in answers.items():
        top = np.argsort(-score, kind="stable")[: len(score) // 10]
        yield {
            "method": method,
            "today": today,
            "foci": hit.sum(),
            "in_top": hit[top].sum(),
            "auc": area_under_roc(score, hit),
            **dict(zip(("p05", "p25", "p50", "p75", "p95"), quantiles)),
            "held": quantiles[0] <= hit.sum() <= quantiles[-1],
            "score": interval_score(quantiles, hit.sum()),
        }


def settings_for(folder, file=None, **more):
    data = {name: Path(folder, f"{name}.csv") for name in ("farms", "findings", "movements")}
    data = {name: path for name, path in data.items() if path.is_file()}
    if file:
        return load_settings(file, RespondSettings, **data, **more)
    return RespondSettings(**{**CUMBRIA, **data, **more})


def hindcast(settings, dates):
    inputs = read_inputs(settings)
    confirmed = {it.id: it.date for it in read_findings(settings.findings).findings if it.focus}
    situations = (respond(settings.replace(today=date), inputs=inputs) for date in dates)
    return pd.DataFrame([row for it in situations for row in judge(it, confirmed)])


def scores(table):
    groups = table.groupby("method")
    return pd.DataFrame(
        {
            "in the top tenth": groups["in_top"].sum() / groups["foci"].sum(),
            "area under the ROC curve": groups["auc"].mean(),
            "dates held by the 90% interval": groups["held"].sum(),
            "interval score": groups["score"].mean(),
        }
    )


def draw(table, file):
    from matplotlib.dates import DateFormatter
    from matplotlib.figure import Figure

    own, plain = (table[table["method"] == method] for method in ("respond", "baseline"))
    figure = Figure((8, 3.8), layout="constrained")
    axes = figure.subplots()
    for low, high, share, alpha in (("p05", "p95", "90%", 0.18), ("p25", "p75", "50%", 0.35)):
        style = {"color": "#2166ac", "alpha": alpha, "lw": 0, "label": f"Forecast, {share}"}
        axes.fill_between(own["today"], own[low], own[high], **style)
    axes.plot(own["today"], own["p50"], color="#2166ac", label="Forecast, median")
    axes.plot(plain["today"], plain["p50"], "--", color="grey", label="Baseline, median")
    axes.plot(own["today"], own["foci"], "o", color="black", ms=4, label="What happened")
    axes.set(xlabel="Day of the forecast", ylabel="Foci confirmed within the horizon", ylim=0)
    axes.xaxis.set_major_formatter(DateFormatter("%d %b"))
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False)
    figure.savefig(file, dpi=110)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder")
    parser.add_argument("--settings", help="a JSON file, in place of the disease of Cumbria")
    parser.add_argument("--first", type=datetime.date.fromisoformat, default="2001-03-18")
    parser.add_argument("--weeks", type=int, default=23)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--chart", help="a PNG file to write")
    arguments = parser.parse_args()
    settings = settings_for(arguments.folder, arguments.settings, seed=arguments.seed)
    dates = [arguments.first + datetime.timedelta(weeks=week) for week in range(arguments.weeks)]
    table = hindcast(settings, dates)
    print(
        table[table["method"] == "respond"].drop(columns="method").round(3).to_string(index=False)
    )
    print(f"\n{scores(table).T.round(3).to_string()}")
    if arguments.chart:
        draw(table, arguments.chart)


if __name__ == "__main__":
    main()
