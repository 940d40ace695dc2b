"""The network measures."""

from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.trade.measures.catalogue import measure
from tests.benchmarks.case import Case


def chains(workloads):
    network = load_network(DataSettings(**workloads.files("state"), **workloads.days(90)))
    return lambda: [measure(network, name) for name in ("ingoing_chain", "outgoing_chain")]


CASES = [
    Case(
        "chains-state",
        "Both contact chains of every farm, 90 days of `state`",
        chains,
        most_y=20,
        most_gib=2,
    )
]
