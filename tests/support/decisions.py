"""A comparison, sentinels and sources of one chain, A to B to $C$, where every GTA infects."""

from epigta.core import CompareSettings, Scenario, SentinelSettings, SourceSettings
from epigta.core.commands.compare import compare
from epigta.core.commands.sentinels import sentinels
from epigta.core.commands.source import source
from tests.support.networks import inputs_of

GTAS = [("2024-03-01", "A", "B"), ("2024-03-02", "B", "$C$"), ("2024-03-02", "D", "E")]
FARMS = [(code, 10, -54 + at / 10, -20) for at, code in enumerate(["A", "B", "$C$", "D", "E"])]
CERTAIN = {"probability": 1, "end": "2024-03-03", "seed": 1}


def comparison(*others):
    """By default, no action against a quarantine that spares $C$."""
    others = others or [Scenario("_late $1^$", {"detect_days": 0})]
    settings = CompareSettings(**CERTAIN, index_farm="A", runs=4)
    scenarios = [Scenario("No action", {}), *others]
    return compare(settings, scenarios=scenarios, inputs=inputs_of(GTAS, FARMS))


def sentinels_found(count=2):
    """$C$ catches two outbreaks of three, and then D the third."""
    settings = SentinelSettings(**CERTAIN, runs_per_farm=100, count=count)
    return sentinels(settings, inputs=inputs_of(GTAS, FARMS))


def source_found(infected="B", runs=400):
    """By default A on day 0, or B on any of the three days; D is found clear."""
    settings = SourceSettings(**CERTAIN, infected=infected, clear="D", runs=runs)
    return source(settings, inputs=inputs_of(GTAS, FARMS))
