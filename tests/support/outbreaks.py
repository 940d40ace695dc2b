"""Small outbreaks for the tests of `respond`. Days count from 1 March 2024."""

import datetime

from epigta.core import RespondSettings, respond
from epigta.core.intake.table import Inputs
from tests.support.networks import inputs_of

KM_PER_DEGREE = 111.319491  # along the equator


def on(day):
    return datetime.date(2024, 3, 1) + datetime.timedelta(day)


def farm_at(code, km, herd=100, *more):
    """A row of the register, on the equator; with no km, without a place."""
    return (code, herd, *((None, None) if km is None else (-50 + km / KM_PER_DEGREE, 0.0)), *more)


def focus(code, day, **details):
    dated = {name: it if name == "lesion_days" else on(it) for name, it in details.items()}
    return " ".join([f"{code}@{on(day)}", *(f"{name}={it}" for name, it in dated.items())])


def clear(code, day, **details):
    return f"{focus(code, day, **details)} result=clear"


def ask(gtas, farms, found, scenarios=(), out=None, **settings):
    """GTAs are (day, origin, destination, ...). Days in the settings are numbers too."""
    inputs = inputs_of([(str(on(day)), *rest) for day, *rest in gtas], farms)
    days = {
        name: on(settings[name]) for name in ("start", "today", "herd_date") if name in settings
    }
    settings = RespondSettings(**{"finding": found, "seed": 1, **settings, **days})
    inputs = inputs if gtas else Inputs([], inputs.farms)
    return respond(settings, inputs=inputs, scenarios=scenarios, out=out)
