from functools import cache

import pytest

from epigta.core.commands.catalogue import commands
from epigta.core.language import tr, use_translator
from tests.support.portuguese import translations

FEW = {"runs": 20, "seed": 1}
CONTROL = {"detect_days": 3, "cull_per_day": 1, "local_spread": "0.044,0.6,40"}
JOBS = {
    "simulate": {**FEW, **CONTROL},
    "respond": {"runs": 100, "seed": 1, "horizon": 7, "usual_responses": True},
    "check": {},
    "network": {},
    "trace": {"farm": "14023"},
    "study": {**FEW, "skip_months": True},
    "compare": {**FEW, "vary": "probability", "values": ["0.9", "0.1"]},
    "sentinels": {**FEW, "runs": 200},
    "source": {**FEW, "runs": 2000, "infected": "14023"},
    "synthesize": {"seed": 1},
    "lattice_seirq": {"size": 5, "steps": 5, "sweep_isolate_latent": "0,0.1"},
    "lattice_coupled": {"size": 5, "runs": 5, "sweep_size": "4,5"},
}


@pytest.fixture(scope="session")
def run_on_sample(sample):
    @cache
    def run(name, _language):
        command, data = commands()[name], {"movements": sample.movements, "farms": sample.farms}
        if name == "respond":
            data["findings"] = sample.findings
        return command.run(command.settings(**JOBS[name], **({} if "lattice" in name else data)))

    return lambda name: run(name, tr("en"))


@pytest.fixture(params=list(commands()))
def outcome(request, run_on_sample):
    """That of each command in turn."""
    return run_on_sample(request.param)


@pytest.fixture
def portuguese():
    use_translator(lambda text: translations().get(text, text))
    yield
    use_translator(str)
