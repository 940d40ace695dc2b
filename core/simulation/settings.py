"""The settings of a simulation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..control.settings import ControlSettings
from ..engine.durations import LAWS
from ..engine.models import MODELS, default_model
from ..intake.settings import DataSettings
from ..language import tr_later
from ..network import Network
from ..options import setting
from ..parallel.settings import Execution
from .requirements import check_settings

INDEX_CASE = tr_later("Index case")
LATENCY = tr_later("Incubation and immunity")
SPREAD = tr_later("Other routes of spread")
FILES = tr_later("Files")
MOST_RUNS = 10_000_000


def _days(label: str, help: str, minimum: int, group: str = "") -> Any:
    unit = tr_later("days")
    return setting("number", label, help, minimum=minimum, maximum=100_000, unit=unit, group=group)


def _law(label: str, group: str = "") -> Any:
    help = tr_later("How the duration varies. Gamma, lognormal and Weibull need a deviation.")
    return setting("choice", label, help, "exponential", choices=LAWS, group=group)


@dataclass(frozen=True, init=False)
class DiseaseSettings(DataSettings):
    """The disease, and where it starts."""

    model: str | None = setting(
        "choice",
        tr_later("Model"),
        tr_later("Blank is reed-frost where quantities and herds are known, otherwise farm."),
        choices=tuple(MODELS),
    )
    probability: float = setting(
        "number",
        tr_later("Probability of infection"),
        tr_later("Per GTA (farm), per animal moved (head-count), or per day within a herd."),
        0.4,
        minimum=0,
        maximum=1,
    )
    beta: float | None = setting(
        "number",
        tr_later("Transmission rate"),
        tr_later("Mass action: the animals that one infects in a day, in a susceptible herd."),
        minimum=0,
        unit=tr_later("per day"),
    )
    recovery_days: float | None = _days(
        tr_later("Mean recovery time"), tr_later("Blank means no recovery (SI)."), 1
    )
    recovery_law: str = _law(tr_later("Law of the recovery time"))
    recovery_sd: float | None = _days(
        tr_later("Deviation of the recovery time"), tr_later("Its standard deviation."), 0
    )
    runs: int = setting(
        "integer",
        tr_later("Runs"),
        tr_later("How many outbreaks to simulate."),
        1000,
        minimum=1,
        maximum=MOST_RUNS,
    )
    runs_per_farm: int | None = setting(
        "integer",
        tr_later("Runs from every farm"),
        tr_later("Start this many runs from each farm of the pool, in place of a random draw."),
        minimum=1,
        maximum=MOST_RUNS,
    )
    index_farm: tuple[str, ...] = setting(
        "code",
        tr_later("Index farms"),
        tr_later("Codes of farms that start infected in every run. None draws one at random."),
        many=True,
    )
    index_animals: int = setting(
        "integer",
        tr_later("Index animals"),
        tr_later("Animals that start infectious on the index farm."),
        1,
        minimum=1,
        maximum=10_000_000,
        group=INDEX_CASE,
    )
    index_pool: str = setting(
        "choice",
        tr_later("Draw the index from"),
        tr_later("The farms with a movement between the dates (active), or all."),
        "active",
        choices=("active", "all"),
        group=INDEX_CASE,
    )
    latent_days: float | None = _days(
        tr_later("Mean latent period"),
        tr_later("Infected, and travelling, but not yet infectious. Blank or 0 is none."),
        0,
        LATENCY,
    )
    latent_law: str = _law(tr_later("Law of the latent period"), LATENCY)
    latent_sd: float | None = _days(
        tr_later("Deviation of the latent period"), tr_later("Its standard deviation."), 0, LATENCY
    )
    immunity_days: float | None = _days(
        tr_later("Mean length of immunity"),
        tr_later("After recovery. Blank is for life; 0 is none (SIS)."),
        0,
        LATENCY,
    )
    turnover: float = setting(
        "number",
        tr_later("Turnover"),
        tr_later("Daily chance that an animal is replaced by a susceptible newborn."),
        0.0,
        minimum=0,
        maximum=1,
        unit=tr_later("per day"),
        group=LATENCY,
    )
    local_spread: tuple[float, ...] = setting(
        "number",
        tr_later("Local spread"),
        tr_later("PHI,ALPHA,KM: the daily chance at 0 km, its decay per km, and its reach in km."),
        many=True,
        minimum=0,
        group=SPREAD,
    )
    same_day_spread: bool = setting(
        "flag",
        tr_later("Spread on the day of arrival"),
        tr_later("Farm models: infection passes through an auction within one day."),
        group=SPREAD,
    )
    purpose_risk: tuple[str, ...] = setting(
        "pair",
        tr_later("Risk by purpose"),
        tr_later("PURPOSE=FACTOR multiplies the risk that such GTAs carry."),
        many=True,
        group=SPREAD,
    )

    def model_for(self, network: Network) -> str:
        """The model that is named, or else the one that this data supports."""
        return self.model or default_model(network.has_quantities, network.has_herds)


@dataclass(frozen=True, init=False)
class Settings(Execution, ControlSettings, DiseaseSettings):
    """Everything that a simulation takes, by keyword: `Settings(movements="gtas.csv")`."""

    legacy: bool = setting(
        "flag",
        tr_later("Also write the TerraView plug-in's files"),
        tr_later("Two text files with a row for each run and day. They can be huge."),
        group=FILES,
    )

    def validate(self) -> None:
        super().validate()
        check_settings(self)
