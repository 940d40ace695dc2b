"""Small outcomes to draw, whose texts hold what HTML and matplotlib would take for markup."""

from functools import cache

from epigta.core.commands.simulate import simulate
from epigta.core.commands.study import study
from epigta.core.commands.trace import trace
from epigta.core.decisions.study.settings import StudySettings
from epigta.core.intake.table import Inputs
from epigta.core.simulation.settings import Settings
from epigta.core.trade.contacts import TraceSettings
from tests.support.networks import inputs_of, table_of
from tests.support.shapes import in_a_row
from tests.support.trades import dated

CODE = r"$\oops$<i>"
NAME = "São José <script>document.title = 'ran'</script> & filhos"
PURPOSE = r"_$\oops$"
TOWNS = in_a_row("5000203", "5002704")

GTAS = dated(
    [
        (0, "A", "B", 10, PURPOSE),
        (8, "B", CODE, 20, "ENGORDA"),
        (9, CODE, "B", 3, "ENGORDA"),
        (27, CODE, "D", 5, "ENGORDA"),
        (20, "E", "F", 90, "CRIA"),
        (21, "E", "E", 1, "CRIA"),
    ]
)
FARMS = [
    ("A", 50, -54.8, -20.2, "500020"),
    ("B", 50, -54.3, -20.6, "500020"),
    (CODE, 50, -53.5, -20.4, "500270", NAME),
    ("D", 50, None, None, "500270"),
    ("E", 200, -53.2, -20.8, "500270"),
    ("F", 50),
]


@cache
def small_study():
    return study(StudySettings(runs=200, seed=1), inputs=inputs_of(GTAS, FARMS))


@cache
def small_trace():
    return trace(TraceSettings(farm=CODE), inputs=inputs_of(GTAS, FARMS))


SPECIES = {
    "model": "mass-action",
    "beta": 5000,
    "species": ["BOVINO", "SUINO"],
    "by_species": True,
    "index_farm": "A",
    "end": "2024-03-06",
    "runs": 3,
    "seed": 1,
}


def species_inputs():
    """Farm A has 30 cattle and 7 pigs, and trades with nobody."""
    gtas = [("2024-03-01", "B", "C", 1, "BOVINO"), ("2024-03-02", "B", "C", 1, "SUINO")]
    herds = {"A": (30, 7), "B": (5, 5), "C": (5, 5)}
    farms = [(code, *it) for code in herds for it in zip(SPECIES["species"], herds[code])]
    return Inputs(
        [table_of("movements", gtas, ("date", "origin", "destination", "quantity", "species"))],
        table_of("farms", farms, ("id", "species", "herd")),
    )


@cache
def species_outbreak():
    """All of them are infected, and then culled. The rate is uncertain, but always enough."""
    values = {**SPECIES, "uncertain": ["beta=4000,5000"], "detect_days": 3, "cull_per_day": 1}
    return simulate(Settings(**values), inputs=species_inputs())
