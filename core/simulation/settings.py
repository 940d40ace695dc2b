"""The settings of a simulation."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

from ..clean_network import Network
from ..control.measure import DETECTORS
from ..control.settings import ControlSettings
from ..engine.durations import LAWS
from ..engine.models import MODELS, default_model
from ..intake.settings import DataSettings
from ..language import tr_later
from ..options import setting
from ..parallel.settings import Execution
from . import presets
from .requirements import check_settings, refuse_idle, without_newly_idle

INDEX_CASE = tr_later("Index case")
LATENCY = tr_later("Incubation and immunity")
SPREAD = tr_later("Other routes of spread")
UNCERTAINTY = tr_later("Uncertainty")
SPECIES = tr_later("Species")
COSTS = tr_later("Costs")
FILES = tr_later("Files")
MOST_RUNS = 10_000_000
SomeSettings = TypeVar("SomeSettings", bound="Settings")


_RECOVERY, _LATENT = [("recovery_days",)], [("latent_days",)]
_LOCAL, _BY_SPECIES = [("local_spread",)], [("by_species",)]


def _days(label: str, help: str, minimum: int, group: str = "", **more: Any) -> Any:
    limits = {"minimum": minimum, "maximum": 100_000, "unit": tr_later("days")}
    return setting("number", label, help, group=group, **limits, **more)


def _law(label: str, group: str = "", **more: Any) -> Any:
    help = tr_later("How the duration varies. Gamma, lognormal and Weibull need a deviation.")
    return setting("choice", label, help, "exponential", choices=LAWS, group=group, **more)


def _deviation(label: str, group: str = "", **more: Any) -> Any:
    return _days(label, tr_later("Its standard deviation."), 0, group, **more)


@dataclass(frozen=True, init=False)
class DiseaseSettings(DataSettings):
    """The disease, and where it starts."""

    FILLS_IN: ClassVar[bool] = True  # whether `preset` fills in these settings themselves

    preset: str | None = setting(
        "choice",
        tr_later("Disease"),
        tr_later("A preset, which fills in the settings that are not given."),
        choices=tuple(presets.PRESETS),
    )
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
    recovery_law: str = _law(tr_later("Law of the recovery time"), needs=_RECOVERY)
    recovery_sd: float | None = _deviation(
        tr_later("Deviation of the recovery time"), needs=_RECOVERY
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
    latent_law: str = _law(tr_later("Law of the latent period"), LATENCY, needs=_LATENT)
    latent_sd: float | None = _deviation(
        tr_later("Deviation of the latent period"), LATENCY, needs=_LATENT
    )
    immunity_days: float | None = _days(
        tr_later("Mean length of immunity"),
        tr_later("After recovery. Blank is for life; 0 is none (SIS)."),
        0,
        LATENCY,
        needs=_RECOVERY,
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
        uses="places",
    )
    local_size: tuple[float, ...] = setting(
        "number",
        tr_later("Effect of herd size"),
        tr_later("A,B: the powers by which local spread follows the two farms' herds."),
        many=True,
        minimum=0,
        maximum=2,
        group=SPREAD,
        needs=_LOCAL,
        uses="herds",
    )
    local_quarantine: float = setting(
        "number",
        tr_later("Local spread under quarantine"),
        tr_later("The share of its local spread that a detected farm keeps."),
        1.0,
        minimum=0,
        maximum=1,
        group=SPREAD,
        needs=[*_LOCAL, DETECTORS],
    )
    background: float | None = setting(
        "number",
        tr_later("Infection from outside"),
        tr_later("Each farm's daily chance of an infection that comes from no farm of the data."),
        minimum=0,
        maximum=1,
        unit=tr_later("per day"),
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
        uses="purposes",
    )
    transport: str = setting(
        "choice",
        tr_later("Infected animals on a GTA"),
        tr_later("Drawn from the herd (hypergeometric), or each at the herd's risk (binomial)."),
        "hypergeometric",
        choices=("hypergeometric", "binomial"),
        group=SPREAD,
    )
    uncertain: tuple[str, ...] = setting(
        "pair",
        tr_later("Uncertain values"),
        tr_later("NAME=LOW,HIGH: each run draws its probability, beta, phi, alpha or background."),
        many=True,
        group=UNCERTAINTY,
    )
    species_risk: tuple[str, ...] = setting(
        "pair",
        tr_later("Risk between species"),
        tr_later("FROM,TO=FACTOR multiplies the transmission rate from one species to another."),
        many=True,
        group=SPECIES,
        needs=_BY_SPECIES,
    )
    species_days: tuple[str, ...] = setting(
        "pair",
        tr_later("Periods by species"),
        tr_later("SPECIES=LATENT,INFECTIOUS: its mean periods, in days."),
        many=True,
        group=SPECIES,
        needs=_BY_SPECIES,
    )
    index_species: tuple[str, ...] = setting(
        "text",
        tr_later("Species of the index animals"),
        tr_later("None chosen is any animal of the farm."),
        many=True,
        group=SPECIES,
        needs=_BY_SPECIES,
    )
    cost: tuple[str, ...] = setting(
        "pair",
        tr_later("Prices"),
        tr_later("MEASURE=PRICE, such as animals_culled=3000. Their sum is each run's cost."),
        many=True,
        group=COSTS,
    )

    def __init__(self, **values: object) -> None:
        super().__init__(**(self.with_preset(values) if self.FILLS_IN else values))

    @classmethod
    def with_preset(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """The values, and those of their preset for the settings that they do not name."""
        return presets.filled_in(cls.describe(), values)

    @classmethod
    def overridden(cls, earlier: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        if changes.get("preset") and changes["preset"] != earlier.get("preset"):
            earlier = presets.own_choices(cls.describe(), earlier)
        return super().overridden(earlier, changes)

    @classmethod
    def upgraded(cls, values: dict[str, Any], version: str) -> dict[str, Any]:
        return without_newly_idle(cls.describe(), values) if version == "1.0.0" else values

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
        self.check_radii()

    def refuse_idle(self, typed: Collection[str]) -> None:
        refuse_idle(self, typed)
