"""A quick job of each command, on the sample."""

from epigta.core.commands.catalogue import commands

_RUNS = {"runs": 20, "seed": 1, "end": "2025-03-16"}
_VALUES = {
    "simulate": _RUNS,
    "check": {},
    "network": {"end": "2025-03-16"},
    "trace": {"farm": "14023"},
    "study": {**_RUNS, "models": "farm", "skip_months": True},
    "compare": {**_RUNS, "vary": "probability", "values": ["0.1", "0.9"]},
    "sentinels": {**_RUNS, "runs": 200},
    "source": {"runs": 2000, "seed": 1, "infected": "14023"},
    "respond": {"runs": 20, "seed": 1, "horizon": 3},
    "synthesize": {"seed": 1},
    "lattice_seirq": {"size": 5, "steps": 5, "sweep_isolate_latent": (0, 0.1)},
    "lattice_coupled": {"size": 5, "runs": 5, "sweep_size": (4, 5)},
}


def small_job(command, sample):
    """Its settings."""
    kind = commands()[command].settings
    files = {name: file for name, file in sample._asdict().items() if name in kind.describe()}
    if command != "respond":
        files.pop("findings", None)
    return kind(**files, **_VALUES[command])
