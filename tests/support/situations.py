"""An outbreak under way, with named farms, small enough to work out by hand."""

import datetime
from dataclasses import replace

import pandas as pd

from epigta.core.commands.respond import respond
from epigta.core.decisions.compare.paired_runs import PairedRuns
from epigta.core.decisions.respond.forecast.outcome import Forecast
from epigta.core.decisions.respond.settings import RespondSettings
from epigta.core.intake.table import Inputs
from tests.support.networks import MOVEMENT_HEADERS, table_of

MARKUP = "<b>[% 6 * 7 %]</b> & $1^$"
HEADERS = ("id", "name", "municipality", "herd", "longitude", "latitude")
# A hundredth of a degree of latitude is 1.1 km.
FARMS = [
    ("01", "Boa Vista", "Bonito", 100, -56.5, -21.0),
    ("02", MARKUP, "Bonito", 40, -56.5, -21.02),
    ("03", "Ipê", "Jardim", 30, -56.5, -21.08),
    ("04", "Longe", "Dourados", 60, -54.8, -22.2),
    ("05", "", "Bonito", 9, -56.5, -20.8),
    ("06", "Vizinha", "Bonito", 50, -56.4, -21.0),
]
GTAS = [
    ("2025-05-15", "05", "01", 3, "ENGORDA"),
    ("2025-05-20", "01", "04", 10, "ENGORDA"),
    ("2025-05-28", "04", "03", 1, "ENGORDA"),
]
TODAY = datetime.date(2025, 5, 28)


def situation_by_rule(farms=FARMS, **changes):
    """01 is confirmed on the 26th, and 06 today."""
    values = {"infected": ["01@2025-05-26", "06@2025-05-28"], "horizon": 0, **changes}
    inputs = Inputs(
        [table_of("movements", GTAS, MOVEMENT_HEADERS)], table_of("farms", farms, HEADERS)
    )
    return respond(RespondSettings(**values), inputs=inputs)


def situation_with_forecast():
    """The same, with an invented forecast of two days."""
    curve = pd.DataFrame(
        [(1, 0.5, 0, 0, 0, 1, 2), (2, 3.0, 0, 1, 2, 4, 9)],
        columns=["day", "mean", "p05", "p25", "p50", "p75", "p95"],
    )
    curve.insert(1, "date", [TODAY + datetime.timedelta(day) for day in (1, 2)])
    chances = {"infected_now": [0.4, 0.02, 0.7, 0], "confirmed": [0.5, 0.0001, 0.6, 0]}
    runs = {"Areas": ([4, 6], [0, 0]), "Vaccine": ([2, 3], [700, 900])}
    columns = ("farms_infected", "animals_vaccinated")
    forecast = Forecast(
        pd.DataFrame({"id": ["02", "03", "04", "05"], **chances}, [1, 2, 3, 4]),
        curve,
        curve.iloc[-1, 2:],
        pd.DataFrame([("phi", 0.001, 0.1, 0.01, 0.02, 0.05)], None, _FIT),
        pd.DataFrame({"id": ["05"], "probability": [0.3]}, [4]),
        comparison=PairedRuns({n: pd.DataFrame(dict(zip(columns, it))) for n, it in runs.items()}),
        curves={"Areas": curve, "Vaccine": curve.assign(mean=[0.5, 1])},
    )
    return replace(situation_by_rule(), forecast=forecast)


_FIT = ["setting", "low", "high", "p05", "p50", "p95"]
