"""The situation of an outbreak on one day."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ...clean_network import Farms, Network
from ...language import tr
from ...outcome import NetworkOutcome
from ...text import day_first, farm_label, number, percent
from .areas import FOCUS, UNPLACED, area_label, census_of, unplaced_nearby
from .findings import Findings
from .forecast.outcome import Forecast
from .reading import Given
from .settings import RespondSettings
from .visits import list_visits

FARMS_NAMED = 3
GAP_DAYS = 2  # without a GTA: a weekend may have none


@dataclass(frozen=True, eq=False)
class Situation(NetworkOutcome):
    """What the command `respond` gives. Tables of farms are indexed by numbers in `farms`.

    `farms` are the network's, with the register's herds, and after them any slaughter plant that
    is a contact and not among them. `network` has only GTAs on record, up to today.
    """

    settings: RespondSettings
    network: Network
    farms: Farms
    given: Given
    findings: Findings
    areas: pd.DataFrame  # id, area, km, focus: the foci first, then from the nearest
    contacts: pd.DataFrame  # id, focus, direction, steps, date, slaughter: a farm may repeat
    gtas: pd.DataFrame  # as those of a trace, with `focus` and `slaughter`
    gtas_until: datetime.date | None  # the last date that they cover; None if there are none
    forecast: Forecast | None = None  # None where nothing was simulated
    without_forecast: str = ""  # why, where the data cannot bear the usual disease

    @property
    def today(self) -> datetime.date:
        """The day that it describes."""
        return self.findings.today

    @property
    def foci(self) -> pd.DataFrame:
        """`id, date, lesion_days, infected_from, infected_to, culled`, by date."""
        return self.findings.foci

    @property
    def radii(self) -> dict[str, float]:
        """The km of each area, from the innermost."""
        return self.settings.radii

    def area_label(self, area: str) -> str:
        """An area's name, beside its radius."""
        return area_label(area, self.radii)

    def label(self, farm: int) -> str:
        """A farm as a sentence names it."""
        return farm_label(self.farms.id[farm], self.farms.name[farm])

    @cached_property
    def visits(self) -> pd.DataFrame:
        """`rank, id, probability, reason, due, why, last_visit`. `why` is in words."""
        return list_visits(
            self.farms, self.findings, self.areas, self.contacts, self.settings, self.forecast
        )

    @cached_property
    def unplaced(self) -> pd.DataFrame:
        """`id, geocode, municipality`: farms with no place, in a municipality of the areas."""
        return unplaced_nearby(self.farms, self.areas)

    @cached_property
    def census(self) -> pd.DataFrame:
        """`area, geocode, municipality, species, farms, animals`. A blank species is all of them.

        A farm counts in its innermost area, and those of `unplaced` in an area of that name.
        """
        area = pd.concat([self.areas["area"], pd.Series(UNPLACED, self.unplaced.index, object)])
        return census_of(self.farms, area, self.network.species, self.network.has_herds)

    @cached_property
    def totals(self) -> pd.DataFrame:
        """`farms, animals` by area, from the foci outwards. Unknown herds are NaN."""
        whole = self.census[self.census["species"] == ""]
        sums = whole.groupby("area")[["farms", "animals"]].sum()
        sums = sums.reindex([FOCUS, *self.radii, *[UNPLACED][: len(self.unplaced)]], fill_value=0)
        return sums if self.network.has_herds else sums.assign(animals=np.nan)

    @cached_property
    def so_far(self) -> pd.DataFrame:
        """`date, foci`: those confirmed up to each day, from the first of them to today."""
        first = self.foci["date"].iloc[0]
        days = [(date - first).days for date in self.foci["date"]]
        foci = np.bincount(days, minlength=(self.today - first).days + 1).cumsum()
        dates = [first + datetime.timedelta(day) for day in range(len(foci))]
        return pd.DataFrame({"date": dates, "foci": foci})

    def described(self, table: pd.DataFrame) -> pd.DataFrame:
        """A table of farms with `name, geocode, municipality, herd, longitude, latitude` added."""
        names = ("name", "geocode", "municipality", "herd", "longitude", "latitude")
        table = table.assign(**{name: getattr(self.farms, name)[table.index] for name in names})
        return table if self.network.has_herds else table.assign(herd=np.nan)

    def tables(self) -> dict[str, pd.DataFrame]:
        code = self.farms.id
        gtas = self.gtas.assign(
            origin=code[self.gtas["origin"]], destination=code[self.gtas["destination"]]
        )
        tables = {
            "visits": self.visits,
            "areas": self.areas,
            "contacts": self.contacts,
            "gtas": gtas if self.network.has_quantities else gtas.drop(columns="quantity"),
            "foci": self.foci,
            "census": self.census,
            "unplaced": self.unplaced,
        }
        if forecast := self.forecast:
            tables.update(
                farms=forecast.farms,
                forecast=forecast.curve,
                fit=forecast.fit,
                sources=forecast.sources,
            )
            if forecast.comparison:
                tables["comparison"] = forecast.comparison.table
        tables["cleaning"] = self.network.quality.cleaning
        return {name: table.reset_index(drop=True) for name, table in tables.items()}

    def headline(self) -> list[str]:
        """The foci, the areas, the contacts and the visits, in a line or two each."""
        return [self._foci(), *self._areas(), *self._contacts(), *self._visits()]

    def summary(self) -> list[str]:
        forecast, lines = self.forecast, self.headline()
        if forecast:
            lines += [*forecast.outlook, *forecast.transmission, *forecast.verdict, *forecast.basis]
        if self.findings.later:
            line = tr("Findings after {today}, which were ignored: {count}.")
            lines.append(
                line.format(today=day_first(self.today), count=number(self.findings.later))
            )
        return [*lines, *self.given.notes, *self.network.quality.summary]

    def warnings(self) -> list[str]:
        misfits = self.forecast.warnings if self.forecast else filter(None, [self.without_forecast])
        return [*misfits, *self._missing_gtas(), *self._missing_places(), *super().warnings()]

    def digests(self) -> Mapping[str, str]:
        return {**super().digests(), **self.given.digests}

    def listed(self, farms: Sequence[int]) -> str:
        """The first few of some farms, as a sentence names them."""
        return "; ".join(map(self.label, farms[:FARMS_NAMED])) + "…" * (len(farms) > FARMS_NAMED)

    def _foci(self) -> str:
        line = tr("Foci on {today}: {count}. Culled: {culled}. Visits found clear: {clear}.")
        return line.format(
            today=day_first(self.today),
            count=number(len(self.foci)),
            culled=number(self.foci["culled"].notna().sum()),
            clear=number(len(self.findings.clear)),
        )

    def _areas(self) -> Iterator[str]:
        if not self.farms.placed[self.foci.index].any():
            return
        line = tr("{area}. Farms: {farms}.")
        if self.network.has_herds:
            line = tr("{area}. Farms: {farms}. Animals: {animals}.")
        for area, farms, animals in self.totals.loc[list(self.radii)].itertuples():
            name = self.area_label(area)
            yield line.format(area=name, farms=number(farms), animals=number(animals))

    def _contacts(self) -> Iterator[str]:
        if not self.settings.trace_days or not self.gtas_until:
            return
        contacts = self.contacts[~self.contacts.index.isin(self.foci.index)]
        farms = contacts[~contacts["slaughter"]]
        yield tr(
            "Contacts on the GTAs on record: {count}. Direct: {direct}. Slaughter plants: {plants}."
        ).format(
            count=number(farms.index.nunique()),
            direct=number(farms.index[farms["steps"] == 1].nunique()),
            plants=number(contacts.index[contacts["slaughter"]].nunique()),
        )

    def _visits(self) -> Iterator[str]:
        visits = self.visits
        due = visits[visits["due"] == self.today]
        line = tr("Farms to visit: {count}. Due today: {due}.")
        yield line.format(count=number(len(visits)), due=number(len(due)))
        first = [
            self.label(farm) + (f", {percent(chance)}" if self.forecast else "")
            for farm, chance in due["probability"].head(FARMS_NAMED).items()
        ]
        if first:
            yield tr("Visit first: {farms}.").format(farms="; ".join(first))
        if self.settings.visits_per_day and len(visits):
            line = tr("At {count} visits a day, the list is done on {date}.")
            count = number(self.settings.visits_per_day)
            yield line.format(count=count, date=day_first(visits["due"].max()))

    def _missing_gtas(self) -> Iterator[str]:
        if not self.gtas_until:
            yield tr("There is no GTA up to today, so no contact could be traced.")
        elif (self.today - self.gtas_until).days > GAP_DAYS:
            yield tr(
                "The GTAs end on {last}, and today is {today}. Whatever moved in between is "
                "missing from the contacts and the forecast: export the GTAs again."
            ).format(last=day_first(self.gtas_until), today=day_first(self.today))

    def _missing_places(self) -> Iterator[str]:
        nowhere = self.foci.index[~self.farms.placed[self.foci.index]]
        if len(nowhere) and self.radii:
            line = tr("Foci without a place, which have no areas around them: {farms}.")
            yield line.format(farms=self.listed(nowhere))
        if len(self.unplaced):
            yield tr(
                "Farms without a place in the municipalities that the areas touch: {count}. They "
                "may be inside an area, and are listed apart."
            ).format(count=number(len(self.unplaced)))
