"""The responses that are compared from tomorrow."""

from __future__ import annotations

from ...language import tr
from ...text import number
from ..compare.scenarios import Scenario
from .settings import RespondSettings

# EpiGTA's own choices, for what the settings leave blank.
FARMS_CULLED_PER_DAY = 5
FARMS_VACCINATED_PER_DAY = 100
DAYS_TO_PROTECTION = 7
VACCINATION_KM, CULLING_KM = 10.0, 3.0


def usual_responses(settings: RespondSettings) -> list[Scenario]:
    """The areas and culling of foci: alone, with ring vaccination, and with pre-emptive culling.

    Radii and capacities are those of the settings, where they have any.
    """
    given = {name: value for name, value in vars(settings).items() if settings.is_set(name)}
    alone: dict[str, object] = {"vaccinate_km": None, "cull_km": None, "cull_contacts": False}
    if not given.keys() & {"cull_per_day", "cull_animals_per_day"}:
        alone["cull_per_day"] = FARMS_CULLED_PER_DAY
    ring = given.get("vaccinate_km") or settings.surveillance_km or VACCINATION_KM
    vaccination = {**alone, "vaccinate_km": ring}
    if not given.keys() & {"vaccinate_per_day", "vaccinate_animals_per_day"}:
        vaccination["vaccinate_per_day"] = FARMS_VACCINATED_PER_DAY
    if "vaccinate_km" not in given:
        vaccination["vaccine_delay_days"] = given.get("vaccine_delay_days", DAYS_TO_PROTECTION)
    reach = given.get("cull_km") or settings.perifocal_km or CULLING_KM
    culling = {**alone, "cull_km": reach, "cull_contacts": bool(settings.trace_days)}
    return [
        Scenario(tr("Areas and culling of foci"), alone),
        Scenario(tr("With ring vaccination ({km} km)").format(km=number(ring)), vaccination),
        Scenario(tr("With pre-emptive culling ({km} km)").format(km=number(reach)), culling),
    ]
