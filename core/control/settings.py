"""The settings of detection and response."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..language import tr_later
from ..options import Options, setting

DETECTION = tr_later("Detection")
RESTRICTIONS = tr_later("Zones and standstill")
CULLING = tr_later("Tracing and culling")
VACCINATION = tr_later("Vaccination")

DETECTORS = ("detect_days", "detect_infectious", "detect_latent", "detect_share")
RANKINGS = (
    "in_degree",
    "out_degree",
    "gtas_in",
    "gtas_out",
    "animals_in",
    "animals_out",
    "betweenness",
    "closeness",
    "static_neighbourhood",
    "dynamic_neighbourhood",
    "weighted_neighbourhood",
    "ingoing_chain",
    "outgoing_chain",
)


def _share(label: str, help: str, group: str, default: float | None = None) -> Any:
    return setting("number", label, help, default, minimum=0, maximum=1, group=group)


def _days(label: str, help: str, group: str, default: int | None = None, minimum: int = 1) -> Any:
    limits = {"minimum": minimum, "maximum": 100_000}
    return setting("integer", label, help, default, unit=tr_later("days"), group=group, **limits)


def _km(label: str, help: str, group: str) -> Any:
    return setting("number", label, help, minimum=0, maximum=20_000, unit="km", group=group)


def _farms(label: str, help: str, group: str) -> Any:
    limits = {"minimum": 0, "maximum": 5_000_000}
    return setting("integer", label, help, unit=tr_later("farms"), group=group, **limits)


@dataclass(frozen=True, init=False)
class ControlSettings(Options):
    """All off by default. A detected farm is quarantined for the rest of the run."""

    detect_days: int | None = _days(
        tr_later("Delay to detection"),
        tr_later("A farm still infected this long after its infection is detected."),
        DETECTION,
        minimum=0,
    )
    detect_infectious: float | None = _share(
        tr_later("Daily chance, infectious farm"),
        tr_later("Daily chance that a farm with an infectious animal is detected."),
        DETECTION,
    )
    detect_latent: float | None = _share(
        tr_later("Daily chance, latent farm"),
        tr_later("Daily chance that a farm with only latent animals is detected."),
        DETECTION,
    )
    detect_share: float | None = _share(
        tr_later("Infectious share of the herd"),
        tr_later("A farm is detected once this share of its herd is infectious."),
        DETECTION,
    )
    protection_km: float | None = _km(
        tr_later("Protection zone"),
        tr_later("Nothing enters or leaves a farm this near a detected one."),
        RESTRICTIONS,
    )
    surveillance_km: float | None = _km(
        tr_later("Surveillance zone"),
        tr_later("Nothing enters, and only slaughter leaves, a farm this near a detected one."),
        RESTRICTIONS,
    )
    zone_days: int = _days(
        tr_later("Zones last"), tr_later("Counted from each detection."), RESTRICTIONS, 30
    )
    zone_detection: float | None = _share(
        tr_later("Daily chance of detection in a zone"),
        tr_later("Daily chance that an infected farm inside a zone is detected."),
        RESTRICTIONS,
    )
    standstill_days: int | None = _days(
        tr_later("Standstill"),
        tr_later("No movement happens for this long after the first detection."),
        RESTRICTIONS,
        minimum=0,
    )
    standstill_purpose: tuple[str, ...] = setting(
        "text",
        tr_later("Standstill only for"),
        tr_later("The purposes that the standstill stops. None stops them all."),
        many=True,
        group=RESTRICTIONS,
    )
    trace_days: int | None = _days(
        tr_later("Trace back"),
        tr_later("Farms that traded with a detected one in these last days are inspected."),
        CULLING,
        minimum=0,
    )
    cull_per_day: int | None = _farms(
        tr_later("Culling capacity per day"),
        tr_later("Detected farms emptied each day, longest waiting first."),
        CULLING,
    )
    vaccinate_km: float | None = _km(
        tr_later("Ring vaccination"),
        tr_later("Farms this near a detected one queue for vaccination, nearest first."),
        VACCINATION,
    )
    vaccinate_per_day: int | None = _farms(
        tr_later("Vaccination capacity per day"), tr_later("Blank is no limit."), VACCINATION
    )
    vaccine_delay_days: int = _days(
        tr_later("Delay to protection"),
        tr_later("From ring vaccination until it protects."),
        VACCINATION,
        0,
        minimum=0,
    )
    vaccine_efficacy: float = _share(
        tr_later("Vaccine efficacy"),
        tr_later("Chance that vaccination makes a susceptible animal, or farm, immune."),
        VACCINATION,
        0.9,
    )
    vaccinated: tuple[str, ...] = setting(
        "code",
        tr_later("Farms vaccinated beforehand"),
        tr_later("Codes of farms that are protected before the first day."),
        many=True,
        group=VACCINATION,
    )
    vaccinated_file: str | None = setting(
        "file",
        tr_later("File of vaccinated farms"),
        tr_later("A text file with one farm code on each line."),
        group=VACCINATION,
    )
    vaccinated_top: int | None = _farms(
        tr_later("Vaccinate the top-ranked"),
        tr_later("This many farms, highest in a network measure, are protected beforehand."),
        VACCINATION,
    )
    vaccinated_by: str = setting(
        "choice",
        tr_later("Rank them by"),
        tr_later("The network measure that ranks the farms to vaccinate beforehand."),
        "in_degree",
        choices=RANKINGS,
        group=VACCINATION,
    )

    @property
    def detects(self) -> bool:
        """Whether any farm can be detected."""
        return any(getattr(self, name) is not None for name in DETECTORS)

    @property
    def vaccinates_beforehand(self) -> bool:
        """Whether any farm is protected before the first day."""
        return bool(self.vaccinated or self.vaccinated_file or self.vaccinated_top)

    @property
    def controls(self) -> bool:
        """Whether any control measure is on."""
        return self.detects or self.vaccinates_beforehand
