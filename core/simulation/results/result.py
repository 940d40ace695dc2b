"""The result of a simulation, as tables."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...arrays import Integers, expand
from ...clean_network import Network
from ...engine.herds import ROUTES
from ...statistics import spearman
from ..plan import Plan
from .record import Record
from .simulated import Simulated
from .summary import findings
from .tally import Distribution
from .warnings import missed_by_delay

PERCENTILES = {"p05": 0.05, "p50": 0.5, "p95": 0.95}


class Result(Simulated):
    """Each table is a DataFrame with the columns of the file of the same name."""

    def __init__(self, network: Network, plan: Plan, runs: int, record: Record) -> None:
        self.network = network
        self.settings = plan.settings
        self.runs = runs
        self._record = record
        self.curves = self._curves(plan.model.follows_animals)
        self.vaccinated = plan.response.beforehand
        self.farms = self._farms()
        self.transmissions = self._transmissions()
        self.outcomes = _described(list(record.measures.values()))
        self.outcomes.insert(0, "measure", list(record.measures))
        farms, runs_of_size = record.measures["farms_infected"].histogram()
        self.sizes = pd.DataFrame({"farms": farms, "runs": runs_of_size})
        self.per_run = None
        if record.kept is not None:
            self.per_run = pd.concat(map(pd.DataFrame, record.kept), ignore_index=True)
        self.drawn = pd.DataFrame(plan.drawn(range(runs))) if plan.ranges else None
        """Each run's uncertain values, if it has any."""
        self.sensitivity = self._sensitivity()
        self.species = self._species(plan.species.names)
        self._digests = super().digests()  # now, in case the file changes before this is saved

    @property
    def risk_column(self) -> str:
        """The column of `farms` that maps and rankings use."""
        ends = self.settings.recovery_days or self.settings.controls
        return "ever_infected" if ends else "vulnerability"

    @cached_property
    def spread(self) -> pd.DataFrame:
        """`day`, `farm` (its row in `farms`) and `share` of the runs, where that is not 0."""
        days = self.network.days
        keys, changes = self._record.tallies["changes"].sums()
        farm, first_day = np.divmod(keys, days)
        total = changes.cumsum()
        runs = total - (total - changes)[farm.searchsorted(farm)]
        lasts = np.minimum(np.append(keys[1:], np.iinfo(np.int64).max) - keys, days - first_day)
        spell, day = expand(first_day, np.where(runs > 0, lasts, 0))
        return pd.DataFrame({"day": day, "farm": farm[spell], "share": (runs / self.runs)[spell]})

    def run_at(self, share: float) -> int:
        """The first run, counted from 0, whose outbreak has the size at this quantile."""
        position = self.sizes["runs"].cumsum().searchsorted(share * self.runs)
        size = self.sizes["farms"].iloc[min(position, len(self.sizes) - 1)]
        first_runs = self._record.first_run_of_size
        return first_runs[min(first_runs, key=lambda other: abs(other - size))]

    def tables(self) -> dict[str, pd.DataFrame]:
        optional = {"sensitivity": self.sensitivity, "species": self.species}
        return {
            "farms": self.farms,
            "curves": self.curves,
            "transmissions": self.transmissions,
            "outcomes": self.outcomes,
            "sizes": self.sizes,
            **{name: table for name, table in optional.items() if table is not None},
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        return [
            *findings(self.settings, self.network, self.runs, self.tables(), self.risk_column),
            *self.network.quality.summary,
        ]

    def warnings(self) -> list[str]:
        return [*super().warnings(), *missed_by_delay(*self._record.overdue.tolist())]

    def digests(self) -> Mapping[str, str]:
        return self._digests

    def _curves(self, follows_animals: bool) -> pd.DataFrame:
        days = range(self.network.days)
        dates = [self.network.date(day).isoformat() for day in days]
        parts = [pd.DataFrame({"day": days, "date": dates})]
        for name in ("farms", "animals") if follows_animals else ("farms",):
            daily = [self._record.daily[name, day] for day in days]
            parts.append(_described(daily).add_prefix(f"{name}_"))
        if follows_animals:
            parts.append(pd.DataFrame({"herd_mean": self._record.herd / self.runs}))
        return pd.concat(parts, axis=1)

    def _sensitivity(self) -> pd.DataFrame | None:
        if self.drawn is None:
            return None
        sizes = np.concatenate(self._record.sizes)
        rows = [(name, spearman(values, sizes)) for name, values in self.drawn.items()]
        return pd.DataFrame(rows, columns=["setting", "spearman"])

    def _species(self, names: tuple[str, ...]) -> pd.DataFrame | None:
        if not names:
            return None
        days = self.curves.loc[self.curves.index.repeat(len(names)), ["day", "date"]]
        animals = self._record.by_species.ravel() / self.runs
        species = np.array(names * self.network.days, object)
        return days.assign(species=species, animals_mean=animals).reset_index(drop=True)

    def _farms(self) -> pd.DataFrame:
        def total(name: str) -> Integers:
            return self._record.tallies[name].dense(len(self.network.farms))

        vulnerability = total("vulnerability") / self.runs
        ever, index_runs = total("ever_infected"), total("index_runs")
        columns = {
            "id": self.network.farms.id,
            "vulnerability": vulnerability,
            "vulnerability_se": np.sqrt(vulnerability * (1 - vulnerability) / self.runs),
            "ever_infected": ever / self.runs,
            "first_day": _mean(total("first_day"), ever),
            "index_runs": index_runs,
            "outbreak_size": _mean(total("outbreak_size"), index_runs),
        }
        if self.settings.controls:
            columns["detected"] = total("detected") / self.runs
            columns["culled"] = total("culled") / self.runs
            columns["vaccinated"] = total("vaccinated") / self.runs + self.vaccinated
        return pd.DataFrame(columns, copy=False)

    def _transmissions(self) -> pd.DataFrame:
        codes = self.network.farms.id
        keys, count = self._record.tallies["transmissions"].sums()
        edge, route = np.divmod(keys, len(ROUTES))
        origin, destination = np.divmod(edge, len(codes))
        # Origins count from 1: infection from outside has none.
        ends = {"origin": np.append("", codes)[origin], "destination": codes[destination]}
        return pd.DataFrame({**ends, "route": np.array(ROUTES, object)[route], "count": count})


def _described(distributions: list[Distribution]) -> pd.DataFrame:
    shares = tuple(PERCENTILES.values())
    rows = [(each.mean(), *each.percentiles(shares)) for each in distributions]
    return pd.DataFrame(rows, columns=["mean", *PERCENTILES])


def _mean(total: Integers, count: Integers) -> NDArray[np.float64]:
    return np.divide(total, count, out=np.full(len(total), np.nan), where=count > 0)
